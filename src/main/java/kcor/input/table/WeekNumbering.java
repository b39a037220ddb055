package kcor.input.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.regex.Pattern;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.protocol.FileFormat.WeekSystem;
import org.jspecify.annotations.Nullable;

/** Places a column's week numbers and dates in ISO weeks, as {@code data.weekSystem} has them. */
@Internal
public final class WeekNumbering {
  private static final Pattern NAMED_MMWR = Pattern.compile("(?i)mmwr|cdc");

  private final Column column;
  private final @Nullable WeekSystem system;

  public WeekNumbering(Column column, @Nullable WeekSystem system) {
    this.column = column;
    this.system = system;
  }

  IsoWeek week(LocalDate date) {
    return IsoWeek.of(system == WeekSystem.MMWR ? date.plusDays(1) : date);
  }

  /** The week that a row numbers so. It is refused if the year has no such week. */
  public IsoWeek week(Row row, int year, int number) {
    IsoWeek mmwr = mmwr(year, number);
    if (system == WeekSystem.MMWR) {
      if (mmwr == null) {
        throw row.refuse(
            column,
            "is not a week: %s has MMWR weeks 1 to %s."
                .formatted(year, mmwr(year, 53) == null ? 52 : 53),
            "Check the week, and that data.weekSystem is right.");
      }
      return mmwr;
    }
    if (!IsoWeek.exists(year, number)) {
      throw row.refuse(
          column,
          "is not a week: %s has ISO weeks 1 to %s."
              .formatted(year, IsoWeek.exists(year, 53) ? 53 : 52),
          "Number weeks by ISO 8601, with the year of the week's Thursday, or give dates."
              + (mmwr == null ? "" : " For counts in MMWR weeks, set data.weekSystem to mmwr."));
    }
    IsoWeek iso = IsoWeek.of(year, number);
    if (system == null && !iso.equals(mmwr) && NAMED_MMWR.matcher(column.name()).find()) {
      throw row.doubt(
          column,
          "seems by its header to be an MMWR week, and in "
              + year
              + " those are not numbered as ISO weeks are.",
          "For counts, set data.weekSystem to mmwr or iso. For records, give dates.");
    }
    return iso;
  }

  /** MMWR weeks start on Sunday, and belong to the year of their Wednesday. */
  private static @Nullable IsoWeek mmwr(int year, int number) {
    LocalDate wednesday =
        LocalDate.of(year, 1, 1)
            .with(TemporalAdjusters.nextOrSame(DayOfWeek.WEDNESDAY))
            .plusWeeks(number - 1L);
    return wednesday.getYear() == year ? IsoWeek.of(wednesday) : null;
  }
}
