package kcor.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import kcor.report.document.Document;
import kcor.report.document.SampleDocuments;
import kcor.report.document.Series;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class WorkbookReportTest {
  /** Each sheet's rows as POI reads them, without the empty cells. */
  private static Map<String, List<List<Object>>> read(byte[] xlsx) throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(xlsx))) {
      for (var sheet : workbook) {
        List<List<Object>> rows = new ArrayList<>();
        sheet.forEach(row -> rows.add(values(row)));
        sheets.put(sheet.getSheetName(), rows);
      }
      assertThat(workbook.getStylesSource().getCTStylesheet().xmlText()).contains("\"Normal\"");
      for (int i = 1; i < workbook.getNumberOfSheets(); i++) {
        assertThat(workbook.getSheetAt(0).getHyperlink(i, 0).getAddress())
            .isEqualTo("'" + workbook.getSheetName(i) + "'!A1");
      }
    }
    return sheets;
  }

  private static List<Object> values(Row row) {
    List<Object> values = new ArrayList<>();
    for (Cell cell : row) {
      assertThat(cell.getCellType()).isIn(CellType.NUMERIC, CellType.STRING, CellType.BLANK);
      if (cell.getCellType() != CellType.BLANK) {
        boolean number = cell.getCellType() == CellType.NUMERIC;
        values.add(number ? (Object) cell.getNumericCellValue() : cell.getStringCellValue());
      }
    }
    return values;
  }

  private static Map<String, List<List<Object>>> sheetsOf(int mostRows, Series... series)
      throws IOException {
    return read(
        new WorkbookReport(mostRows)
            .write(SampleDocuments.titled("T").series(List.of(series)).build()));
  }

  @Test
  void holdsEveryTableAndSeriesWithNumbersAsNumbers() throws IOException {
    var sheets = read(WorkbookReport.bytes(SampleDocuments.everything().build()));

    assertThat(sheets.keySet())
        .containsExactly("Contents", "About", "T1 Estimates", "T2 Many rows", "Weekly hazards");
    assertThat(sheets.get("Contents"))
        .contains(List.of("T1 Estimates", "Estimates", 3.0, "At the horizon.", "A note."));
    assertThat(sheets.get("About"))
        .contains(List.of("Label", "Exploratory"), List.of("Title", SampleDocuments.TITLE));
    assertThat(sheets.get("T1 Estimates"))
        .contains(
            List.of("Pooled", 4.0 / 3, 1.25, 1.5, 12345.0, "Pass"),
            List.of(SampleDocuments.HOSTILE, "withheld", -2.5, "Fail"));
    assertThat(sheets.get("Weekly hazards"))
        .containsExactly(
            List.of("week", "hazard"), List.of("2021-24", 1.0 / 3), List.of("2021-25"));
  }

  @Test
  void sheetNamesAreLegalAndUnique() throws IOException {
    Series[] series =
        Stream.of(
                "'a/b:[c]?'",
                "CONTENTS",
                "History",
                "*",
                "x".repeat(40),
                "x".repeat(41),
                "y".repeat(29) + "😀😀")
            .map(title -> Series.of(title, "", "a").build())
            .toArray(Series[]::new);

    assertThat(sheetsOf(10, series).keySet())
        .containsExactly(
            "Contents",
            "About",
            "a b c",
            "CONTENTS (2)",
            "History (2)",
            "Sheet",
            "x".repeat(30) + "…",
            "x".repeat(26) + "… (2)",
            "y".repeat(29) + "…");
  }

  @Test
  void rowsBeyondTheLimitGoOnInAnotherSheet() throws IOException {
    var sheets = sheetsOf(2, Series.of("Long", "", "n").row(1).row(2).row(3).build());

    assertThat(sheets.get("Long")).containsExactly(List.of("n"), List.of(1.0), List.of(2.0));
    assertThat(sheets.get("Long (2)")).containsExactly(List.of("n"), List.of(3.0));
  }

  @Test
  void whatExcelCannotHoldDoesNotSpoilTheFile() throws IOException {
    Series odd =
        Series.of("Odd", "", "a", "b", "c")
            .row("z".repeat(40_000), Double.NaN, " a\u0001b ")
            .build();

    assertThat(sheetsOf(10, odd).get("Odd").get(1))
        .containsExactly("z".repeat(32_766) + "…", " ab ");
  }

  @Test
  void textAndNumbersComeBackAsTheyWere() throws IOException {
    List<Object> values =
        List.of("_x0041_", "_x005F_x0041_", "]]></t>&amp;", "😀\n", 0.1 + 0.2, 2e-300, -1e22, 7.0);
    String[] columns = IntStream.range(0, 8).mapToObj(i -> "c" + i).toArray(String[]::new);
    Series series = Series.of("A & <B>", "", columns).row(values.toArray()).build();

    assertThat(sheetsOf(10, series).get("A & <B>").get(1)).isEqualTo(values);
  }

  @Test
  void aValueStaysInItsColumnPastEmptyCellsAndPastZ() throws IOException {
    String[] columns = IntStream.range(0, 60).mapToObj(i -> "c" + i).toArray(String[]::new);
    Object[] row = IntStream.range(0, 60).mapToObj(i -> i % 2 == 0 ? i : null).toArray();
    List<Series> series = List.of(Series.of("Wide", "", columns).row(row).build());
    byte[] xlsx = WorkbookReport.bytes(SampleDocuments.titled("T").series(series).build());

    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(xlsx))) {
      Iterable<Cell> cells = workbook.getSheet("Wide").getRow(1);
      assertThat(cells)
          .hasSize(30)
          .allMatch(cell -> cell.getNumericCellValue() == cell.getColumnIndex());
    }
  }

  @Test
  void theBytesAreTheSameAtAnyTimeInAnyLocaleAndZone() throws IOException {
    Document document = SampleDocuments.everything().build();
    byte[] xlsx = WorkbookReport.bytes(document);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
      assertThat(WorkbookReport.bytes(document)).isEqualTo(xlsx);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(xlsx))) {
      StringBuilder parts = new StringBuilder();
      while (zip.getNextEntry() != null) {
        parts.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
      assertThat(parts).contains(">2024-03-05T09:30:15Z</dcterms:created>");
    }
  }
}
