package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A small table, header first, to be changed and saved as people's programs would. */
record Grid(List<List<String>> rows) {
  /** From lines whose cells hold no comma. */
  static Grid of(String csv) {
    return new Grid(csv.lines().map(line -> List.of(line.split(",", -1))).toList());
  }

  Grid withHeader(UnaryOperator<String> change) {
    return withRows(0, 1, row -> row.stream().map(change).toList());
  }

  /** Changes the cells below the header that match a pattern. */
  Grid withCells(String pattern, UnaryOperator<String> change) {
    return withRows(
        1,
        rows.size(),
        row ->
            row.stream().map(cell -> cell.matches(pattern) ? change.apply(cell) : cell).toList());
  }

  Grid withRows(int from, int to, UnaryOperator<List<String>> change) {
    return new Grid(
        IntStream.range(0, rows.size())
            .mapToObj(i -> i >= from && i < to ? change.apply(rows.get(i)) : rows.get(i))
            .toList());
  }

  Grid withRow(int at, String... cells) {
    List<List<String>> more = new ArrayList<>(rows);
    more.add(at, List.of(cells));
    return new Grid(more);
  }

  /** With a first column that counts the rows, under a header of one cell or none. */
  Grid indexed(int first, String... header) {
    return new Grid(
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            i == 0 ? Stream.of(header) : Stream.of(Integer.toString(first + i - 1)),
                            rows.get(i).stream())
                        .toList())
            .toList());
  }

  /** With another's rows below, from this one of them on. */
  Grid followedBy(Grid other, int from) {
    return new Grid(Stream.concat(rows.stream(), other.rows.stream().skip(from)).toList());
  }

  String text(String delimiter, String lineEnd) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter, "", lineEnd)))
        .collect(Collectors.joining());
  }

  String text() {
    return text(",", "\n");
  }

  byte[] csv() {
    return text().getBytes(UTF_8);
  }

  byte[] semicolons() {
    return text(";", "\r\n").getBytes(UTF_8);
  }

  byte[] xlsx() {
    return saved(addTo(new XSSFWorkbook(), "Data"));
  }

  byte[] xls() {
    return saved(addTo(new HSSFWorkbook(), "Data"));
  }

  /** Adds a sheet with cells typed as Excel types them, by which 2022-03 becomes a month. */
  <B extends org.apache.poi.ss.usermodel.Workbook> B addTo(B book, String name) {
    Sheet sheet = book.createSheet(name);
    CellStyle day = style(book, "m/d/yy");
    CellStyle month = style(book, "mmm-yy");
    for (int i = 0; i < rows.size(); i++) {
      var row = sheet.createRow(i);
      for (int j = 0; j < rows.get(i).size(); j++) {
        if (!rows.get(i).get(j).isEmpty()) {
          type(rows.get(i).get(j), row.createCell(j), day, month);
        }
      }
    }
    return book;
  }

  private static void type(String text, Cell cell, CellStyle day, CellStyle month) {
    if (text.matches("\\d+(\\.\\d+)?")) {
      cell.setCellValue(Double.parseDouble(text));
    } else if (text.matches("\\d{4}-(0[1-9]|1[012])(-\\d\\d)?")) {
      boolean isMonth = text.length() == "2022-03".length();
      cell.setCellValue(LocalDate.parse(isMonth ? text + "-01" : text));
      cell.setCellStyle(isMonth ? month : day);
    } else {
      cell.setCellValue(text);
    }
  }

  static CellStyle style(org.apache.poi.ss.usermodel.Workbook book, String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    return style;
  }

  static byte[] saved(org.apache.poi.ss.usermodel.Workbook book) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (book) {
      book.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
