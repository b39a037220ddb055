package kcor.report.cox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.report.ResultsJson;
import kcor.report.StudyReport;
import kcor.report.document.ReportPart;
import kcor.report.html.HtmlReport;
import kcor.report.study.Provenance;
import kcor.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Tiny, tied and lopsided trials, from the file to the report. */
class OddTrialsTest {
  private static final String WEIGHTS =
      """
      weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 0, gamma: 9}, {scheme: schemper},
        {scheme: xo}, {scheme: mb, cutoff: 1}, {scheme: step, cutoff: 2, before: 1, after: 0}],
        maxCombo: ["fh(0,0)", xo], rmst: {horizon: 2}, survivalAt: [0.3, 3, 99]""";
  private static final String UNGATED = "gates: {enforce: false}\nuncertainty: {replicates: 40}";

  @TempDir Path folder;

  private Results analyse(String protocol, CharSequence csv) throws IOException {
    Path file = Files.writeString(folder.resolve("trial.csv"), csv);
    return Analysis.run(Studies.protocol(protocol), List.of(DataFile.of(file)), Progress.NONE);
  }

  private static JsonNode json(Results results) {
    return JsonMapper.shared().readTree(ResultsJson.bytes(results)).get("weightedCox");
  }

  private static String weighted(String protocol, String kind) {
    return protocol.replace("arm: a}", "arm: a, weight: w}, weightKind: " + kind);
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyNumberIsSaneOrHasAReason(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    int rows = pick(random, List.of(2, 3, 6, 15, 60));
    int times = pick(random, List.of(1, 2, 5, 5, 40));
    double unit = pick(random, List.of(1.0, 1.0, 1.0, 1e-7, 1e5));
    double eventShare = pick(random, List.of(0.0, 0.2, 0.7, 0.7, 1.0));
    StringBuilder csv = new StringBuilder("t,e,a,w,x,id\n");
    for (int i = 0; i < rows; i++) {
      csv.append(random.nextInt(times) * unit)
          .append(random.nextDouble() < eventShare ? ",1," : ",0,");
      csv.append(i < 2 ? i : random.nextInt(2))
          .append(',')
          .append(pick(random, List.of(1, 1, 2, 5000)));
      csv.append(',').append(random.nextInt(3)).append(',').append(i).append('\n');
    }
    String protocol =
        Printed.protocol(
            WEIGHTS + pick(random, List.of("", "", ", propensity: {covariates: [x]}")),
            pick(
                random,
                List.of(UNGATED, UNGATED, "", UNGATED + "\nreport: {minimumCellCount: 5}")));

    Results results =
        analyse(
            pick(
                random,
                List.of(protocol, weighted(protocol, "frequency"), weighted(protocol, "sampling"))),
            csv);

    Provenance provenance = new Provenance(List.of(), "1", Instant.EPOCH, null, ReportPart.EMPTY);
    String html = new String(HtmlReport.bytes(StudyReport.document(results, provenance)), UTF_8);
    assertThat(html).doesNotContain("NaN\"", "NaN,", "NaN ", "Infinity");
    assertThat(Printed.words(html)).doesNotContainPattern(Printed.NO_NUMBER);
    assertThat(json(results).toString()).doesNotContain("NaN", "Infinity");
    for (JsonNode estimate : json(results).get("estimates")) {
      if (estimate.get("reason").isNull()) {
        assertThat(estimate.get("hazardRatio"))
            .allSatisfy(each -> assertThat(each.doubleValue()).isBetween(1e-6, 1e6));
        assertThat(estimate.get("pTwoSided").doubleValue()).isBetween(0.0, 1.0);
      } else {
        assertThat(estimate.get("hazardRatio").isNull()).isTrue();
      }
    }
  }

  @Test
  void roundingTiesAndTimeZeroAreRightFromTheFile() throws IOException {
    String csv =
        "t,e,a\n0,1,0\n0.3,0,0\n0.30000000000000004,1,0\n4,0,0\n0.29999999999999993,1,1\n4,0,1\n";

    JsonNode cox = json(analyse(Printed.protocol(WEIGHTS, UNGATED), csv));

    // Arm 0 loses 1 of 4 at time 0. At 0.3 it loses 1 of 3, since the censored one is at risk.
    JsonNode point = cox.at("/survivalAt/0");
    assertThat(point.get("atRisk").toString()).isEqualTo("[3,2]");
    assertThat(point.at("/survival/0/estimate").doubleValue()).isCloseTo(0.5, within(1e-12));
    // Observed less expected in arm 1 is −1/3 + 1/5, with variance 2/9 + 9/25.
    assertThat(cox.at("/estimates/0/z").doubleValue())
        .isCloseTo((1.0 / 3 - 0.2) / Math.sqrt(2.0 / 9 + 0.36), within(1e-12));
  }

  @Test
  void frequencyColumnEqualsRepeatedRowsAndSamplingColumnDoesNot() throws IOException {
    StringBuilder counted = new StringBuilder("t,e,a,w\n");
    StringBuilder repeated = new StringBuilder("t,e,a\n");
    for (int i = 0; i < 40; i++) {
      String row = (1 + i / 3) + "," + (i % 5 == 0 ? 0 : 1) + "," + i % 2;
      counted.append(row).append(',').append(1 + i % 3).append('\n');
      repeated.append((row + "\n").repeat(1 + i % 3));
    }
    String protocol = Printed.protocol(WEIGHTS, "");

    JsonNode expected = json(analyse(protocol, repeated));
    JsonNode sampled = json(analyse(weighted(protocol, "sampling"), counted));

    assertThat(json(analyse(weighted(protocol, "frequency"), counted))).isEqualTo(expected);
    assertThat(sampled.at("/estimates/1/hazardRatio/estimate"))
        .isEqualTo(expected.at("/estimates/1/hazardRatio/estimate"));
    assertThat(sampled.at("/estimates/0/resampledSe").doubleValue())
        .isGreaterThan(1.3 * expected.at("/estimates/0/resampledSe").doubleValue());
  }
}
