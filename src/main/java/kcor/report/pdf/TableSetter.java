package kcor.report.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Outline;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Sets a table's header, rows and notes, in the largest type at which its columns fit. */
final class TableSetter {
  private static final float[] TYPE_SIZES = {8, 7.5f, 7, 6.5f, 6};
  private static final float ROW_PADDING = 2;
  private static final float HEAVY_RULE = 0.8f;
  private static final float LIGHT_RULE = 0.4f;

  /** Across a wider gap the eye loses its row. */
  private static final float WIDEST_GUTTER = 70;

  /** A table no taller than this is not split. */
  private static final float SMALL_TABLE = 130;

  /** A split leaves at least so many rows on either side. */
  private static final int FEWEST_ROWS = 3;

  private final Table table;
  private final Outline outline;
  private final Pen pen;
  private final float margin;
  private final List<Lines> headings = new ArrayList<>();
  private final List<List<Lines>> rows = new ArrayList<>();
  private final boolean comfortable;
  private final float[] widths;
  private final float[] starts;
  private final float[] alignments;

  private TableSetter(Table table, Outline outline, float typeSize) {
    this.table = table;
    this.outline = outline;
    pen = Pen.BODY.sized(typeSize);
    int columns = table.columns().size();
    margin = Math.min(typeSize / 2, Galley.WIDTH / columns / 10);
    ColumnWidths measured = measure();
    float room = Galley.WIDTH - 2 * margin * columns;
    comfortable = measured.comfortable() <= room;
    widths = measured.fit(room);
    float spare = (room - ColumnWidths.sum(widths)) / Math.max(1, columns - 1);
    float gutter = 2 * margin + Math.min(spare, WIDEST_GUTTER);
    starts = new float[columns];
    alignments = new float[columns];
    for (int i = 0; i < columns; i++) {
      starts[i] = i == 0 ? margin : starts[i - 1] + widths[i - 1] + gutter;
      alignments[i] = table.isNumeric(i) ? Lines.RIGHT : Lines.LEFT;
    }
  }

  static TableSetter fitted(Table table, Outline outline) {
    TableSetter setter = new TableSetter(table, outline, TYPE_SIZES[0]);
    for (int i = 1; i < TYPE_SIZES.length && !setter.comfortable; i++) {
      setter = new TableSetter(table, outline, TYPE_SIZES[i]);
    }
    return setter;
  }

  private ColumnWidths measure() {
    ColumnWidths measured = new ColumnWidths(table.columns().size());
    for (Text heading : table.columns()) {
      Lines lines = new Lines(heading, pen.bold(), outline);
      measured.measureHeading(headings.size(), lines.widestWord(), lines.naturalWidth());
      headings.add(lines);
    }
    for (Table.Row row : table.rows()) {
      List<Lines> cells = new ArrayList<>();
      for (Cell cell : row.cells()) {
        Lines lines = lines(cell, row.strong() ? pen.bold() : pen);
        measured.measureCell(
            cells.size(), lines.widestWord(), lines.naturalWidth(), cell.value() != null);
        cells.add(lines);
      }
      rows.add(cells);
    }
    return measured;
  }

  private Lines lines(Cell cell, Pen rowPen) {
    Verdict verdict = cell.verdict();
    if (verdict == null) {
      return new Lines(cell.text(), rowPen, outline);
    }
    Text marked = Text.of(Words.mark(verdict), Run.NO_BREAK_SPACE, cell.text());
    Pen colored = rowPen.colored(Ink.of(verdict));
    boolean bold = verdict == Verdict.FAIL && cell.value() == null;
    return new Lines(marked, bold ? colored.bold() : colored, outline);
  }

  void addTo(Galley galley) {
    List<List<Strip>> body = rows.stream().map(this::row).toList();
    List<Strip> head = new ArrayList<>(List.of(header()));
    body.subList(0, table.keyRows()).forEach(head::addAll);
    Strip header = Strip.stack(head);
    String continued = outline.entry(table).label() + " (continued)";
    Strip label = stacked(Text.strong(continued), Pen.CAPTION).padded(0, 0, 4);
    Strip top = Strip.stack(List.of(label, header));
    boolean small = body.stream().mapToDouble(Strip::heightOf).sum() <= SMALL_TABLE;
    galley.add(header, true);
    for (int i = table.keyRows(); i < body.size(); i++) {
      String group = table.rows().get(i).group();
      if (table.startsGroup(i)) {
        galley.add(subheading(group), true, top);
      }
      Strip resumption =
          group.isEmpty() ? top : Strip.stack(List.of(top, subheading(group + " (continued)")));
      for (Strip strip : body.get(i)) {
        galley.add(strip, false, resumption);
      }
      boolean atAnEnd = i < table.keyRows() + FEWEST_ROWS - 1 || i >= body.size() - FEWEST_ROWS;
      if (small || atAnEnd || table.startsGroup(i)) {
        galley.tieLast();
      }
    }
    galley.add(Strip.of(HEAVY_RULE, rule(0, HEAVY_RULE, Ink.TEXT)), false);
    for (Text note : table.notes()) {
      galley.tieLast();
      galley.space(3);
      galley.addLines(new Lines(note, Pen.NOTE, outline).set(Galley.WIDTH));
    }
  }

  private Strip header() {
    List<Strip> cells = new ArrayList<>();
    float height = 0;
    for (int i = 0; i < widths.length; i++) {
      cells.add(Strip.stack(headings.get(i).set(widths[i], alignments[i])));
      height = Math.max(height, cells.get(i).height());
    }
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      marks.add(new Mark.Placed(starts[i], height - cells.get(i).height(), cells.get(i)));
    }
    Strip header = new Strip(height, marks).padded(0, ROW_PADDING + 1, ROW_PADDING + 1);
    return header.with(
        rule(0, HEAVY_RULE, Ink.TEXT), rule(header.height() - LIGHT_RULE, LIGHT_RULE, Ink.TEXT));
  }

  private List<Strip> row(List<Lines> cells) {
    List<List<Strip>> columns = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      columns.add(cells.get(i).set(widths[i], alignments[i]));
    }
    List<Strip> strips =
        new ArrayList<>(Galley.padded(Strip.abreast(columns, starts), ROW_PADDING));
    Strip last = strips.remove(strips.size() - 1);
    strips.add(last.with(rule(last.height() - LIGHT_RULE, LIGHT_RULE, Ink.RULE)));
    return strips;
  }

  private Strip subheading(String words) {
    Strip strip = stacked(Text.strong(words), pen).padded(margin, ROW_PADDING, ROW_PADDING);
    return strip.over(rule(0, strip.height(), Ink.TINT));
  }

  private Strip stacked(Text text, Pen with) {
    return Strip.stack(new Lines(text, with, outline).set(Galley.WIDTH - 2 * margin));
  }

  private static Mark rule(float y, float thickness, Color color) {
    return new Mark.Box(0, y, Galley.WIDTH, thickness, color);
  }
}
