package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.FileFormat;

/** Reads bytes as a file named data.csv, whatever they are. */
final class Reading {
  private Reading() {}

  static <T> T asFile(byte[] bytes, Function<DataFile, T> reader) {
    try {
      Path path = Files.write(Files.createTempFile("table-test-", ".csv"), bytes);
      try {
        return reader.apply(new DataFile("data.csv", path));
      } finally {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A value for each row of the table that has a column x. */
  static <T> List<T> rows(
      byte[] bytes, FileFormat format, BiFunction<Table, Column, Function<Row, T>> readerOf) {
    return asFile(
        bytes,
        file -> {
          try (TableFile opened = TableFile.open(file, format)) {
            Table table = opened.table(List.of("x"));
            Function<Row, T> reader = readerOf.apply(table, table.require("data.columns.x", "x"));
            List<T> values = new ArrayList<>();
            table.forEach(Progress.NONE, row -> values.add(reader.apply(row)));
            return values;
          }
        });
  }

  /** The text of column x. */
  static List<String> texts(byte[] bytes) {
    return rows(bytes, FileFormat.DETECT, (table, x) -> row -> row.text(x));
  }

  /** A file with these cells in column x, beside a column that fills every row. */
  static byte[] column(List<String> cells) {
    StringBuilder text = new StringBuilder("x;other\n");
    cells.forEach(cell -> text.append(cell).append(";1\n"));
    return text.toString().getBytes(UTF_8);
  }
}
