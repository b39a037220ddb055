package kcor.input.account;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import kcor.model.Internal;
import kcor.model.IsoWeek;

/**
 * The earliest and the latest date that were read from a column.
 *
 * @param unit how exact they are; a week or a year stands as its first day
 */
@Internal
public record DateSpan(String column, LocalDate earliest, LocalDate latest, Unit unit) {
  /** From the finest to the coarsest. */
  public enum Unit {
    DAY,
    WEEK,
    MONTH,
    YEAR
  }

  /** The span no finer than in months, for where an extreme date would be one person's. */
  public DateSpan inMonths() {
    return unit == Unit.YEAR ? this : new DateSpan(column, earliest, latest, Unit.MONTH);
  }

  /** One end as ISO 8601 writes it: 2021-06-14, 2021-W24, 2021-06 or 2021. */
  public String written(LocalDate end) {
    return switch (unit) {
      case DAY -> end.toString();
      case WEEK -> IsoWeek.of(end).inProse();
      case MONTH -> YearMonth.from(end).toString();
      case YEAR -> Integer.toString(end.getYear());
    };
  }

  DateSpan join(DateSpan other) {
    return new DateSpan(
        column,
        Collections.min(List.of(earliest, other.earliest)),
        Collections.max(List.of(latest, other.latest)),
        Collections.min(List.of(unit, other.unit)));
  }
}
