package kcor.input.counts;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Internal;
import kcor.model.SpreadsheetText;
import kcor.model.Stratum;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/** Writes weekly counts as CSV, under the column names that a protocol takes by default. */
public final class CountsWriter {
  static final String ENROLLMENT = "Enrollment";
  static final String OUTCOME = "Dead_ControlOutcome";

  /** The birth year of people whose births are unknown, or play no part. */
  static final int UNKNOWN_YEAR = -1;

  static final Layout.Counts LAYOUT =
      new Layout.Counts(
          "ISOweekDied", "YearOfBirth", "Dose", "Alive", "Dead", ENROLLMENT, List.of());
  static final List<String> HEADER =
      List.of(
          ENROLLMENT,
          LAYOUT.week(),
          LAYOUT.birthYear(),
          LAYOUT.group(),
          LAYOUT.atRisk(),
          LAYOUT.deaths());

  private CountsWriter() {}

  static boolean isExactly(List<String> names) {
    return names.stream().filter(name -> !name.equals(OUTCOME)).toList().equals(HEADER);
  }

  /**
   * The file's bytes.
   *
   * @param outcomeColumn a control outcome's deaths in the same strata, if there is one
   */
  public static byte[] bytes(CountTable counts, @Nullable CountTable outcomeColumn) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(counts, outcomeColumn, out);
    return out.toByteArray();
  }

  /** Writes the file, which may be too large to hold in memory, and closes the stream. */
  @Internal
  public static void write(
      CountTable counts, @Nullable CountTable outcomeColumn, OutputStream out) {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      List<String> header = new ArrayList<>(HEADER);
      if (outcomeColumn != null) {
        header.add(OUTCOME);
      }
      csv.writeRecord(header);
      counts
          .strata()
          .forEach(
              (stratum, series) ->
                  write(
                      csv,
                      stratum,
                      series,
                      outcomeColumn == null ? null : outcomeColumn.strata().get(stratum)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(
      CsvWriter csv, Stratum stratum, CohortCounts series, @Nullable CohortCounts outcome) {
    for (int t = 0; t < series.weeks(); t++) {
      CsvWriter.CsvWriterRecord row =
          csv.writeRecord()
              .writeField(stratum.enrollment().toString())
              .writeField(stratum.enrollment().plus(t).toString())
              .writeField(
                  Integer.toString(stratum.birthYear() > 0 ? stratum.birthYear() : UNKNOWN_YEAR))
              .writeField(SpreadsheetText.guard(stratum.group()))
              .writeField(Long.toString(series.atRisk(t)))
              .writeField(Long.toString(series.deaths(t)));
      if (outcome != null) {
        row.writeField(Long.toString(outcome.deaths(t)));
      }
      row.endRecord();
    }
  }
}
