package kcor.method.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.numeric.Newton;
import kcor.model.GateRule;
import kcor.model.Progress;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Subjects with their final weights, and the gates on those. A stabilized propensity weight is
 * {@code P(arm) / P(arm | covariates)} (Robins, Hernán and Brumback 2000).
 *
 * @param propensity null without covariates
 * @param range null without sampling or propensity weights
 */
record CaseWeighting(
    Subjects subjects,
    @Nullable Propensity propensity,
    SurvivalStudy.@Nullable WeightRange range,
    List<GateCheck> gates) {

  static CaseWeighting of(
      Subjects given, List<Covariate> covariates, CoxThresholds thresholds, Progress progress) {
    List<GateCheck> gates = new ArrayList<>();
    if (covariates.isEmpty()) {
      return withRange(given, null, gates, thresholds);
    }
    GateRule balanced = GateRule.warnsAbove(thresholds.balanceWarn());
    LogisticModel model = new LogisticModel(given, covariates);
    Newton.Fit fit = model.fit(progress);
    boolean converged = fit.converged();
    gates.add(
        new GateCheck(
            Gate.PROPENSITY_MODEL,
            converged ? Verdict.PASS : Verdict.FAIL,
            converged ? Double.valueOf(fit.steps()) : null,
            null,
            (double) LogisticModel.MOST_STEPS));
    if (!converged) {
      gates.add(GateCheck.of(Gate.BALANCE, balanced, null));
      gates.add(largestWeight(null, thresholds));
      Propensity separated = new Propensity.Separated(model.leastSettled(fit).name());
      return new CaseWeighting(given, separated, null, gates);
    }
    Subjects weighted = given.weightedBy(stabilizedWeights(given, model, fit.coefficients()));
    List<Balance> balance = new ArrayList<>();
    for (int c = 0; c < covariates.size(); c++) {
      progress.report("Checking balance", (double) c / covariates.size());
      balance.addAll(Balance.of(covariates.get(c), given, weighted));
    }
    double worst = balance.stream().mapToDouble(each -> Math.abs(each.after())).max().orElseThrow();
    gates.add(GateCheck.of(Gate.BALANCE, balanced, worst));
    return withRange(weighted, new Propensity.Fitted(balance), gates, thresholds);
  }

  private static double[] stabilizedWeights(
      Subjects subjects, LogisticModel model, double[] coefficients) {
    double[] armWeight = new double[2];
    for (int row = 0; row < subjects.rows(); row++) {
      armWeight[subjects.arm(row)] += subjects.caseWeight(row);
    }
    double total = armWeight[0] + armWeight[1];
    double[] weights = new double[subjects.rows()];
    Arrays.setAll(
        weights,
        row ->
            armWeight[subjects.arm(row)]
                / total
                * (1 + model.oddsAgainstOwnArm(row, coefficients)));
    return weights;
  }

  private static CaseWeighting withRange(
      Subjects subjects,
      @Nullable Propensity propensity,
      List<GateCheck> gates,
      CoxThresholds thresholds) {
    if (!subjects.hasSamplingWeights()) {
      return new CaseWeighting(subjects, propensity, null, gates);
    }
    DoubleSummaryStatistics weights =
        IntStream.range(0, subjects.rows())
            .mapToDouble(subjects::samplingWeight)
            .summaryStatistics();
    gates.add(largestWeight(weights.getMax(), thresholds));
    var range = new SurvivalStudy.WeightRange(weights.getMin(), weights.getMax());
    return new CaseWeighting(subjects, propensity, range, gates);
  }

  private static GateCheck largestWeight(@Nullable Double weight, CoxThresholds thresholds) {
    return GateCheck.of(
        Gate.CASE_WEIGHTS, GateRule.warnsAbove(thresholds.caseWeightWarn()), weight);
  }
}
