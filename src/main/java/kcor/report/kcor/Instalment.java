package kcor.report.kcor;

/**
 * One of the figures or tables that something too large for a page is divided into.
 *
 * @param index from 0
 */
record Instalment(int index, int count) {
  String id(String stem) {
    return count == 1 ? stem : stem + "-" + (index + 1);
  }

  String title(String stem) {
    return count == 1 ? stem : stem + " (" + (index + 1) + " of " + count + ")";
  }
}
