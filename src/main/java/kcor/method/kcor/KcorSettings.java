package kcor.method.kcor;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's KCOR analysis.
 *
 * @param justification why the quiet window is quiet, in the authors' words
 * @param standardPopulation pooling weights by a band's first year; empty to weigh each band by its
 *     deaths in the anchor weeks
 */
public record KcorSettings(
    List<IsoWeek> enrollments,
    BirthYears birthYears,
    int bandWidth,
    List<GroupPair> comparisons,
    WeekRange quietWindow,
    @Nullable String justification,
    int skipWeeks,
    int anchorWeeks,
    IsoWeek horizon,
    Estimand estimand,
    HazardTransform hazard,
    TimeOrigin timeOrigin,
    Map<Integer, Double> standardPopulation,
    SensitivitySettings sensitivity,
    GateThresholds gates) {
  public KcorSettings {
    enrollments = List.copyOf(enrollments);
    comparisons = List.copyOf(comparisons);
    standardPopulation = Map.copyOf(standardPopulation);
  }

  public List<BirthYears> bands() {
    return birthYears.bands(bandWidth);
  }

  /** Every group that a comparison names, in the order in which reference groups come first. */
  public List<String> groups() {
    return Stream.concat(
            comparisons.stream().map(GroupPair::denominator),
            comparisons.stream().map(GroupPair::numerator))
        .distinct()
        .toList();
  }

  /** The week {@code t0} after enrollment in which the anchored ratio is 1. */
  public int anchorWeek() {
    return skipWeeks + anchorWeeks - 1;
  }

  /** The same method on other cohorts, which the standard population does not describe. */
  public KcorSettings forCohorts(BirthYears otherYears, int otherWidth, List<GroupPair> pairs) {
    return new KcorSettings(
        enrollments,
        otherYears,
        otherWidth,
        pairs,
        quietWindow,
        justification,
        skipWeeks,
        anchorWeeks,
        horizon,
        estimand,
        hazard,
        timeOrigin,
        Map.of(),
        sensitivity,
        gates);
  }
}
