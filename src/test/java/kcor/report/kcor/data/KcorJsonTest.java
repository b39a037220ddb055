package kcor.report.kcor.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kcor.OutsideData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class KcorJsonTest {
  private static final List<String> COHORT_GATES =
      List.of("fixedCohort", "quietWindow", "linearity", "stability");
  private static final List<String> GATES =
      List.of(
          "fixedCohort",
          "sharedEnvironment",
          "quietWindow",
          "linearity",
          "stability",
          "drift",
          "timeAxis");
  private static final List<String> ESTIMATES =
      List.of(
          "ratio",
          "anchored",
          "delta",
          "raw",
          "failedReplicates",
          "curves",
          "sensitivity",
          "windowReferenced",
          "calibrated",
          "riskDifference",
          "referenceCheck",
          "periods",
          "otherFits",
          "bins");

  /** Run in a JVM of its own by {@link #bytesDependOnNeitherCoresNorLocale}. */
  public static void main(String[] arguments) throws IOException {
    SharedRun run = SharedRun.simulated("");
    Files.write(Path.of(arguments[0]), run.bytes());
    Files.write(Path.of(arguments[1]), log(run));
  }

  @Test
  void aFitHasThePromisedFields() {
    SharedRun run = SharedRun.simulated("");

    assertThat(run.json().get("format").intValue()).isEqualTo(1);
    for (JsonNode fit : run.fits()) {
      assertThat(fit.get("enrollment").stringValue()).isEqualTo("2021-24");
      assertThat(fields(fit, "band", "group")).allMatch(JsonNode::isString);
      assertThat(fields(fit, "enrolled", "deaths", "weeks")).allMatch(JsonNode::isIntegralNumber);
      assertThat(fields(fit, "k", "theta", "rmse", "trend", "trendSe"))
          .allMatch(JsonNode::isDouble);
      assertThat(fit.get("gates").propertyNames()).containsExactlyElementsOf(COHORT_GATES);
    }
  }

  @Test
  void deathsCountFromEnrollmentToTheEndOfFollowUp() throws IOException {
    long enrolled = 0;
    long deaths = 0;
    for (String line : Files.readAllLines(SharedRun.SIMULATED_DATA)) {
      String[] row = line.split(",", -1);
      if (row[1].equals("1930") && row[2].equals("0")) {
        enrolled += row[0].equals("2021-24") ? Long.parseLong(row[3]) : 0;
        deaths += Long.parseLong(row[4]);
      }
    }
    JsonNode fit = SharedRun.simulated("").fits().get(0);

    assertThat(fit.get("enrolled").longValue()).isEqualTo(enrolled);
    assertThat(fit.get("deaths").longValue()).isEqualTo(deaths);
  }

  @Test
  void aComparisonHasThePromisedFields() {
    JsonNode comparisons = SharedRun.simulated("").comparisons();

    assertThat(comparisons.valueStream().map(each -> each.get("band").stringValue()).distinct())
        .containsExactly("1930", "1940", "1950", "all", "pooled");
    assertThat(comparisons).hasSize(5);
    for (JsonNode each : comparisons) {
      assertThat(fields(each, "enrollment", "numerator", "denominator"))
          .allMatch(JsonNode::isString);
      assertThat(each.get("gates").propertyNames()).containsSequence(GATES);
      assertThat(each.get("gates").valueStream().map(JsonNode::stringValue))
          .isSubsetOf("pass", "warn", "fail", "notEvaluated");
      if (each.get("reported").booleanValue()) {
        assertThat(fields(each, "ratio", "anchored"))
            .allSatisfy(
                interval ->
                    assertThat(interval.propertyNames())
                        .containsExactly("estimate", "lower", "upper"));
      }
    }
  }

  /** Curves start after the 2 skipped weeks, the anchor is week 5, and 2022-52 is week 80. */
  @Test
  void aCurvesColumnsRunWeekByWeek() {
    JsonNode pooled = SharedRun.simulated("").comparison("pooled", "1", "0");
    JsonNode curve = pooled.at("/curves/anchored");

    assertThat(curve.get("firstWeek").stringValue()).isEqualTo("2021-26");
    for (String column : List.of("estimate", "lower", "upper")) {
      assertThat(curve.get(column).get(5 - 2).doubleValue()).isEqualTo(1);
      assertThat(curve.get(column).get(80 - 2)).isEqualTo(pooled.get("anchored").get(column));
    }
  }

  /** The second protocol withholds the pooled estimates of which the 1960s are a part, too. */
  @ParameterizedTest
  @OutsideData
  @CsvSource({"'', 3", "'minPooledWeight: 0.99,', 5"})
  void noNumberOfAWithheldComparisonAppearsAnywhere(String threshold, int withheld) {
    SharedRun enforced = SharedRun.czech(threshold.isEmpty() ? "" : "gates: {" + threshold + "}");
    SharedRun exploratory = SharedRun.czech("gates: {" + threshold + "enforce: false}");
    Set<Double> published = numbers(enforced.json());

    int seen = 0;
    for (int i = 0; i < enforced.comparisons().size(); i++) {
      JsonNode comparison = enforced.comparisons().get(i);
      if (!comparison.get("reported").booleanValue()) {
        seen++;
        Set<Double> secret = new HashSet<>();
        for (String field : ESTIMATES) {
          assertThat(comparison.required(field).isNull()).as(field).isTrue();
          secret.addAll(numbers(exploratory.comparisons().get(i).get(field)));
        }
        // Settings, and the anchored curve's 1, are short; estimates have all their digits.
        secret.removeIf(number -> number == (float) (double) number || Math.abs(number) == 0.05);
        assertThat(secret).hasSizeGreaterThan(1000);
        assertThat(secret.stream().filter(published::contains)).isEmpty();
      }
    }
    assertThat(seen).isEqualTo(withheld);
  }

  @ParameterizedTest
  @CsvSource({"1, tr, TR", "5, ar, EG"})
  void bytesDependOnNeitherCoresNorLocale(
      int cores, String language, String country, @TempDir Path folder) throws Exception {
    SharedRun here = SharedRun.simulated("");
    Path json = folder.resolve("results.json");
    Path log = folder.resolve("summary.log");
    Path output = folder.resolve("output.txt");
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:ActiveProcessorCount=" + cores,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=ISO-8859-1",
                "-cp",
                System.getProperty("java.class.path"),
                KcorJsonTest.class.getName(),
                json.toString(),
                log.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(other.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      other.destroyForcibly();
    }

    assertThat(other.exitValue()).as(Files.readString(output)).isZero();
    assertThat(json).hasBinaryContent(here.bytes());
    assertThat(log).hasBinaryContent(log(here));
  }

  private static byte[] log(SharedRun run) {
    return SummaryLog.bytes(run.results().kcor(), run.results().protocol().report().mask());
  }

  private static Stream<JsonNode> fields(JsonNode node, String... names) {
    return Stream.of(names).map(node::required);
  }

  private static Set<Double> numbers(JsonNode node) {
    Set<Double> numbers = new HashSet<>();
    if (node.isNumber()) {
      numbers.add(node.doubleValue());
    }
    node.valueStream().forEach(child -> numbers.addAll(numbers(child)));
    return numbers;
  }
}
