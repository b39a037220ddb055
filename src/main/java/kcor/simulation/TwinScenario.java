package kcor.simulation;

import java.util.List;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A study that enrols survivors to age 50 and follows them for a year, with an independent twin
 * study and survival study to adjust it by (Stensrud 2018, appendix B).
 *
 * @param hazardRatio the true ratio, among people of the same frailty
 * @param baselineHazard a year
 * @param frailtyVariance of gamma frailty; the paper's 1/ν
 * @param printed what the paper's own 500 simulations gave
 */
public record TwinScenario(
    String name,
    double hazardRatio,
    double baselineHazard,
    double frailtyVariance,
    Printed printed) {
  /** The median estimates, and the shares of 95% intervals that covered the true ratio. */
  public record Printed(
      double marginal, double marginalCoverage, double adjusted, double adjustedCoverage) {}

  /** The scenarios of the paper's Table B.1. */
  public static final List<TwinScenario> ALL =
      List.of(
          new TwinScenario("stensrud-1", 0.8, 0.002, 9, new Printed(0.89, 0.406, 0.81, 0.964)),
          new TwinScenario("stensrud-2", 0.7, 0.003, 15, new Printed(0.89, 0.002, 0.70, 0.962)),
          new TwinScenario("stensrud-3", 0.7, 0.03, 5, new Printed(1.01, 0, 0.71, 0.950)));

  /** The paper's text says ten thousand, but its table's coverage needs a million. */
  public static final int SUBJECTS_AN_ARM = 1_000_000;

  /** Twin pairs in the twin study, and people in the survival study. */
  public static final int AUXILIARY_SAMPLE = 10_000;

  private static final int YEARS_BEFORE_ENTRY = 50;
  private static final int WEEKS_FOLLOWED = 52;

  /** A plain name for readers. */
  public String title() {
    return name.replace("stensrud-", "Stensrud’s scenario ");
  }

  /** The hazard ratio among survivors at entry, which a Cox model estimates. */
  public double marginalHazardRatio() {
    double before = baselineBeforeEntry();
    return hazardRatio
        * frailty().meanAmongSurvivors(hazardRatio * before)
        / frailty().meanAmongSurvivors(before);
  }

  /** One arm's weekly counts in the year of follow-up. */
  public CohortCounts drawArm(boolean exposed, UniformRandomProvider random) {
    double factor = exposed ? hazardRatio : 1;
    long entering = Binomial.draw(random, SUBJECTS_AN_ARM, survival(factor));
    // Survivors' frailty is gamma again, with the same relative variance and a lower mean.
    double mean = frailty().meanAmongSurvivors(factor * baselineBeforeEntry());
    double weekly = mean * factor * baselineHazard / WEEKS_FOLLOWED;
    return CohortModel.of(entering, frailty(), WEEKS_FOLLOWED, week -> weekly).draw(random);
  }

  /** The share of the unexposed who survive to entry, with Wald limits this many errors away. */
  public Interval drawSurvival(double criticalValue, UniformRandomProvider random) {
    double share = (double) Binomial.draw(random, AUXILIARY_SAMPLE, survival(1)) / AUXILIARY_SAMPLE;
    double halfWidth = criticalValue * Math.sqrt(share * (1 - share) / AUXILIARY_SAMPLE);
    return Interval.of(share, share - halfWidth, share + halfWidth);
  }

  /**
   * The twin recurrence ratio {@code p11 / (p1 p2)} of survival to entry. Its log has the variance
   * {@code (1/p11 − 1/p1 − 1/p2 + 2 p11/(p1 p2) − 1) / n}, by the delta method on the four cells.
   */
  public Interval drawTwinRecurrence(double criticalValue, UniformRandomProvider random) {
    // Twins share their frailty, so both survive as one person would at twice the hazard.
    double one = survival(1);
    double both = survival(2);
    long firstLives = Binomial.draw(random, AUXILIARY_SAMPLE, one);
    long bothLive = Binomial.draw(random, firstLives, both / one);
    long secondAlone =
        Binomial.draw(random, AUXILIARY_SAMPLE - firstLives, (one - both) / (1 - one));
    double p1 = (double) firstLives / AUXILIARY_SAMPLE;
    double p2 = (double) (bothLive + secondAlone) / AUXILIARY_SAMPLE;
    double p11 = (double) bothLive / AUXILIARY_SAMPLE;
    double ratio = p11 / (p1 * p2);
    double variance = (1 / p11 - 1 / p1 - 1 / p2 + 2 * ratio - 1) / AUXILIARY_SAMPLE;
    return Interval.aroundLog(Math.log(ratio), criticalValue * Math.sqrt(variance));
  }

  private double survival(double hazardFactor) {
    return Math.exp(-frailty().cumulativeHazard(hazardFactor * baselineBeforeEntry()));
  }

  private double baselineBeforeEntry() {
    return baselineHazard * YEARS_BEFORE_ENTRY;
  }

  private Frailty frailty() {
    return new Frailty.Gamma(frailtyVariance);
  }
}
