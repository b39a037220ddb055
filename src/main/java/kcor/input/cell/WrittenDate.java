package kcor.input.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import kcor.model.Internal;
import kcor.protocol.FileFormat.DateOrder;
import org.jspecify.annotations.Nullable;

/** What a cell says about a time, as far as the cell alone can tell. */
@Internal
public sealed interface WrittenDate {
  int signs();

  /**
   * A year and a week number, which the year may lack.
   *
   * @param isSure whether it cannot be a year and a month
   * @param hasHyphen whether it is of the make that a spreadsheet takes for a month where it can
   */
  record Week(int year, int week, boolean isSure, boolean hasHyphen) implements WrittenDate {
    @Override
    public int signs() {
      return Sign.WEEK_LABEL.bit()
          | Sign.SURE_WEEK_LABEL.bitIf(isSure)
          | (isSure ? Sign.SPARED_LABEL : Sign.CONVERTIBLE_LABEL).bitIf(hasHyphen)
          | (year % 2 == 0 ? Sign.LABEL_OF_EVEN_YEAR : Sign.LABEL_OF_ODD_YEAR).bit();
    }
  }

  /** A month without a day, such as Mar-22. */
  record Month(int year, int month, boolean hasShortYear) implements WrittenDate {
    @Override
    public int signs() {
      return 0;
    }
  }

  /** A date whose day and month cannot be mistaken for each other. */
  record Day(LocalDate date, boolean hasShortYear, boolean isSerial) implements WrittenDate {
    @Override
    public int signs() {
      boolean first = date.getDayOfMonth() == 1;
      return Sign.FIRST_OF_MONTH.bitIf(first)
          | Sign.LATER_DAY_IF_DAY_FIRST.bitIf(!first)
          | Sign.LATER_DAY_IF_MONTH_FIRST.bitIf(!first)
          | Sign.SERIAL.bitIf(isSerial);
    }
  }

  /** A day and a month, in some order, and then the year. */
  record Numeric(int first, int second, int year, boolean hasShortYear, char separator)
      implements WrittenDate {
    /** The date under this order; null if there is none. */
    public @Nullable LocalDate in(DateOrder order) {
      return order == DateOrder.DAY_FIRST ? date(year, second, first) : date(year, first, second);
    }

    @Override
    public int signs() {
      boolean dayFirst = in(DateOrder.DAY_FIRST) != null;
      boolean monthFirst = in(DateOrder.MONTH_FIRST) != null;
      return Sign.DAY_FIRST.bitIf(dayFirst && !monthFirst)
          | Sign.MONTH_FIRST.bitIf(monthFirst && !dayFirst)
          | Sign.FIRST_OF_MONTH.bitIf((dayFirst && first == 1) || (monthFirst && second == 1))
          | Sign.LATER_DAY_IF_DAY_FIRST.bitIf(first != 1 || !dayFirst)
          | Sign.LATER_DAY_IF_MONTH_FIRST.bitIf(second != 1 || !monthFirst);
    }
  }

  /** The date; null if the calendar lacks it. */
  static @Nullable LocalDate date(int year, int month, int day) {
    boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
