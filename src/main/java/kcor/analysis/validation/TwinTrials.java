package kcor.analysis.validation;

import java.util.List;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.MonteCarlo;
import kcor.analysis.controls.Trial;
import kcor.method.cox.RiskSets;
import kcor.method.cox.WeightedCox;
import kcor.method.frailty.Family;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtyAdjustment;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.Heterogeneity;
import kcor.method.frailty.SummaryFigure;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import kcor.simulation.TwinScenario;
import org.apache.commons.rng.UniformRandomProvider;

/** Fits a Cox model to survivors and adjusts it for frailty, on many data sets. */
record TwinTrials(TwinScenario scenario) {
  private record Outcome(Trial marginal, Trial adjusted) {}

  TwinResult run(MonteCarlo monteCarlo, Progress progress) {
    List<Outcome> outcomes =
        monteCarlo.repeat(scenario.name(), this::outcome, progress, scenario.name());
    return new TwinResult(
        scenario,
        Accuracy.of(outcomes.stream().map(Outcome::marginal).toList()),
        Accuracy.of(outcomes.stream().map(Outcome::adjusted).toList()));
  }

  private Outcome outcome(UniformRandomProvider random, Uncertainty uncertainty) {
    CohortCounts exposed = scenario.drawArm(true, random);
    CohortCounts unexposed = scenario.drawArm(false, random);
    RiskSets year = RiskSets.ofWeeks(exposed, unexposed, 0, exposed.weeks() - 1);
    Interval marginal = WeightedCox.hazardRatio(year, uncertainty).orElseThrow();
    Interval survival = scenario.drawSurvival(uncertainty.criticalValue(), random);
    Interval twins = scenario.drawTwinRecurrence(uncertainty.criticalValue(), random);
    double level = uncertainty.level();
    FamilyResult result =
        new FrailtyAdjustment(
                new FrailtySettings.Figures(
                    new SummaryFigure(marginal, level), new SummaryFigure(survival, level)),
                new Heterogeneity(
                    Heterogeneity.Measure.TWIN_RECURRENCE, new SummaryFigure(twins, level)),
                uncertainty)
            .adjust(Family.GAMMA, Progress.NONE);
    Interval adjusted = result instanceof FamilyResult.Adjusted solved ? solved.simulated() : null;
    return new Outcome(
        new Trial(scenario.hazardRatio(), true, marginal),
        new Trial(scenario.hazardRatio(), true, adjusted));
  }
}
