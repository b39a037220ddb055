package kcor.analysis.kcor;

import kcor.model.BirthYears;

/** Whose cohorts are compared: one band's, all ages as one, or the bands pooled. */
public record Band(Kind kind, BirthYears years) {
  /** In the order in which results list them. */
  public enum Kind {
    BIRTH_YEARS,
    /** The sum of the bands, fitted on its own. It is crude: confounded by age. */
    ALL,
    /** The weighted mean of the bands' log estimates. */
    POOLED
  }

  /** The band's first year, {@code all} or {@code pooled}. */
  public String label() {
    return switch (kind) {
      case BIRTH_YEARS -> Integer.toString(years.from());
      case ALL -> "all";
      case POOLED -> "pooled";
    };
  }
}
