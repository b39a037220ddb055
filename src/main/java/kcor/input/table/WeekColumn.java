package kcor.input.table;

import java.time.LocalDate;
import kcor.model.IsoWeek;
import kcor.protocol.FileFormat.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of weeks or dates as ISO weeks. Not for sharing between threads.
 *
 * <p>Two things are settled for the whole column: whether the day or the month comes first, and
 * whether its dates are really week labels. A spreadsheet turns 2022-03 into 1 March 2022, and
 * leaves 2022-13 alone, so such a column holds week labels beside firsts of months and nothing
 * else.
 */
public final class WeekColumn {
  private static final String RESTORE_CURE =
      "Set data.weeksSavedAsDates to true if a spreadsheet turned week labels into dates, or to"
          + " false if the dates are real.";

  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private final CellCache<IsoWeek> weeks;

  WeekColumn(Column column, Survey survey) {
    this.column = column;
    this.survey = survey;
    this.subject = survey.enlist(column, Survey.Kind.WEEK);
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
    String text = row.shown(column.index());
    if (CellText.isMissingValue(text)) {
      return null;
    }
    WrittenDate written = DateForms.read(text, survey.conventions().daysFrom1904());
    if (written instanceof WrittenDate.Week label) {
      return ofLabel(row, label);
    }
    if (written instanceof WrittenDate.Month month) {
      return ofMonth(row, month);
    }
    if (written instanceof WrittenDate.Day day) {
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
    if (showsOnlyRealDates(survey.early(subject))) {
      // The first rows let firsts of months pass as dates. This label reopens that question.
      int signs = survey.evidence(subject, early -> false).column();
      if (Sign.FIRST_OF_MONTH.in(signs) && declaredRestoring() == null) {
        throw row.doubt(
            column, "is a week label among dates, some of which may once have been.", RESTORE_CURE);
      }
    }
    return IsoWeek.of(label.year(), label.week());
  }

  private IsoWeek ofMonth(Row row, WrittenDate.Month month) {
    Boolean declared = declaredRestoring();
    if (declared == null ? hasWeekLabels() : declared) {
      return restored(month.year(), month.month());
    }
    throw row.doubt(
        column,
        "is a month, which does not give a week.",
        "Give weeks or days, or set data.weeksSavedAsDates to true if a spreadsheet turned week"
            + " labels into months.");
  }

  private boolean hasWeekLabels() {
    return Sign.SURE_WEEK_LABEL.in(
        survey.evidence(subject, early -> Sign.SURE_WEEK_LABEL.in(early.table())).table());
  }

  private IsoWeek ofDate(Row row, LocalDate date) {
    return date.getDayOfMonth() == 1 && firstsAreWeeks(row)
        ? restored(date.getYear(), date.getMonthValue())
        : IsoWeek.of(date);
  }

  private boolean firstsAreWeeks(Row row) {
    Boolean declared = declaredRestoring();
    if (Boolean.FALSE.equals(declared)) {
      return false;
    }
    Survey.Evidence evidence = survey.evidence(subject, this::showsOnlyRealDates);
    boolean realDates = hasRealDates(evidence.column());
    if (!Sign.WEEK_LABEL.in(evidence.column())) {
      if (realDates || declared != null || !Sign.WEEK_LABEL.in(evidence.table())) {
        return !realDates && declared != null;
      }
      if (wasConverted(evidence.table())) {
        return true;
      }
    } else if (declared != null || (!realDates && !Sign.CONVERTIBLE_LABEL.in(evidence.column()))) {
      return true;
    }
    if (!Sign.WEEK_LABEL.in(evidence.column()) && Sign.CONVERTIBLE_LABEL.in(evidence.table())) {
      return false;
    }
    throw row.doubt(
        column, "may be a date, or a week label that a spreadsheet turned into one.", RESTORE_CURE);
  }

  /** Whether the table has labels, none of which a spreadsheet would convert, and no real date. */
  private static boolean wasConverted(int signs) {
    return !Sign.CONVERTIBLE_LABEL.in(signs) && !hasRealDates(signs);
  }

  private boolean showsOnlyRealDates(Survey.Evidence evidence) {
    return declaredRestoring() == null
        && ((hasRealDates(evidence.column()) && !Sign.WEEK_LABEL.in(evidence.column()))
            || (hasRealDates(evidence.table()) && !Sign.WEEK_LABEL.in(evidence.table())));
  }

  /** Whether, in either order, some date is not the first of a month. */
  private static boolean hasRealDates(int signs) {
    return Sign.LATER_DAY_IF_DAY_FIRST.in(signs) && Sign.LATER_DAY_IF_MONTH_FIRST.in(signs);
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
    boolean converted =
        Boolean.TRUE.equals(declaredRestoring()) || Sign.WEEK_LABEL.in(evidence.table());
    if (order == null && converted && !hasRealDates(evidence.column())) {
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

  private @Nullable Boolean declaredRestoring() {
    return survey.conventions().declared().weeksSavedAsDates();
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
