package kcor.method.cox;

import static kcor.method.cox.Trials.compare;
import static kcor.method.cox.Trials.estimate;
import static kcor.method.cox.Trials.study;
import static kcor.method.cox.Trials.subjects;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kcor.model.CohortCounts;
import kcor.model.Progress;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.LateSeparationTrial.Subject;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** What must hold for any data. The times are whole months, so that there are many ties. */
@PropertyDefaults(tries = 25)
class InvariantsTest {
  private static final CoxSettings SETTINGS =
      Trials.settings(
          """
          weights: [{scheme: fh, rho: 0.5, gamma: 2}, {scheme: mb, cutoff: 12}, {scheme: xo},
            {scheme: step, cutoff: 6, before: 1, after: 3}, {scheme: schemper}],
            maxCombo: ["mb(12)", xo], rmst: {horizon: 30}""");

  private static List<Subject> trial(long seed) {
    return Trials.draw(new LateSeparationTrial(150, 0.6), Trials.UNCERTAINTY.stream("t", seed))
        .stream()
        .map(each -> new Subject(Math.floor(each.months()), each.event(), each.treated()))
        .toList();
  }

  private static double count(List<Subject> rows, Predicate<Subject> which) {
    return rows.stream().filter(which).count();
  }

  private static void assertSame(Object actual, Object expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(expected);
  }

  /** The statistic is built here from each month's two-by-two table, as textbooks do. */
  @Property(seed = "1")
  void scoreAtZeroIsTheWeightedLogRankStatistic(@ForAll long seed) {
    List<Subject> rows = trial(seed);
    double survival = 1;
    double expectedLessObserved = 0;
    double variance = 0;
    for (double t : rows.stream().mapToDouble(Subject::months).distinct().sorted().toArray()) {
      double atRisk = count(rows, s -> s.months() >= t);
      double share = count(rows, s -> s.months() >= t && s.treated()) / atRisk;
      double events = count(rows, s -> s.months() == t && s.event());
      double observed = count(rows, s -> s.months() == t && s.event() && s.treated());
      double w = Math.sqrt(survival) * (1 - survival) * (1 - survival);
      expectedLessObserved += w * (share * events - observed);
      variance +=
          w * w * events * share * (1 - share) * (atRisk - events) / Math.max(1, atRisk - 1);
      survival *= 1 - events / atRisk;
    }

    assertThat(estimate(compare(subjects(rows), SETTINGS), 0).z())
        .isCloseTo(expectedLessObserved / Math.sqrt(variance), within(1e-10));
  }

  @Property(seed = "2")
  void swappingTheArmsInvertsTheRatio(@ForAll long seed) {
    List<Subject> rows = trial(seed);
    ArmComparison plain = compare(subjects(rows), SETTINGS);
    ArmComparison swapped =
        compare(
            subjects(
                rows.stream().map(s -> new Subject(s.months(), s.event(), !s.treated())).toList()),
            SETTINGS);

    for (int weight = 0; weight < SETTINGS.weights().size(); weight++) {
      assertSame(
          estimate(swapped, weight).resampled(),
          estimate(plain, weight).resampled().map(r -> 1 / r));
      assertThat(estimate(swapped, weight).z())
          .isCloseTo(-estimate(plain, weight).z(), within(1e-10));
    }
    assertThat(swapped.maxCombo().reported().orElseThrow().pTwoSided())
        .isCloseTo(plain.maxCombo().reported().orElseThrow().pTwoSided(), within(1e-9));
  }

  @Property(seed = "3")
  void frequenciesEqualRepeatedRows(@ForAll long seed, @ForAll boolean propensity) {
    List<Subject> rows = trial(seed);
    Random random = new Random(seed);
    double[] counts = random.ints(rows.size(), 1, 5).asDoubleStream().toArray();
    double[] ages = random.doubles(rows.size(), 40, 80).toArray();
    int[] copies =
        IntStream.range(0, rows.size())
            .flatMap(row -> IntStream.range(0, (int) counts[row]).map(copy -> row))
            .toArray();

    SurvivalStudy weighted =
        study(subjects(rows).withFrequencies(counts), SETTINGS, age(propensity, ages));
    SurvivalStudy repeated =
        study(
            subjects(IntStream.of(copies).mapToObj(rows::get).toList()),
            SETTINGS,
            age(propensity, IntStream.of(copies).mapToDouble(row -> ages[row]).toArray()));

    assertThat(weighted.comparison().hazardRatio("xo")).isPresent();
    assertSame(weighted.comparison(), repeated.comparison());
    assertSame(weighted.arms(), repeated.arms());
    assertSame(weighted.propensity(), repeated.propensity());
    assertSame(weighted.curves().at(20), repeated.curves().at(20));
  }

  private static Covariate[] age(boolean wanted, double[] ages) {
    return wanted ? new Covariate[] {Covariate.numeric("age", ages)} : new Covariate[0];
  }

  @Property(seed = "4")
  void scaleOfSamplingWeightsChangesNothing(@ForAll long seed) {
    Subjects subjects = subjects(trial(seed));
    double[] weights = new Random(seed).doubles(subjects.rows(), 0.2, 5).toArray();
    Subjects weighted = subjects.weightedBy(weights);
    double[] thousands = IntStream.range(0, weights.length).mapToDouble(row -> 1000).toArray();

    assertSame(compare(weighted.weightedBy(thousands), SETTINGS), compare(weighted, SETTINGS));
  }

  @Property(seed = "5")
  void rowOrderChangesNothing(@ForAll long seed) {
    List<Subject> shuffled = new ArrayList<>(trial(seed));
    Collections.shuffle(shuffled, new Random(seed));

    assertThat(compare(subjects(shuffled), SETTINGS))
        .isEqualTo(compare(subjects(trial(seed)), SETTINGS));
  }

  @Property(seed = "6")
  void weeklyCountsEqualTheirSubjects(@ForAll long seed) {
    List<Subject> rows = trial(seed);
    RiskSets weeks = RiskSets.ofWeeks(counts(rows, true), counts(rows, false), 2, 35);
    List<Subject> inWindow =
        rows.stream()
            .filter(s -> s.months() >= 2)
            .map(
                s ->
                    new Subject(
                        Math.min(35, s.months()), s.event() && s.months() <= 35, s.treated()))
            .toList();

    assertSame(
        WeightedCox.compare(weeks, SETTINGS, Trials.UNCERTAINTY, Progress.NONE),
        compare(subjects(inWindow), SETTINGS));
  }

  private static CohortCounts counts(List<Subject> rows, boolean treated) {
    long[] atRisk = new long[48];
    long[] deaths = new long[48];
    for (Subject subject : rows.stream().filter(s -> s.treated() == treated).toList()) {
      IntStream.rangeClosed(0, (int) subject.months()).forEach(t -> atRisk[t]++);
      deaths[(int) subject.months()] += subject.event() ? 1 : 0;
    }
    return CohortCounts.of(atRisk, deaths);
  }
}
