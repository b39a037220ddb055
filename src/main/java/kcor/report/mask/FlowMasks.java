package kcor.report.mask;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.method.kcor.KcorSettings;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * Which counts of a report's flows of rows may be printed, beside each other and beside the
 * cohorts' counts, which have the first claim.
 */
@Internal
public final class FlowMasks {
  /** A count of one flow. */
  private static final class Line {
    private final Count count;
    private boolean hidden;

    Line(Count count) {
      this.count = count;
    }
  }

  /** A flow's lines: the rows read, those left out for each reason, and those kept. */
  private record Lines(Flow flow, Line read, List<Line> leftOut, Line kept) {
    Stream<Line> all() {
      return Stream.of(List.of(read), leftOut, List.of(kept)).flatMap(List::stream);
    }

    Count leftOut(String reason) {
      return Count.sum(
          IntStream.range(0, leftOut.size())
              .filter(i -> flow.leftOut().get(i).label().equals(reason))
              .mapToObj(i -> leftOut.get(i).count)
              .toList());
    }
  }

  private final CountMask mask;
  private final Deductions reader;
  private final List<Lines> flows = new ArrayList<>();

  private FlowMasks(CountMask mask, Deductions reader) {
    this.mask = mask;
    this.reader = reader;
  }

  /**
   * For each flow, whether each count is hidden: the rows read, those left out, and those kept.
   *
   * @param settings with the counts, those of the cohorts that the flows enroll, if there are any
   */
  public static List<List<Boolean>> hidden(
      List<Flow> flows,
      CountMask mask,
      @Nullable KcorSettings settings,
      @Nullable CountTable counts) {
    FlowMasks masks;
    if (settings == null || counts == null || !mask.isActive()) {
      masks = new FlowMasks(mask, new Deductions(mask));
      flows.forEach(flow -> masks.add(flow, false));
    } else {
      CohortMasks cohorts = new CohortMasks(settings, counts::cohort, mask);
      masks = new FlowMasks(mask, cohorts.reader());
      boolean hideKept = hasSmallGroup(settings, counts, mask);
      flows.forEach(flow -> masks.add(flow, hideKept));
      masks.tie(cohorts, settings.enrollments());
    }
    masks.printLargestFirst();
    return masks.flows.stream().map(flow -> flow.all().map(line -> line.hidden).toList()).toList();
  }

  /** The number enrolled, less the other groups, would give a small group's size back. */
  private static boolean hasSmallGroup(KcorSettings settings, CountTable counts, CountMask mask) {
    return counts.strata().keySet().stream()
        .map(each -> Map.entry(each.enrollment(), each.group()))
        .distinct()
        .map(each -> counts.cohort(each.getKey(), settings.birthYears(), each.getValue()))
        .anyMatch(group -> mask.hides(group.enrolled()));
  }

  /** Hides at once what this flow's own total calls for, as format 1 always has. */
  private void add(Flow flow, boolean hideKept) {
    List<Line> parts =
        Stream.concat(flow.leftOut().stream(), Stream.of(flow.kept()))
            .map(tally -> new Line(reader.unknown(tally.count())))
            .toList();
    boolean[] hidden = mask.hidesAmong(parts.stream().map(part -> part.count.value()).toList());
    int last = parts.size() - 1;
    hidden[last] |= hideKept;
    IntStream.rangeClosed(0, last).forEach(i -> parts.get(i).hidden = hidden[i]);
    List<Count> masked =
        parts.stream().filter(each -> each.hidden).map(each -> each.count).toList();
    Line read = new Line(reader.total(parts.stream().map(part -> part.count).toList()));
    read.hidden = masked.size() == 1 || mask.hides(Count.sum(masked).value());
    flows.add(new Lines(flow, read, parts.subList(0, last), parts.get(last)));
  }

  /** Records have a flow for each enrollment, over the same rows. */
  private void tie(CohortMasks cohorts, List<IsoWeek> enrollments) {
    List<Fates> people = enrollments.stream().sorted().map(cohorts::everybody).toList();
    for (int i = 0; i < flows.size(); i++) {
      // The difference is the groups that no comparison names.
      reader.guard(flows.get(i).kept.count.minus(people.get(i).enrolled()));
      for (int earlier = 0; earlier < i; earlier++) {
        tie(flows.get(earlier), people.get(earlier), flows.get(i), people.get(i));
      }
    }
  }

  private void tie(Lines first, Fates firstPeople, Lines second, Fates secondPeople) {
    reader.guard(first.read.count.minus(second.read.count));
    reader.guard(first.kept.count.minus(second.kept.count));
    List<Count> between =
        List.of(
            firstPeople.deaths().minus(secondPeople.deaths()),
            firstPeople.survivors().minus(secondPeople.survivors()));
    Stream.concat(first.flow.leftOut().stream(), second.flow.leftOut().stream())
        .map(Tally::label)
        .distinct()
        .forEach(
            reason -> {
              Count more = reader.guard(second.leftOut(reason).minus(first.leftOut(reason)));
              // Those who died or left between the enrollments are the ones that the cohorts lost.
              between.stream()
                  .filter(lost -> lost.value() == more.value())
                  .forEach(lost -> reader.guard(more.minus(lost)));
            });
  }

  private void printLargestFirst() {
    List<Line> lines =
        flows.stream()
            .flatMap(Lines::all)
            .sorted(Comparator.comparingLong(line -> -line.count.value()))
            .toList();
    lines.stream().filter(line -> line.hidden).forEach(line -> reader.hide(line.count));
    lines.forEach(line -> line.hidden = line.hidden || !reader.print(line.count));
  }
}
