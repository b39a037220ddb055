package kcor.input.account;

import java.util.List;
import java.util.stream.Stream;

/**
 * What reading the data found. Notes and warnings are whole sentences. They hold no count of
 * people, which a minimum cell count could not mask there, and no file name, which may differ when
 * a report is verified.
 *
 * @param doubtful records that were kept although something in them is odd
 * @param notes what was recognized, detected or assumed, and what that implied
 * @param warnings what a reader of the results should know, for the first page
 */
public record DataAccount(
    List<Flow> flows, List<Tally> doubtful, List<String> notes, List<String> warnings) {
  public DataAccount {
    flows = List.copyOf(flows);
    doubtful = List.copyOf(doubtful);
    notes = notes.stream().distinct().toList();
    warnings = warnings.stream().distinct().toList();
  }

  public DataAccount withWarnings(List<String> more) {
    return new DataAccount(
        flows, doubtful, notes, Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
