package kcor.web.builder;

import static kcor.web.builder.Typing.resent;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.web.Studies;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the form makes of a file that it is given with no answers. */
class GuessingTest {
  private static final String[] CHOICES = {
    "title=A study",
    "kcor.quietWindow.from=2021-30",
    "kcor.quietWindow.to=2021-40",
    "kcor.horizon=2021-40",
    "kcor.estimand=ratio"
  };

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      week,birth_year,doses,at_risk,deaths                 | COUNTS   | week=week birthYear=birth_year group=doses atRisk=at_risk deaths=deaths
      Year,Week,Age group,Group,Population,Deaths          | COUNTS   | week=Week year=Year age=Age_group group=Group atRisk=Population deaths=Deaths
      person_id,birth_year,dose_date,death_date            | RECORDS  | birthYear=birth_year death=death_date id=person_id doseDate=dose_date
      ID,YearOfBirth,V1Date,V2Date,exit,died               | RECORDS  | birthYear=YearOfBirth doses=V1Date_V2Date exit=exit died=died
      ID,YearOfBirth,DeathDate,V1Date                      | RECORDS  |
      USUBJID,TRT01P,PARAMCD,AVAL,CNSR                     | SURVIVAL | time=AVAL event=CNSR arm=TRT01P
      id,tstart,tstop,status,arm                           | SURVIVAL | time=tstop event=status arm=arm entry=tstart id=id
      id,entry,exit,status,arm                             | SURVIVAL | event=status arm=arm start=entry end=exit
      weeks,died,treatment,age                             | SURVIVAL | time=weeks event=died arm=treatment
      """)
  void aHeaderGivesTheLayoutAndTheColumns(
      String header, ProtocolForm form, @Nullable String columns) throws IOException {
    FilledForm guessed = guessed(header + "\n" + header.replaceAll("[^,]+", "1") + "\n");

    assertThat(guessed.form()).isEqualTo(form);
    assertThat(
            answers(guessed).entrySet().stream()
                .filter(answer -> answer.getKey().startsWith("data.columns."))
                .map(
                    answer ->
                        answer.getKey().substring("data.columns.".length())
                            + "="
                            + answer.getValue().replaceAll("\\s", "_")))
        .containsExactlyInAnyOrder(columns == null ? new String[0] : columns.split(" "));
  }

  @Test
  void countsProposeTheirCohortsButNoWindowHorizonOrEstimand() throws IOException {
    FilledForm guessed = guessed(Studies.national("week,monday,birth_year,doses,at_risk,deaths"));

    assertThat(answers(guessed))
        .containsAllEntriesOf(
            Map.of(
                "kcor.enrollment",
                "2021-24",
                "kcor.birthYears.from",
                "1930",
                "kcor.birthYears.to",
                "1969",
                "kcor.comparisons[2].numerator",
                "2",
                "kcor.comparisons[2].denominator",
                "0",
                "_labels[3].value",
                "2"))
        .doesNotContainKeys("kcor.horizon", "kcor.estimand", "kcor.quietWindow.from");
    assertThat(guessed.hasQuestions()).isFalse();
  }

  @Test
  void anAnswerThatWasEmptiedIsNotProposedAgain() throws IOException {
    DataFile file = file(Studies.counts(5));
    FilledForm emptied =
        resent(
            ProtocolForm.COUNTS.blank().guessingFrom(List.of(file), true, Progress.NONE),
            "kcor.birthYears.from=",
            "kcor.birthYears.to=");

    assertThat(answers(emptied.guessingFrom(List.of(file), false, Progress.NONE)))
        .doesNotContainKey("kcor.birthYears.from");
  }

  @Test
  void aColumnThatCannotBeGuessedIsAskedFor() throws IOException {
    DataFile file = file(Studies.counts(5).replace("Dose", "Ockovani"));
    FilledForm guessed =
        ProtocolForm.COUNTS.blank().guessingFrom(List.of(file), true, Progress.NONE);
    assertThat(guessed.outline().questions())
        .flatExtracting(Question::fields)
        .contains("data.columns.group");

    FilledForm answered =
        resent(guessed, "data.columns.group=Ockovani")
            .guessingFrom(List.of(file), false, Progress.NONE);
    assertThat(answered.hasQuestions()).isFalse();
    assertThat(answers(answered)).containsEntry("kcor.comparisons[1].numerator", "1");
  }

  @Test
  void aTrialReadingNamesAFaultyRowWithoutItsDeaths() throws IOException {
    DataFile file = file(Studies.counts(5).replace("99995,5", "99995,765432"));
    FilledForm filled =
        resent(
            ProtocolForm.COUNTS.blank().guessingFrom(List.of(file), true, Progress.NONE), CHOICES);

    assertThat(
            filled
                .triedOn(filled.protocol().orElseThrow(), List.of(file), Progress.NONE)
                .view("")
                .warnings()
                .toString())
        .contains("row 3")
        .doesNotContain("765");
  }

  @Test
  void aQuestionOnEventCodesDoesNotCountThem() throws IOException {
    FilledForm guessed = guessed("time,event,arm\n1,0,0\n2,1,1\n3,2,0\n4,1,1\n5,1,0\n");

    assertThat(guessed.outline().questions())
        .singleElement()
        .satisfies(
            question -> {
              assertThat(question.fields()).contains("data.censoredValues");
              assertThat(question.doubt()).doesNotContainPattern("\\d rows?");
            });
  }

  /** Each is read as it comes, or the form asks for what the case's settled protocol adds. */
  @ParameterizedTest
  @OutsideData
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      adtte-cnsr-default       |
      adtte-two-endpoints      | data.exclude
      competing-event-codes    | data.censoredValues
      start-stop-rows          |
      entry-exit-dates         |
      one-row-per-dose         |
      exit-date-and-died-flag  |
      dose-dates-as-r-numbers  | data.dateOrigin
      placeholder-1970-doses   | data.missing
      local-midnight-as-utc    | data.timeZone
      age-bands-from-r-cut     | data.ageYear
      records-without-age      |
      week-starts-sunday       | data.weekSystem
      year-and-week-columns    |
      age-groups-in-counts     | data.ageYear
      wide-counts              |
      """)
  void aRegistrysShapeIsGuessedOrAskedAbout(String name, @Nullable String asked)
      throws IOException {
    try (Stream<Path> files = Files.list(SharedFiles.path("cases/" + name))) {
      DataFile file =
          DataFile.of(
              files.filter(each -> !each.toString().endsWith(".yaml")).findFirst().orElseThrow());
      FilledForm guessed =
          ProtocolForm.COUNTS.blank().guessingFrom(List.of(file), true, Progress.NONE);

      if (asked != null) {
        assertThat(guessed.outline().questions()).flatExtracting(Question::fields).contains(asked);
        return;
      }
      assertThat(guessed.outline().questions()).isEmpty();
      FilledForm filled = resent(resent(guessed, CHOICES), "kcor.enrollment=2021-24");
      assertThat(
              filled
                  .triedOn(filled.protocol().orElseThrow(), List.of(file), Progress.NONE)
                  .view("")
                  .warnings())
          .isEmpty();
    }
  }

  private FilledForm guessed(String csv) throws IOException {
    return ProtocolForm.COUNTS.blank().guessingFrom(List.of(file(csv)), true, Progress.NONE);
  }

  private DataFile file(String csv) throws IOException {
    return DataFile.of(Files.writeString(folder.resolve("data.csv"), csv));
  }

  private static Map<String, String> answers(FilledForm filled) {
    return filled.view("").inputs().stream()
        .filter(input -> !input.value().isEmpty())
        .collect(Collectors.toMap(input -> input.field().name(), FormView.Input::value));
  }
}
