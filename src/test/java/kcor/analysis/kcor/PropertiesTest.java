package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.MULTITUDE;
import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static kcor.analysis.kcor.Study.PAIR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.fit.CohortFit;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.Keys;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;

class PropertiesTest {
  /** Those who survive the skip have the same θ, and the level k/(1 + θ·k·skip). */
  @Property(seed = "5", tries = 40)
  void exactModelDataGiveBackTheirTruth(
      @ForAll @DoubleRange(min = 0.0002, max = 0.02) @Scale(5) double k,
      @ForAll @DoubleRange(min = 0, max = 8) double theta,
      @ForAll @IntRange(min = 0, max = 8) int skip) {
    KcorResults results =
        Study.of(gamma(MULTITUDE, k, theta), gamma(MULTITUDE, k, 0.5))
            .set("skipWeeks", skip)
            .gates("enforce: false")
            .run();
    CohortFit fit = results.cohort(ENROLLMENT, "1950", "1").fit();
    var reported = (Comparison.Reported) results.comparison(ENROLLMENT, "1950", PAIR);

    assertThat(fit.k()).isCloseTo(k / (1 + theta * k * skip), withinPercentage(1e-5));
    assertThat(fit.theta()).isCloseTo(theta, within(1e-6));
    assertThat(reported.ratio().interval().estimate())
        .isCloseTo((1 + 0.5 * k * skip) / (1 + theta * k * skip), within(1e-7));
    assertThat(reported.anchored().curve())
        .allMatch(point -> Math.abs(point.interval().estimate() - 1) < 1e-6);
  }

  @Property(seed = "6", tries = 15)
  void swappingTheGroupsInvertsEveryRatioAndKeepsEveryVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    KcorResults results =
        Study.of(noisy(random), noisy(random))
            .band(1960, noisy(random), noisy(random))
            .born(1950, 1969, 10)
            .set("comparisons", "[{numerator: 1, denominator: 0}, {numerator: 0, denominator: 1}]")
            .gates("enforce: false")
            .replicates(40)
            .run();
    for (String band : new String[] {"1950", "all", "pooled"}) {
      var one = (Comparison.Reported) results.comparison(ENROLLMENT, band, PAIR);
      var other =
          (Comparison.Reported) results.comparison(ENROLLMENT, band, new GroupPair("0", "1"));
      assertThat(other.gates().verdicts()).isEqualTo(one.gates().verdicts());
      for (Estimand estimand : Estimand.values()) {
        assertInverse(one.estimate(estimand).interval(), other.estimate(estimand).interval());
        assertInverse(one.estimate(estimand).delta(), other.estimate(estimand).delta());
      }
    }
  }

  /** An interval refuses NaN and infinity, so a run that ends has none. */
  @Property(seed = "7", tries = 150)
  void anyCountsGiveFiniteEstimatesOrAReason(@ForAll long seed) {
    Random random = new Random(seed);
    Study study =
        Study.of(erratic(random), erratic(random))
            .band(1955, erratic(random), erratic(random))
            .born(1950, 1959, random.nextBoolean() ? 5 : 10)
            .set("skipWeeks", random.nextInt(3))
            .set("anchorWeeks", 1 + random.nextInt(3))
            .set("hazard", random.nextBoolean() ? "exact" : "midpoint")
            .set("timeOrigin", random.nextBoolean() ? "enrollment" : "accumulation")
            .set("estimand", random.nextBoolean() ? "ratio" : "anchored")
            .set("sensitivity", "{anchorWeeks: [1, 9], skipWeeks: [0, 20]}")
            .window(random.nextInt(8), 8 + random.nextInt(10))
            .horizon(5 + random.nextInt(10))
            .gates("enforce: false, minWindowWeeks: 0, minWindowDeaths: 0")
            .replicates(10);

    for (Comparison comparison : study.run().comparisons()) {
      if (comparison instanceof Comparison.Reported reported) {
        assertThat(reported.sensitivity()).allMatch(PropertiesTest::isFiniteOrExplained);
      } else {
        assertThat(comparison.diagnostics().obstacle()).isNotNull();
        assertThat(comparison.passesGates()).isFalse();
      }
    }
  }

  @Property(seed = "8", tries = 100)
  void underAnyFitWhatPassesHasItsPrimaryEstimate(
      @ForAll long seed, @ForAll FitMethod fit, @ForAll Estimand estimand) {
    Random random = new Random(seed);
    int gap = 3 + random.nextInt(6);
    Study study =
        Study.of(erratic(random), erratic(random))
            .band(1955, erratic(random), erratic(random))
            .born(1950, 1959, 5)
            .fit(Keys.of(fit))
            .set("skipWeeks", random.nextInt(3))
            .set("anchorWeeks", 1 + random.nextInt(3))
            .set("estimand", Keys.of(estimand))
            .set("sensitivity", "{anchorWeeks: [1, 19], skipWeeks: [0, 20]}")
            .set(
                "quietWindow",
                List.of(
                    Study.weeks(random.nextInt(3), gap),
                    Study.weeks(gap + 2, 10 + random.nextInt(8))))
            .set("periods", List.of(Study.weeks(4, 20).replace("{", "{name: late, ")))
            .horizon(5 + random.nextInt(10))
            .gates(
                "minWindowWeeks: 0, minWindowDeaths: 0, maxLossShare: 1, enforce: "
                    + random.nextBoolean())
            .replicates(10);
    if (fit == FitMethod.KCOR7) {
      study.set(
          "waveCorrection",
          Study.weeks(random.nextInt(4), 4 + random.nextInt(14)).replace("}", ", alpha: 1.5}"));
    }

    for (Comparison comparison : study.run().comparisons()) {
      if (comparison.passesGates()) {
        assertThat(((Comparison.Reported) comparison).estimate(estimand)).isNotNull();
      }
      if (comparison instanceof Comparison.Reported reported) {
        assertThat(reported.sensitivity())
            .allMatch(each -> each.estimate(estimand) != null || !each.passesGates());
        assertThat(reported.otherFits())
            .allMatch(each -> each.estimate(estimand) != null || !each.passesGates());
      }
    }
  }

  private static boolean isFiniteOrExplained(VariantEstimate variant) {
    return variant.anchored() == null
        ? variant.obstacle() != null && !variant.passesGates()
        : Double.isFinite(Math.log(variant.anchored()) + Math.log(variant.ratio()));
  }

  private static void assertInverse(Interval one, Interval other) {
    assertThat(one.estimate() * other.estimate()).isCloseTo(1, within(1e-12));
    assertThat(one.lower() * other.upper()).isCloseTo(1, within(1e-12));
    assertThat(one.upper() * other.lower()).isCloseTo(1, within(1e-12));
  }

  private static CohortCounts noisy(Random random) {
    return gamma(50_000, random.nextDouble(), t -> 0.002 * (0.5 + random.nextDouble()));
  }

  /** Fourteen weeks of few people or many, with empty weeks, waves, losses and arrivals. */
  private static CohortCounts erratic(Random random) {
    long[] atRisk = new long[14];
    long[] deaths = new long[14];
    long people = (long) Math.pow(10, 5 * random.nextDouble()) - 1;
    for (int t = 0; t < atRisk.length; t++) {
      atRisk[t] = people;
      deaths[t] = Math.round(people * 0.7 * Math.pow(random.nextDouble(), 6));
      people =
          Math.max(0, people - deaths[t] + (random.nextInt(9) == 0 ? random.nextInt(9) - 4 : 0));
    }
    return CohortCounts.of(atRisk, deaths);
  }
}
