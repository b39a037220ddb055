package kcor.report.mask;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.ResultsJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

class WholeReportMaskTest {
  private static final int MINIMUM = 10;
  private static final String MASK = "\nreport: {minimumCellCount: " + MINIMUM + "}\n";
  private static final String PROTOCOL =
      """
      format: 1
      title: Simulated records
      uncertainty: {replicates: 20}
      data:
        layout: records
        columns: {birthYear: born, death: died, %s}
        followUpEnd: 2022-40
      kcor:
        enrollment: [%s]
        birthYears: {from: 1930, to: 1969, band: 10}
        comparisons: [%s]
        quietWindow: {from: 2021-50, to: 2022-40}
        horizon: 2022-10
        estimand: anchored
        sensitivity: {enabled: false}
      """;
  private static final String PAIRS =
      "{numerator: 1, denominator: 0}, {numerator: 2, denominator: 0}";

  @TempDir private Path folder;

  /** The last leaves a group out of every comparison. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "doses: [first, second] | 2021-13, 2021-24 | " + PAIRS,
        "doses: [first, second] | 2021-13, 2021-15, 2021-30 | " + PAIRS,
        "group: arm | 2021-13, 2021-24 | " + PAIRS,
        "doses: [first, second] | 2021-13, 2021-24 | {numerator: 1, denominator: 0}"
      })
  void noIdentityGivesAMaskedCountBack(String columns, String weeks, String pairs)
      throws IOException {
    String protocol = PROTOCOL.formatted(columns, weeks, pairs);
    long masked = 0;
    for (int seed = 0; seed < 12; seed++) {
      Results results = run(protocol, records(seed));
      Solver solver = new Solver(json(results, protocol + MASK), columns.startsWith("group"));

      assertThat(solver.workedBack(json(results, protocol), MINIMUM)).as("seed " + seed).isEmpty();
      masked += solver.masked();
    }
    int counts = 12 * weeks.split(",").length * 5 * (pairs.equals(PAIRS) ? 3 : 2) * 2;
    assertThat(masked).isBetween(counts / 20L, counts / 2L);
  }

  @Test
  void theSolverBreaksMasksThatWereMadeOneEnrollmentAtATime() throws IOException {
    String columns = "doses: [first, second]";
    String both = PROTOCOL.formatted(columns, "2021-13, 2021-24", PAIRS);
    int broken = 0;
    for (int seed = 0; seed < 6; seed++) {
      Path data = records(seed);
      JsonNode separate = oneAtATime(both, data);
      JsonNode open = json(run(both, data), both);
      broken += new Solver(separate, false).workedBack(open, MINIMUM).isEmpty() ? 0 : 1;
    }
    assertThat(broken).isPositive();
  }

  @Test
  void aVerifierCanHaveTheCountsUnmasked() throws IOException {
    String protocol = PROTOCOL.formatted("doses: [first, second]", "2021-13, 2021-14", PAIRS);
    Results masked = run(protocol + MASK, records(0));
    JsonNode open = json(masked, protocol);
    JsonNode unmasked = JsonMapper.shared().readTree(ResultsJson.unmasked(masked));

    for (String part : List.of("/data/flows", "/kcor/fits", "/kcor/comparisons")) {
      assertThat(unmasked.at(part))
          .isEqualTo(open.at(part))
          .isNotEqualTo(json(masked, protocol + MASK).at(part));
    }
  }

  /** The 1940s have 620 survivors in both enrollments, and 721 − 64 − 28 − 620 is 9. */
  @Test
  @OutsideData
  void theCzechSampleKeepsItsNineDeaths() throws IOException {
    Path data = SharedFiles.path("data/czech-records-sample.csv");
    String protocol =
        Files.readString(SharedFiles.path("protocols/czech-records.yaml"))
            .replace("[2021-24]", "[2021-13, 2021-24]");
    Results results = run(protocol, data);
    JsonNode open = json(results, protocol);

    assertThat(new Solver(oneAtATime(protocol, data), false).workedBack(open, MINIMUM))
        .containsEntry("2021-13 1940 2 deaths", 9L);
    assertThat(new Solver(json(results, protocol + MASK), false).workedBack(open, MINIMUM))
        .isEmpty();
  }

  private static JsonNode oneAtATime(String protocol, Path data) {
    List<JsonNode> runs =
        List.of("2021-13", "2021-24").stream()
            .map(week -> protocol.replace("2021-13, 2021-24", week) + MASK)
            .map(alone -> json(run(alone, data), alone))
            .toList();
    for (String list : List.of("/kcor/fits", "/data/flows")) {
      ((ArrayNode) runs.get(0).at(list)).addAll((ArrayNode) runs.get(1).at(list));
    }
    return runs.get(0);
  }

  /** Bands of 100 to 1,000 people, of whom the younger seldom die, and a few rows to leave out. */
  private Path records(int seed) throws IOException {
    Random random = new Random(seed);
    LocalDate start = LocalDate.of(2021, 1, 4);
    StringBuilder csv = new StringBuilder("born,died,first,second,arm\n");
    for (int decade = 0; decade <= 4; decade++) {
      int people = decade == 4 ? 1 + random.nextInt(30) : 100 + random.nextInt(900);
      double risk = 0.4 / (1 + decade * random.nextInt(4));
      for (int i = 0; i < people; i++) {
        int death = random.nextDouble() < risk ? random.nextInt(630) : Integer.MAX_VALUE;
        int first = random.nextInt(220);
        csv.append(1930 + 10 * decade + random.nextInt(10));
        for (int day : new int[] {death, first, first + 42}) {
          csv.append(',').append(day <= death && day < 630 ? start.plusDays(day) : "");
        }
        csv.append(',').append(Math.max(0, random.nextInt(7) - 4)).append('\n');
      }
    }
    return Files.writeString(folder.resolve("records.csv"), csv);
  }

  private static Results run(String protocol, Path data) {
    return Analysis.run(read(protocol), List.of(DataFile.of(data)), Progress.NONE);
  }

  private static Protocol read(String protocol) {
    return Protocol.read("protocol.yaml", protocol.getBytes(UTF_8));
  }

  private static JsonNode json(Results results, String protocol) {
    Results printed =
        new Results(read(protocol), results.counts(), results.kcor(), null, null, null);
    return JsonMapper.shared().readTree(ResultsJson.bytes(printed));
  }
}
