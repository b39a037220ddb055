package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kcor.model.InputException;
import kcor.protocol.FileFormat;
import kcor.protocol.FileFormat.DateOrder;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties take their weeks from java.time's own ISO calendar. */
class WeekColumnTest {
  private static List<String> read(FileFormat format, byte[] file) {
    return Reading.rows(
        file,
        format,
        (table, x) -> {
          table.find("y").ifPresent(table::weeks);
          WeekColumn weeks = table.weeks(x);
          return row -> String.valueOf(weeks.read(row));
        });
  }

  private static List<String> read(List<String> cells) {
    return read(FileFormat.DETECT, Reading.column(cells));
  }

  private static List<String> read(String... cells) {
    return read(List.of(cells));
  }

  private static List<String> readBeside(String rows) {
    return read(FileFormat.DETECT, ("x;y\n" + rows).getBytes(UTF_8));
  }

  private static List<String> read(DateOrder order, Boolean converted, String... cells) {
    return read(
        new FileFormat(null, null, null, null, order, converted), Reading.column(List.of(cells)));
  }

  private static String weekOf(LocalDate day) {
    return String.format(
        Locale.ROOT,
        "%d-%02d",
        day.get(IsoFields.WEEK_BASED_YEAR),
        day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
  }

  private static String format(LocalDate day, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(day);
  }

  /** More rows than the look-ahead holds, and then the last cell. */
  private static List<String> after(String filler, String first, String last) {
    List<String> cells = new ArrayList<>(Collections.nCopies(2 * Head.ROWS, filler));
    cells.set(0, first);
    cells.add(last);
    return cells;
  }

  /** Days of 1970 to 2067, among them one that settles every doubt about its column. */
  @Provide
  Arbitrary<List<LocalDate>> days() {
    return Arbitraries.integers()
        .between(0, 35_700)
        .map(LocalDate::ofEpochDay)
        .list()
        .ofMaxSize(30)
        .map(days -> Stream.concat(days.stream(), Stream.of(LocalDate.of(2021, 6, 14))).toList());
  }

  @Provide
  Arbitrary<String> joints() {
    return Arbitraries.of("-", "-W", "W", "w", "_", "", " W", "/", "–");
  }

  @Provide
  Arbitrary<String> datePatterns() {
    return Arbitraries.of(
        "yyyy-MM-dd",
        "yyyy/M/d",
        "yyyyMMdd",
        "yyyy-MM-dd'T23:59:59Z'",
        "yyyy-MM-dd '00:00:00.000'",
        "dd/MM/yyyy",
        "M/d/yyyy",
        "d.M.yyyy",
        "dd-MM-yyyy",
        "MM-dd-yyyy",
        "d/M/yy",
        "M/d/yy '1:05 PM'",
        "d-MMM-yy",
        "ddMMMyyyy",
        "MMMM d, yyyy",
        "EEEE, d MMMM yyyy");
  }

  @Provide
  Arbitrary<String> convertedPatterns() {
    return Arbitraries.of(
        "MMM-yy",
        "yy-MMM",
        "MMM yyyy",
        "M/d/yyyy",
        "dd/MM/yyyy",
        "d.M.yy",
        "yyyy-MM-dd",
        "d-MMM-yy");
  }

  @Provide
  Arbitrary<String> nearDates() {
    return Arbitraries.of(
            "2021", "20", "0", "1", "13", "53", "99999", "-", "/", ".", "W", " ", "Mar", ":")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void labelsInEveryFormGiveTheirWeek(
      @ForAll("days") List<LocalDate> days, @ForAll("joints") String joint) {
    List<String> weeks = days.stream().map(WeekColumnTest::weekOf).toList();
    assertThat(read(weeks.stream().map(week -> week.replace("-", joint)).toList()))
        .isEqualTo(weeks);
  }

  @Property(seed = "2")
  void datesInEveryFormGiveTheirWeek(
      @ForAll("days") List<LocalDate> days, @ForAll("datePatterns") String pattern) {
    assertThat(read(days.stream().map(day -> format(day, pattern)).toList()))
        .isEqualTo(days.stream().map(WeekColumnTest::weekOf).toList());
  }

  /** Excel counts 1 January 1970 as day 25,569. */
  @Property(seed = "3")
  void serialNumbersGiveTheirWeek(@ForAll("days") List<LocalDate> days) {
    assertThat(read(days.stream().map(day -> (day.toEpochDay() + 25_569) + ".75").toList()))
        .isEqualTo(days.stream().map(WeekColumnTest::weekOf).toList());
  }

  @Property(seed = "4")
  void convertedLabelsAreNeverReadAsMonths(
      @ForAll("days") List<LocalDate> days, @ForAll("convertedPatterns") String pattern) {
    List<String> weeks = days.stream().map(WeekColumnTest::weekOf).toList();
    List<String> saved =
        weeks.stream()
            .map(
                week ->
                    week.matches(".*-(0.|1[012])")
                        ? format(LocalDate.parse(week + "-01"), pattern)
                        : week)
            .toList();
    assertThat(read(saved)).isEqualTo(weeks);
  }

  /** A year has 53 weeks if it begins or ends on a Thursday. */
  @Property(seed = "5")
  void week53IsReadOnlyWhereItExists(@ForAll @IntRange(min = 1900, max = 2100) int year) {
    if (Stream.of(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31))
        .anyMatch(day -> day.getDayOfWeek().getValue() == 4)) {
      assertThat(read(year + "-53")).containsExactly(year + "-53");
    } else {
      assertThatThrownBy(() -> read(year + "-53")).hasMessageContaining("has ISO weeks 1 to 52");
    }
  }

  @Property(seed = "6", tries = 300)
  void anyTextIsReadOrRefusedInItsPlace(@ForAll("nearDates") String text) {
    try {
      assertThat(read(text).get(0)).matches("null|\\d{4}-\\d\\d");
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith("data.csv, row 2, column \"x\": ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-00",
        "2021-54",
        "2021-02-29",
        "31/04/2021",
        "13/13/2021",
        "0",
        "99999",
        "9999-12-30",
        "2021",
        "?"
      })
  void whatTheCalendarLacksIsRefused(String cell) {
    assertThatThrownBy(() -> read(cell)).hasMessageContaining("\"" + cell + "\" is not a week");
  }

  @Test
  void oneDateSettlesTheOrderOfItsWholeColumnHoweverLateItComes() {
    assertThat(read(after("", "03/04/2021", "14/06/2021")).get(0)).isEqualTo("2021-13");
    assertThat(read(after("", "03/04/2021", "06/14/2021")).get(0)).isEqualTo("2021-09");
    assertThat(readBeside("03/04/2021;06/14/2021\n")).containsExactly("2021-09");
  }

  @Test
  void anOrderThatNothingShowsIsAskedFor() {
    assertThatThrownBy(() -> read("03/04/2021", "05/06/2021"))
        .hasMessageContainingAll("row 2", "\"03/04/2021\"", "data.dateOrder");
    assertThat(read(DateOrder.DAY_FIRST, null, "03/04/2021")).containsExactly("2021-13");
    assertThat(read(DateOrder.MONTH_FIRST, null, "03/04/2021")).containsExactly("2021-09");
    assertThatThrownBy(() -> read("21-06-14")).hasMessageContaining("year first or last");
  }

  @Test
  void aColumnIsNeverReadInBothOrders() {
    assertThatThrownBy(() -> read("14/06/2021", "06/14/2021")).hasMessageContaining("both");
    assertThatThrownBy(() -> read(after("", "14/06/2021", "06/14/2021")))
        .hasMessageContainingAll("row 2002", "day first");
    assertThatThrownBy(() -> read(DateOrder.DAY_FIRST, null, "06/14/2021"))
        .hasMessageContaining("day first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mar-22", "3/1/2022", "44621", "Mrz 22", "mars-22", "III.22", "bře.22"})
  void aConvertedLabelIsKnownByALabelFarBelowIt(String cell) {
    assertThat(read(after("", cell, "2022-13")).get(0)).isEqualTo("2022-03");
    assertThat(readBeside(cell + ";2022-13\n")).containsExactly("2022-03");
  }

  @Test
  void aMonthInAnUnknownCodePageAsksForIt() {
    byte[] file = "x\nbře.22\n2022-13\n".getBytes(Charset.forName("windows-1250"));
    assertThatThrownBy(() -> read(FileFormat.DETECT, file)).hasMessageContaining("data.encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "Mar-22, Apr-22, 2022-03",
    "Mar-22, 2022-W13, 2022-03",
    "2022-03-01, 2022-04, 2022-03",
    "2022-03-01, 2022-W13, 2022-03",
    "2021-03, 2022-04, 2021-03"
  })
  void whatMayBeAWeekOrAMonthAsksForTheKey(String first, String second, String week) {
    assertThatThrownBy(() -> read(first, second)).hasMessageContaining("data.weeksSavedAsDates");
    assertThat(read(null, true, first, second).get(0)).isEqualTo(week);
  }

  @Test
  void realFirstsOfMonthsStayDates() {
    assertThat(read("2022-03-01", "2022-04-01")).containsExactly("2022-09", "2022-13");
    assertThat(read(null, false, "2022-03-01", "2022-13")).containsExactly("2022-09", "2022-13");
    assertThat(readBeside("2022-03-01;2022-W13\n")).containsExactly("2022-09");
    assertThat(readBeside("2022-03-01;2022-13\n;2022-04\n").get(0)).isEqualTo("2022-09");
  }

  @Test
  void realMonthsBesideIntactLabelsAreRefused() {
    assertThatThrownBy(() -> readBeside("Mar-22;2022-13\n;2022-04\n"))
        .hasMessageContaining("is a month");
  }

  @Test
  void aLateLabelReopensTheQuestion() {
    assertThatThrownBy(() -> read(after("2022-05-17", "2022-03-01", "2022-13")))
        .hasMessageContaining("data.weeksSavedAsDates");
  }

  /** 2022-03 became Mar-22, which a second opening in 2025 made 22 March. */
  @Test
  void aLabelConvertedTwiceIsNotReadAsMarch() {
    assertThatThrownBy(() -> read("2022-13", "2025-03-22")).hasMessageContaining("as text");
    assertThatThrownBy(() -> read(null, true, "2022-13", "2025-03-22"))
        .hasMessageContaining("as text");
    assertThat(read(null, false, "2022-13", "2025-03-22")).containsExactly("2022-13", "2025-12");
  }

  @Test
  void aWeekWithoutItsZeroIsNotReadAsADayIn1955() {
    assertThatThrownBy(() -> read("20215", "202124")).hasMessageContaining("leading zero");
  }
}
