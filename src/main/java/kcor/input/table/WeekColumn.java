package kcor.input.table;

import java.time.LocalDate;
import java.util.regex.Pattern;
import kcor.model.IsoWeek;
import kcor.protocol.FileFormat.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of weeks or dates as ISO weeks. Whether the day or the month comes first is
 * settled for the whole column. Not for sharing between threads.
 */
public final class WeekColumn {
  /** The years whose labels without a leading zero, such as 20215, look like serial numbers. */
  private static final Pattern UNPADDED_LABEL = Pattern.compile("(199\\d|20\\d\\d)[1-9]([.,]0+)?");

  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private final ConvertedLabels converted;
  private final CellCache<IsoWeek> weeks;

  WeekColumn(Column column, Survey survey) {
    this.column = column;
    this.survey = survey;
    this.subject = survey.enlist(column, Survey.Kind.WEEK);
    this.converted = new ConvertedLabels(subject, survey);
    this.weeks = new CellCache<>((row, index) -> parse(row));
  }

  /** The cell's week; null where it is missing. Anything else is refused. */
  public @Nullable IsoWeek read(Row row) {
    return weeks.read(row, column.index());
  }

  /** The cell's week, which must be there. */
  public IsoWeek require(Row row) {
    IsoWeek week = read(row);
    if (week == null) {
      throw row.refuse(
          column, "gives no week.", "Fill it in, or leave the row out by data.exclude.");
    }
    return week;
  }

  static int signs(String text, Conventions conventions) {
    WrittenDate written = DateForms.read(text, conventions.daysFrom1904());
    return written == null ? 0 : written.signs();
  }

  private @Nullable IsoWeek parse(Row row) {
    String text = row.text(column);
    if (CellText.isMissingValue(text)) {
      return null;
    }
    WrittenDate written = DateForms.read(text, survey.conventions().daysFrom1904());
    if (written instanceof WrittenDate.Week label) {
      return ofLabel(row, label);
    }
    if (written instanceof WrittenDate.Month month) {
      converted.requireConvertedMonth(row);
      return restored(month.year(), month.month());
    }
    if (written instanceof WrittenDate.Day day) {
      requireNoUnpaddedLabel(row, text);
      noteForm(day.hasShortYear(), day.isSerial());
      return ofDate(row, day.date());
    }
    if (written instanceof WrittenDate.Numeric numeric) {
      noteForm(numeric.hasShortYear(), false);
      return ofDate(row, ordered(row, numeric));
    }
    throw row.refuse(
        column,
        "is not a week or a date.",
        "Write a week as 2021-W24 or a date as 2021-06-14, and leave the cell empty for none.");
  }

  private IsoWeek ofLabel(Row row, WrittenDate.Week label) {
    if (!IsoWeek.exists(label.year(), label.week())) {
      throw row.refuse(
          column,
          "is not a week: %s has ISO weeks 1 to %s."
              .formatted(label.year(), IsoWeek.exists(label.year(), 53) ? 53 : 52),
          "Number weeks by ISO 8601, with the year of the week's Thursday, or give dates.");
    }
    converted.checkLabel(row, label);
    return IsoWeek.of(label.year(), label.week());
  }

  private void requireNoUnpaddedLabel(Row row, String text) {
    if (UNPADDED_LABEL.matcher(text).matches()
        && Sign.WEEK_LABEL.in(
            survey.evidence(subject, early -> Sign.WEEK_LABEL.in(early.column())).column())) {
      throw row.refuse(
          column,
          "may be a week without its leading zero, or a spreadsheet's number for a date.",
          "Write weeks with two digits, as in 202105.");
    }
  }

  private IsoWeek ofDate(Row row, LocalDate date) {
    if (date.getDayOfMonth() != 1) {
      converted.checkLaterDay(row);
    } else if (converted.firstsAreWeeks(row)) {
      return restored(date.getYear(), date.getMonthValue());
    }
    return IsoWeek.of(date);
  }

  private IsoWeek restored(int year, int month) {
    note(
        "dates that a spreadsheet had made of week labels were read as those weeks: March 2022 as 2022-W03");
    return IsoWeek.of(year, month);
  }

  private LocalDate ordered(Row row, WrittenDate.Numeric numeric) {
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
      note("dates were read with the " + describe(order));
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

  private void noteForm(boolean hasShortYear, boolean isSerial) {
    if (hasShortYear) {
      note("two-digit years were read as 1969 to 2068");
    }
    if (isSerial) {
      note(survey.conventions().serialNote());
    }
  }

  private void note(String finding) {
    survey.note(column, finding);
  }
}
