package kcor.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kcor.report.export.Spreadsheet;
import kcor.report.markup.Markup;
import org.jspecify.annotations.Nullable;

/** Streams one sheet as SpreadsheetML, with its headings in bold and frozen at the top. */
final class SheetXml {
  static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  private static final String HEADING_STYLE = " s=\"1\"";
  private static final String LINK_STYLE = " s=\"2\"";
  private static final int LETTERS = 26;
  private static final int BUFFERED = 1 << 15;

  private final Sheet sheet;
  private final SharedStrings strings;
  private final OutputStream out;
  private final String[] cellStarts;
  private final StringBuilder xml = new StringBuilder();

  SheetXml(Sheet sheet, SharedStrings strings, OutputStream out) {
    this.sheet = sheet;
    this.strings = strings;
    this.out = out;
    cellStarts = new String[sheet.columns().size()];
    for (int column = 0; column < cellStarts.length; column++) {
      cellStarts[column] = "<c r=\"" + letters(column);
    }
  }

  /** A, B, …, Z, AA, AB and so on. */
  private static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }

  void write() throws IOException {
    head();
    row(1, sheet.columns());
    for (int i = 0; i < sheet.rows().size(); i++) {
      row(i + 2, sheet.rows().get(i));
      if (xml.length() > BUFFERED) {
        flush();
      }
    }
    xml.append("</sheetData>");
    if (sheet.linksSheets()) {
      links();
    }
    xml.append("</worksheet>");
    flush();
  }

  private void head() {
    xml.append("<worksheet xmlns=\"" + NAMESPACE + "\"><dimension ref=\"A1:")
        .append(letters(cellStarts.length - 1))
        .append(sheet.rows().size() + 1)
        .append("\"/><sheetViews><sheetView workbookViewId=\"0\">")
        .append(
            "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>")
        .append("</sheetView></sheetViews><cols>");
    for (int column = 1; column <= cellStarts.length; column++) {
      xml.append("<col min=\"").append(column).append("\" max=\"").append(column);
      xml.append("\" width=\"").append(sheet.width(column - 1)).append("\" customWidth=\"1\"/>");
    }
    xml.append("</cols><sheetData>");
  }

  private void row(int number, List<? extends @Nullable Object> values) {
    String row = number + "\"";
    xml.append("<row r=\"").append(row).append('>');
    for (int column = 0; column < cellStarts.length; column++) {
      Object value = values.get(column);
      if (value instanceof Number amount) {
        if (Double.isFinite(amount.doubleValue())) {
          xml.append(cellStarts[column]).append(row).append("><v>");
          xml.append(Spreadsheet.digits(amount)).append("</v></c>");
        }
      } else if (value != null) {
        xml.append(cellStarts[column]).append(row).append(style(number, column));
        xml.append(" t=\"s\"><v>").append(strings.indexOf(value)).append("</v></c>");
      }
    }
    xml.append("</row>");
  }

  private String style(int row, int column) {
    if (row == 1) {
      return HEADING_STYLE;
    }
    return sheet.linksSheets() && column == 0 ? LINK_STYLE : "";
  }

  private void links() {
    xml.append("<hyperlinks>");
    for (int i = 0; i < sheet.rows().size(); i++) {
      String name = Markup.escape(String.valueOf(sheet.rows().get(i).get(0)));
      xml.append("<hyperlink ref=\"A" + (i + 2) + "\" location=\"'" + name + "'!A1\"/>");
    }
    xml.append("</hyperlinks>");
  }

  private void flush() throws IOException {
    out.write(xml.toString().getBytes(UTF_8));
    xml.setLength(0);
  }
}
