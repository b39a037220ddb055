package kcor.report.html;

import kcor.model.Keys;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Outline;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.export.ExportedFile;

/** Writes one table, with its caption, notes and CSV file. */
final class HtmlTable {
  /** A cell no longer than this stays on one line. */
  private static final int SHORT_CELL = 14;

  private final Html html;
  private final Table table;
  private final String[] alignments;

  HtmlTable(Html html, Table table) {
    this.html = html;
    this.table = table;
    alignments = new String[table.columns().size()];
    for (int i = 0; i < alignments.length; i++) {
      alignments[i] = table.isNumeric(i) ? "number" : "";
    }
  }

  void write(Outline outline) {
    Outline.Entry entry = outline.entry(table);
    html.open("figure", "class", "table", "id", entry.anchor());
    html.caption(entry, table.title(), table.caption()).openScroller(entry);
    html.open("table", "aria-labelledby", entry.anchor() + "-title").raw("<thead><tr>");
    for (int i = 0; i < alignments.length; i++) {
      Text heading = table.columns().get(i);
      if (heading.isEmpty()) {
        html.raw("<td></td>");
      } else {
        html.element("th", heading, "scope", "col", "class", alignments[i]);
      }
    }
    html.raw("</tr></thead>\n<tbody>");
    for (int i = 0; i < table.rows().size(); i++) {
      if (table.startsGroup(i)) {
        html.raw(i == 0 ? "" : "</tbody><tbody>").raw("<tr class=\"group\">");
        String group = table.rows().get(i).group();
        html.element("th", group, "scope", "rowgroup", "colspan", "" + alignments.length);
        html.close("tr");
      }
      row(table.rows().get(i));
    }
    html.raw("</tbody></table></div>");
    table.notes().forEach(note -> html.element("p", note, "class", "note"));
    html.download(entry.label() + " as CSV", "text/csv", ExportedFile.csv(table, outline));
    html.close("figure");
  }

  private void row(Table.Row row) {
    html.open("tr", "class", row.strong() ? "strong" : "");
    for (int i = 0; i < alignments.length; i++) {
      Cell cell = row.cells().get(i);
      boolean namesRow = i == 0 && !cell.text().isEmpty();
      String tag = namesRow ? "th" : "td";
      String classes = (alignments[i] + " " + wrapping(cell)).strip();
      html.open(tag, "scope", namesRow ? "row" : "", "class", classes);
      Verdict verdict = cell.verdict();
      if (verdict == null) {
        html.text(cell.text());
      } else {
        html.open("span", "class", Keys.of(verdict));
        mark(verdict, cell.text());
        html.text(cell.text()).close("span");
      }
      html.close(tag);
    }
    html.raw("</tr>\n");
  }

  /** A screen reader says the verdict, unless the cell's own words do. */
  private void mark(Verdict verdict, Text words) {
    String sign = Words.mark(verdict);
    String name = Words.verdict(verdict);
    if (words.toString().equals(name)) {
      html.element("span", sign, "class", "mark", "aria-hidden", "true");
    } else {
      html.element("span", sign, "class", "mark", "role", "img", "aria-label", name);
    }
  }

  private static String wrapping(Cell cell) {
    int length = cell.text().toString().length();
    if (length <= SHORT_CELL || (cell.value() != null && length <= 2 * SHORT_CELL)) {
      return "short";
    }
    return length > 3 * SHORT_CELL ? "long" : "";
  }
}
