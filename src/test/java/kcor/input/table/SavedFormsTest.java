package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way of saving a table, in every layout, against the result worked out on paper. */
class SavedFormsTest {
  private static final String WEEK = "\\d{4}-\\d\\d";
  private static final String CONVERTIBLE = "\\d{4}-(0\\d|1[012])";
  private static final String NUMBER = "\\d+(\\.\\d+)?";

  /** Ways of saving that leave the cells as they were. */
  private static Map<String, Function<Grid, byte[]>> resavings() {
    Map<String, Function<Grid, byte[]>> forms = new LinkedHashMap<>();
    forms.put("clean", Grid::csv);
    forms.put("UTF-8 with a BOM", grid -> ("\uFEFF" + grid.text()).getBytes(UTF_8));
    forms.put("UTF-16 text", grid -> ("\uFEFF" + grid.text("\t", "\r\n")).getBytes(UTF_16LE));
    forms.put("UTF-16BE without a BOM", grid -> grid.text().getBytes(UTF_16BE));
    forms.put("UTF-32", grid -> ("\uFEFF" + grid.text()).getBytes(Charset.forName("UTF-32LE")));
    forms.put("windows-1250", grid -> grid.text().getBytes(Charset.forName("windows-1250")));
    forms.put("IBM852", grid -> grid.text().getBytes(Charset.forName("IBM852")));
    forms.put("semicolons", Grid::semicolons);
    forms.put("tabs", grid -> grid.text("\t", "\n").getBytes(UTF_8));
    forms.put("a sep= line", grid -> ("sep=^\r\n" + grid.text("^", "\r\n")).getBytes(UTF_8));
    forms.put("CR", grid -> grid.text(",", "\r").getBytes(UTF_8));
    forms.put("CR CR LF", grid -> grid.text(",", "\r\r\n").getBytes(UTF_8));
    forms.put("no last line end", grid -> grid.text().strip().getBytes(UTF_8));
    forms.put("all quoted", grid -> quoted(grid).csv());
    forms.put("spaces after commas", grid -> quoted(grid).text(", ", "\n").getBytes(UTF_8));
    forms.put("xlsx", Grid::xlsx);
    forms.put("xls", Grid::xls);
    forms.put("gzip", grid -> Packed.gzip(grid.csv()));
    forms.put("xz", grid -> Packed.xz(grid.csv()));
    forms.put("bzip2", grid -> Packed.bzip2(grid.csv()));
    forms.put("zip", grid -> Packed.zip(grid.csv()));
    forms.put("xlsx in a zip", grid -> Packed.zip(grid.xlsx()));
    forms.put("xls in gzip", grid -> Packed.gzip(grid.xls()));
    addShapes(forms);
    addNumbers(forms);
    return forms;
  }

  private static void addShapes(Map<String, Function<Grid, byte[]>> forms) {
    forms.put("capitals", grid -> grid.withHeader(name -> name.toUpperCase(Locale.ROOT)).csv());
    forms.put("stray spaces", grid -> grid.withHeader(name -> " " + name + "\u00A0").csv());
    forms.put("a title", grid -> grid.withRow(0).withRow(0, "Deaths, by week; final").csv());
    forms.put("a title in xlsx", grid -> grid.withRow(0).withRow(0, "Export", "2024").xlsx());
    forms.put("pandas' index", grid -> grid.indexed(0, "").csv());
    forms.put("R's row names", grid -> grid.indexed(1).csv());
    forms.put("blank rows", grid -> grid.withRow(3).withRow(2, "", " ", "").withRow(0).csv());
    forms.put("short rows", grid -> grid.text().replaceAll(",+\n", "\n").getBytes(UTF_8));
    forms.put("a last delimiter", grid -> grid.text(",", ",\n").getBytes(UTF_8));
    forms.put("NA", grid -> grid.withCells("", cell -> "NA").csv());
    forms.put("dashes", grid -> grid.withCells("", cell -> "-").csv());
    forms.put("columns reversed", grid -> grid.withRows(0, 99, SavedFormsTest::reversed).csv());
  }

  private static void addNumbers(Map<String, Function<Grid, byte[]>> forms) {
    forms.put("12.0", grid -> grid.withCells("\\d+", cell -> cell + ".0").csv());
    forms.put("decimal commas", grid -> numbers(grid, "%.2f", Locale.GERMANY).semicolons());
    forms.put("quoted decimal commas", grid -> numbers(grid, "%.2f", Locale.GERMANY).csv());
    forms.put("1,234.50", grid -> numbers(grid, "%,.2f", Locale.US).csv());
    forms.put("1.234,50", grid -> numbers(grid, "%,.2f", Locale.GERMANY).semicolons());
    forms.put("1 234,50", grid -> numbers(grid, "%,.2f", Locale.FRANCE).semicolons());
    for (String joint : List.of("-W", "W", "_", "")) {
      forms.put("2021" + joint + "24", grid -> weeks(grid, cell -> cell.replace("-", joint)).csv());
    }
    for (String pattern : List.of("MMM-yy", "yy-MMM", "M/d/yyyy", "dd.MM.yyyy", "yyyy-MM-dd")) {
      forms.put(
          "labels converted to " + pattern,
          grid ->
              grid.withCells(CONVERTIBLE, cell -> format(LocalDate.parse(cell + "-01"), pattern))
                  .csv());
    }
    forms.put(
        "labels converted to serial numbers",
        grid -> grid.withCells(CONVERTIBLE, cell -> serial(LocalDate.parse(cell + "-01"))).csv());
  }

  /** Days in place of weeks: other cells, and the same result. */
  private static Map<String, Function<Grid, byte[]>> datings() {
    Map<String, Function<Grid, byte[]>> forms = new LinkedHashMap<>();
    for (String pattern :
        List.of("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "d. M. yyyy", "M/d/yy", "dd-MMM-yyyy")) {
      forms.put(pattern, grid -> weeks(grid, cell -> format(saturday(cell), pattern)).csv());
    }
    forms.put("serial numbers", grid -> weeks(grid, cell -> serial(saturday(cell))).csv());
    forms.put("dates in xlsx", grid -> weeks(grid, cell -> saturday(cell).toString()).xlsx());
    forms.put("dates in xls", grid -> weeks(grid, cell -> saturday(cell).toString()).xls());
    return forms;
  }

  private static Grid quoted(Grid grid) {
    return grid.withHeader(name -> '"' + name + '"').withCells(".*", cell -> '"' + cell + '"');
  }

  private static List<String> reversed(List<String> cells) {
    List<String> copy = new ArrayList<>(cells);
    Collections.reverse(copy);
    return copy;
  }

  private static Grid numbers(Grid grid, String format, Locale locale) {
    return grid.withCells(NUMBER, cell -> String.format(locale, format, Double.valueOf(cell)));
  }

  private static Grid weeks(Grid grid, UnaryOperator<String> change) {
    return grid.withCells(WEEK, change);
  }

  private static LocalDate saturday(String week) {
    return IsoWeek.parse(week).orElseThrow().monday().plusDays(5);
  }

  private static String format(LocalDate date, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date);
  }

  /** Excel shows 1 January 2021 as 44197. */
  private static String serial(LocalDate date) {
    return Long.toString(44_197 + ChronoUnit.DAYS.between(LocalDate.of(2021, 1, 1), date));
  }

  private static Stream<Arguments> inEveryLayout(Map<String, Function<Grid, byte[]>> forms) {
    return Stream.of(Sample.values())
        .flatMap(
            sample ->
                forms.entrySet().stream()
                    .map(form -> arguments(sample, form.getKey(), form.getValue())));
  }

  static Stream<Arguments> resaved() {
    return inEveryLayout(resavings());
  }

  static Stream<Arguments> dated() {
    return inEveryLayout(datings());
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource({"resaved", "dated"})
  void givesTheCleanResult(Sample sample, String name, Function<Grid, byte[]> form) {
    assertThat(sample.read(form.apply(sample.grid()))).as(name).isEqualTo(sample.expected());
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("resaved")
  void keepsTheFingerprint(Sample sample, String name, Function<Grid, byte[]> form) {
    assertThat(fingerprint(form.apply(sample.grid())))
        .as(name)
        .hasSize(1)
        .isEqualTo(fingerprint(sample.grid().csv()));
  }

  @ParameterizedTest
  @EnumSource
  void theFingerprintIgnoresTheOrderOfRowsButNoValue(Sample sample) {
    Grid grid = sample.grid();
    List<String> clean = fingerprint(grid.csv());
    List<List<String>> rows = new ArrayList<>(grid.rows());
    Collections.rotate(rows.subList(1, rows.size()), 2);
    assertThat(fingerprint(new Grid(rows).csv())).isEqualTo(clean);
    assertThat(fingerprint(grid.followedBy(grid, 1).csv())).isNotEqualTo(clean);
    for (int column = 0; column < rows.get(0).size(); column++) {
      List<String> changed = new ArrayList<>(grid.rows().get(1));
      changed.set(column, "77");
      assertThat(fingerprint(grid.withRows(1, 2, row -> changed).csv())).isNotEqualTo(clean);
    }
  }

  private static List<String> fingerprint(byte[] bytes) {
    return Reading.asFile(
        bytes, file -> CellFingerprint.of(file, FileFormat.DETECT, Progress.NONE));
  }

  @ParameterizedTest
  @EnumSource
  void aTablePastedTwiceIsRefusedWithOrWithoutItsHeader(Sample sample) {
    Grid grid = sample.grid();
    assertThatThrownBy(() -> sample.read(grid.followedBy(grid, 0).csv()))
        .hasMessageContainingAll("row " + (grid.rows().size() + 1), "header stands here again");
    assertThatThrownBy(() -> sample.read(grid.followedBy(grid, 1).csv()))
        .hasMessageContainingAll("twice", "data.allowRepeatedRows");
  }

  @ParameterizedTest
  @EnumSource
  void stackedCopiesAreRefusedUntilARuleKeepsOne(Sample sample) {
    byte[] stacked = copy(sample.grid(), "1").followedBy(copy(sample.grid(), "2"), 1).csv();
    assertThatThrownBy(() -> sample.read(stacked))
        .hasMessageContainingAll("column \"mc_id\"", "data.exclude", "atLeast: 2");
    assertThat(sample.read(stacked, "exclude: [{column: mc_id, atLeast: 2, reason: Copy}]"))
        .isEqualTo(sample.expected());
  }

  private static Grid copy(Grid grid, String number) {
    return grid.withRows(0, 1, row -> Stream.concat(Stream.of("mc_id"), row.stream()).toList())
        .withRows(1, 99, row -> Stream.concat(Stream.of(number), row.stream()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aRefusalGivesTheSheetRowColumnAndValueOfTheFirstTenProblems(Sample sample) {
    Grid spoiled =
        sample
            .grid()
            .withRows(
                1, 99, row -> Stream.concat(Stream.of("soon"), row.stream().skip(1)).toList());
    String column = spoiled.rows().get(0).get(0);
    assertThatThrownBy(() -> sample.read(spoiled.followedBy(spoiled, 1).withRow(0, "Title").xlsx()))
        .isInstanceOfSatisfying(
            InputException.class, refusal -> assertThat(refusal.problems()).hasSize(10))
        .hasMessageStartingWith(
            "data.csv, sheet \"Data\", row 3, column \"" + column + "\": \"soon\" is not")
        .hasMessageContaining("row 12,");
  }
}
