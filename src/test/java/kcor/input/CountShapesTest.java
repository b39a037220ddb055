package kcor.input;

import static kcor.input.TinyStudy.cohort;
import static kcor.input.TinyStudy.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.account.CountData;
import kcor.model.IsoWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts that are well formed, and may mean something else. Worked out on paper. */
class CountShapesTest {
  private static final String HEADER = "ISOweekDied,YearOfBirth,Dose,Alive,Dead\n";
  private static final String PLAIN = rows("ISOweekDied", "2021-24", "2021-25", "2021-26");

  @TempDir Path folder;

  private TinyStudy study(String keys) {
    return TinyStudy.of(folder, "layout: counts" + keys);
  }

  private static String rows(String column, Object... weeks) {
    return HEADER.replace("ISOweekDied", column)
        + """
        %1$s,1940,0,100,4
        %2$s,1940,0,96,2
        %3$s,1940,0,94,6
        %1$s,1940,1,50,1
        %2$s,1940,1,49,0
        %3$s,1940,1,49,3
        """
            .formatted(weeks);
  }

  private static void assertPlain(CountData data) {
    assertThat(cohort(data, "0")).isEqualTo(weeks(100, 4, 2, 6));
    assertThat(cohort(data, "1")).isEqualTo(weeks(50, 1, 0, 3));
  }

  @Test
  void sundaysEndTheirWeeksWithAWarningUnlessTheSystemIsStated() {
    String rows = rows("ISOweekDied", "2021-06-20", "2021-06-27", "2021-07-04");

    assertPlain(study("").read(rows));
    assertThat(study("").read(rows).account().warnings())
        .singleElement()
        .asString()
        .contains("all Sundays");
    assertThat(study(", weekSystem: iso").read(rows).account().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2021-06-13, 2021-06-20, 2021-06-27",
    "2021-06-19, 2021-06-26, 2021-07-03",
    "202124, 202125, 202126"
  })
  void anMmwrWeekIsPlacedByEitherEndOrByItsNumber(String first, String second, String third) {
    assertPlain(study(", weekSystem: mmwr").read(rows("ISOweekDied", first, second, third)));
  }

  /** MMWR's 2026 starts on Sunday 4 January, a week after ISO's. */
  @Test
  void mmwrNumbersThatDifferAreNotTakenForIsoWeeks() {
    String rows = rows("MMWR week", "202623", "202624", "202625");
    String plan = study(", columns: {week: MMWR week}%s").protocol().replace("2021-", "2026-");

    assertThatThrownBy(() -> new TinyStudy(folder, plan.formatted("")).read(rows))
        .hasMessageContaining("data.weekSystem");
    assertThat(
            new TinyStudy(folder, plan.formatted(", weekSystem: mmwr"))
                .read(rows)
                .counts()
                .followUp(IsoWeek.of(2026, 24))
                .to())
        .isEqualTo(IsoWeek.of(2026, 26));
  }

  @Test
  void warnsOfWeeksThatStartOnSaturday() {
    assertThat(
            study(", columns: {week: start}")
                .read(rows("start", "2021-06-19", "2021-06-26", "2021-07-03"))
                .account()
                .warnings())
        .singleElement()
        .asString()
        .contains("start on Saturdays");
  }

  @Test
  void aYearAndAWeekNumberMakeAWeek() {
    TinyStudy study = study(", columns: {year: y, week: w}");

    assertPlain(
        study.read(
            rows("y,w", "2021,24", "2021,W25", "2021.0,2.6E+01") + "Total,150,1940,1,9,9\n"));
    assertThatThrownBy(() -> study.read(rows("y,w", "2021,24", "2021,53", "21,26")))
        .hasMessageContainingAll("ISO weeks 1 to 52", "\"21\" is not a year");
  }

  @Test
  void dayNumbersOfAnotherOriginAreNamedAsSuch() {
    String rows = rows("ISOweekDied", "22445", "22452", "22459");

    assertThatThrownBy(() -> study("").read(rows)).hasMessageContaining("data.dateOrigin");
    assertPlain(study(", dateOrigin: sas").read(rows));
  }

  @Test
  void groupsMayStandSideBySideAndJoinAtTheHighestDose() {
    assertPlain(
        study(
                ", maxDose: 1, columns: {groups: {0: {atRisk: n0, deaths: d0}, 1: {atRisk: n1, deaths: d1}, 2: {atRisk: n2, deaths: d2}}}")
            .read(
                """
                ISOweekDied,YearOfBirth,n0,d0,n1,d1,n2,d2
                2021-24,1940,100,4,30,1,20,0
                2021-25,1940,96,2,29,0,20,0
                2021-26,1940,94,6,29,1,20,2
                """));
  }

  @Test
  void withoutBirthYearsAllRowsAddUpButATotalDoesNot() {
    TinyStudy study = study("").withoutBirthYears();
    String unknown = "2021-24,,0,10,1\n2021-25,,0,9,0\n2021-26,,0,9,0\n";
    String twoYears = PLAIN + unknown.replace(",,", ",1900,");
    String total =
        "2021-24,,0,110,5\n2021-25,,0,105,2\n2021-26,,0,103,6\n2021-24,,1,50,1\n2021-25,,1,49,0\n2021-26,,1,49,3\n";

    assertPlain(study.read(PLAIN.replace("YearOfBirth,", "").replace("1940,", "")));
    assertThat(cohort(study.read(PLAIN + unknown), "0")).isEqualTo(weeks(110, 5, 2, 6));
    assertThatThrownBy(() -> study.read(twoYears + total)).hasMessageContaining("subtotals");
  }

  @Test
  void runningTotalsOfDeathsAreRefused() {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(t -> "2021-%d,1940,0,%d,%d".formatted(24 + t, 1000 - 3 * t, 3 * t + 3))
            .collect(Collectors.joining("\n", HEADER, "\n"));

    assertThatThrownBy(() -> study("").read(rows)).hasMessageContaining("running totals");
  }

  @Test
  void warnsOfPersonTimeAndOfAnOpenRangeOfAges() {
    assertThat(
            study(", ageYear: 2021, columns: {atRisk: person_days, age: YearOfBirth}")
                .read(PLAIN.replace("Alive", "person_days").replace("1940", "Y_GE80"))
                .account()
                .warnings())
        .anyMatch(warning -> warning.contains("person-time"))
        .anyMatch(warning -> warning.contains("born in 1941 or earlier"));
  }

  @Test
  void textAmongTheRowsOrStraightBelowThemIsNoNote() {
    assertThatThrownBy(
            () ->
                study("").read(PLAIN.replace("2021-24,1940,1", "\nThe vaccinated\n2021-24,1940,1")))
        .hasMessageContaining("row 6");
    assertThatThrownBy(() -> study("").read(PLAIN + "Source: an office\n"))
        .hasMessageContaining("row 8");
  }

  @Test
  void theLimitOnGroupsNamesTheirColumn() {
    String rows =
        IntStream.range(0, 201)
            .mapToObj(group -> "2021-24,1940," + group + ",5,0")
            .collect(Collectors.joining("\n", HEADER, "\n"));

    assertThatThrownBy(() -> study("").read(rows))
        .hasMessageContainingAll("column \"Dose\"", "200 groups");
  }

  @Test
  void aNameIsSuggestedOnlyWhenItIsNearAndFree() {
    assertThatThrownBy(() -> study("").read(PLAIN.replace("ISOweekDied", "nodes")))
        .hasMessageContaining("no column \"ISOweekDied\".");
    assertThatThrownBy(() -> study(", columns: {deaths: Daed}").read(PLAIN))
        .hasMessageContaining("the nearest is \"Dead\"");
    assertThatThrownBy(() -> study(", columns: {deaths: Dosed}").read(PLAIN))
        .hasMessageNotContaining("nearest");
  }

  @Test
  void aLabelThatFitsNoGroupOrTwoIsNotSilent() {
    assertThat(study(", labels: {0: None, 2: Two}").read(PLAIN).account().warnings())
        .singleElement()
        .asString()
        .contains("\"Two\"", "no such group");
    assertThatThrownBy(() -> study(", labels: {0: Group 1}").read(PLAIN))
        .hasMessageContaining("would both be called");
  }

  @Test
  void storedCountsAreReadUnderAProtocolWithOtherColumns() {
    String stored =
        PLAIN.replace("ISOweekDied", "Enrollment,ISOweekDied").replace("\n2021", "\n2021-24,2021");

    assertPlain(study(", columns: {week: w}, strata: [Sex]").read(stored));
  }
}
