package kcor.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes sheets with fastexcel: POI would take longer than all the other renderers together, and
 * passes every sheet through a temporary file. A cell is a number or a string, never a formula.
 */
final class XlsxWriter {
  /** Excel's limit for a cell. */
  private static final int LONGEST_TEXT = 32_767;

  private static final int ROWS_HELD = 1000;
  private static final String LINK_COLOR = "17557A";

  /** Excel would read _x0041_ as the letter A. */
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private XlsxWriter() {}

  /** The same sheets and time give the same bytes. */
  static byte[] bytes(List<Sheet> sheets, Instant created) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
    try {
      try (Workbook workbook = new Workbook(bytes, "KCOR Workbench", null)) {
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        for (Sheet sheet : sheets) {
          write(sheet, workbook.newWorksheet(sheet.name()));
        }
      }
      return Repacking.dated(bytes.toByteArray(), created);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Sheet sheet, Worksheet out) throws IOException {
    out.freezePane(0, 1);
    for (int column = 0; column < sheet.columns().size(); column++) {
      out.width(column, sheet.width(column));
      write(sheet.columns().get(column), out, 0, column);
      out.style(0, column).bold().set();
    }
    int row = 0;
    for (List<@Nullable Object> values : sheet.rows()) {
      row++;
      for (int column = 0; column < values.size(); column++) {
        write(values.get(column), out, row, column);
      }
      if (sheet.linksSheets()) {
        String name = String.valueOf(values.get(0));
        out.hyperlink(row, 0, HyperLink.internal("'" + name + "'!A1", name));
        out.style(row, 0).underlined().fontColor(LINK_COLOR).set();
      }
      if (row % ROWS_HELD == 0) {
        out.flush();
      }
    }
    out.finish();
  }

  private static void write(@Nullable Object value, Worksheet out, int row, int column) {
    if (value instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        out.value(row, column, number);
      }
    } else if (value != null) {
      String text = SheetNames.shortened(value.toString(), LONGEST_TEXT);
      out.value(
          row,
          column,
          text.contains("_x") ? LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_") : text);
    }
  }
}
