package kcor.input.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The time of day that follows a date in a cell.
 *
 * @param offset null where the cell names no zone
 */
@Internal
public record TimeStamp(LocalTime time, @Nullable ZoneOffset offset) {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:T| |\\d{4}:)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?(?: ?([AP])M)?"
              + "(?: ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?))?$");

  /** Null where the text ends in no time, or in one that no clock shows. */
  public static @Nullable TimeStamp in(String text) {
    Matcher found = text.indexOf(':') < 0 ? null : TIME.matcher(DateForms.plain(text));
    if (found == null || !found.find()) {
      return null;
    }
    int hour = Integer.parseInt(found.group(1));
    if (found.group(4) != null) {
      hour = hour % 12 + (found.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    int second = found.group(3) == null ? 0 : Integer.parseInt(found.group(3));
    try {
      return new TimeStamp(
          LocalTime.of(hour, Integer.parseInt(found.group(2)), second), offset(found.group(5)));
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  private static @Nullable ZoneOffset offset(@Nullable String zone) {
    if (zone == null) {
      return null;
    }
    return Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
  }

  public boolean isUtc() {
    return ZoneOffset.UTC.equals(offset);
  }

  /** The zone's calendar date at this time. A stamp without a zone is local already. */
  public LocalDate dateIn(ZoneId zone, LocalDate written) {
    return offset == null
        ? written
        : written.atTime(time).atOffset(offset).atZoneSameInstant(zone).toLocalDate();
  }
}
