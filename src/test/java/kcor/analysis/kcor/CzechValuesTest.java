package kcor.analysis.kcor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.input.StudyInput;
import kcor.input.account.CountData;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Step;
import kcor.model.DataFile;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The national Czech counts under each fit, against an independent implementation's answers. */
@OutsideData
class CzechValuesTest {
  private static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);
  private static final Map<String, KcorResults> RUNS = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"national", "window"})
  void estimatesPeriodsAndTheirIntervals(String name) {
    for (Map<String, String> row : SharedFiles.rows("expected/" + name + "-comparisons.csv")) {
      Comparison comparison = comparison(name, row);
      assertThat(comparison instanceof Comparison.Reported)
          .as("%s", row)
          .isEqualTo(Boolean.parseBoolean(row.get("reported")));
      if (comparison instanceof Comparison.Reported reported) {
        for (Estimand estimand : Estimand.values()) {
          assertInterval(reported.estimate(estimand).interval(), row, Keys.of(estimand));
        }
        assertInterval(reported.period(PeriodRatio.Kind.ANCHOR).normalized(), row, "anchorLevel");
        assertInterval(reported.period(PeriodRatio.Kind.WINDOW).normalized(), row, "windowLevel");
        assertInterval(reported.referenceCheck().levelShift(), row, "levelShift");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"national", "window"})
  void risks(String name) {
    for (Map<String, String> row : SharedFiles.rows("expected/" + name + "-fits.csv")) {
      assertClose(cohort(name, row).risk().estimate(), number(row, "risk"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "anchor, 0.293499, 0.296262, 0.060024, 0.297650",
    "between, 0.319213, 0.363972, 0.126224, 0.412540",
    "window, 0.386866, 0.584218, 0.359791, 0.589974",
    "Delta and Omicron waves, 0.284976, 0.324704, 0.120840, 0.393425"
  })
  void periodsByCause(String name, double normalized, double crude, double covid, double rest) {
    var reported =
        (Comparison.Reported)
            run("national").comparison(ENROLLMENT, "1940", new GroupPair("2", "0"));
    PeriodRatio period =
        reported.periods().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();

    assertClose(period.normalized().estimate(), normalized);
    assertClose(period.crude(), crude);
    assertClose(period.crudeControlOutcome(), covid);
    assertClose(period.crudeOther(), rest);
  }

  @ParameterizedTest
  @CsvSource({"national, 0.072, 11", "window, 0.069, 12"})
  void calibration(String name, double tau, int cohorts) {
    Calibration found = run(name).calibration().get(0);

    assertThat(found.cohorts()).isEqualTo(cohorts);
    assertThat(found.degreesOfFreedom()).isEqualTo(cohorts - 3);
    assertThat(found.tau()).isCloseTo(tau, within(0.005));
  }

  @Test
  void windowFitsAndSteps() {
    for (Map<String, String> row : SharedFiles.rows("expected/window-fits.csv")) {
      Cohort cohort = cohort("window", row);
      assertThat(cohort.fit().theta()).isCloseTo(number(row, "theta"), within(1e-4));
      assertThat(cohort.fit().thetaSe()).isCloseTo(number(row, "thetaSe"), within(1e-4));
      assertThat(Keys.of(cohort.gates().verdicts().get(Gate.LINEARITY)))
          .isEqualTo(row.get("linearity"));
    }
    for (Map<String, String> row : SharedFiles.rows("expected/window-comparisons.csv")) {
      if (!row.get("band").equals("pooled")) {
        Step step = comparison("window", row).diagnostics().step();
        assertThat(step.z()).isCloseTo(number(row, "stepZ"), within(1e-4));
        assertThat(step.size()).isCloseTo(number(row, "stepSize"), within(1e-4));
      }
    }
    assertThat(run("window").comparison(ENROLLMENT, "pooled", new GroupPair("2", "0")))
        .isInstanceOf(Comparison.Withheld.class);
  }

  @Test
  void kcor7FitsAndRatios() {
    for (Map<String, String> row : SharedFiles.rows("expected/kcor7-fits.csv")) {
      CohortFit fit = cohort("kcor7", row).fit();
      assertClose(fit.k(), number(row, "k"));
      assertClose(fit.theta(), number(row, "theta"));
      assertThat(fit.status().key()).as("%s", row).isEqualTo(row.get("status"));
    }
    for (Map<String, String> row : SharedFiles.rows("expected/kcor7-comparisons.csv")) {
      var reported = (Comparison.Reported) comparison("kcor7", row);
      assertClose(reported.ratio().interval().estimate(), number(row, "ratio"));
      assertClose(reported.anchored().interval().estimate(), number(row, "anchored"));
      assertThat(Keys.of(reported.gates().verdicts().get(Gate.DRIFT))).isEqualTo(row.get("drift"));
    }
  }

  private static synchronized KcorResults run(String name) {
    return RUNS.computeIfAbsent(name, CzechValuesTest::analyse);
  }

  private static KcorResults analyse(String name) {
    try {
      Protocol protocol =
          Protocol.read(
              name, Files.readAllBytes(SharedFiles.path("protocols/czech-" + name + ".yaml")));
      DataFile file = DataFile.of(SharedFiles.path("data/czech-2021_24-national.csv"));
      CountData data = StudyInput.counts(protocol, List.of(file), Progress.NONE);
      return KcorAnalysis.run(
          protocol.kcor(),
          protocol.uncertainty(),
          data.counts(),
          data.outcomeColumn(),
          Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Cohort cohort(String name, Map<String, String> row) {
    return run(name).cohort(ENROLLMENT, row.get("band"), row.get("group"));
  }

  private static Comparison comparison(String name, Map<String, String> row) {
    return run(name)
        .comparison(
            ENROLLMENT,
            row.get("band"),
            new GroupPair(row.get("numerator"), row.get("denominator")));
  }

  /** The expected limits come from other random draws, so they agree within 8% of the width. */
  private static void assertInterval(Interval found, Map<String, String> row, String name) {
    double lower = Math.log(number(row, name + "Lower"));
    double upper = Math.log(number(row, name + "Upper"));
    assertClose(found.estimate(), number(row, name));
    assertThat(Math.log(found.lower()))
        .as("%s in %s", name, row)
        .isCloseTo(lower, within(0.08 * (upper - lower)));
    assertThat(Math.log(found.upper()))
        .as("%s in %s", name, row)
        .isCloseTo(upper, within(0.08 * (upper - lower)));
  }

  private static void assertClose(double found, double expected) {
    assertThat(found).isCloseTo(expected, within(1e-5 * expected));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
