package kcor.report.kcor.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import kcor.OutsideData;
import kcor.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** From data file to results.json, against values that other implementations computed. */
@OutsideData
class ReferenceValuesTest {
  private static final String WORKBOOK_PROTOCOL =
      """
      format: 1
      title: Four enrollments
      data: {layout: counts}
      kcor:
        enrollment: [2021-13, 2021-24, 2021-30, 2022-06]
        birthYears: {from: 1950, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2022-10, to: 2022-48}
        horizon: 2022-40
        estimand: ratio
      uncertainty: {replicates: 200}
      """;

  @Test
  void czechFits() {
    List<Map<String, String>> expected = SharedFiles.rows("expected/czech-fits.csv");
    JsonNode fits = SharedRun.czech("").fits();

    assertThat(fits).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      Map<String, String> row = expected.get(i);
      JsonNode fit = fits.get(i);
      for (String field : List.of("band", "group", "weeks")) {
        assertThat(fit.get(field).asString()).isEqualTo(row.get(field));
      }
      for (String field : List.of("k", "theta", "rmse")) {
        assertClose(fit.get(field), number(row, field));
      }
      for (String field : List.of("trend", "trendSe")) {
        assertThat(fit.get(field).doubleValue()).isCloseTo(number(row, field), within(1e-4));
      }
      assertVerdicts(fit, row, "quietWindow", "linearity", "stability");
    }
  }

  @ParameterizedTest
  @CsvSource({"true, ''", "false, 'gates: {enforce: false}'"})
  void czechComparisons(boolean enforced, String added) {
    SharedRun run = SharedRun.czech(added);
    for (Map<String, String> row : SharedFiles.rows("expected/czech-comparisons.csv")) {
      JsonNode found =
          run.comparison(row.get("band"), row.get("numerator"), row.get("denominator"));
      boolean reported = Boolean.parseBoolean(row.get("reported"));

      assertThat(found.get("reported").booleanValue()).isEqualTo(reported);
      assertVerdicts(found, row, "quietWindow", "linearity", "stability", "drift", "timeAxis");
      for (String field : List.of("driftSlope", "driftSe")) {
        assertThat(found.get(field).doubleValue()).isCloseTo(number(row, field), within(1e-4));
      }
      for (String estimand : List.of("ratio", "anchored")) {
        if (reported || !enforced) {
          assertInterval(found.get(estimand), row, estimand);
        } else {
          assertThat(found.get(estimand).isNull()).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1.008455", "2, 0, 1.157762", "2, 1, 1.194752"})
  void czechPooledEstimates(String numerator, String denominator, double anchored) {
    JsonNode pooled = SharedRun.czech("").comparison("pooled", numerator, denominator);

    assertThat(pooled.get("reported").booleanValue()).isTrue();
    assertClose(pooled.at("/anchored/estimate"), anchored);
  }

  /** The pooled 2 against 0, from a separate implementation of each variant in SciPy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"anchorWeeks": 2, "windowStartShift": -12} | 0.376622 | 1.265339 | false
          {"anchorWeeks": 8, "windowStartShift": 12}  | 0.380580 | 1.065188 | true
          {"skipWeeks": 0}                            | 0.369033 | 1.269605 | false
          {"skipWeeks": 8}                            | 0.407726 | 1.003460 | true
          {"binWidth": 4}                             | 0.378568 | 1.154665 | true
          {"bandWidth": 5}                            | 0.393839 | 1.162549 | true
          {"linearTrend": -0.05}                      | 0.399176 | 1.212531 | true
          {"baselineShape": "gompertz"}               | 0.351912 | 1.074955 | false
          {"baselineShape": "seasonalGompertz"}       | 0.348196 | 1.064091 | false
          {"hazard": "exact"}                         | 0.380638 | 1.158021 | true
          {"timeOrigin": "accumulation"}              | 0.376467 | 1.146556 | true
          {"fit": "poisson"}                          | 0.418535 | 1.268565 | false
          {"normalization": "none"}                   | 0.443958 | 1.341952 | false
          {"normalization": "slope"}                  | 0.403031 | 1.228195 | true
          """)
  void czechVariants(String variant, double ratio, double anchored, boolean passes) {
    JsonNode settings = JsonMapper.shared().readTree(variant);
    JsonNode found =
        SharedRun.czech("")
            .comparison("pooled", "2", "0")
            .get("sensitivity")
            .valueStream()
            .filter(each -> each.get("variant").equals(settings))
            .findFirst()
            .orElseThrow();

    assertClose(found.get("ratio"), ratio);
    assertClose(found.get("anchored"), anchored);
    assertThat(found.get("blocking").isEmpty()).isEqualTo(passes);
  }

  /** The ratios before normalization are those that the KCOR paper's workbook gives. */
  @ParameterizedTest
  @CsvSource({"2021_24_harm, 1.233809, 1.108", "2021_24_benefit, 0.793487, 0.818"})
  void positiveControlsFailTheDriftGate(String sheet, double ratio, double raw) {
    String protocol = SharedRun.protocol("positive-control").replace("2021_24_harm", sheet);
    SharedRun run = SharedRun.of(protocol, "data/positive-control.xlsx");

    for (String band : List.of("1950", "all", "pooled")) {
      JsonNode found = run.comparison(band, "1", "0");
      assertThat(found.get("reported").booleanValue()).isFalse();
      assertThat(found.at("/gates/drift").asString()).isEqualTo("fail");
      assertClose(found.at("/ratio/estimate"), ratio);
      assertThat(found.at("/raw/ratio").doubleValue()).isCloseTo(raw, within(5e-4));
    }
  }

  /** Sums of each sheet's cells, and a fit to them in SciPy. Every θ is 0. */
  @Test
  void eachEnrollmentOfAWorkbookComesFromItsOwnSheet() {
    SharedRun run = SharedRun.of(WORKBOOK_PROTOCOL, "data/simulated-cmr-workbook.xlsx");
    List<JsonNode> fits = ofTheBand(run.fits());
    List<JsonNode> comparisons = ofTheBand(run.comparisons());

    assertThat(fits.stream().map(fit -> fit.get("enrolled").longValue()))
        .containsExactly(996064L, 1447L, 647952L, 347393L, 270011L, 724102L, 197572L, 791049L);
    assertThat(fits.stream().map(fit -> fit.get("deaths").longValue()))
        .containsExactly(17649L, 22L, 10106L, 5399L, 3881L, 10392L, 1749L, 7032L);
    double[] k = {1.993132, 1.371968, 2.002803, 1.996651, 1.968569, 1.987965, 1.995626, 1.997481};
    for (int i = 0; i < k.length; i++) {
      assertClose(fits.get(i).get("k"), k[i] * 1e-4);
    }
    assertThat(comparisons.stream().map(each -> each.get("enrollment").asString()))
        .containsExactly("2021-13", "2021-24", "2021-30", "2022-06");
    assertThat(comparisons.get(0).at("/gates/quietWindow").asString()).isEqualTo("fail");
    assertThat(comparisons.get(0).get("ratio").isNull()).isTrue();
    assertClose(comparisons.get(1).at("/ratio/estimate"), 0.01368152311 / 0.01371173666);
    assertClose(comparisons.get(2).at("/ratio/estimate"), 0.01242141273 / 0.01235246794);
    assertClose(comparisons.get(3).at("/ratio/estimate"), 0.00686625525 / 0.00684965201);
  }

  private static List<JsonNode> ofTheBand(JsonNode rows) {
    return rows.valueStream().filter(row -> row.get("band").asString().equals("1950")).toList();
  }

  /** Each limit within 8% of the interval's width, on the log scale. */
  /** The design's check values for the 1940s, two or more doses against none. */
  @ParameterizedTest
  @CsvSource({
    "0, anchor, 0.293499, 0.296262, 0.060024, 0.297650",
    "1, between, 0.319213, 0.363972, 0.126224, 0.412540",
    "2, window, 0.386866, 0.584218, 0.359791, 0.589974",
    "3, Delta and Omicron waves, 0.284976, 0.324704, 0.120840, 0.393425"
  })
  void nationalPeriods(
      int index, String name, double normalized, double crude, double covid, double other) {
    JsonNode period = SharedRun.national().comparison("1940", "2", "0").at("/periods/" + index);

    assertThat(period.get("name").asString()).isEqualTo(name);
    assertClose(period.at("/normalized/estimate"), normalized);
    assertClose(period.get("crude"), crude);
    assertClose(period.get("crudeControlOutcome"), covid);
    assertClose(period.get("crudeOther"), other);
  }

  @Test
  void nationalReadings() {
    SharedRun run = SharedRun.national();
    for (Map<String, String> row : SharedFiles.rows("expected/national-comparisons.csv")) {
      JsonNode found =
          run.comparison(row.get("band"), row.get("numerator"), row.get("denominator"));
      if (row.get("reported").equals("True")) {
        assertInterval(found.get("windowReferenced"), row, "windowReferenced");
        assertInterval(found.at("/referenceCheck/levelShift"), row, "levelShift");
      } else {
        assertThat(found.get("referenceCheck").isNull()).isTrue();
      }
    }
    assertThat(run.json().at("/kcor/calibration/0/tau").asDouble()).isBetween(0.067, 0.077);
    assertThat(run.json().at("/kcor/calibration/0/cohorts").asInt()).isEqualTo(11);
  }

  private static void assertInterval(JsonNode found, Map<String, String> row, String estimand) {
    double lower = Math.log(number(row, estimand + "Lower"));
    double upper = Math.log(number(row, estimand + "Upper"));
    var tolerance = within(0.08 * (upper - lower));

    assertClose(found.get("estimate"), number(row, estimand));
    assertThat(Math.log(found.get("lower").doubleValue())).isCloseTo(lower, tolerance);
    assertThat(Math.log(found.get("upper").doubleValue())).isCloseTo(upper, tolerance);
  }

  private static void assertVerdicts(JsonNode found, Map<String, String> row, String... gates) {
    for (String gate : gates) {
      assertThat(found.get("gates").get(gate).asString()).as("%s", row).isEqualTo(row.get(gate));
    }
  }

  private static void assertClose(JsonNode found, double expected) {
    if (expected == 0) {
      assertThat(found.doubleValue()).isBetween(0.0, 1e-6);
    } else {
      assertThat(found.doubleValue()).isCloseTo(expected, withinPercentage(1e-3));
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
