package kcor.report.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import kcor.OutsideData;
import kcor.SharedFiles;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Strata, delayed entry and ties, against what src/test/r/cox-designs.R computed. */
class CoxDesignsTest {
  static final Path PEOPLE = Path.of("src/test/resources/kcor/reference/cox-designs-people.csv");
  static final Path STAYS = PEOPLE.resolveSibling("cox-designs-stays.csv");

  @TempDir Path folder;

  static String protocol(String ties, boolean stratified, boolean late, String weights) {
    boolean column = weights.equals("frequency") || weights.equals("sampling");
    return """
        format: 1
        title: A simulated cohort
        data: {layout: survival, columns: {time: time, event: event, arm: arm, id: id%s%s}%s}
        uncertainty: {replicates: 1000}
        weightedCox:
          ties: %s
          %s
          %s
          weights:
            - {scheme: fh, rho: 0, gamma: 0}
            - {scheme: fh, rho: 1, gamma: 0}
            - {scheme: fh, rho: 0, gamma: 1}
            - {scheme: mb, cutoff: 9}
            - {scheme: step, cutoff: 8, before: 1, after: 3}
            - {scheme: schemper}
            - {scheme: xo}
          maxCombo: ["fh(0,0)", "fh(1,0)", "fh(0,1)"]
          rmst: {horizon: 24}
          survivalAt: [14]
        """
        .formatted(
            late ? ", entry: entry" : "",
            column ? ", weight: " + weights : "",
            column ? ", weightKind: " + weights : "",
            ties,
            stratified ? "strata: [site]" : "",
            weights.equals("propensity") ? "propensity: {covariates: [age]}" : "");
  }

  @Test
  void everyDesignAgreesWithR() throws IOException {
    Map<List<String>, List<List<String>>> designs =
        Files.readAllLines(PEOPLE.resolveSibling("cox-designs.csv")).stream()
            .skip(1)
            .map(line -> List.of(line.split(",")))
            .collect(Collectors.groupingBy(row -> row.subList(0, 4)));
    assertThat(designs).hasSize(7);

    SoftAssertions softly = new SoftAssertions();
    designs.forEach(
        (design, rows) -> {
          boolean late = Boolean.parseBoolean(design.get(2));
          JsonNode cox =
              Analysed.of(
                      protocol(
                          design.get(0), Boolean.parseBoolean(design.get(1)), late, design.get(3)),
                      late ? STAYS : PEOPLE)
                  .cox();
          for (List<String> row : rows) {
            softly
                .assertThat(value(cox, row.get(4)))
                .as(row.toString())
                .isCloseTo(Double.parseDouble(row.get(5)), withinPercentage(1e-4));
          }
        });
    softly.assertAll();
  }

  private static double value(JsonNode cox, String pointer) {
    for (JsonNode check : cox.required("diagnostics")) {
      if (check.required("gate").asString().equals(pointer)) {
        return check.required("value").doubleValue();
      }
    }
    return cox.requiredAt("/" + pointer).asDouble(Double.NaN);
  }

  @OutsideData
  @ParameterizedTest
  @CsvSource({
    "gbsg-stratified, protocols/gbsg-stratified.yaml, data/gbsg.csv",
    "tied-times, cases/tied-times/protocol.yaml, cases/tied-times/data.csv",
    "delayed-entry, cases/delayed-entry/protocol.yaml, cases/delayed-entry/data.csv"
  })
  void outsideDataGiveTheExpectedRow(String name, String protocol, String data) throws IOException {
    Map<String, String> expected =
        SharedFiles.rows("expected/cox-designs.csv").stream()
            .filter(row -> row.get("case").equals(name))
            .findFirst()
            .orElseThrow();
    Analysed run =
        Analysed.of(Files.readString(SharedFiles.path(protocol)), SharedFiles.path(data));

    Map.of("hazardRatio", "0/hazardRatio/estimate", "se", "0/se", "zFh00", "0/z", "zFh10", "1/z")
        .forEach(
            (column, pointer) -> {
              if (!expected.getOrDefault(column, "").isEmpty()) {
                assertThat(run.number("/estimates/" + pointer))
                    .as(column)
                    .isCloseTo(Double.parseDouble(expected.get(column)), withinPercentage(1e-4));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "frequency", "sampling", "propensity"})
  void splittingEachSubjectsTimeChangesNothing(String weights) throws IOException {
    List<String> lines = Files.readAllLines(PEOPLE);
    List<String> pieces = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split(","));
      String person = String.join(",", cells.subList(0, 6));
      double middle = (Double.parseDouble(cells.get(6)) + Double.parseDouble(cells.get(7))) / 2;
      pieces.add(person + "," + cells.get(6) + "," + middle + ",0");
      pieces.add(person + "," + middle + "," + cells.get(7) + "," + cells.get(8));
    }
    Collections.shuffle(pieces, new Random(1));
    String protocol = protocol("efron", true, true, weights);

    Analysed split =
        Analysed.of(folder, protocol, lines.get(0) + "\n" + String.join("\n", pieces) + "\n");

    assertSame("", split.cox(), Analysed.of(protocol, PEOPLE).cox());
    assertThat(split.results().account().flows().get(0).kept().label()).isEqualTo("Rows analysed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"breslow", "efron"})
  void oneStratumEqualsNone(String ties) throws IOException {
    String oneSite = Files.readString(STAYS).replaceAll("north|south|west|island", "all");

    JsonNode one = Analysed.of(folder, protocol(ties, true, true, "none"), oneSite).cox();
    JsonNode none = Analysed.of(protocol(ties, false, true, "none"), STAYS).cox();

    for (String field : List.of("estimates", "maxCombo", "rmst", "arms", "curves")) {
      assertThat(one.required(field)).isEqualTo(none.required(field));
    }
    assertSame(
        "",
        one.requiredAt("/strata/listed/0/hazardRatio"),
        none.requiredAt("/estimates/0/hazardRatio"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "sampling"})
  void withoutTiesEfronEqualsBreslow(String weights) throws IOException {
    // The id, as decimals, parts every time from the others.
    String untied =
        Files.readString(PEOPLE).replaceAll("(?m)^(\\d+)(,.*,\\d+)(,[01])$", "$1$2.$11$3");

    JsonNode efron = Analysed.of(folder, protocol("efron", true, true, weights), untied).cox();
    JsonNode breslow = Analysed.of(folder, protocol("breslow", true, true, weights), untied).cox();

    assertThat(efron.requiredAt("/estimates/6/hazardRatio/lower").isNumber()).isTrue();
    assertThat(((ObjectNode) efron).put("ties", "breslow")).isEqualTo(breslow);
  }

  /** But for the rounding of sums taken in another order. */
  private static void assertSame(String path, JsonNode actual, JsonNode expected) {
    assertThat(actual.size()).as(path).isEqualTo(expected.size());
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              each ->
                  assertSame(
                      path + "/" + each.getKey(), actual.required(each.getKey()), each.getValue()));
    } else if (expected.isArray()) {
      for (int i = 0; i < expected.size(); i++) {
        assertSame(path + "/" + i, actual.get(i), expected.get(i));
      }
    } else if (expected.isNumber()) {
      assertThat(actual.doubleValue()).as(path).isCloseTo(expected.doubleValue(), within(1e-8));
    } else {
      assertThat(actual).as(path).isEqualTo(expected);
    }
  }
}
