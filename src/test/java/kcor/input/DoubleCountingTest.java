package kcor.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.input.account.CountData;
import kcor.input.account.Tally;
import kcor.model.BirthYears;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose rows must not be summed, and files that only look like them. */
class DoubleCountingTest {
  private static final IsoWeek START = IsoWeek.of(2021, 24);
  private static final int WEEKS = 6;
  private static final String HEADER = "ISOweekDied,YearOfBirth,Dose,Alive,Dead";
  private static final String PROTOCOL =
      """
      format: 1
      title: Six weeks
      data: {%s}
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1940, to: 1959, band: 20}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2021-24, to: 2021-29}
        horizon: 2021-29
        estimand: ratio
      """;
  private static final String COUNTS = "layout: counts";

  @TempDir Path folder;

  private CountData read(String data, String... files) throws IOException {
    List<DataFile> given = new ArrayList<>();
    for (String text : files) {
      given.add(DataFile.of(Files.writeString(folder.resolve(given.size() + 1 + ".csv"), text)));
    }
    return read(PROTOCOL.formatted(data), given);
  }

  private static CountData read(String protocol, List<DataFile> files) {
    return StudyInput.counts(
        Protocol.read("plan.yaml", protocol.getBytes(UTF_8)), files, Progress.NONE);
  }

  private static long enrolled(CountData data, String group) {
    return data.counts().cohort(START, new BirthYears(1940, 1959), group).enrolled();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** A cohort of which the same number die each week; the suffix holds any further cells. */
  private static String cohort(String yearAndGroup, int size, int deaths, String suffix) {
    return lines(
        WEEKS,
        t ->
            START.plus(t) + "," + yearAndGroup + "," + (size - t * deaths) + "," + deaths + suffix);
  }

  private static String pair(int size, int deaths, String suffix) {
    return cohort("1940,0", size, deaths, suffix) + cohort("1940,1", size, deaths, suffix);
  }

  @Test
  void aFileThatRepeatsPartOfAnotherIsRefusedWhateverItsOtherColumns() {
    String whole = HEADER + ",Sex\n" + pair(100, 2, ",F") + pair(80, 3, ",M");
    String part = HEADER + "\n" + cohort("1940,1", 80, 3, "");
    for (String[] files : List.of(new String[] {whole, part}, new String[] {part, whole})) {
      assertThatThrownBy(() -> read(COUNTS, files))
          .hasMessageContainingAll("2.csv", "group \"1\" were already read from 1.csv");
    }
  }

  @Test
  void rowNumbersDoNotHideAPastedCopy() {
    List<String> twice = pair(100, 2, "").repeat(2).lines().toList();
    String file = HEADER + ",Entry\n" + lines(twice.size(), i -> twice.get(i) + "," + i);
    assertThatThrownBy(() -> read(COUNTS, file)).hasMessageContaining("stands twice");
  }

  @Test
  void equalStrataAreSummedWithAWarning() throws IOException {
    CountData data = read(COUNTS, HEADER + ",Source\n" + pair(100, 2, ",a") + pair(100, 2, ",b"));
    assertThat(enrolled(data, "0")).isEqualTo(200);
    assertThat(data.account().warnings()).singleElement().asString().contains("same counts");
  }

  @Test
  void resampledCopiesMayComeAFileEach() {
    String header = HEADER + ",mc_id\n";
    assertThatThrownBy(() -> read(COUNTS, header + pair(100, 2, ",1"), header + pair(99, 3, ",2")))
        .hasMessageContainingAll("2.csv", "resampled copies");
    String records = "YearOfBirth,DeathDate,V1Date,mc_id\n1940,2021-08-02,,";
    assertThatThrownBy(() -> read("layout: records", records + "1\n", records + "2\n"))
        .hasMessageContainingAll("2.csv", "resampled copy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total", "All regions", "National total", "Subtotal"})
  void aSubtotalIsKnownByItsWordEvenInAFileOfItsOwn(String word) {
    String header = HEADER + ",Region\n";
    assertThatThrownBy(
            () -> read(COUNTS, header + pair(100, 2, ",North"), header + pair(170, 5, "," + word)))
        .hasMessageContainingAll("2.csv", word + "\" are subtotals");
  }

  @Test
  void aSpreadsheetsSubtotalLinesAreLeftOut() throws IOException {
    CountData data = read(COUNTS, HEADER + "\n" + pair(100, 2, "") + ",1940 Total,,1140,24\n");
    assertThat(data.account().flows().get(0).leftOut())
        .containsExactly(new Tally("A total of other rows", 1));
  }

  @Test
  void rowsByCauseOfDeathRepeatThePeopleAtRisk() {
    String rows =
        lines(WEEKS, t -> START.plus(t) + ",1940,0," + (100 - 5 * t) + ",1,COVID")
            + lines(WEEKS, t -> START.plus(t) + ",1940,0," + (100 - 5 * t) + ",4,Other");
    assertThatThrownBy(() -> read(COUNTS, HEADER + ",Cause\n" + rows))
        .hasMessageContainingAll("\"Cause\"", "same people at risk");
    assertThatThrownBy(() -> read(COUNTS, HEADER + "\n" + rows.replaceAll(",\\p{L}+", "")))
        .hasMessageContaining("fall by 2 times the deaths");
  }

  @Test
  void dailyRowsAreNotSummedIntoAWeek() {
    String days = lines(7 * WEEKS, day -> START.monday().plusDays(day) + ",1940,0,100,0");
    assertThatThrownBy(() -> read(COUNTS, HEADER + "\n" + days))
        .hasMessageContainingAll("row 6", "daily");
  }

  @Test
  void recordsGivenTwiceAreKnownInAnotherForm() {
    String one = "YearOfBirth,DeathDate,V1Date\n" + lines(3, i -> "194" + i + ",2021-08-02,");
    String other = "V1Date;DeathDate;YearOfBirth\n" + lines(3, i -> "NA;2021-W31;194" + i);
    assertThatThrownBy(() -> read("layout: records", one, other))
        .hasMessageContaining("the same as in \"1.csv\"");
  }

  @Test
  void aColumnThatDividesNoCohortsWeekIsNeverSuspect() throws IOException {
    String armsOfEqualSize =
        cohort("1940,0", 100, 2, ",Placebo,All")
            + cohort("1940,1", 100, 2, ",Low,F")
            + cohort("1940,2", 100, 2, ",High,F");
    assertThat(enrolled(read(COUNTS, HEADER + ",Arm,Sex\n" + armsOfEqualSize), "1")).isEqualTo(100);
  }

  @Test
  void birthRangesOverlapOnlyWithinAGroupAndMayBeVouchedFor() throws IOException {
    String apart = HEADER + "\n" + cohort("1940-1949,0", 100, 2, "") + cohort("1945,1", 50, 1, "");
    assertThat(enrolled(read(COUNTS, apart), "1")).isEqualTo(50);
    String overlapping = apart + cohort("1945,0", 30, 1, "");
    assertThatThrownBy(() -> read(COUNTS, overlapping))
        .hasMessageContainingAll("row 14", "1945 overlap 1940–1949", "data.strata");
    assertThat(enrolled(read(COUNTS + ", strata: [YearOfBirth]", overlapping), "0")).isEqualTo(130);
  }

  @Test
  void missingWeeksDoNotMatterInAGroupThatIsNotAnalysed() throws IOException {
    CountData data = read(COUNTS, HEADER + "\n" + pair(100, 2, "") + "2021-28,1940,3,10,0\n");
    assertThat(data.counts()).isEqualTo(read(COUNTS, HEADER + "\n" + pair(100, 2, "")).counts());
  }

  @Test
  void aPartThatEndsEarlyIsToldWhereToEndFollowUp() {
    String shorter = pair(80, 3, "").replaceAll("2021-29.*\n", "");
    assertThatThrownBy(
            () -> read(COUNTS, HEADER + "\n" + pair(100, 2, ""), HEADER + "\n" + shorter))
        .hasMessageContaining("data.followUpEnd to 2021-28");
  }

  @Test
  void anOpenCountOfDosesJoinsTheHighestGroup() throws IOException {
    String file = HEADER + "\n" + pair(100, 2, "") + cohort("1940,3+", 30, 1, "");
    assertThat(enrolled(read(COUNTS + ", maxDose: 1", file), "1")).isEqualTo(130);
  }

  @Test
  void saysWhenAGroupHasANearTwinOrARuleMetNoRow() throws IOException {
    CountData data =
        read(
            COUNTS + ", exclude: [{column: Dose, equals: unknwn, reason: Unknown}]",
            HEADER + "\n" + pair(100, 2, "") + cohort("1940,01", 30, 1, ""));
    assertThat(data.account().warnings()).singleElement().asString().contains("group \"01\"");
    assertThat(data.account().flows().get(0).leftOut())
        .contains(new Tally("Unknown (Dose = unknwn)", 0));
  }

  @Test
  void saysWhenPeopleAreCountedAtTheEndOfTheWeek() throws IOException {
    String rows = lines(WEEKS, t -> START.plus(t) + ",1940,0," + (100 - t * (t + 1) / 2) + "," + t);
    assertThat(
            read(COUNTS, HEADER + "\n" + rows + rows.replace(",1940,0,", ",1940,1,"))
                .account()
                .warnings())
        .singleElement()
        .asString()
        .contains("counted at its end");
  }

  @OutsideData
  @Test
  void saysWhenTheSheetIsAnotherEnrollments() {
    String protocol =
        PROTOCOL
            .formatted(COUNTS + ", sheet: 2021_24")
            .replace("2021-24", "2021-30")
            .replace("2021-29", "2021-40");
    assertThat(
            read(
                    protocol,
                    List.of(DataFile.of(SharedFiles.path("data/simulated-cmr-workbook.xlsx"))))
                .account()
                .warnings())
        .anyMatch(warning -> warning.contains("named after 2021-W24"));
  }

  @Test
  void recordsMayHaveUnknownBirthsAndPlaceholderDatesAreNoticed() throws IOException {
    CountData data =
        read(
            "layout: records, ageYear: 2021, columns: {age: Age}",
            """
            Age,YearOfBirth,DeathDate,V1Date
            70-74 years,,2021-08-02,
            unknown,,,
            70,,,1900-01-01
            """);
    assertThat(data.account().flows().get(0).leftOut()).containsExactly(new Tally("No age", 1));
    assertThat(data.counts().birthYearsPresent(START, new BirthYears(1940, 1959)))
        .containsExactly(1947, 1951);
    assertThat(data.account().warnings()).anyMatch(warning -> warning.contains("before birth"));
  }

  @Test
  void aRecordsBirthYearOfMinusOneIsUnknown() throws IOException {
    CountData data =
        read(
            "layout: records",
            "YearOfBirth,DeathDate,V1Date\n1940,2021-08-02,\n1940,,2021-03-02\n-1,,\n");
    assertThat(data.account().flows().get(0).leftOut())
        .containsExactly(new Tally("No birth year", 1));
  }

  @ParameterizedTest
  @CsvSource({
    "Cohort, 2021_24, 2021_13",
    "Start, 2021-06-14, 2021-03-29",
    "Enrolment week, 14.6.2021, 29.3.2021"
  })
  void severalEnrollmentsAreNeverSummed(String column, String ours, String other)
      throws IOException {
    String file =
        HEADER + "," + column + "\n" + pair(100, 2, "," + ours) + pair(70, 1, "," + other);
    assertThatThrownBy(() -> read(COUNTS, file)).hasMessageContaining("data.columns.enrollment");
    assertThat(enrolled(read(COUNTS + ", columns: {enrollment: " + column + "}", file), "0"))
        .isEqualTo(100);
  }

  private DataFile sheets(Map<String, String> rowsByName) throws IOException {
    Path file = Files.createTempFile(folder, "sheets", ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> sheet : rowsByName.entrySet()) {
        zip.putNextEntry(new ZipEntry(sheet.getKey()));
        zip.write((HEADER + "\n" + sheet.getValue()).getBytes(UTF_8));
      }
    }
    return DataFile.of(file);
  }

  @Test
  void sheetsMayBeNamedByDateAndEachEnrollmentHasItsOwnEnd() throws IOException {
    String protocol =
        PROTOCOL
            .formatted(COUNTS)
            .replace("[2021-24]", "[2021-24, 2021-25]")
            .replace("horizon: 2021-29", "horizon: 2021-28\n  skipWeeks: 0");
    DataFile file =
        sheets(
            Map.of(
                "2021-06-14.csv",
                pair(100, 2, ""),
                "2021-06-21.csv",
                pair(80, 3, "").replaceAll("2021-29.*\n", "")));
    CountData data = read(protocol, List.of(file));
    assertThat(enrolled(data, "0")).isEqualTo(100);
    assertThat(data.account().warnings())
        .singleElement()
        .asString()
        .contains("of enrollment 2021-W25 end in 2021-W28");
  }

  @Test
  void saysWhenNoWeekOfTheQuietWindowHasData() throws IOException {
    String protocol =
        PROTOCOL
            .formatted(COUNTS)
            .replace("{from: 2021-24, to: 2021-29}", "{from: 2022-24, to: 2022-50}");
    Path file = Files.writeString(folder.resolve("1.csv"), HEADER + "\n" + pair(100, 2, ""));
    assertThat(read(protocol, List.of(DataFile.of(file))).account().warnings())
        .singleElement()
        .asString()
        .contains("No week is left to fit");
  }

  @Test
  void aFormulasRoundingErrorIsNoFraction() throws IOException {
    String file = HEADER + "\n" + pair(100, 2, "");
    assertThat(enrolled(read(COUNTS, file.replace(",100,", ",99.99999999999999,")), "0"))
        .isEqualTo(100);
    assertThatThrownBy(() -> read(COUNTS, file.replace(",100,", ",99.999999,")))
        .hasMessageContaining("not a count");
  }
}
