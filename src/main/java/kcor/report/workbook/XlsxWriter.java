package kcor.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import kcor.report.chart.Drawing;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Streams sheets through POI. A cell is a number or a string, and so never a formula. */
final class XlsxWriter {
  private static final int WIDTH_UNITS = 256;

  private XlsxWriter() {}

  static byte[] bytes(List<Sheet> sheets) {
    // POI measures a font for each new sheet, which fails with no fonts unless AWT is prepared.
    Drawing.warmUp();
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      Font bold = workbook.createFont();
      bold.setBold(true);
      CellStyle heading = workbook.createCellStyle();
      heading.setFont(bold);
      sheets.forEach(sheet -> write(sheet, workbook.createSheet(sheet.name()), heading));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Sheet sheet, SXSSFSheet out, CellStyle heading) {
    out.createFreezePane(0, 1);
    Row headings = out.createRow(0);
    for (int column = 0; column < sheet.columns().size(); column++) {
      out.setColumnWidth(column, sheet.width(column) * WIDTH_UNITS);
      write(sheet.columns().get(column), headings.createCell(column));
      headings.getCell(column).setCellStyle(heading);
    }
    for (List<@Nullable Object> values : sheet.rows()) {
      Row row = out.createRow(out.getLastRowNum() + 1);
      for (int column = 0; column < values.size(); column++) {
        write(values.get(column), row.createCell(column));
      }
      if (sheet.linksSheets()) {
        Hyperlink link =
            out.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + values.get(0) + "'!A1");
        row.getCell(0).setHyperlink(link);
      }
    }
  }

  private static void write(@Nullable Object value, Cell cell) {
    if (value instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        cell.setCellValue(number.doubleValue());
      }
    } else if (value != null) {
      int longest = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
      cell.setCellValue(SheetNames.shortened(value.toString(), longest));
    }
  }
}
