package kcor.report.study;

import java.util.ArrayList;
import java.util.List;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.model.CountMask;
import org.jspecify.annotations.Nullable;

/** A flow of rows as it may be published: what a minimum cell count hides is no longer in it. */
record MaskedFlow(String scope, Line read, List<Line> leftOut, Line kept) {
  /** A count, or null where it is hidden. */
  record Line(String label, @Nullable Long count) {}

  /**
   * Hides the small counts, and enough others that the total does not give them back.
   *
   * @param hideKept whether the number kept would give back a small count that is hidden elsewhere
   */
  static MaskedFlow of(Flow flow, CountMask mask, boolean hideKept) {
    List<Tally> parts = new ArrayList<>(flow.leftOut());
    parts.add(flow.kept());
    boolean[] hidden = mask.hidesAmong(parts.stream().map(Tally::count).toList());
    hidden[hidden.length - 1] |= hideKept;
    List<Line> lines = new ArrayList<>();
    int hiddenParts = 0;
    long hiddenSum = 0;
    for (int i = 0; i < parts.size(); i++) {
      lines.add(new Line(parts.get(i).label(), hidden[i] ? null : parts.get(i).count()));
      hiddenParts += hidden[i] ? 1 : 0;
      hiddenSum += hidden[i] ? parts.get(i).count() : 0;
    }
    boolean hideTotal = hiddenParts == 1 || mask.hides(hiddenSum);
    Line kept = lines.remove(lines.size() - 1);
    return new MaskedFlow(
        flow.scope(), new Line("Rows read", hideTotal ? null : flow.rowsRead()), lines, kept);
  }
}
