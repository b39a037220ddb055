package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.model.IsoWeek;
import kcor.model.Uncertainty;

/**
 * What a KCOR analysis found. Both lists run by enrollment, then by band (oldest first, then all
 * ages, then pooled), then by group or pair.
 *
 * @param cohorts every band, and all ages, of every group that a comparison names, fitted or not
 */
public record KcorResults(
    KcorSettings settings,
    Uncertainty uncertainty,
    List<Cohort> cohorts,
    List<Comparison> comparisons) {
  /** The cohort in the band with this {@link Band#label}, which must exist. */
  public Cohort cohort(IsoWeek enrollment, String band, String group) {
    return cohorts.stream()
        .filter(each -> each.enrollment().equals(enrollment) && each.group().equals(group))
        .filter(each -> each.band().label().equals(band))
        .findFirst()
        .orElseThrow();
  }

  /** The comparison in the band with this {@link Band#label}, which must exist. */
  public Comparison comparison(IsoWeek enrollment, String band, GroupPair pair) {
    return comparisons.stream()
        .filter(each -> each.enrollment().equals(enrollment) && each.pair().equals(pair))
        .filter(each -> each.band().label().equals(band))
        .findFirst()
        .orElseThrow();
  }
}
