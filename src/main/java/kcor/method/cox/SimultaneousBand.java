package kcor.method.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * An equal-precision band for {@code S1 − S0} (Parzen, Wei and Ying 1997): the difference, give or
 * take a constant number of its standard errors, which holds at all times in a range at once.
 *
 * <p>Each {@code ln S} is drawn as a normal process with independent increments and the estimated
 * variance. Event times that add little variance are drawn as one step, and the peaks missed within
 * it are allowed for (Siegmund 1985), so a million subjects need only a few hundred steps.
 *
 * @param from the time by which each arm has had {@link #MARGIN} events
 * @param to the last time after which each arm still has that many subjects at risk
 */
public record SimultaneousBand(double from, double to, double criticalValue) {
  /** With fewer events or subjects at risk than this, a curve is too far from normal. */
  public static final int MARGIN = 10;

  /** A step ends once it holds this share of the difference's variance. */
  private static final double STEP_SHARE = 0.05;

  /** How far, in standard deviations of a step, a random walk overshoots: −ζ(½)/√(2π). */
  private static final double OVERSHOOT = 0.5826;

  /**
   * One step of the two processes.
   *
   * @param spread0 the standard deviation of the step in {@code ln S0}
   * @param scale0 {@code S0} over the standard error of the difference
   * @param missedPeak in those standard errors
   */
  private record Step(
      double spread0, double spread1, double scale0, double scale1, double missedPeak) {}

  /** None where the range is empty. */
  static Optional<SimultaneousBand> of(
      RiskSets sets, List<KaplanMeier> curves, Uncertainty uncertainty, Progress progress) {
    int first = Math.max(enoughEvents(sets, 0), enoughEvents(sets, 1));
    int last = Math.min(enoughAtRisk(sets, 0), enoughAtRisk(sets, 1));
    last = Math.min(last, Math.min(curves.get(0).lastKnown(), curves.get(1).lastKnown()));
    if (first > last) {
      return Optional.empty();
    }
    List<Step> steps = steps(curves.get(0), curves.get(1), first, last);
    double criticalValue = criticalValue(steps.toArray(Step[]::new), uncertainty, progress);
    return Optional.of(new SimultaneousBand(sets.time(first), sets.time(last), criticalValue));
  }

  private static int enoughEvents(RiskSets sets, int arm) {
    double events = 0;
    int i = 0;
    while (i < sets.size() && (events += sets.arm(arm).subjects().events(i)) < MARGIN) {
      i++;
    }
    return i;
  }

  private static int enoughAtRisk(RiskSets sets, int arm) {
    int i = sets.size() - 1;
    while (i >= 0 && sets.arm(arm).subjects().atRisk(i + 1) < MARGIN) {
      i--;
    }
    return i;
  }

  private static List<Step> steps(KaplanMeier zero, KaplanMeier one, int first, int last) {
    List<Step> steps = new ArrayList<>();
    double drawn0 = 0;
    double drawn1 = 0;
    int eventTimes = 0;
    for (int i = first; i <= last; i++) {
      double s0 = zero.survival(i);
      double s1 = one.survival(i);
      eventTimes += s0 < zero.survival(i - 1) || s1 < one.survival(i - 1) ? 1 : 0;
      double added0 = Math.max(0, zero.logVariance(i) - drawn0);
      double added1 = Math.max(0, one.logVariance(i) - drawn1);
      double variance = s0 * s0 * (drawn0 + added0) + s1 * s1 * (drawn1 + added1);
      double share = (s0 * s0 * added0 + s1 * s1 * added1) / variance;
      if (eventTimes > 0 && (share >= STEP_SHARE || i == last)) {
        double se = Math.sqrt(variance);
        double missedPeak = OVERSHOOT * (Math.sqrt(share) - Math.sqrt(share / eventTimes));
        steps.add(new Step(Math.sqrt(added0), Math.sqrt(added1), s0 / se, s1 / se, missedPeak));
        drawn0 += added0;
        drawn1 += added1;
        eventTimes = 0;
      }
    }
    return steps;
  }

  private static double criticalValue(Step[] steps, Uncertainty uncertainty, Progress progress) {
    var normal = ZigguratSampler.NormalizedGaussian.of(uncertainty.stream("cox.band", 0));
    double[] largest = new double[Draws.count(uncertainty)];
    for (int draw = 0; draw < largest.length; draw++) {
      Draws.report(progress, "Drawing the simultaneous band", draw, largest.length);
      largest[draw] = largestDeparture(steps, normal);
    }
    return Draws.criticalValue(largest, uncertainty);
  }

  private static double largestDeparture(Step[] steps, ZigguratSampler normal) {
    double walk0 = 0;
    double walk1 = 0;
    double largest = 0;
    for (Step step : steps) {
      walk0 += step.spread0 * normal.sample();
      walk1 += step.spread1 * normal.sample();
      double departure = Math.abs(step.scale1 * walk1 - step.scale0 * walk0) + step.missedPeak;
      largest = Math.max(largest, departure);
    }
    return largest;
  }
}
