package kcor.input.table;

import java.math.BigDecimal;
import kcor.input.cell.CellText;
import kcor.input.cell.Sign;
import kcor.input.cell.WrittenNumber;
import kcor.protocol.FileFormat.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Reads a column of numbers, with one decimal mark throughout. Not for sharing between threads. */
public final class NumberColumn {
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_PLAIN = 30;
  private static final String CURE = "Set data.decimalMark to point or comma.";

  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private @Nullable DecimalMark mark;
  private boolean settled;

  NumberColumn(Column column, Survey survey, Survey.Kind kind) {
    this.column = column;
    this.survey = survey;
    this.subject = survey.enlist(column, kind);
    this.mark = survey.conventions().declared().decimalMark();
    this.settled = mark != null;
  }

  /** The cell's finite value, which must be there. */
  public double require(Row row) {
    double value = read(row);
    if (Double.isNaN(value)) {
      throw row.refuse(column, "is not a number.", Row.FILL_IN);
    }
    return value;
  }

  /** The cell's finite value; NaN where it is missing. Anything else is refused. */
  public double read(Row row) {
    if (row.isEmpty(column.index())) {
      return Double.NaN;
    }
    double plain = readPlain(row);
    return Double.isNaN(plain) ? readWritten(row) : plain;
  }

  /** Reads digits, with a point once that is known to be the mark; NaN for anything else. */
  private double readPlain(Row row) {
    int from = row.start(column.index());
    int to = row.end(column.index());
    if (to - from > 2 && row.byteAt(from) == '"' && row.byteAt(to - 1) == '"') {
      from++;
      to--;
    }
    long digits = 0;
    double scale = 0;
    for (int at = from; at < to; at++) {
      byte b = row.byteAt(at);
      if (b >= '0' && b <= '9') {
        digits = 10 * digits + (b - '0');
        scale *= 10;
      } else if (b == '.' && scale == 0 && at > from && mark == DecimalMark.POINT) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return plainValue(row, to - from - (scale == 0 ? 0 : 1), digits / Math.max(1, scale));
  }

  /**
   * Up to 15 digits, both the digits and the scale are exact, so their quotient is well rounded.
   */
  private double plainValue(Row row, int digitCount, double quotient) {
    if (digitCount <= EXACT_DIGITS) {
      return quotient;
    }
    return digitCount > LONGEST_PLAIN ? Double.NaN : Double.parseDouble(row.shown(column.index()));
  }

  private double readWritten(Row row) {
    String text = CellText.narrow(row.shown(column.index()));
    if (CellText.isMissingValue(text)) {
      return Double.NaN;
    }
    double withPoint = WrittenNumber.parse(text, DecimalMark.POINT);
    double withComma = WrittenNumber.parse(text, DecimalMark.COMMA);
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      row.requireCalculated(column);
      throw row.refuse(column, "is not a number.", "Write digits only, as in 1234 or 12.5.");
    }
    if (withPoint == withComma || row.isStoredAsNumber(column.index())) {
      return withPoint;
    }
    if (!settled) {
      mark = settleMark();
      settled = true;
    }
    if (mark == null) {
      throw doubt(row, withPoint, withComma);
    }
    double value = mark == DecimalMark.POINT ? withPoint : withComma;
    if (Double.isNaN(value)) {
      throw row.refuse(
          column,
          "does not fit the column's decimal " + (mark == DecimalMark.POINT ? "point." : "comma."),
          "Write the whole column one way, and as data.decimalMark says if that is set.");
    }
    return value;
  }

  private Ambiguity doubt(Row row, double withPoint, double withComma) {
    if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
      return row.doubt(
          column,
          "stands in a column that has both decimal points and decimal commas.",
          "Write the whole column one way. Setting data.decimalMark lists the cells that differ.");
    }
    return row.doubt(
        column,
        "could be %s or %s, and no other cell tells which."
            .formatted(show(withPoint), show(withComma)),
        CURE);
  }

  private static String show(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private @Nullable DecimalMark settleMark() {
    Survey.Evidence evidence = survey.evidence(subject, early -> shown(early.column()) != null);
    DecimalMark found = shown(evidence.column());
    if (!Sign.DECIMAL_POINT.in(evidence.column()) && !Sign.DECIMAL_COMMA.in(evidence.column())) {
      found = implied(evidence);
    }
    boolean commaGroups = Sign.WHOLE_IF_COMMA_GROUPS.in(evidence.column());
    if (found == DecimalMark.COMMA || (found != null && commaGroups)) {
      survey.note(
          column,
          found == DecimalMark.COMMA
              ? "a comma was read as the decimal mark, and a point as grouping thousands"
              : "a comma was read as grouping thousands");
    }
    return found;
  }

  /** The mark of a column in which every cell with a mark looks like 1.234 or 1,234. */
  private @Nullable DecimalMark implied(Survey.Evidence evidence) {
    DecimalMark ofNeighbours = shown(evidence.table());
    if (ofNeighbours != null) {
      return ofNeighbours;
    }
    boolean pointGroups = Sign.WHOLE_IF_POINT_GROUPS.in(evidence.table());
    boolean commaGroups = Sign.WHOLE_IF_COMMA_GROUPS.in(evidence.table());
    if (pointGroups != commaGroups && !Sign.UNGROUPED.in(evidence.column())) {
      return pointGroups ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    // Where commas separate cells, 1.234 has a decimal point. A quoted "1,234" may be either.
    boolean pointIsPlain = subject.kind() == Survey.Kind.COUNT || !Sign.COMMA.in(evidence.column());
    return survey.conventions().commaSeparated() && pointIsPlain ? DecimalMark.POINT : null;
  }

  private static @Nullable DecimalMark shown(int signs) {
    if (Sign.DECIMAL_POINT.in(signs) == Sign.DECIMAL_COMMA.in(signs)) {
      return null;
    }
    return Sign.DECIMAL_POINT.in(signs) ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
