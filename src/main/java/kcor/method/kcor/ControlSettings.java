package kcor.method.kcor;

import java.util.List;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** The controls that a protocol asks for. Bands are named by their first birth year. */
public record ControlSettings(
    List<AgeShift> ageShift,
    List<RandomSplit> randomSplit,
    @Nullable ControlOutcome controlOutcome,
    @Nullable OperatingCharacteristics operatingCharacteristics) {
  public ControlSettings {
    ageShift = List.copyOf(ageShift);
    randomSplit = List.copyOf(randomSplit);
  }

  /** Two bands within one group. */
  public record AgeShift(String group, int numerator, int denominator) {}

  /**
   * One cohort against itself.
   *
   * @param band a band's first year, or {@code all}
   */
  public record RandomSplit(String band, String group) {}

  /** The same analysis on a second column of deaths. */
  public record ControlOutcome(String column, Use use) {}

  /** Whether the control outcome is the column's deaths, or all deaths but those. */
  public enum Use {
    ONLY,
    EXCLUDING
  }

  /**
   * The protocol run on simulated cohorts, with no effect and with one.
   *
   * @param assumed cohorts to plan with; empty to use the fitted ones
   * @param followUpEnd the last week simulated for assumed cohorts; null for the later of the quiet
   *     window's end and the horizon
   */
  public record OperatingCharacteristics(
      int dataSets,
      int replicates,
      Effect effect,
      List<AssumedCohort> assumed,
      @Nullable IsoWeek followUpEnd) {
    public OperatingCharacteristics {
      assumed = List.copyOf(assumed);
    }
  }

  /**
   * A factor on the numerator's hazard.
   *
   * @param from its first week; null for the week after the anchor
   * @param to its last week; null for the horizon
   */
  public record Effect(double multiplier, @Nullable IsoWeek from, @Nullable IsoWeek to) {}

  /**
   * A cohort's size, weekly baseline hazard and frailty variance, assumed before there are data.
   */
  public record AssumedCohort(int band, String group, long size, double k, double theta) {}
}
