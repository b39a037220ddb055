package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.estimator.Estimator;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.IsoWeek;
import kcor.model.Uncertainty;

/**
 * What a KCOR analysis found. Both lists run by enrollment, then by band (oldest first, then all
 * ages, then pooled), then by group or pair. Without birth years there is only all ages.
 *
 * @param cohorts every band, and all ages, of every group that a comparison names, fitted or not
 * @param calibration one for each enrollment, or none where only the horizon was computed
 */
public record KcorResults(
    KcorSettings settings,
    Uncertainty uncertainty,
    List<Cohort> cohorts,
    List<Comparison> comparisons,
    List<Calibration> calibration) {

  /** Without a calibration. */
  public KcorResults(
      KcorSettings settings,
      Uncertainty uncertainty,
      List<Cohort> cohorts,
      List<Comparison> comparisons) {
    this(settings, uncertainty, cohorts, comparisons, List.of());
  }

  /** The band that a report leads with: the pooled one, or all ages without birth years. */
  public Band headline() {
    return new Band(
        settings.hasBirthYears() ? Band.Kind.POOLED : Band.Kind.ALL, settings.birthYears());
  }

  /** What is checked under the protocol's fit, in the order of the gates. */
  public List<Measure> measures() {
    return Estimator.allMeasures(settings.fit()).stream()
        .filter(measure -> settings.hasBirthYears() || measure != Measure.REPORTED_WEIGHT)
        .toList();
  }

  /** The gates of those {@link #measures}. */
  public List<Gate> gates() {
    return measures().stream().map(Measure::gate).distinct().toList();
  }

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
