package kcor.method.cox;

import static kcor.method.cox.Trials.gate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.method.cox.GateCheck.Gate;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Verdict;
import kcor.protocol.Protocol;
import kcor.simulation.LateSeparationTrial.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The GBSG trial and the Rotterdam cohort. Values come from the reference files, or from R's
 * survival 3.5-3 where a comment names the call.
 */
@OutsideData
class ReferenceValuesTest {
  private static SurvivalStudy study(String name) throws IOException {
    Protocol protocol =
        Protocol.read(name, Files.readAllBytes(SharedFiles.path("protocols/" + name + ".yaml")));
    List<Map<String, String>> rows = SharedFiles.rows("data/" + name + ".csv");
    List<Subject> subjects =
        rows.stream()
            .map(
                row ->
                    new Subject(
                        number(row, "months"),
                        number(row, "status") == 1,
                        number(row, "hormon") == 1))
            .toList();
    List<Covariate> covariates =
        protocol.weightedCox().propensityCovariates().stream()
            .map(column -> covariate(rows, column))
            .toList();
    return SurvivalStudy.of(
        Trials.subjects(subjects),
        covariates,
        protocol.weightedCox(),
        protocol.uncertainty(),
        Progress.NONE);
  }

  private static Covariate covariate(List<Map<String, String>> rows, String column) {
    List<String> sizes = List.of("<=20", "20-50", ">50");
    return column.equals("size")
        ? Covariate.factor(
            column, sizes, rows.stream().mapToInt(row -> sizes.indexOf(row.get(column))).toArray())
        : Covariate.numeric(
            column, rows.stream().mapToDouble(row -> number(row, column)).toArray());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static void assertInterval(Interval actual, double tolerance, double... expected) {
    assertThat(new double[] {actual.estimate(), actual.lower(), actual.upper()})
        .containsExactly(expected, within(tolerance));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gbsg", "rotterdam"})
  void everyWeightGivesTheExpectedRow(String name) throws IOException {
    ArmComparison comparison = study(name).comparison();
    List<Map<String, String>> expected =
        SharedFiles.rows("expected/weighted-cox.csv").stream()
            .filter(row -> row.get("data").equals(name))
            .toList();

    assertThat(comparison.estimates()).hasSameSizeAs(expected);
    for (int j = 0; j < expected.size(); j++) {
      Map<String, String> row = expected.get(j);
      Estimate estimate = Trials.estimate(comparison, j);
      assertThat(comparison.estimates().get(j).weight().name()).isEqualTo(row.get("weight"));
      assertThat(estimate.hazardRatio().estimate())
          .as(row.get("weight"))
          .isCloseTo(number(row, "hazardRatio"), withinPercentage(1e-4));
      // The reference holds the limit of infinitely many draws, which is what is computed here.
      assertThat(estimate.resampledSe())
          .isCloseTo(number(row, "resampledSe"), withinPercentage(1e-4));
      if (row.get("se").isEmpty()) {
        assertThat(estimate.se()).isNull();
      } else {
        assertThat(estimate.se()).isCloseTo(number(row, "se"), withinPercentage(1e-4));
        assertThat(estimate.z()).isCloseTo(number(row, "z"), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void gbsgCurves() throws IOException {
    SurvivalStudy study = study("gbsg");

    assertThat(study.arms().get(0).median().estimate()).isCloseTo(50.201232, within(1e-6));
    assertThat(study.arms().get(1).median().estimate()).isCloseTo(66.299795, within(1e-6));
    assertThat(study.curves().at(24).arms())
        .extracting(SurvivalCurves.ArmPoint::atRisk)
        .containsExactly(281L, 177L);
    List<SurvivalCurves.ArmPoint> atFiveYears = study.curves().at(60).arms();
    assertInterval(atFiveYears.get(0).survival(), 1e-6, 0.436806, 0.377920, 0.494104);
    assertInterval(atFiveYears.get(1).survival(), 1e-6, 0.581210, 0.506789, 0.648399);
    assertThat(
            study.comparison().restrictedMeans().reported().orElseThrow().arms().stream()
                .flatMapToDouble(mean -> DoubleStream.of(mean.interval().estimate(), mean.se()))
                .toArray())
        .containsExactly(new double[] {41.549539, 1.008668, 46.460734, 1.246613}, within(1e-6));
  }

  @Test
  void gbsgMaxCombo() throws IOException {
    MaxCombo test = study("gbsg").comparison().maxCombo().reported().orElseThrow();

    assertThat(test.selected().weight().name()).isEqualTo("fh(1,0)");
    assertThat(test.selected().simultaneous().estimate()).isCloseTo(0.68652837, within(1e-7));
    assertThat(test.pOneSided()).isCloseTo(0.0032, within(0.00005));
    assertThat(test.pTwoSided()).isCloseTo(0.0064, within(0.0001));
  }

  @Test
  void gbsgAgreesWithR() throws IOException {
    SurvivalStudy study = study("gbsg");

    // cox.zph(coxph(ties = "breslow"))
    assertThat(gate(study.comparison(), Gate.PROPORTIONAL_HAZARDS).value())
        .isCloseTo(0.6331134, within(1e-6));
    // survfit(conf.type = "log-log")
    assertThat(study.arms().get(0).median().lower()).isCloseTo(42.053388, within(1e-6));
    assertThat(study.arms().get(0).median().upper()).isCloseTo(59.597536, within(1e-6));
    assertThat(study.arms().get(1).median().lower()).isCloseTo(63.014374, within(1e-6));
    assertThat(study.arms().get(1).median().upper()).isNull();
    // The 150th of 299 events

    assertThat(study.curves().medianEventTime().orElseThrow()).isCloseTo(21.223819, within(1e-6));
  }

  @Test
  void rotterdamIsRobust() throws IOException {
    SurvivalStudy study = study("rotterdam");

    Estimate ordinary = Trials.estimate(study.comparison(), 0);
    assertInterval(ordinary.hazardRatio(), 0.0005, 0.632, 0.487, 0.820);
    assertThat(ordinary.z()).isCloseTo(3.46, within(0.005));
    assertThat(study.weightRange().smallest()).isCloseTo(0.50164755, within(1e-7));
    // The reference's 12.88174917 is where glm stops by default. With epsilon = 1e-14 it goes on.
    assertThat(study.weightRange().largest()).isCloseTo(12.8817497126, within(1e-9));
    assertThat(gate(study.comparison(), Gate.BALANCE).verdict()).isEqualTo(Verdict.WARN);
    assertThat(gate(study.comparison(), Gate.CASE_WEIGHTS).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void rotterdamAgreesWithR() throws IOException {
    SurvivalStudy study = study("rotterdam");

    // survfit(weights = w, robust = TRUE, conf.type = "log-log"), with w from glm
    List<SurvivalCurves.ArmPoint> atFiveYears = study.curves().at(60).arms();
    assertInterval(atFiveYears.get(0).survival(), 1e-7, 0.4128628, 0.3844912, 0.4409832);
    assertInterval(atFiveYears.get(1).survival(), 1e-7, 0.5846806, 0.4858101, 0.6710069);
    assertThat(study.arms().get(1).effectiveSize()).isCloseTo(105.231992, within(1e-5));
    // weighted.mean of age in each arm, over the unweighted pooled standard deviation
    Balance age = ((Propensity.Fitted) study.propensity()).balance().get(0);
    assertThat(age.before()).isCloseTo(0.7228959, within(1e-7));
    assertThat(age.after()).isCloseTo(-0.0214854, within(1e-7));
  }
}
