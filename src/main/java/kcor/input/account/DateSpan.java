package kcor.input.account;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import kcor.model.Internal;

/**
 * The earliest and the latest date that were read from a column.
 *
 * @param inWeeks whether the column holds only week labels, each of which stands as its Monday
 */
@Internal
public record DateSpan(String column, LocalDate earliest, LocalDate latest, boolean inWeeks) {
  DateSpan join(DateSpan other) {
    return new DateSpan(
        column,
        Collections.min(List.of(earliest, other.earliest)),
        Collections.max(List.of(latest, other.latest)),
        inWeeks && other.inWeeks);
  }
}
