package kcor.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.method.kcor.KcorSettings;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.report.mask.FlowMasks;
import org.jspecify.annotations.Nullable;

/** A flow of rows as it may be published: what a minimum cell count hides is no longer in it. */
record MaskedFlow(String scope, Line read, List<Line> leftOut, Line kept) {
  /** A count, or null where it is hidden. */
  record Line(String label, @Nullable Long count) {}

  /**
   * Hides the small counts, and enough others that nothing in the report gives them back.
   *
   * @param settings with the counts, those of the cohorts that the flows enroll, if there are any
   */
  static List<MaskedFlow> all(
      List<Flow> flows,
      CountMask mask,
      @Nullable KcorSettings settings,
      @Nullable CountTable counts) {
    List<List<Boolean>> hidden = FlowMasks.hidden(flows, mask, settings, counts);
    return IntStream.range(0, flows.size()).mapToObj(i -> of(flows.get(i), hidden.get(i))).toList();
  }

  private static MaskedFlow of(Flow flow, List<Boolean> hidden) {
    List<Tally> tallies = new ArrayList<>(List.of(new Tally("Rows read", flow.rowsRead())));
    tallies.addAll(flow.leftOut());
    tallies.add(flow.kept());
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < tallies.size(); i++) {
      lines.add(new Line(tallies.get(i).label(), hidden.get(i) ? null : tallies.get(i).count()));
    }
    int last = lines.size() - 1;
    return new MaskedFlow(flow.scope(), lines.get(0), lines.subList(1, last), lines.get(last));
  }
}
