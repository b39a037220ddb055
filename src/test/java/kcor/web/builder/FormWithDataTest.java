package kcor.web.builder;

import static kcor.web.builder.Typing.COX;
import static kcor.web.builder.Typing.KCOR;
import static kcor.web.builder.Typing.filled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.ResultsJson;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a form takes from a data file, and that its protocol then runs on that file. */
@OutsideData
class FormWithDataTest {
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

    JsonNode reference = json(runShared("czech-records.yaml", "czech-records-sample.csv"));
    assertThat(json(built).required("kcor")).isEqualTo(reference.required("kcor"));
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
                    "_ties=breslow",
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
}
