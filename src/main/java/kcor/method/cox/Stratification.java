package kcor.method.cox;

import java.util.List;
import kcor.model.Internal;
import kcor.model.Interval;

/**
 * The strata, each on its own. Their ratios describe, and test nothing.
 *
 * @param count how many strata there are
 * @param withOneArm how many of them add nothing, since they hold one arm only
 * @param largest the name of the one with the most event times, whose time weights are drawn
 * @param listed every stratum, or none if there are over {@link #MOST_LISTED}
 */
@Internal
public record Stratification(int count, int withOneArm, String largest, List<Stratum> listed) {
  /** More strata than this are matched sets, too small to describe one by one. */
  public static final int MOST_LISTED = 200;

  /**
   * One stratum. Its lists are by arm, from the reference.
   *
   * @param hazardRatio of the ordinary Cox model
   */
  public record Stratum(
      String name, List<Long> subjects, List<Long> events, Outcome<Interval> hazardRatio) {
    public long size() {
      return subjects.get(0) + subjects.get(1);
    }
  }

  public Stratification {
    listed = List.copyOf(listed);
  }
}
