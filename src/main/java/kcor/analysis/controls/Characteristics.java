package kcor.analysis.controls;

import java.util.List;
import kcor.analysis.kcor.Band;
import kcor.method.kcor.ControlSettings.OperatingCharacteristics;
import kcor.method.kcor.GroupPair;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;

/**
 * How a protocol's primary estimand fared on simulated cohorts.
 *
 * @param cohorts those simulated; one that could not be fitted is not among them
 * @param rows each band whose two cohorts were simulated, and the pooled estimate of several bands
 */
public record Characteristics(OperatingCharacteristics plan, List<Cohort> cohorts, List<Row> rows) {
  /** A gamma-frailty cohort, fitted or assumed. */
  public record Cohort(
      IsoWeek enrollment, BirthYears band, String group, long size, double k, double theta) {}

  /**
   * One comparison. Ratios are relative to their true value with no effect, so that a plain ratio's
   * level, which the real comparison's gates may have withheld, is not given away.
   */
  public record Row(
      IsoWeek enrollment, Band band, GroupPair pair, Performance noEffect, Performance effect) {}

  public Characteristics {
    cohorts = List.copyOf(cohorts);
    rows = List.copyOf(rows);
  }
}
