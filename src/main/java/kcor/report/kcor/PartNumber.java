package kcor.report.kcor;

/**
 * Which part this is of a figure or table that is too large for one page.
 *
 * @param index from 0
 */
record PartNumber(int index, int count) {
  String id(String stem) {
    return count == 1 ? stem : stem + "-" + (index + 1);
  }

  String title(String stem) {
    return count == 1 ? stem : stem + " (" + (index + 1) + " of " + count + ")";
  }
}
