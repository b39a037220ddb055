package kcor.input.table;

import java.time.LocalDate;
import kcor.input.cell.Sign;
import kcor.input.cell.WrittenDate;
import kcor.protocol.FileFormat.DateOrder;
import org.jspecify.annotations.Nullable;

/** Settles, for a whole column, whether the day or the month comes first in 01/02/2022. */
final class DayMonthOrder {
  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private final ConvertedLabels converted;

  DayMonthOrder(Survey.Subject subject, Survey survey, ConvertedLabels converted) {
    this.column = subject.column();
    this.survey = survey;
    this.subject = subject;
    this.converted = converted;
  }

  LocalDate date(Row row, WrittenDate.Numeric numeric) {
    DateOrder order = survey.conventions().declared().dateOrder();
    if (order == null) {
      order = settleOrder(row, numeric);
    }
    LocalDate date = numeric.in(order);
    if (date == null) {
      throw row.refuse(
          column,
          "is not a date with the " + describe(order) + ", as the column is written.",
          "Write the whole column one way, and as data.dateOrder says if that is set.");
    }
    return date;
  }

  private DateOrder settleOrder(Row row, WrittenDate.Numeric numeric) {
    if (numeric.hasShortYear() && numeric.separator() == '-') {
      throw row.doubt(
          column,
          "could have its year first or last.",
          "Write years with four digits, or set data.dateOrder if the year comes last.");
    }
    Survey.Evidence evidence =
        survey.evidence(subject, early -> shownOrder(early.column()) != null);
    int signs = evidence.column();
    if (Sign.DAY_FIRST.in(signs) && Sign.MONTH_FIRST.in(signs)) {
      throw row.doubt(
          column,
          "stands in a column with both day-first and month-first dates.",
          "Write the whole column one way. Setting data.dateOrder lists the cells that differ.");
    }
    DateOrder order = impliedOrder(evidence, numeric);
    if (order != null) {
      survey.note(column, "dates were read with the " + describe(order));
      return order;
    }
    if (numeric.first() == numeric.second()) {
      return DateOrder.DAY_FIRST;
    }
    throw row.doubt(
        column,
        "could have the day or the month first, and no other date tells which.",
        "Set data.dateOrder to dayFirst or monthFirst.");
  }

  private @Nullable DateOrder impliedOrder(Survey.Evidence evidence, WrittenDate.Numeric numeric) {
    DateOrder order = shownOrder(evidence.column());
    if (order == null) {
      order = shownOrder(evidence.table());
    }
    if (order == null && converted.mayFill(evidence)) {
      // Converted labels are all firsts of months, so the place that is always 1 is the day.
      return Sign.LATER_DAY_IF_DAY_FIRST.in(evidence.column())
          ? DateOrder.MONTH_FIRST
          : DateOrder.DAY_FIRST;
    }
    // No country writes the month first with points.
    return order == null && numeric.separator() == '.' ? DateOrder.DAY_FIRST : order;
  }

  private static @Nullable DateOrder shownOrder(int signs) {
    if (Sign.DAY_FIRST.in(signs) == Sign.MONTH_FIRST.in(signs)) {
      return null;
    }
    return Sign.DAY_FIRST.in(signs) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  private static String describe(DateOrder order) {
    return order == DateOrder.DAY_FIRST ? "day first" : "month first";
  }
}
