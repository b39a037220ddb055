package kcor.input.account;

import java.util.List;

/**
 * Where the rows went. It always adds up.
 *
 * @param scope what it covers, such as "Enrollment 2021-24" or "All rows"
 * @param leftOut by reason, in the order in which the reasons were applied
 * @param kept what remains, such as "People enrolled"
 */
public record Flow(String scope, long rowsRead, List<Tally> leftOut, Tally kept) {
  public Flow {
    leftOut = List.copyOf(leftOut);
    if (leftOut.stream().mapToLong(Tally::count).sum() + kept.count() != rowsRead) {
      throw new IllegalArgumentException("The flow of rows does not add up: " + scope);
    }
  }
}
