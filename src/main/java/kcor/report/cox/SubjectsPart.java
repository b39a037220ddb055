package kcor.report.cox;

import java.util.List;
import kcor.method.cox.Balance;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Outcome;
import kcor.method.cox.RestrictedMeans;
import kcor.method.cox.Stratification;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.SurvivalStudy;
import kcor.method.cox.TimeWeight;
import kcor.report.document.Callout;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Words;

/** The report on a study of subjects. */
final class SubjectsPart {
  private final Trial trial;
  private final List<SurvivalCurves.Point> points;
  private final WeightFigures weights;

  SubjectsPart(Trial trial) {
    this.trial = trial;
    points =
        trial.showsCurves() ? trial.study().curves().thinned(CurveFigures.RESOLUTION) : List.of();
    weights = new WeightFigures(trial);
  }

  ReportPart build() {
    ReportPart.Builder part =
        ReportPart.builder().add(new Findings(trial).part()).sections(ratios());
    if (trial.showsCurves()) {
      part.figure(new CurveFigures(trial, points).kaplanMeier());
    } else if (hasRatio()) {
      part.figure(new EstimateTables(trial).forest());
    }
    Stratification strata = trial.study().strata();
    if (strata != null) {
      part.sections(new StrataSection(trial, strata).build());
    }
    part.sections(survival(), checks());
    SurvivalStudy.WeightRange range = trial.study().weightRange();
    if (range != null) {
      part.sections(caseWeights(range));
    }
    part.add(MethodsText.of(trial));
    if (trial.showsCurves()) {
      part.series(CoxSeries.curves(trial, points), CoxSeries.profiles(trial.study().profiles()));
    }
    return part.build();
  }

  private Section checks() {
    Table checklist = Checklist.of(trial);
    Table gates = new GateTable(trial.protocol()).of(trial.shown().gates());
    return Section.of("cox-checks", "Weighted Cox: checklist and gates")
        .at(Place.CHECKS)
        .add(checklist, gates)
        .build();
  }

  private Section caseWeights(SurvivalStudy.WeightRange range) {
    Section.Builder section =
        Section.of("cox-case-weights", "Case weights")
            .at(Place.CHECKS)
            .paragraph(
                trial.weighting().strip(),
                " An arm’s effective size is the number of equally weighted subjects who would give the same precision.")
            .add(weights.caseWeights(range));
    List<Balance> balance = trial.shown().balance();
    if (!balance.isEmpty()) {
      section.add(weights.balancePlot(balance), weights.balanceTable(balance));
    }
    List<String> hidden = trial.shown().hiddenCovariates();
    if (!hidden.isEmpty()) {
      section.paragraph(
          "The balance of ",
          Words.list(hidden),
          " is masked, since a small count could be worked back from it. The gate still covers it.");
    }
    return section.build();
  }

  private Section survival() {
    SurvivalTables tables = new SurvivalTables(trial);
    Section.Builder section = Section.of("cox-survival", "Survival in each arm").add(tables.arms());
    if (trial.showsCurves()) {
      CurveFigures figures = new CurveFigures(trial, points);
      if (figures.hasDifference()) {
        section.add(figures.difference());
      }
      if (!trial.settings().survivalAt().isEmpty()) {
        section.add(tables.atChosenTimes());
      }
    } else {
      section.paragraph(
          "The curves, the numbers at risk and survival at chosen times are left out, since small"
              + " counts could be worked back from them.");
    }
    Outcome<RestrictedMeans> means = trial.comparison().restrictedMeans();
    Double horizon = trial.settings().rmstHorizon();
    if (means != null && horizon != null) {
      means.reported().ifPresent(each -> section.add(tables.restrictedMeans(each, horizon)));
      explain(section, "Restricted mean survival", means);
    }
    return section.build();
  }

  private Section ratios() {
    EstimateTables tables = new EstimateTables(trial);
    List<TimeWeight> schemes = trial.settings().weights();
    Section.Builder section =
        Section.of("cox-ratios", "Hazard ratios and weighted log-rank tests")
            .paragraph(
                "A time weight says how much an event counts at each time. Where the hazard ratio is"
                    + " constant, all weights estimate it. Where it is not, each estimates its own average.")
            .add(tables.estimates());
    Outcome<MaxCombo> test = trial.comparison().maxCombo();
    if (test != null) {
      test.reported()
          .ifPresent(
              each -> section.paragraph(tables.sentence(each)).add(tables.simultaneous(each)));
      explain(section, "The max-combo test", test);
    }
    boolean onlyOrdinary = schemes.equals(List.of(TimeWeight.CONSTANT));
    // Without curves, the forest plot is the first page's figure.
    if (trial.showsCurves() && hasRatio() && schemes.size() > 1) {
      section.add(tables.forest());
    }
    section.add(EstimateTables.weights(schemes));
    if (trial.showsCurves() && !onlyOrdinary) {
      section.add(weights.profiles());
    }
    return section.build();
  }

  private boolean hasRatio() {
    return trial.comparison().estimates().stream()
        .anyMatch(each -> each.outcome().reported().isPresent());
  }

  private static void explain(Section.Builder section, String what, Outcome<?> outcome) {
    outcome
        .withheld()
        .ifPresent(
            reason ->
                section.add(Callout.failure(what + " is withheld", CoxWords.explanation(reason))));
  }
}
