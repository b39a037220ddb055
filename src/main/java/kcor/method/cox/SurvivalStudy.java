package kcor.method.cox;

import java.util.List;
import java.util.stream.LongStream;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is computed from subjects. Each arm's own curve and counts stay when the
 * comparison is withheld.
 *
 * @param arms arm 0, the reference, then arm 1
 * @param propensity null without a propensity model
 * @param weightRange of the sampling and propensity weights; null without any, or if that model
 *     failed
 * @param strata null without strata
 */
public record SurvivalStudy(
    List<ArmSummary> arms,
    @Nullable Propensity propensity,
    @Nullable WeightRange weightRange,
    ArmComparison comparison,
    SurvivalCurves curves,
    List<WeightProfile> profiles,
    @Nullable Stratification strata) {
  /** Without strata. */
  public SurvivalStudy(
      List<ArmSummary> arms,
      @Nullable Propensity propensity,
      @Nullable WeightRange weightRange,
      ArmComparison comparison,
      SurvivalCurves curves,
      List<WeightProfile> profiles) {
    this(arms, propensity, weightRange, comparison, curves, profiles, null);
  }

  /** The smallest and the largest weight of a subject. */
  public record WeightRange(double smallest, double largest) {}

  /**
   * Weights the subjects, checks the gates and computes what they allow.
   *
   * @param subjects with somebody in each arm
   * @param covariates those of the propensity model, or none
   */
  public static SurvivalStudy of(
      Subjects subjects,
      List<Covariate> covariates,
      CoxSettings settings,
      Uncertainty uncertainty,
      Progress progress) {
    return of(subjects, null, covariates, settings, uncertainty, progress);
  }

  /** The same within strata, if there are any. The curves stay unstratified. */
  @Internal
  public static SurvivalStudy of(
      Subjects subjects,
      @Nullable Strata strata,
      List<Covariate> covariates,
      CoxSettings settings,
      Uncertainty uncertainty,
      Progress progress) {
    CaseWeighting weighting = CaseWeighting.of(subjects, covariates, settings.gates(), progress);
    progress.report("Ordering the times", 0);
    Timeline timeline = new Timeline(weighting.subjects());
    RiskSets sets = timeline.riskSets();
    StratifiedTimes stratified = strata == null ? null : new StratifiedTimes(timeline, strata);
    WeightedCox cox = new WeightedCox(sets, stratified, settings, uncertainty, progress);
    ArmComparison comparison =
        cox.compare(weighting.gates(), weighting.propensity() instanceof Propensity.Separated);
    SurvivalCurves curves =
        new SurvivalCurves(sets, comparison.withheld() == null, uncertainty, progress);
    return new SurvivalStudy(
        List.of(curves.summary(weighting.subjects(), 0), curves.summary(weighting.subjects(), 1)),
        weighting.propensity(),
        weighting.range(),
        comparison,
        curves,
        cox.profiles(),
        stratified == null
            ? null
            : stratified.describe(settings, uncertainty.criticalValue(), comparison.withheld()));
  }

  /** The smallest number of events, other than none, that the estimates would give back. */
  @Internal
  public long smallestEventCount() {
    return LongStream.of(arms.get(0).events(), arms.get(1).events(), comparison.fewestEvents())
        .filter(events -> events > 0)
        .min()
        .orElse(0);
  }
}
