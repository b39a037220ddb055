package kcor.analysis.controls;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.method.kcor.gate.Gate;
import org.jspecify.annotations.Nullable;

/**
 * How an analysis fared over many simulated data sets, in the measures of Morris, White and
 * Crowther (2019). The shares are of all the data sets, so withholding costs power.
 *
 * @param truth its geometric mean, where it varies between data sets as a pooled truth does
 * @param withheldBy for each gate that withheld any data set, how many, most first
 * @param reported the estimates that the gates let through
 * @param ungated all estimates, whatever the gates said
 * @param excludesOne reported, with an interval that excludes 1
 * @param power reported, with an interval wholly on the effect's side of 1; null with no effect
 * @param reportedYetWrong reported, with an interval that excludes the truth
 */
public record Performance(
    double truth,
    Share withheld,
    Map<Gate, Share> withheldBy,
    Accuracy reported,
    Accuracy ungated,
    Share excludesOne,
    @Nullable Share power,
    Share reportedYetWrong) {
  /**
   * Sums up the trials, of which there must be one at least.
   *
   * @param effect the factor injected into the numerator's hazard; 1 for none
   */
  public static Performance of(List<Trial> trials, double effect) {
    double logTruth =
        trials.stream().mapToDouble(trial -> Math.log(trial.truth())).average().orElseThrow();
    return new Performance(
        Math.exp(logTruth),
        Share.among(trials, trial -> !trial.reported()),
        withheldBy(trials),
        Accuracy.of(trials.stream().filter(Trial::reported).toList()),
        Accuracy.of(trials),
        Share.among(trials, trial -> trial.isReportedAndExcludes(1)),
        effect == 1 ? null : Share.among(trials, trial -> trial.detects(effect)),
        Share.among(trials, Trial::isReportedYetWrong));
  }

  private static Map<Gate, Share> withheldBy(List<Trial> trials) {
    Map<Gate, Share> shares = new LinkedHashMap<>();
    Stream.of(Gate.values())
        .map(gate -> Map.entry(gate, Share.among(trials, trial -> trial.isWithheldBy(gate))))
        .filter(entry -> entry.getValue().count() > 0)
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().count()))
        .forEachOrdered(entry -> shares.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(shares);
  }
}
