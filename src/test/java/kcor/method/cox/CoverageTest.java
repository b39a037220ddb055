package kcor.method.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.LateSeparationTrial.Subject;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded simulations. A rate may lie three binomial standard errors from its nominal value. */
class CoverageTest {
  private static final int TRIALS = 2000;

  private static void assertRate(String what, int count, int trials, double nominal) {
    assertThat((double) count / trials)
        .as(what)
        .isCloseTo(nominal, within(3 * Math.sqrt(nominal * (1 - nominal) / trials)));
  }

  private static Uncertainty uncertainty(int trial) {
    return new Uncertainty(1000, trial, 0.95);
  }

  @Test
  void maxComboHoldsItsSizeAndItsIntervalsTheirCoverage() {
    CoxSettings settings = Trials.settings(Trials.FOUR_WEIGHTS);
    int oneSided = 0;
    int twoSided = 0;
    int uncorrected = 0;
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      var rows = Trials.draw(new LateSeparationTrial(300, 1), uncertainty(trial).stream("null", 0));
      RiskSets sets = RiskSets.of(Trials.subjects(rows));
      MaxCombo test =
          WeightedCox.compare(sets, settings, uncertainty(trial), Progress.NONE)
              .maxCombo()
              .reported()
              .orElseThrow();
      oneSided += test.pOneSided() < 0.025 ? 1 : 0;
      twoSided += test.pTwoSided() < 0.05 ? 1 : 0;
      uncorrected += test.members().stream().anyMatch(each -> Math.abs(each.z()) > 1.96) ? 1 : 0;
      covered += test.members().stream().allMatch(each -> each.simultaneous().covers(1)) ? 1 : 0;
    }
    assertRate("one-sided size", oneSided, TRIALS, 0.025);
    assertRate("two-sided size", twoSided, TRIALS, 0.05);
    assertRate("simultaneous coverage", covered, TRIALS, 0.95);
    assertThat((double) uncorrected / TRIALS).as("size with no correction").isGreaterThan(0.07);
  }

  /** The weighted trials keep a third of those with an early event, at three times the weight. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bandAndRestrictedMeansCoverTheTruth(boolean sampled) {
    LateSeparationTrial truth = new LateSeparationTrial(600, 0.6);
    CoxSettings settings = Trials.settings("rmst: {horizon: 30}");
    // 2^(−6/15) times the difference in the mean of two exponentials cut off at 24 months.
    double h = Math.log(2) / 15;
    double trueGain =
        Math.exp(-6 * h) * (Math.expm1(-24 * h) / h - Math.expm1(-24 * 0.6 * h) / (0.6 * h));
    int trials = TRIALS / 2;
    int banded = 0;
    int gains = 0;
    for (int trial = 0; trial < trials; trial++) {
      UniformRandomProvider random = uncertainty(trial).stream("late", 0);
      List<Subject> rows = Trials.draw(truth, random);
      Subjects subjects = sampled ? sample(rows, random) : Trials.subjects(rows);
      SurvivalStudy study =
          SurvivalStudy.of(subjects, List.of(), settings, uncertainty(trial), Progress.NONE);
      banded += bandCovers(study.curves(), truth) ? 1 : 0;
      RestrictedMeans means = study.comparison().restrictedMeans().reported().orElseThrow();
      gains += means.difference().interval().covers(trueGain) ? 1 : 0;
    }
    assertRate("band", banded, trials, 0.95);
    assertRate("restricted means", gains, trials, 0.95);
  }

  private static Subjects sample(List<Subject> rows, UniformRandomProvider random) {
    List<Subject> kept = rows.stream().filter(s -> !early(s) || random.nextInt(3) == 0).toList();
    return Trials.subjects(kept)
        .weightedBy(kept.stream().mapToDouble(s -> early(s) ? 3 : 1).toArray());
  }

  private static boolean early(Subject subject) {
    return subject.event() && subject.months() < 10;
  }

  private static boolean bandCovers(SurvivalCurves curves, LateSeparationTrial truth) {
    assertThat(curves.band()).isPresent();
    return curves.thinned(1000).stream()
        .filter(point -> point.simultaneous() != null)
        .allMatch(
            point ->
                point
                    .simultaneous()
                    .covers(
                        truth.survival(true, point.time()) - truth.survival(false, point.time())));
  }

  /** The band's few hundred steps, against a walk through every one of 6,000 event times. */
  @Test
  void mergingEventTimesKeepsTheBandsCriticalValue() {
    Uncertainty uncertainty = new Uncertainty(20_000, 1, 0.95);
    UniformRandomProvider random = uncertainty.stream("large", 0);
    RiskSets sets =
        RiskSets.of(Trials.subjects(Trials.draw(new LateSeparationTrial(8000, 0.6), random)));
    var curves = List.of(new KaplanMeier(sets, 0), new KaplanMeier(sets, 1));
    SimultaneousBand band =
        SimultaneousBand.of(sets, curves, uncertainty, Progress.NONE).orElseThrow();

    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    int first = sets.lastUpTo(band.from());
    int last = sets.lastUpTo(band.to());
    int walks = 4000;
    int inside = 0;
    for (int walk = 0; walk < walks; walk++) {
      inside += largestDeparture(curves, first, last, normal) <= band.criticalValue() ? 1 : 0;
    }
    assertRate("walks inside the band", inside, walks, 0.95);
  }

  private static double largestDeparture(
      List<KaplanMeier> curves, int first, int last, ZigguratSampler normal) {
    KaplanMeier zero = curves.get(0);
    KaplanMeier one = curves.get(1);
    double walk0 = 0;
    double walk1 = 0;
    double largest = 0;
    for (int i = 0; i <= last; i++) {
      walk0 += Math.sqrt(zero.logVariance(i) - zero.logVariance(i - 1)) * normal.sample();
      walk1 += Math.sqrt(one.logVariance(i) - one.logVariance(i - 1)) * normal.sample();
      double departure = Math.abs(one.survival(i) * walk1 - zero.survival(i) * walk0);
      if (i >= first) {
        largest = Math.max(largest, departure / Math.sqrt(zero.variance(i) + one.variance(i)));
      }
    }
    return largest;
  }
}
