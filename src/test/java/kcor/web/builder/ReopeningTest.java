package kcor.web.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.web.builder.Typing.resent;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kcor.Manual;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import kcor.protocol.ProtocolSchema;
import kcor.run.PlanSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A protocol that is opened as a form and sent back says what it said. */
class ReopeningTest {
  private static final String KCOR =
      """
      kcor:
        enrollment: 2021_24
        comparisons: [{numerator: 007, denominator: "no, never"}]
        horizon: 2023-01
        estimand: windowReferenced
      """;

  private static final String SURVIVAL =
      "data: {layout: survival, columns: {time: t, event: e, arm: a}}\n";

  @Test
  void everyExampleSurvives() throws IOException {
    assertThat(protocolsIn(Path.of("reports/examples")))
        .hasSizeGreaterThan(4)
        .allSatisfy(ReopeningTest::assertSurvives);
  }

  @Test
  @OutsideData
  void everySharedProtocolSurvives() throws IOException {
    assertThat(protocolsIn(SharedFiles.path("protocols")))
        .hasSizeGreaterThan(9)
        .allSatisfy(ReopeningTest::assertSurvives);
    assertThat(protocolsIn(SharedFiles.path("cases")))
        .hasSizeGreaterThan(40)
        .allSatisfy(ReopeningTest::assertSurvives);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data: {layout: counts, labels: {007: Seven, a.b: Dotted}, missing: [], weekSystem: mmwr, weeksSavedAsDates: false}\n"
            + KCOR,
        "data: {layout: counts, delimiter: ';', ageYear: 2021, columns: {age: a, year: y, groups: {007: {atRisk: n1, deaths: d1}, 'no, never': {atRisk: n0, deaths: d0}}}}\n"
            + KCOR,
        "data: {layout: records, eventValue: true, timeZone: UTC, dateOrigin: sas, missing: [1970-01-01], columns: {id: i, doseDate: d, exit: x, died: y}}\nweightedCox: {}\n"
            + KCOR,
        "data: {layout: counts}\n"
            + KCOR
            + "  fit: kcor7\n  hazard: exact\n  ageingRate: 0.1\n  waveCorrection: {from: 2021-41, to: 2022-12, alpha: 1.18}\n  quietWindow: [{from: 2021-30, to: 2021-36, justification: Summer}, {from: 2022-22, to: 2022-40}]\n  periods: [{name: Wave, from: 2021-41, to: 2022-12}]\n  controls: {operatingCharacteristics: {}}\n",
        SURVIVAL
            + "weightedCox: {strata: [site], weights: [{scheme: xo}, {scheme: fh, rho: 0.5, gamma: 0}, {scheme: step, cutoff: 3, before: 1, after: 0}, {scheme: fh, rho: 0, gamma: 0}], maxCombo: ['fh(0,0)', 'fh(0.5,0)']}\n",
        "data: {layout: survival, censoredValues: [0, lost to view], eventValue: 1, columns: {start: s, end: t, event: e, arm: a, id: i}}\nweightedCox: {ties: efron}\nfrailtyAdjustment: {hazardRatioFrom: 'fh(0,0)', frailtyVariance: {estimate: 1}, families: [{family: inverseGaussian}]}\n",
        "authors: One Person\nquestion: \"Two\\nlines\"\nfrailtyAdjustment: {hazardRatio: {estimate: 0.8}, survival: {estimate: 0.6}, frailtyVariance: 0.5, families: [{family: hougaard, m: -0.1}, {family: hougaard, m: -0.2}]}\nuncertainty: {seed: 9007199254740991}\nreport: {pageSize: A4}\n"
      })
  void unusualProtocolsSurvive(String body) {
    assertSurvives(read(body));
  }

  @Test
  void aSettingWithNoFieldIsShownAndKeptThroughAChange() {
    FilledForm form =
        FilledForm.of(
            read(
                "data: {layout: counts}\ngates: {rmseFail: 0.07}\n"
                    + KCOR
                    + "  sensitivity: {binWidths: []}\n"));

    assertThat(form.view("").kept())
        .extracting(kept -> kept.key() + "=" + kept.shown())
        .containsExactlyInAnyOrder("gates.rmseFail=0.07", "kcor.sensitivity.binWidths=[]");
    Protocol changed = resent(form, "kcor.horizon=2023-10").protocol().orElseThrow();
    assertThat(SettingChange.between(form.protocol().orElseThrow(), changed))
        .extracting(SettingChange::key)
        .containsExactly("kcor.horizon");
    assertThat(PlanSummary.of(changed).texts().toString()).contains("gates.rmseFail: 0.07");
  }

  @Test
  void aKeptSettingThatClashesIsNamedAndNeverDropped() {
    FilledForm unused =
        resent(
            FilledForm.of(read("data: {layout: counts}\ngates: {rmseFail: 0.07}\n" + KCOR)),
            "kcor.fit=window");
    FilledForm twice =
        resent(
            FilledForm.of(read("data: {layout: counts, delimiter: ';'}\n" + KCOR)),
            "data.delimiter=tab");

    assertThat(unused.protocol()).isEmpty();
    assertThat(unused.view("").keptFault()).contains("gates.rmseFail");
    assertThat(twice.protocol()).isEmpty();
    assertThat(twice.view("").keptFault()).contains("data.delimiter");
  }

  @Test
  void everyKeyOnDataHasAField() {
    JsonNode data =
        JsonMapper.shared().readTree(ProtocolSchema.text()).at("/properties/data/properties");
    List<String> keys =
        Stream.concat(
                data.propertyNames().stream().map(name -> "data." + name),
                data.at("/columns/properties").propertyNames().stream()
                    .map(name -> "data.columns." + name))
            .toList();
    List<String> asked =
        new ArrayList<>(
            List.of(
                "data.layout",
                "data.columns",
                "data.labels",
                "data.columns.groups",
                "data.exclude"));
    Stream.of(ProtocolForm.values())
        .forEach(form -> form.fields().forEach(field -> asked.add(field.name())));

    assertThat(asked).containsAll(keys);
  }

  @Test
  void everyFieldsHelpIsInTheGlossary() {
    List<String> entries =
        Manual.text("docs/glossary.md")
            .lines()
            .filter(line -> line.startsWith("##"))
            .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT).replace(' ', '-'))
            .toList();
    List<String> topics =
        Stream.of(ProtocolForm.values())
            .flatMap(form -> form.blank().view("").inputs().stream())
            .map(FormView.Input::topic)
            .filter(topic -> !topic.isEmpty())
            .toList();

    assertThat(topics).hasSizeGreaterThan(20).isSubsetOf(entries);
  }

  private static void assertSurvives(Protocol protocol) {
    FilledForm back = resent(FilledForm.of(protocol));
    Optional<Protocol> again = back.protocol();

    assertThat(again)
        .as(
            "%s: %s %s %s",
            protocol.fileName(),
            back.view("").faulty().stream().map(FormView.Input::fault).toList(),
            back.view("").generalFault(),
            back.view("").keptFault())
        .isPresent();
    assertThat(SettingChange.between(protocol, again.orElseThrow()))
        .as(protocol.fileName())
        .isEmpty();
    assertThat(PlanSummary.of(again.orElseThrow()).facts()).isNotEmpty();
  }

  private static Protocol read(String body) {
    return Protocol.read("plan.yaml", ("format: 1\ntitle: A study\n" + body).getBytes(UTF_8));
  }

  private static List<Protocol> protocolsIn(Path folder) throws IOException {
    List<Protocol> protocols = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
        protocols.add(Protocol.read(file.toString(), Files.readAllBytes(file)));
      }
    }
    return protocols;
  }
}
