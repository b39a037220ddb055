package kcor.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kcor.model.SpreadsheetText;
import kcor.report.document.Figure;
import kcor.report.document.Outline;
import kcor.report.document.Series;
import kcor.report.document.Table;
import org.jspecify.annotations.Nullable;

/** One table or figure as a file, named after its number and id: table-03-fits.csv. */
public final class ExportedFile {
  private static final Pattern UNSAFE_IN_NAME = Pattern.compile("[^a-z0-9]+");
  private static final int LONGEST_STEM = 60;

  /** Without it, Excel reads a CSV file in the machine's own code page. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final byte[] bytes;

  private ExportedFile(Outline.Entry entry, String id, String extension, byte[] bytes) {
    this.name = stem(entry, id) + "." + extension;
    this.bytes = bytes;
  }

  static String stem(Outline.Entry entry, String id) {
    String label = entry.number().length() < 2 ? entry.label().replace(" ", " 0") : entry.label();
    String stem =
        UNSAFE_IN_NAME.matcher((label + " " + id).toLowerCase(Locale.ROOT)).replaceAll("-");
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
  }

  /** RFC 4180, in UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe. */
  public static ExportedFile csv(Table table, Outline outline) {
    Series sheet = Spreadsheet.of(table, outline);
    StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(sheet.columns().stream().map(ExportedFile::field).toList());
      for (List<@Nullable Object> row : sheet.rows()) {
        csv.writeRecord(row.stream().map(ExportedFile::field).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ExportedFile(
        outline.entry(table), table.id(), "csv", text.toString().getBytes(UTF_8));
  }

  /** The figure's {@code svg} element, which serves as a file as it stands. */
  public static ExportedFile svg(Figure figure, Outline outline) {
    byte[] svg = figure.drawing().svg(figure.alternative()).getBytes(UTF_8);
    return new ExportedFile(outline.entry(figure), figure.id(), "svg", svg);
  }

  static ExportedFile png(Figure figure, Outline outline) {
    return new ExportedFile(outline.entry(figure), figure.id(), "png", figure.drawing().png());
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  private static String field(@Nullable Object value) {
    if (value instanceof Number number) {
      return Spreadsheet.digits(number);
    }
    return value == null ? "" : SpreadsheetText.guard(value.toString());
  }
}
