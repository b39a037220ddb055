package kcor.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import kcor.report.chart.Drawing;
import kcor.report.document.Document;
import kcor.report.document.Series;
import kcor.report.workbook.WorkbookReport;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writing a weekly series as results.xlsx, beside POI's streaming writer. */
final class WorkbookBenchmark implements Benchmark {
  /** About as many as the Czech run's workbook has. */
  private static final int ROWS = 6000;

  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "workbook";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    Random random = new Random(1);
    Series.Builder builder = Series.of("Weekly", "", "Band", "t", "Ratio", "Lower", "Upper");
    for (int t = 0; t < ROWS * scale; t++) {
      builder.row("1930", t, random.nextDouble(), random.nextDouble(), random.nextDouble());
    }
    Series series = builder.build();
    Document document = Document.of("T", "Report", Instant.EPOCH).series(List.of(series)).build();
    // POI measures a font for each sheet, which needs AWT prepared on a machine with no fonts.
    Drawing.warmUp();
    double[] seconds =
        Stopwatch.medians(ROUNDS, () -> WorkbookReport.bytes(document), () -> writeWithPoi(series));
    return List.of(
        new Measurement(
            "Workbook of " + ROWS * scale + " rows",
            seconds[0],
            "Apache POI, streaming",
            seconds[1]));
  }

  private static void writeWithPoi(Series series) throws IOException {
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      Sheet sheet = workbook.createSheet();
      for (List<?> values : series.rows()) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < values.size(); column++) {
          if (values.get(column) instanceof Number number) {
            row.createCell(column).setCellValue(number.doubleValue());
          } else {
            row.createCell(column).setCellValue(String.valueOf(values.get(column)));
          }
        }
      }
      workbook.write(OutputStream.nullOutputStream());
    }
  }
}
