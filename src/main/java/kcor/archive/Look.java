package kcor.archive;

import java.util.List;
import kcor.model.Internal;

/**
 * An occasion on which the archive saw some of a run's data.
 *
 * @param run what was accepted then. A verification has such a record too, but is in no list of
 *     runs and has no outcome
 * @param verification whether the verify page reran a report on the data
 * @param overlap what its data share with the run's
 */
@Internal
public record Look(RunRecord run, boolean verification, Overlap overlap) {
  /**
   * What two runs' data share.
   *
   * @param parts the labels of the shared parts; none unless only parts are shared
   */
  public record Overlap(Extent extent, List<String> parts) {}

  /** How much is shared, from the most down. */
  public enum Extent {
    FILE,
    CELLS,
    COUNTS,
    PARTS
  }
}
