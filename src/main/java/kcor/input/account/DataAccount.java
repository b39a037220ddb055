package kcor.input.account;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What reading the data found. Notes and warnings are whole sentences. They hold no count of
 * people, which a minimum cell count could not mask there, and no file name, which may differ when
 * a report is verified.
 *
 * @param doubtful records that were kept although something in them is odd
 * @param notes what was recognized, detected or assumed, and what that implied
 * @param warnings what a reader of the results should know, for the first page
 * @param dates the span of each column of dates or weeks
 * @param people how many the rows hold, where a person may have several rows
 */
public record DataAccount(
    List<Flow> flows,
    List<Tally> doubtful,
    List<String> notes,
    List<String> warnings,
    @Internal List<DateSpan> dates,
    @Nullable Long people) {
  public DataAccount {
    flows = List.copyOf(flows);
    doubtful = List.copyOf(doubtful);
    notes = notes.stream().distinct().toList();
    warnings = warnings.stream().distinct().toList();
    dates = List.copyOf(dates);
  }

  public DataAccount(
      List<Flow> flows, List<Tally> doubtful, List<String> notes, List<String> warnings) {
    this(flows, doubtful, notes, warnings, List.of(), null);
  }

  public DataAccount withWarnings(List<String> more) {
    return new DataAccount(
        flows,
        doubtful,
        notes,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        dates,
        people);
  }

  /** Adds spans, and joins those of one column in several tables. The earliest comes first. */
  @Internal
  public DataAccount withDates(List<DateSpan> more) {
    Map<String, DateSpan> byColumn = new LinkedHashMap<>();
    Stream.concat(dates.stream(), more.stream())
        .forEach(
            span -> byColumn.merge(span.column().toLowerCase(Locale.ROOT), span, DateSpan::join));
    return new DataAccount(
        flows,
        doubtful,
        notes,
        warnings,
        byColumn.values().stream()
            .sorted(Comparator.comparing(DateSpan::earliest).thenComparing(DateSpan::column))
            .toList(),
        people);
  }

  public DataAccount withPeople(long count) {
    return new DataAccount(flows, doubtful, notes, warnings, dates, count);
  }
}
