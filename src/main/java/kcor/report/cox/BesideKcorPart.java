package kcor.report.cox;

import java.util.List;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.method.cox.GateCheck;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.TimeWeight;
import kcor.report.document.Callout;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The report on conventional estimates from the weekly counts that KCOR analysed. */
final class BesideKcorPart {
  private static final String ID = "cox-beside-kcor";
  private static final int MOST_ON_FIRST_PAGE = 4;

  private static final String WHY_THEY_DIFFER =
      "They can differ because a Cox model averages the ratio of the hazards as observed, among"
          + " survivors whom the early deaths of the frail may have thinned unequally, whereas KCOR"
          + " first removes the depletion that it fitted to each cohort. The plain ratio is the nearer"
          + " counterpart: the other also divides out the difference in a reference period, and so"
          + " answers another question. A gap does not show which method is right.";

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
      long tied = warned(GateCheck.Gate.TIES);
      if (tied > 0) {
        part.warning(
            Callout.warning(
                "Many tied deaths in the Cox ratios of " + Words.plural(tied, "pair"),
                CoxWords.caution(GateCheck.Gate.TIES),
                " KCOR’s own estimates are not affected."));
      }
      part.findings(findings())
          .limit(
              "The Cox ratios allow for nothing but the birth band, and support no causal claim either.")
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
            WHY_THEY_DIFFER)
        .add(estimates, forest);
    Double horizon = pairs.settings().rmstHorizon();
    if (horizon != null) {
      section.add(tables.restrictedMeans(horizon));
    }
    section.add(
        Section.of("Weights, checklist and gates of the Cox ratios")
            .at(Place.APPENDIX)
            .add(
                EstimateTables.weights(pairs.settings().weights()),
                Checklist.of(pairs),
                tables.gates())
            .build());
  }

  private Paragraph findings() {
    TimeWeight weight = pairs.settings().weights().get(0);
    List<String> pooled =
        pairs.all().stream()
            .filter(each -> (pairs.hasOneBand() || Pairs.isPooled(each)) && Pairs.isReported(each))
            .map(each -> pooledRatio(each, weight))
            .toList();
    return Paragraph.of(
        Text.strong("Conventional estimates."),
        " A Cox hazard ratio has no allowance for frailty and no anchor, so it need not agree with KCOR (",
        Text.table(PairTables.ESTIMATES),
        ").",
        pooled.isEmpty() || pooled.size() > MOST_ON_FIRST_PAGE
            ? ""
            : " %s%s is %s."
                .formatted(
                    pairs.hasOneBand() ? "The Cox ratio" : "The pooled Cox ratio",
                    weight.equals(TimeWeight.CONSTANT) ? "" : " under " + weight.name(),
                    String.join("; ", pooled)),
        disproportion());
  }

  private long warned(GateCheck.Gate gate) {
    return pairs.fitted().stream().filter(each -> each.conventional().warns(gate)).count();
  }

  private String disproportion() {
    List<Pair> fitted = pairs.fitted();
    long warned = warned(GateCheck.Gate.PROPORTIONAL_HAZARDS);
    return warned == 0
        ? ""
        : " In "
            + warned
            + " of "
            + Words.plural(fitted.size(), "pair")
            + " of cohorts the hazard ratio appears to change over time, so that it is only an average.";
  }

  private String pooledRatio(Pair pair, TimeWeight weight) {

    return pair.conventional().hazardRatio(weight.name()).map(Numbers::interval).orElse("withheld")
        + " for "
        + pairs.inSentence(pair)
        + (pair.passesGates() ? "" : " (failed gates)");
  }
}
