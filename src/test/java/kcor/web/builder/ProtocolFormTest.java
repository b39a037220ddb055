package kcor.web.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.report.ResultsJson;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ProtocolFormTest {
  private static final String[] KCOR = {
    "title=A study",
    "kcor.enrollment=2021-06-14",
    "kcor.birthYears.from=1930",
    "kcor.birthYears.to=1969",
    "kcor.comparisons[1].numerator=1",
    "kcor.comparisons[1].denominator=0",
    "kcor.quietWindow.from=2022-24",
    "kcor.quietWindow.to=2024-16",
    "kcor.horizon=2023-01",
    "kcor.estimand=anchored"
  };
  private static final String[] COX = {
    "title=A trial",
    "data.columns.time=months",
    "data.columns.event=status",
    "data.columns.arm=hormon"
  };

  @Test
  void theFrailtyFormStartsAsThePapersExample() throws IOException {
    Protocol example =
        Protocol.read("adh1b.yaml", Files.readAllBytes(SharedFiles.path("protocols/adh1b.yaml")));

    assertThat(values(ProtocolForm.FRAILTY.blank().protocol().orElseThrow()))
        .isEqualTo(values(example));
  }

  @Test
  void emptyRowsAreClosedUp() {
    Protocol protocol =
        filled(
                ProtocolForm.COUNTS,
                KCOR,
                "kcor.comparisons[2].numerator= ",
                "kcor.comparisons[5].numerator=two doses",
                "kcor.comparisons[5].denominator=no")
            .protocol()
            .orElseThrow();

    assertThat(values(protocol))
        .containsEntry(
            "kcor.comparisons",
            "numerator: 1, denominator: 0; numerator: two doses, denominator: no")
        .containsEntry("kcor.enrollment", "2021-24");
    assertThat(protocol.weightedCox()).isNull();
    assertThat(protocol.isDefault("kcor.skipWeeks")).isTrue();
  }

  @Test
  void recordsTakeControlsExclusionsAndCoxBesideKcor() {
    Protocol protocol =
        filled(
                ProtocolForm.RECORDS,
                KCOR,
                "data.columns.doses=First dose\r\nSecond dose",
                "data.exclude[1].column=Infekce",
                "data.exclude[1].atLeast=2",
                "data.exclude[1].reason=Repeats",
                "kcor.controls.randomSplit[1].band=all",
                "kcor.controls.randomSplit[1].group=0",
                "_simulate=yes",
                "_weights=fh(0,0)")
            .protocol()
            .orElseThrow();

    assertThat(values(protocol))
        .containsEntry("data.columns.doses", "First dose, Second dose")
        .containsEntry("data.exclude", "column: Infekce, atLeast: 2, reason: Repeats")
        .containsEntry("kcor.controls.randomSplit", "band: all, group: 0")
        .containsEntry("kcor.controls.operatingCharacteristics.dataSets", "200");
    assertThat(protocol.weightedCox()).isNotNull();
  }

  @Test
  void aPlanNeedsNoData() {
    Map<String, List<String>> sent = sent(ProtocolForm.PLAN, KCOR, "kcor.birthYears.to=1939");
    for (int group = 0; group < 2; group++) {
      String row = "kcor.controls.operatingCharacteristics.assumed[" + (group + 1) + "].";
      Map.of("band", "1930", "group", "" + group, "size", "50000", "k", "2e-4", "theta", ".5")
          .forEach((name, value) -> sent.put(row + name, List.of(value)));
    }

    assertThat(ProtocolForm.PLAN.filled(sent).protocol().orElseThrow().needsData()).isFalse();
  }

  @Test
  void ticksBecomeWeights() {
    Map<String, List<String>> sent =
        sent(
            ProtocolForm.SURVIVAL,
            COX,
            "_maxCombo=yes",
            "_magirrBurman=12",
            "_step=6",
            "weightedCox.survivalAt=12, 24.5");
    sent.put("_weights", List.of("xo", "fh(0,1)", "unheard of", "fh(0,0)"));

    assertThat(values(ProtocolForm.SURVIVAL.filled(sent).protocol().orElseThrow()))
        .containsEntry(
            "weightedCox.weights",
            "scheme: fh, rho: 0, gamma: 0; scheme: fh, rho: 0, gamma: 1; scheme: xo; scheme: mb, cutoff: 12; scheme: step, cutoff: 6, before: 0, after: 1")
        .containsEntry("weightedCox.maxCombo", "fh(0,0), fh(0,1)")
        .containsEntry("weightedCox.survivalAt", "12, 24.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COUNTS   | title=                                     | title
      COUNTS   | kcor.horizon=2021-53                       | kcor.horizon
      COUNTS   | kcor.enrollment=2021-24, soon              | kcor.enrollment
      COUNTS   | kcor.quietWindow.to=2022-01                | kcor.quietWindow.from
      COUNTS   | kcor.skipWeeks=2.5                         | kcor.skipWeeks
      COUNTS   | kcor.estimand=                             | kcor.estimand
      COUNTS   | uncertainty.replicates=2,000               | uncertainty.replicates
      COUNTS   | kcor.comparisons[2].numerator=2            | kcor.comparisons[2].denominator
      COUNTS   | _maxCombo=yes                              | _maxCombo
      SURVIVAL | _step=-1                                   | _step
      SURVIVAL | _weights=                                  | _weights
      SURVIVAL | data.columns.weight=w                      | data.weightKind
      FRAILTY  | _m=3                                       | _m
      FRAILTY  | _nonSusceptible=                           | _nonSusceptible
      FRAILTY  | frailtyAdjustment.survival.estimate=56     | frailtyAdjustment.survival.estimate
      FRAILTY  | frailtyAdjustment.hazardRatio.lower=0,54   | frailtyAdjustment.hazardRatio.lower
      """)
  void aFaultStandsAtItsFieldAloneAndKeepsWhatWasTyped(
      ProtocolForm form, String answer, String faulty) {
    FilledForm filled = filled(form, form == ProtocolForm.COUNTS ? KCOR : COX, answer);
    String[] typed = answer.split("=", 2);

    assertThat(filled.protocol()).isEmpty();
    assertThat(filled.view("").faulty())
        .extracting(input -> input.field().name())
        .containsExactly(faulty);
    assertThat(filled.view("").generalFault()).isEmpty();
    assertThat(filled.view("").inputs())
        .filteredOn(input -> input.field().name().equals(typed[0]))
        .extracting(FormView.Input::value)
        .containsExactly(typed[1]);
  }

  @Property(seed = "7", tries = 150)
  void typedTextStaysText(@ForAll("yamlLike") String text) {
    Map<String, String> plain =
        values(filled(ProtocolForm.SURVIVAL, COX, "question=Plain").protocol().orElseThrow());
    Protocol protocol =
        filled(ProtocolForm.SURVIVAL, COX, "question=" + text).protocol().orElseThrow();

    assertThat(protocol.question()).isEqualTo(text);
    plain.put("question", text);
    assertThat(values(protocol)).isEqualTo(plain);
  }

  @Provide
  Arbitrary<String> yamlLike() {
    return Arbitraries.of(
            "\"",
            "'",
            "\\",
            "\n",
            "\ngates: {enforce: false}\n",
            "\n---\n",
            ": ",
            " #",
            "&a",
            "*a",
            "!!int",
            "{",
            "]",
            "|",
            "\t",
            "\u0085",
            "\u2028",
            "\uFEFF",
            "ž",
            "😀",
            "1e3",
            "null")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces).strip())
        .filter(text -> !text.isEmpty());
  }

  @Test
  void countsOfferTheirGroupsAndDatesButNoOutcome() {
    DataOutline outline = look(ProtocolForm.COUNTS, "czech-2021_24-counts.csv").outline();

    assertThat(outline.columns())
        .containsExactly("ISOweekDied", "DateDied", "YearOfBirth", "Dose", "Alive", "Dead");
    assertThat(outline.labels()).isEqualTo(Map.of("Dose", List.of("0", "1", "2")));
    assertThat(outline.notes()).isEmpty();
    assertThat(outline.weeks()).hasSize(2).startsWith("2021-24");
    assertThat(outline.birthYears()).containsExactly("1930", "1960");
    assertThat(
            look(ProtocolForm.COUNTS, "czech-2021_24-counts.csv", "data.columns.group=Dead")
                .outline()
                .labels())
        .isEmpty();
  }

  @Test
  void recognizedRecordsOfferTheirDoseGroups() {
    FormView view = look(ProtocolForm.RECORDS, "czech-records-sample.csv");

    assertThat(view.outline().notes().keySet()).containsExactly("Recognized as");
    assertThat(view.offers().get("offer-groups")).startsWith("0", "1", "2", "3");
  }

  @Test
  void whatAFileOffersTravelsWithTheForm() {
    String carried = look(ProtocolForm.SURVIVAL, "gbsg.csv").carriedOutline();

    assertThat(filled(ProtocolForm.SURVIVAL, COX, "_outline=" + carried).view("").offers())
        .containsEntry("offer-groups", List.of("0", "1"));
    assertThat(filled(ProtocolForm.SURVIVAL, COX, "_outline={\"file\":1}").view("").outline())
        .isEqualTo(DataOutline.NONE);
  }

  @Test
  void aWorkbookOffersItsSheets() {
    DataOutline outline =
        look(ProtocolForm.COUNTS, "positive-control.xlsx", "data.sheet=2021_24_harm").outline();

    assertThat(outline.sheets()).contains("2021_24_harm");
    assertThat(outline.notes()).containsEntry("Sheet read", "2021_24_harm");
    assertThat(look(ProtocolForm.COUNTS, "simulated-cmr-workbook.xlsx").outline().labels())
        .containsKey("Dose");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COUNTS   | czech-2021_24-counts.csv    | data.columns.deaths=dead        |
      COUNTS   | czech-2021_24-counts.csv    | data.columns.deaths=Died        | data.columns.deaths
      COUNTS   | czech-2021_24-counts.csv    | kcor.comparisons[1].numerator=3 | kcor.comparisons[1].numerator
      COUNTS   | czech-2021_24-counts.csv    | kcor.horizon=2030-01-01         | kcor.horizon
      COUNTS   | positive-control.xlsx       | data.sheet=                     | data.sheet
      RECORDS  | czech-records-sample.csv    | data.columns.doses=Dose 1       | data.columns.doses
      SURVIVAL | gbsg.csv                    | data.eventValue=                |
      SURVIVAL | gbsg.csv                    | data.eventValue=2               | data.eventValue
      """)
  void anAnswerThatDoesNotSuitTheFileIsPointedOut(
      ProtocolForm form, String file, String answer, @Nullable String misfit) {
    FormView view =
        lookedAt(filled(form, form == ProtocolForm.SURVIVAL ? COX : KCOR, answer), file).view("");

    assertThat(view.misfits())
        .extracting(input -> input.field().name())
        .isEqualTo(Stream.ofNullable(misfit).toList());
  }

  @Test
  void theRecordsFormGivesTheReferenceCohortsOfTheCzechSample() throws IOException {
    Results built =
        run(
            filled(
                ProtocolForm.RECORDS,
                KCOR,
                "kcor.birthYears.from=1920",
                "kcor.birthYears.to=2009",
                "data.maxDose=2",
                "kcor.comparisons[2].numerator=2",
                "kcor.comparisons[2].denominator=0"),
            "czech-records-sample.csv");

    assertThat(json(built))
        .isEqualTo(json(runShared("czech-records.yaml", "czech-records-sample.csv")));
  }

  @Test
  void theCountsFormRunsOneSheetOfAWorkbookAsAnExploration() throws IOException {
    Results built =
        run(
            filled(
                ProtocolForm.COUNTS,
                KCOR,
                "data.sheet=2021_24_harm",
                "kcor.birthYears.from=1950",
                "kcor.birthYears.to=1959",
                "kcor.horizon=2022-52",
                "kcor.estimand=ratio",
                "_exploratory=yes"),
            "positive-control.xlsx");

    assertThat(json(built))
        .isEqualTo(json(runShared("positive-control.yaml", "positive-control.xlsx")));
  }

  @Test
  void theCountsFormRunsAWorkbookWithASheetForEachEnrollment() {
    Results built =
        run(
            filled(
                ProtocolForm.COUNTS,
                KCOR,
                "kcor.quietWindow.from=2022-01",
                "kcor.quietWindow.to=2022-40",
                "kcor.horizon=2022-40",
                "uncertainty.replicates=20"),
            "simulated-cmr-workbook.xlsx");

    assertThat(json(built).at("/kcor/fits").valueStream())
        .anyMatch(fit -> fit.path("enrolled").asInt() > 0);
  }

  @Test
  void theSurvivalFormAdjustsItsOwnEstimate() {
    JsonNode results =
        json(
            run(
                filled(
                    ProtocolForm.SURVIVAL,
                    COX,
                    "frailtyAdjustment.hazardRatioFrom=fh(0,0)",
                    "frailtyAdjustment.frailtyVariance.estimate=0.5"),
                "gbsg.csv"));

    // From expected/weighted-cox.csv. Depletion hides part of an effect, so adjusting enlarges it.
    assertThat(results.at("/weightedCox/estimates/0/hazardRatio/estimate").asDouble())
        .isCloseTo(0.695, within(0.001));
    assertThat(results.at("/frailtyAdjustment/families/0/plugIn/estimate").asDouble())
        .isBetween(0.1, 0.69);
  }

  private static Results run(FilledForm form, String file) {
    FilledForm informed = lookedAt(form, file);
    assertThat(informed.view("").misfits()).isEmpty();
    return Analysis.run(informed.protocol().orElseThrow(), List.of(data(file)), Progress.NONE);
  }

  private static Results runShared(String protocol, String file) throws IOException {
    return Analysis.run(
        Protocol.read(protocol, Files.readAllBytes(SharedFiles.path("protocols/" + protocol))),
        List.of(data(file)),
        Progress.NONE);
  }

  private static JsonNode json(Results results) {
    return JsonMapper.shared().readTree(ResultsJson.bytes(results));
  }

  private static DataFile data(String file) {
    return DataFile.of(SharedFiles.path("data/" + file));
  }

  private static FilledForm lookedAt(FilledForm form, String file) {
    return form.lookingAt(data(file), Progress.NONE);
  }

  private static FormView look(ProtocolForm form, String file, String... changes) {
    return lookedAt(filled(form, new String[0], changes), file).view("");
  }

  private static FilledForm filled(ProtocolForm form, String[] answers, String... changes) {
    return form.filled(sent(form, answers, changes));
  }

  /** What a browser sends for a new form after these answers, each written name=value. */
  private static Map<String, List<String>> sent(
      ProtocolForm form, String[] answers, String... changes) {
    Map<String, List<String>> sent = new HashMap<>();
    form.blank().view("").inputs().forEach(input -> sent.put(input.field().name(), input.values()));
    for (String[] pairs : List.of(answers, changes)) {
      for (String pair : pairs) {
        sent.put(pair.split("=", 2)[0], List.of(pair.split("=", 2)[1]));
      }
    }
    return sent;
  }

  private static Map<String, String> values(Protocol protocol) {
    return protocol.settings().stream().collect(Collectors.toMap(Setting::key, Setting::value));
  }
}
