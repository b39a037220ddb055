package kcor.method.cox;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/** Each stratum's own event times and counts. */
final class StratifiedTimes {
  private final List<String> names;
  private final List<EventTimes> times;
  private final HeadCounts counts;
  private final boolean robust;

  StratifiedTimes(Timeline timeline, Strata strata) {
    names = strata.names();
    times =
        Arrays.stream(timeline.movesBy(strata))
            .map(moves -> new EventTimes(timeline.riskSets(moves)))
            .toList();
    counts = new HeadCounts(timeline.subjects(), names.size(), strata::of);
    robust = timeline.subjects().hasSamplingWeights();
  }

  List<EventTimes> times() {
    return times;
  }

  long fewestEvents() {
    return counts.fewestEvents();
  }

  int withOneArm() {
    return (int) indices().filter(stratum -> !counts.hasBothArms(stratum)).count();
  }

  /** The stratum with the most event times. */
  int largest() {
    return indices()
        .boxed()
        .max(Comparator.comparingInt(stratum -> times.get(stratum).size()))
        .orElseThrow();
  }

  private IntStream indices() {
    return IntStream.range(0, names.size());
  }

  /** Whatever withholds the comparison withholds each stratum's ratio too. */
  Stratification describe(CoxSettings settings, double criticalValue, @Nullable Reason withheld) {
    List<Stratification.Stratum> listed =
        indices()
            .filter(stratum -> names.size() <= Stratification.MOST_LISTED)
            .mapToObj(
                stratum ->
                    new Stratification.Stratum(
                        names.get(stratum),
                        counts.subjects(stratum),
                        counts.events(stratum),
                        ratio(stratum, settings, criticalValue, withheld)))
            .toList();
    return new Stratification(names.size(), withOneArm(), names.get(largest()), listed);
  }

  private Outcome<Interval> ratio(
      int stratum, CoxSettings settings, double criticalValue, @Nullable Reason withheld) {
    if (!counts.hasBothArms(stratum)) {
      return new Outcome.Withheld<>(Reason.ONE_ARM);
    } else if (withheld != null) {
      return new Outcome.Withheld<>(withheld);
    } else if (settings.gates().withholds(Collections.min(counts.events(stratum)))) {
      return new Outcome.Withheld<>(Reason.TOO_FEW_EVENTS);
    }
    var score =
        new WeightedScore(List.of(times.get(stratum)), TimeWeight.CONSTANT, settings.ties());
    return CoxFit.of(score, robust, criticalValue).map(fit -> fit.estimate().hazardRatio());
  }
}
