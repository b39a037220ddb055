package kcor.report.document;

import kcor.model.Internal;

/** Where a section stands in an analysis report. Those of one place keep the order given. */
@Internal
public enum Place {
  RESULTS,
  /** The checklist and the gates. */
  CHECKS,
  FITS,
  SENSITIVITY,
  METHODS,
  /** Detail for looking up. A subsection so marked stays where it is, and folds there. */
  APPENDIX,
  /** The last appendices: registration, hashes and settings. */
  PROVENANCE;

  /** An appendix is lettered, and the HTML page folds it. */
  public boolean isAppendix() {
    return this == APPENDIX || this == PROVENANCE;
  }
}
