package kcor.input;

import static kcor.input.TinyStudy.cohort;
import static kcor.input.TinyStudy.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.account.CountData;
import kcor.input.account.Tally;
import kcor.input.counts.CountsWriter;
import kcor.model.CohortCounts;
import kcor.model.Stratum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that are well formed, and may mean something else. Worked out on paper. */
class RecordShapesTest {
  private static final String HEADER = "ID,YearOfBirth,DeathDate,V1Date\n";
  private static final String BY_DOSE =
      ", columns: {id: who, birthYear: born, death: died, doseDate: dose}";
  private static final String BY_EXIT =
      ", columns: {birthYear: born, exit: exit, died: status, doses: [dose]}";

  @TempDir Path folder;

  private TinyStudy study(String keys) {
    return TinyStudy.of(folder, "layout: records, followUpEnd: 2021-26" + keys);
  }

  /**
   * Two people in each group, of whom one dies on Monday 21 June, after a dose on Sunday 13 June.
   */
  private static String four(String death, String dose, String none) {
    return HEADER
        + "1,1950,D,V\n2,1950,N,V\n3,1950,D,N\n4,1950,N,N\n"
            .replace("N", "@")
            .replace("V", "#")
            .replace("D", death)
            .replace("#", dose)
            .replace("@", none);
  }

  private static void assertFour(CountData data) {
    assertThat(List.of(cohort(data, "0"), cohort(data, "1"))).containsOnly(weeks(2, 0, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({"sas, 22452, 22444", "r, 18799, 18791", "excel, 44368, 44360"})
  void dayNumbersCountFromTheStatedOrigin(String origin, String death, String dose) {
    assertFour(study(", dateOrigin: " + origin).read(four(death, dose, "")));
  }

  @Test
  void earlyDayNumbersAreShownUnderEachOrigin() {
    assertThatThrownBy(() -> study("").read(four("2021-06-21", "18791", "")))
        .hasMessageContainingAll(
            "V1Date", "1951-06-12", "2011-06-13", "2021-06-13", "data.dateOrigin");
    assertThat(
            study(", dateOrigin: sas, missing: []")
                .read(four("22452", "2021", ""))
                .account()
                .warnings())
        .anyMatch(warning -> warning.contains("\"V1Date\" all fall over 20 years before"));
  }

  /** Day −3,652 of SAS is 1 January 1950, and its day 1950 is in 1965. */
  @Test
  void birthsMayBeDayNumbersToo() {
    String rows = four("22452", "22444", "").replace(",1950,", ",-3652,") + "5,1950,,\n";

    CountData data = study(", dateOrigin: sas").read(rows);

    assertFour(data);
    assertThat(data.account().dates().get(0).latest().getYear()).isEqualTo(1965);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9999-12-31",
        "31/12/9999",
        "12/31/9999",
        "31DEC9999",
        "99991231",
        "9999-12-31 23:59:59",
        "2958465"
      })
  void theEndOfTimeIsNoDate(String never) {
    CountData data = study("").read(four("2021-06-21", "2021-06-13", never));

    assertFour(data);
    assertThat(data.account().notes()).anyMatch(note -> note.contains("9999-12-31"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1970-01-01", "01.01.1970", "1970-01-01T00:00:00Z", "25569"})
  void aListedPlaceholderIsNoDateInAnySpelling(String none) {
    assertFour(study(", missing: [1970-01-01]").read(four("2021-06-21", "2021-06-13", none)));
  }

  @Test
  void aPlaceholderIsRefusedUntilItIsSettled() {
    String rows = four("2021-06-21", "2021-06-13", "2099-12-31");

    assertThatThrownBy(() -> study("").read(rows)).hasMessageContaining("['2099-12-31']");
    assertThatThrownBy(() -> study(", missing: [1970-01-01]").read(rows))
        .hasMessageContaining("['2099-12-31']");
    assertThat(study(", missing: []").read(rows).account().dates())
        .anyMatch(span -> span.latest().getYear() == 2099);
    assertThatThrownBy(() -> study("").read(four("2021-06-21", "2021-06-13", "0000-00-00")))
        .hasMessageContaining("data.missing");
    assertFour(
        study(", missing: ['0000-00-00']").read(four("2021-06-21", "2021-06-13", "0000-00-00")));
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Prague, T22:00:00Z",
    "Asia/Kolkata, ' 18:30:00+00'",
    "Asia/Tokyo, ' 3:00 PM UTC'"
  })
  void localMidnightsAreReadInTheirZone(String zone, String time) {
    String rows = four("2021-06-20" + time, "2021-06-12" + time, "");

    assertThatThrownBy(() -> study("").read(rows)).hasMessageContaining("data.timeZone");
    assertFour(study(", timeZone: " + zone).read(rows));
    assertThat(cohort(study(", timeZone: UTC").read(rows), "0")).isEqualTo(weeks(2, 1, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T00:00:00Z", "T12:00:00Z", "T22:41:07Z", "T00:00:00+02:00"})
  void otherTimeStampsKeepTheirDates(String time) {
    assertFour(study("").read(four("2021-06-21" + time, "2021-06-13" + time, "")));
  }

  @Test
  void readsFullWidthDigitsAndJapaneseDates() {
    assertFour(study("").read(four("２０２１－０６－２１", "2021年6月13日", "").replace("1950", "１９５０")));
  }

  @Test
  void warnsOfDatesRoundedToMonthsAndOfAFileOfTheDead() {
    String rows =
        IntStream.range(0, 24)
            .mapToObj(i -> i + ",1950,2022-" + (1 + i % 12) + "-15," + (i < 9 ? "2021-06-13" : ""))
            .collect(Collectors.joining("\n", HEADER, "\n"));

    assertThat(study("").read(rows).account().warnings())
        .anyMatch(warning -> warning.contains("rounded to months"))
        .anyMatch(warning -> warning.contains("Everybody in the records dies"));
  }

  @Test
  void aRepeatedIdIsRefusedOnlyInRowsThatDifferAndAreKept() {
    String rows = four("2021-06-21", "2021-06-13", "");

    assertThatThrownBy(() -> study("").read(rows + "2,1900,,\n"))
        .hasMessageContainingAll("row 6", "\"2\" is also in row 3", "doseDate");
    assertFour(study(", allowRepeatedRows: true").read(rows + "2,1900,,\n"));
    assertFour(
        study(", exclude: [{column: YearOfBirth, equals: 1900, reason: Test}]")
            .read(rows + "2,1900,,\n"));
    assertThat(study("").read(rows + "4,1950,,\n").account().warnings())
        .anyMatch(warning -> warning.contains("same as others in every column"));
    assertFour(study("").read(rows.replace("ID,", "site_id,").replace("2,1950", "1,1950")));
  }

  @Test
  void dosesAreGatheredInAnyOrderAndAcrossFiles() {
    CountData data =
        study(BY_DOSE)
            .read(
                "who,born,died,dose\na,,,2021-06-14\nb,1950,,2021-06-13\nc,1950,2021-06-21,\ne,1950,,2021-06-08\n",
                "who,born,died,dose\nd,1950,,\na,1950,2021-06-21,2021-05-02\nb,,,2021-06-13\ne,1950,,2021-06-10\n");

    assertFour(data);
    assertThat(cohort(data, "2")).isEqualTo(weeks(1, 0, 0, 0));
    assertThat(data.account().people()).isEqualTo(5);
    assertThat(data.account().flows().get(0).leftOut())
        .containsExactly(new Tally("A further row of the same person", 3));
    assertThat(data.account().doubtful())
        .containsExactly(new Tally("A dose listed twice on one date, counted once", 1));
  }

  @Test
  void aPersonsRowsMustAgreeAndExcludingOneIsNoticed() {
    String rows =
        "who,born,died,dose,brand\na,1950,,2021-05-02,x\nb,1950,,2021-05-03,x\nc,1950,,,\n";

    assertThatThrownBy(() -> study(BY_DOSE).read(rows + "a,1951,,2021-06-02,y\n"))
        .hasMessageContainingAll("row 5", "\"born\"", "differs");
    assertThatThrownBy(() -> study(BY_DOSE).read(rows + ",1950,,2021-06-02,y\n"))
        .hasMessageContaining("gives no id");
    assertThat(
            study(BY_DOSE + ", exclude: [{column: brand, equals: y, reason: Brand}]")
                .read(rows + "a,1950,,2021-06-02,y\n")
                .account()
                .warnings())
        .anyMatch(warning -> warning.contains("other rows were kept"));
  }

  @Test
  void anExitIsADeathOnlyWhereTheRowSaysSo() {
    String rows =
        "born,exit,status,dose\n1950,2021-06-21,dead,\n1950,2021-06-14,moved,\n1950,2021-09-02,alive,\n1950,,alive,2021-06-13\n";

    CountData data = study(BY_EXIT + ", eventValue: Dead").read(rows);

    assertThat(cohort(data, "0"))
        .isEqualTo(CohortCounts.of(new long[] {3, 2, 1}, new long[] {0, 1, 0}));
    assertThat(data.account().warnings())
        .anyMatch(warning -> warning.contains("\"alive\", \"moved\" counted as no death"));
    assertThatThrownBy(() -> study(BY_EXIT).read(rows)).hasMessageContaining("data.eventValue");
    assertThatThrownBy(() -> study(BY_EXIT + ", eventValue: alive").read(rows))
        .hasMessageContaining("although the person died");
    assertThatThrownBy(() -> study(BY_EXIT + ", eventValue: died").read(rows))
        .hasMessageContaining("data.eventValue");
    assertThatThrownBy(
            () ->
                study(BY_EXIT.replace("status", "censored"))
                    .read("born,exit,censored,dose\n1950,2021-06-21,1,\n"))
        .hasMessageContaining("may mark the living");
  }

  @Test
  void withoutBirthYearsEverybodyBornIsInOneStratum() {
    TinyStudy study = study("").withoutBirthYears();
    String rows =
        four("2021-06-21", "2021-06-13", "").replace("1,1950", "1,").replace("2,1950", "2,1900")
            + "5,2022,,\n";

    CountData data = study.read(rows);

    assertFour(data);
    assertThat(data.counts().strata().keySet()).extracting(Stratum::birthYear).containsOnly(0);
    assertThat(
            study
                .read(new String(CountsWriter.bytes(data.counts(), null), StandardCharsets.UTF_8))
                .counts())
        .isEqualTo(data.counts());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\nSource: the registry\n",
        ",,,\nNotes,,,\n1,Deaths are provisional,,\n",
        "\n* Extracted in June, 2024\n\nProvisional"
      })
  void notesBelowTheTableAreNotPeople(String notes) {
    CountData data =
        study("").withoutBirthYears().read(four("2021-06-21", "2021-06-13", "") + notes);

    assertFour(data);
    assertThat(data.account().notes()).anyMatch(note -> note.contains("below the table"));
  }

  @Test
  void aRowAfterABlankOneIsStillAPerson() {
    CountData data =
        study("").withoutBirthYears().read(four("2021-06-21", "2021-06-13", "") + "\nP005,,,\n");

    assertThat(cohort(data, "0").enrolled()).isEqualTo(3);
  }
}
