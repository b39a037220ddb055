package kcor.report.cox;

import java.util.List;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.TimeWeight;
import kcor.method.kcor.Estimand;
import kcor.report.document.Callout;
import kcor.report.document.Facts;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** The report on conventional estimates from the weekly counts that KCOR analysed. */
final class BesideKcorPart {
  private static final String ID = "cox-beside-kcor";
  private static final int MOST_ON_FIRST_PAGE = 4;

  private final Pairs pairs;
  private final PairTables tables;

  BesideKcorPart(Pairs pairs) {
    this.pairs = pairs;
    this.tables = new PairTables(pairs);
  }

  ReportPart build() {
    Section.Builder section = Section.of(ID, "Conventional estimates beside KCOR");
    ReportPart.Builder part =
        ReportPart.builder()
            .add(MethodsText.besideKcor(pairs.settings(), pairs.protocol().uncertainty()));
    if (pairs.fitted().isEmpty()) {
      section.add(
          Callout.failure(
              "Every conventional estimate is withheld",
              "KCOR reported no pair. ",
              CoxWords.explanation(Reason.KCOR_WITHHELD)));
    } else {
      addEstimates(section);
      part.findings(findings())
          .limit(
              "A Cox hazard ratio here allows for nothing but the birth band. It carries whatever"
                  + " made the groups differ at enrollment, and supports no causal claim either.")
          .series(CoxSeries.pairs(pairs));
    }
    return part.sections(section.build()).build();
  }

  private void addEstimates(Section.Builder section) {
    Table estimates = tables.estimates();
    Figure forest = new PairForest(pairs).figure();
    section
        .paragraph(
            estimates,
            " and ",
            forest,
            " give both methods for the same cohorts and weeks. ",
            whyTheyDiffer())
        .add(estimates, forest);
    Double horizon = pairs.settings().rmstHorizon();
    if (horizon != null) {
      section.add(tables.restrictedMeans(horizon));
    }
    section.add(
        EstimateTables.weights(pairs.settings().weights()), Checklist.of(pairs), tables.gates());
  }

  private String whyTheyDiffer() {
    return "They differ because a Cox model averages the ratio of the hazards as observed, among"
        + " survivors whom the early deaths of the frail have thinned unequally, whereas KCOR first"
        + " removes the depletion that it fitted to each cohort"
        + (pairs.primary() == Estimand.ANCHORED
            ? ", and its anchored ratio also divides out the difference of the first weeks."
            : ".")
        + " A gap between them shows how much rests on KCOR’s model, not which is right.";
  }

  private Section findings() {
    TimeWeight weight = pairs.settings().weights().get(0);
    List<Pair> pooled =
        pairs.all().stream()
            .filter(each -> Pairs.isPooled(each) && Pairs.isReported(each))
            .toList();
    Section.Builder section =
        Section.of("Conventional estimates")
            .paragraph(
                "A Cox hazard ratio compares the hazards as observed, with no allowance for frailty"
                    + " and no anchor, so it need not agree with KCOR. ",
                Text.table(PairTables.ESTIMATES),
                " has both.");
    if (pooled.isEmpty() || pooled.size() > MOST_ON_FIRST_PAGE) {
      return section.build();
    }
    Facts facts = Facts.NONE;
    for (Pair pair : pooled) {
      facts =
          facts.and(
              pairs.heading(pair),
              Pairs.band(pair),
              ": hazard ratio ",
              pair.conventional()
                  .hazardRatio(weight.name())
                  .map(Numbers::interval)
                  .orElse("withheld"),
              weight.equals(TimeWeight.CONSTANT) ? "" : " under " + weight.name());
    }
    return section.add(facts).build();
  }
}
