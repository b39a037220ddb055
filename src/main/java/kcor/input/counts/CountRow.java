package kcor.input.counts;

import kcor.input.table.Column;
import kcor.input.table.Table;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;

/**
 * One row that is to be counted.
 *
 * @param outcomeDeaths the control outcome's deaths; 0 where the protocol has none
 */
record CountRow(
    Stratum stratum, IsoWeek week, long atRisk, long deaths, long outcomeDeaths, Place place) {
  /** A cell, for a fault that shows only once all rows are in. */
  record Place(Table table, long row, Column column) {
    Problem problem(String cause, String cure) {
      return table.problem(row, column, cause, cure);
    }
  }
}
