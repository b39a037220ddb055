package kcor.report.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import kcor.report.document.Document;
import kcor.report.document.Facts;
import kcor.report.document.Outline;
import kcor.report.document.Series;
import kcor.report.document.Table;
import kcor.report.document.Words;
import kcor.report.export.Spreadsheet;
import org.jspecify.annotations.Nullable;

/**
 * A document's tables and series as an xlsx file. Each sheet starts with its headings, so that a
 * program can read it as it stands; captions and notes are on the contents sheet.
 */
public final class WorkbookReport {
  /** Excel's limit, less the row of headings. */
  private static final int MOST_ROWS = 1_048_575;

  private final int mostRows;
  private final SheetNames names = new SheetNames();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<List<@Nullable Object>> contents = new ArrayList<>();

  WorkbookReport(int mostRows) {
    this.mostRows = mostRows;
  }

  public static byte[] bytes(Document document) {
    return new WorkbookReport(MOST_ROWS).write(document);
  }

  byte[] write(Document document) {
    Outline outline = new Outline(document);
    List<String> headings = List.of("Sheet", "Title", "Rows", "Description", "Notes");
    sheets.add(new Sheet(names.claim("Contents"), headings, contents, true));
    add("About", about(document, outline), "");
    for (Table table : outline.all(Table.class)) {
      String notes = table.notes().stream().map(outline::plain).collect(Collectors.joining(" "));
      add(
          "T" + outline.entry(table).number() + " " + table.title(),
          Spreadsheet.of(table, outline),
          notes);
    }
    document.series().forEach(series -> add(series.title(), series, ""));
    return XlsxWriter.bytes(sheets, document.created());
  }

  private static Series about(Document document, Outline outline) {
    Series.Builder about = Series.of(document.title(), document.kind() + ".", "Item", "Value");
    about.row("Title", document.title());
    if (!document.authors().isEmpty()) {
      about.row("Authors", String.join("; ", document.authors()));
    }
    if (!document.label().isEmpty()) {
      about.row("Label", document.label());
    }
    about.row("Written", Words.time(document.created()));
    for (Facts.Fact fact : document.facts().facts()) {
      about.row(fact.name(), outline.plain(fact.value()));
    }
    return about.build();
  }

  /** Rows beyond Excel's limit go on in further sheets. */
  private void add(String wantedName, Series series, String notes) {
    int size = series.rows().size();
    for (int from = 0; from == 0 || from < size; from += mostRows) {
      List<List<@Nullable Object>> rows =
          series.rows().subList(from, Math.min(size, from + mostRows));
      String name = names.claim(wantedName);
      String title = series.title() + (from == 0 ? "" : " (continued)");
      sheets.add(new Sheet(name, series.columns(), rows, false));
      contents.add(Arrays.asList(name, title, rows.size(), series.description(), notes));
    }
  }
}
