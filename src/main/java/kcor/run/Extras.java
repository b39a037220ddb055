package kcor.run;

import kcor.model.InputException;
import kcor.protocol.Protocol;

/**
 * What a run writes beyond its usual files.
 *
 * @param exports each figure as SVG and PNG, and each table as CSV
 * @param counts the weekly counts, with which the run verifies by itself
 * @param bundle all of the files again, as {@code bundle.zip}
 * @param word the report as {@code report.docx} too
 */
public record Extras(boolean exports, boolean counts, boolean bundle, boolean word) {
  /** Without the Word file. */
  public Extras(boolean exports, boolean counts, boolean bundle) {
    this(exports, counts, bundle, false);
  }

  /** Whether a protocol's run has weekly counts that may leave it. */
  static boolean mayShareCounts(Protocol protocol) {
    return protocol.kcor() != null && protocol.needsData() && !protocol.report().mask().isActive();
  }

  /** Refuses, before any work is done, what this protocol cannot give. */
  public void requireFitting(Protocol protocol) {
    if (counts && !mayShareCounts(protocol)) {
      throw new InputException(
          protocol.fileName(),
          "",
          protocol.kcor() != null && protocol.needsData()
              ? "Weekly counts would give away what report.minimumCellCount hides."
              : "This analysis has no weekly counts, and person-level rows never enter a bundle.",
          "Leave out --with-counts.");
    }
  }
}
