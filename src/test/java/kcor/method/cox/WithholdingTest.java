package kcor.method.cox;

import static kcor.method.cox.Trials.compare;
import static kcor.method.cox.Trials.gate;
import static kcor.method.cox.Trials.settings;
import static kcor.method.cox.Trials.study;
import static kcor.method.cox.Trials.subjects;
import static kcor.method.cox.Trials.ungated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome.Reason;
import kcor.model.CohortCounts;
import kcor.model.Progress;
import kcor.model.Verdict;
import kcor.simulation.LateSeparationTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithholdingTest {
  private static String events(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(t -> t + " ").collect(Collectors.joining())
        + "30+";
  }

  private static List<Optional<Reason>> reasons(ArmComparison comparison) {
    return comparison.estimates().stream().map(each -> each.outcome().withheld()).toList();
  }

  @ParameterizedTest
  @CsvSource({"4, FAIL", "5, WARN", "19, WARN", "20, PASS"})
  void eventsInTheSmallerArmDecideTheGate(int count, Verdict verdict) {
    ArmComparison comparison = compare(subjects(events(25), events(count)), settings(""));

    assertThat(gate(comparison, Gate.ARM_EVENTS))
        .isEqualTo(new GateCheck(Gate.ARM_EVENTS, verdict, (double) count, 20.0, 5.0));
    assertThat(comparison.hazardRatio("fh(0,0)").isEmpty()).isEqualTo(verdict == Verdict.FAIL);
  }

  @Test
  void failedGateWithholdsEveryComparisonButKeepsEachArmsCurve() {
    SurvivalStudy study =
        study(
            subjects(events(25), events(4)),
            settings(Trials.FOUR_WEIGHTS + ", rmst: {horizon: 9}"));

    assertThat(reasons(study.comparison())).containsOnly(Optional.of(Reason.TOO_FEW_EVENTS));
    assertThat(study.comparison().maxCombo().withheld()).contains(Reason.TOO_FEW_EVENTS);
    assertThat(study.comparison().restrictedMeans().withheld()).contains(Reason.TOO_FEW_EVENTS);
    assertThat(study.curves().thinned(100)).allMatch(point -> point.difference() == null);
    assertThat(study.curves().at(1).arms().get(1).survival().estimate()).isEqualTo(0.8);
  }

  @Test
  void unenforcedGatesStillSayWhatTheyFound() {
    ArmComparison comparison = compare(subjects(events(25), events(4)), ungated(""));

    assertThat(comparison.passesGates()).isFalse();
    assertThat(comparison.hazardRatio("fh(0,0)")).isPresent();
  }

  @Test
  void sampledEventsCountOnceEachHoweverHeavy() {
    Subjects heavy = subjects("1 9+", "2 9+").weightedBy(new double[] {50, 50, 50, 50});

    ArmComparison comparison = study(heavy, settings("")).comparison();
    assertThat(comparison.withheld()).isEqualTo(Reason.TOO_FEW_EVENTS);
    assertThat(gate(comparison, Gate.CASE_WEIGHTS))
        .isEqualTo(new GateCheck(Gate.CASE_WEIGHTS, Verdict.WARN, 50.0, 20.0, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3|4+ 5+|{scheme: xo}|NO_EVENTS_IN_ARM",
        "1+ 2+|1+ 5+|{scheme: xo}|NO_EVENTS_IN_ARM",
        "1 2 3|4 5 6|{scheme: xo}|NO_EVENTS_IN_ARM",
        "1 9+|2 3 9+|{scheme: fh, rho: 0, gamma: 1}|NO_EVENTS_IN_ARM",
        "1 9+|1 9+|{scheme: fh, rho: 0, gamma: 1}|ZERO_WEIGHT",
        "1 9+|2 9+|{scheme: step, cutoff: 5, before: 0, after: 1}|ZERO_WEIGHT",
        "1 1|1 1|{scheme: xo}|TOO_LITTLE_INFORMATION",
        "1 2 3 9+|4 9+|{scheme: fh, rho: 0, gamma: 100}|TOO_LITTLE_INFORMATION",
        "1 3|2 9+|{scheme: mb, cutoff: 4}|PAST_FOLLOW_UP"
      })
  void whatCannotBeEstimatedHasAReason(String zero, String one, String weight, Reason reason) {
    SurvivalStudy study = study(subjects(zero, one), ungated("weights: [" + weight + "]"));

    assertThat(reasons(study.comparison())).containsExactly(Optional.of(reason));
    assertThat(study.curves().thinned(100)).isNotEmpty();
  }

  @Test
  void cutoffOrHorizonPastFollowUpWithholdsThatEstimateAlone() {
    String keys =
        """
        weights: [{scheme: xo}, {scheme: mb, cutoff: 30}, {scheme: mb, cutoff: 31}],
          maxCombo: [xo, "mb(31)"], rmst: {horizon: 32}""";
    ArmComparison comparison = compare(subjects(events(25), events(20) + " 40+"), settings(keys));

    assertThat(reasons(comparison))
        .containsExactly(Optional.empty(), Optional.empty(), Optional.of(Reason.PAST_FOLLOW_UP));
    assertThat(comparison.maxCombo().withheld()).contains(Reason.MEMBER_WITHHELD);
    assertThat(comparison.restrictedMeans().withheld()).contains(Reason.PAST_FOLLOW_UP);
    assertThat(gate(comparison, Gate.FOLLOW_UP))
        .isEqualTo(new GateCheck(Gate.FOLLOW_UP, Verdict.FAIL, 32.0, null, 30.0));
    assertThat(comparison.passesGates()).isTrue();
  }

  @Test
  void evidenceAgainstProportionalHazardsOnlyWarns() {
    var rows = Trials.draw(new LateSeparationTrial(2000, 0.4), Trials.UNCERTAINTY.stream("ph", 0));
    ArmComparison comparison = compare(subjects(rows), settings(""));

    assertThat(gate(comparison, Gate.PROPORTIONAL_HAZARDS).verdict()).isEqualTo(Verdict.WARN);
    assertThat(comparison.hazardRatio("fh(0,0)")).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "5, 9"})
  void cohortOfNobodyOrWeeksPastTheCountsGiveAReason(int firstWeek, int lastWeek) {
    CohortCounts some = CohortCounts.of(new long[] {90, 80, 70}, new long[] {10, 10, 10});
    RiskSets sets = RiskSets.ofWeeks(CohortCounts.empty(3), some, firstWeek, lastWeek);

    ArmComparison comparison =
        WeightedCox.compare(sets, ungated("rmst: {horizon: 1}"), Trials.UNCERTAINTY, Progress.NONE);
    assertThat(reasons(comparison)).containsExactly(Optional.of(Reason.NO_EVENTS_IN_ARM));
    assertThat(comparison.restrictedMeans().withheld()).contains(Reason.PAST_FOLLOW_UP);
  }
}
