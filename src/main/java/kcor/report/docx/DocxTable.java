package kcor.report.docx;

import java.math.BigInteger;
import java.util.List;
import kcor.model.Verdict;
import kcor.report.chart.Drawing;
import kcor.report.document.Cell;
import kcor.report.document.Outline;
import kcor.report.document.Span;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.pdf.ColumnWidths;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** Writes one table as a real Word table, whose headings and key rows repeat on every page. */
final class DocxTable {
  private static final int TWIPS_PER_POINT = 20;
  static final int TEXT_WIDTH = (int) (Drawing.WIDTH * TWIPS_PER_POINT);

  /** The paragraph styles of cells, from the largest type down, as {@code styles.xml} has them. */
  private static final List<Type> TYPES =
      List.of(
          new Type("TableText", 8.5f),
          new Type("TableTextSmall", 7.5f),
          new Type("TableTextTiny", 6.5f));

  /** A cell's two margins, in points. */
  private static final float PADDING = 9;

  /** A table of up to this many rows stays on one page. */
  private static final int SHORT_TABLE = 12;

  private record Type(String style, float size) {}

  private final Table table;
  private final Outline outline;
  private final Runs runs;
  private final Type type;
  private final int[] widths;
  private final boolean[] numeric;

  DocxTable(Table table, Outline outline, Runs runs) {
    this.table = table;
    this.outline = outline;
    this.runs = runs;
    int columns = table.columns().size();
    float room = (float) Drawing.WIDTH - PADDING * columns;
    type =
        TYPES.stream()
            .filter(each -> measure(each).comfortable() <= room)
            .findFirst()
            .orElse(TYPES.get(TYPES.size() - 1));
    float[] fitted = measure(type).fit(room);
    float spare = room;
    for (float width : fitted) {
      spare -= width;
    }
    widths = new int[columns];
    numeric = new boolean[columns];
    for (int i = 0; i < columns; i++) {
      widths[i] = (int) ((fitted[i] + PADDING + spare / columns) * TWIPS_PER_POINT);
      numeric[i] = table.isNumeric(i);
    }
  }

  private ColumnWidths measure(Type tried) {
    ArialWidths regular = new ArialWidths(tried.size(), false);
    ArialWidths bold = new ArialWidths(tried.size(), true);
    ColumnWidths columns = new ColumnWidths(table.columns().size());
    for (int i = 0; i < table.columns().size(); i++) {
      String heading = outline.plain(table.columns().get(i));
      columns.measureHeading(i, bold.widestWord(heading), bold.of(heading));
      for (int r = 0; r < table.rows().size(); r++) {
        Table.Row row = table.rows().get(r);
        Cell cell = row.cells().get(i);
        ArialWidths font = row.strong() || r < table.keyRows() || isWide(cell) ? bold : regular;
        String text = mark(cell) + outline.plain(cell.text());
        boolean isValue = cell.value() != null || cell.verdict() != null;
        columns.measureCell(i, font.widestWord(text), font.of(text), isValue);
      }
    }
    return columns;
  }

  private static boolean isWide(Cell cell) {
    return cell.text().spans().stream()
        .anyMatch(span -> span.style() == Span.Style.STRONG || span.style() == Span.Style.CODE);
  }

  private static String mark(Cell cell) {
    Verdict verdict = cell.verdict();
    return verdict == null ? "" : Words.mark(verdict) + (cell.text().isEmpty() ? "" : "\u00a0");
  }

  void addTo(XWPFDocument word) {
    XWPFTable grid = word.createTable();
    grid.removeRow(0);
    layOut(grid);
    XWPFTableRow headings = row(grid, true);
    for (int i = 0; i < widths.length; i++) {
      XWPFParagraph heading = cell(headings, i, true);
      runs.write(heading, table.columns().get(i));
    }
    List<Table.Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (table.startsGroup(i)) {
        subheading(row(grid, false), rows.get(i).group());
      }
      boolean last = i == rows.size() - 1;
      boolean keep =
          last
              ? !table.notes().isEmpty()
              : rows.size() <= SHORT_TABLE || i == 0 || i == rows.size() - 2;
      XWPFTableRow line = row(grid, i < table.keyRows());
      for (int column = 0; column < widths.length; column++) {
        write(cell(line, column, keep), rows.get(i).cells().get(column), rows.get(i).strong());
      }
    }
  }

  private void layOut(XWPFTable grid) {
    CTTblPr properties = grid.getCTTbl().getTblPr();
    properties.unsetTblBorders();
    grid.setStyleID("ReportTable");
    grid.setWidth(String.valueOf(TEXT_WIDTH));
    properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
    properties.addNewTblLook().setFirstRow(true);
    CTTblGrid columns = grid.getCTTbl().getTblGrid();
    if (columns == null) {
      columns = grid.getCTTbl().addNewTblGrid();
    }
    while (columns.sizeOfGridColArray() > 0) {
      columns.removeGridCol(0);
    }
    for (int width : widths) {
      columns.addNewGridCol().setW(BigInteger.valueOf(width));
    }
  }

  private static XWPFTableRow row(XWPFTable grid, boolean repeats) {
    XWPFTableRow row = grid.insertNewTableRow(grid.getNumberOfRows());
    row.setCantSplitRow(true);
    if (repeats) {
      row.setRepeatHeader(true);
    }
    return row;
  }

  private XWPFParagraph cell(XWPFTableRow row, int column, boolean keepWithNext) {
    XWPFTableCell cell = row.createCell();
    cell.setWidth(String.valueOf(widths[column]));
    XWPFParagraph paragraph = cell.getParagraphArray(0);
    paragraph.setStyle(type.style());
    if (keepWithNext) {
      paragraph.setKeepNext(true);
    }
    if (numeric[column]) {
      paragraph.setAlignment(ParagraphAlignment.RIGHT);
    }
    return paragraph;
  }

  private void subheading(XWPFTableRow row, String words) {
    XWPFParagraph paragraph = cell(row, 0, true);
    paragraph.setAlignment(ParagraphAlignment.LEFT);
    XWPFTableCell cell = row.getCell(0);
    cell.setWidth(String.valueOf(TEXT_WIDTH));
    cell.getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(widths.length));
    cell.setColor("F4F6F9");
    runs.write(paragraph, Text.strong(words));
  }

  private void write(XWPFParagraph paragraph, Cell cell, boolean strong) {
    Verdict verdict = cell.verdict();
    if (verdict != null) {
      Runs.plain(paragraph, mark(cell));
    }
    runs.write(paragraph, cell.text());
    if (verdict != null) {
      String style =
          switch (verdict) {
            case PASS -> "VerdictPass";
            case WARN -> "VerdictWarn";
            case FAIL -> "VerdictFail";
            case NOT_EVALUATED -> "VerdictNone";
          };
      paragraph.getRuns().forEach(run -> run.setStyle(style));
    }
    if (strong) {
      paragraph.getRuns().forEach(run -> run.setBold(true));
    }
  }
}
