package kcor.input.workbook;

import java.util.List;
import kcor.input.cell.CellText;
import kcor.input.container.Origin;
import org.xml.sax.Attributes;

/** Reads the stored values of a worksheet's cells. */
final class XlsxSheet extends XmlPart {
  private static final int LETTERS = 26;

  private final SheetRows rows;
  private final SharedStrings strings;
  private final List<CellFormat> formats;
  private final boolean awaitsCalculation;
  private long rowNumber;
  private int column;
  private String type = "n";
  private CellFormat format = CellFormat.NUMBER;
  private boolean hasFormula;

  XlsxSheet(
      Origin origin,
      SheetRows rows,
      SharedStrings strings,
      List<CellFormat> formats,
      boolean awaitsCalculation) {
    super(origin);
    this.rows = rows;
    this.strings = strings;
    this.formats = formats;
    this.awaitsCalculation = awaitsCalculation;
  }

  @Override
  void start(String element, Attributes attributes) {
    switch (element) {
      case "row" -> {
        String stated = attributes.getValue("r");
        rowNumber = stated == null ? rowNumber + 1 : Long.parseLong(stated);
        rows.moveTo(rowNumber);
        column = -1;
      }
      case "c" -> startCell(attributes);
      case "f" -> hasFormula = true;
      default -> {}
    }
  }

  private void startCell(Attributes attributes) {
    String reference = attributes.getValue("r");
    column = reference == null ? column + 1 : columnOf(reference);
    String statedType = attributes.getValue("t");
    type = statedType == null ? "n" : statedType;
    String style = attributes.getValue("s");
    int index = style == null ? 0 : Integer.parseInt(style);
    format = index >= 0 && index < formats.size() ? formats.get(index) : CellFormat.NUMBER;
    hasFormula = false;
  }

  private static int columnOf(String reference) {
    int number = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      number = LETTERS * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return number - 1;
  }

  @Override
  boolean end(String element) {
    if (element.equals("c")) {
      endCell(takeText());
    } else if (element.equals("row")) {
      rows.finish();
    }
    return rows.areWanted() && !element.equals("sheetData");
  }

  private void endCell(String value) {
    if (value.isEmpty()) {
      // Read as blank, a formula that was never calculated would turn a death into a survivor.
      if (hasFormula && !type.equals("str")) {
        rows.text(column, CellText.NO_RESULT);
      }
      return;
    }
    // Libraries that write formulas store 0 for each, and ask the spreadsheet to calculate them.
    if (hasFormula && awaitsCalculation && type.equals("n") && Double.parseDouble(value) == 0) {
      rows.text(column, CellText.UNCALCULATED);
      return;
    }
    switch (type) {
      case "n" -> rows.number(column, Double.parseDouble(value), format);
      case "s" -> rows.text(column, strings.get(Integer.parseInt(value.strip())));
      case "b" -> rows.text(column, value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
      default -> rows.text(column, value);
    }
  }
}
