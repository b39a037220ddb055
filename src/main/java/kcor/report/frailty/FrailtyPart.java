package kcor.report.frailty;

import static java.util.Objects.requireNonNull;

import java.util.List;
import kcor.analysis.frailty.FrailtyResults;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.Heterogeneity;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.document.Callout;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** What the frailty adjustment adds to a report. */
public final class FrailtyPart {
  private static final String TITLE = "Frailty-adjusted hazard ratio";

  private final Protocol protocol;
  private final FrailtyResults.Computed results;
  private final FrailtyTables tables;
  private final FrailtyChecks checks;

  private FrailtyPart(Protocol protocol, FrailtyResults.Computed results) {
    this.protocol = protocol;
    this.results = results;
    this.tables = new FrailtyTables(results, protocol.uncertainty());
    this.checks = new FrailtyChecks(protocol, results);
  }

  public static ReportPart of(Protocol protocol, FrailtyResults results) {
    if (results.under(protocol.report().mask()) instanceof FrailtyResults.Computed computed) {
      return new FrailtyPart(protocol, computed).build();
    }
    return ReportPart.builder()
        .warning(
            Callout.failure(
                TITLE + " withheld",
                results instanceof FrailtyResults.NothingToAdjust nothing && nothing.hasRatio()
                    ? "The reference arm’s curve does not reach the median event time, so its survival at that time is unknown."
                    : "The weighted Cox analysis gave no estimate to adjust. Its own findings say why."))
        .build();
  }

  private ReportPart build() {
    ReportPart.Builder part =
        ReportPart.builder()
            .opening(opening())
            .table(tables.estimates())
            .limit(
                "The frailty adjustment is a sensitivity analysis that rests on untestable assumptions:"
                    + " frailty is fixed for life, multiplies the hazard, follows the family chosen and is"
                    + " independent of exposure, and the conditional ratio is constant. It corrects no confounding,"
                    + " and supports no causal claim.")
            .sections(
                details(),
                Section.of("frailty-checks", "Frailty adjustment: checklist and gates")
                    .at(Place.CHECKS)
                    .add(checks.checklist(), checks.gates())
                    .build());
    addFindings(part);
    if (results.settings().heterogeneity().measure() == Heterogeneity.Measure.TWIN_RECURRENCE) {
      part.limit(
          "A twin ratio reflects only the frailty that twins share, and may come from another"
              + " population than the hazard ratio. Frailty that twins do not share would add to the survival bias.");
    }
    if (results.medianEventTime() != null) {
      part.limit(
          "A Cox estimate averages over all of follow-up. Reading it as the ratio at the median event time"
              + " is a rule of thumb, studied only for gamma frailty and the unweighted model. A twin ratio must refer to that same survival.");
    }
    if (results.medianEventTime() != null && hasOtherDesign()) {
      part.limit(
          "The adjustment takes the reference arm’s curve as survival from the start in one population. With strata, delayed entry or competing events it is only a rough stand-in for that.");
    }
    if (results.settings().instrument() != null) {
      part.limit(
          "The instrumental-variable estimate also assumes that the instrument acts only through the"
              + " exposure, shares no cause with the outcome, and shifts the exposure by a constant amount throughout life.");
    }
    return methods(part).build();
  }

  private boolean hasOtherDesign() {
    Layout.Survival layout = (Layout.Survival) requireNonNull(protocol.data()).layout();
    return layout.entry() != null
        || layout.censoredValues().size() > 1
        || !requireNonNull(protocol.weightedCox()).strata().isEmpty();
  }

  /** Beside another analysis, the first page has that one's figure. */
  private boolean standsAlone() {
    return protocol.kcor() == null && protocol.weightedCox() == null;
  }

  private void addFindings(ReportPart.Builder part) {
    if (standsAlone()) {
      part.figure(new FrailtyFigures(results).twinRatio());
    }
    if (results.familyAgreement() == Verdict.WARN) {
      part.warning(
          Callout.warning(
              "The frailty families disagree",
              checks.agreement(),
              " The result then depends on a choice that these figures cannot settle."));
    }
    FrailtySettings.Instrument instrument = results.settings().instrument();
    if (instrument != null && results.families().get(0) instanceof FamilyResult.Adjusted primary) {
      Interval perUnit = instrument.ratioPerUnit(primary.simulated());
      part.findings(
          Paragraph.of(
              "Taking the two groups as those of an instrument, the first family’s adjusted ratio implies a log hazard ratio of ",
              Numbers.interval(instrument.logRatioPerUnit(primary.simulated()), 3),
              perUnit == null ? "" : ", or a hazard ratio of " + Numbers.interval(perUnit) + ",",
              " for one unit more of exposure",
              instrument.unit() == null ? "" : " (" + instrument.unit() + ")",
              "; see ",
              Text.table("frailty-instrument"),
              "."));
    }
  }

  /** What was given, the first family's ratio, and what that can bear. */
  private Text opening() {
    FamilyResult first = results.families().get(0);
    Text given =
        Text.of(
            results.settings().source() instanceof FrailtySettings.FromCox cox
                ? "The Cox hazard ratio" + arms() + " under " + cox.weight() + " is "
                : "Among survivors, the hazard ratio of the exposed to the unexposed is given as ",
            Numbers.interval(results.marginal()),
            ", which may have drifted because the frailest have the event first. Under the first prespecified frailty family (",
            FrailtyWords.name(first.family()),
            "), ");
    if (!(first instanceof FamilyResult.Adjusted adjusted)) {
      return Text.of(
          given,
          Text.strong("the figures have no solution"),
          ". That is no evidence for or against such a drift.");
    }
    Interval ratio = adjusted.simulated();
    return Text.of(
        given,
        "the ratio at equal frailty would be ",
        Text.strong(Numbers.ratio(ratio.estimate())),
        ratio.hasLimits()
            ? " ("
                + Numbers.percent(protocol.uncertainty().level())
                + " interval "
                + Numbers.limits(ratio)
                + ")"
            : ", with no simulated interval",
        ". This is a sensitivity analysis: it holds only if frailty is as assumed, which cannot be tested, and it corrects no confounding.");
  }

  private String arms() {
    FrailtyResults.Origin origin = results.origin();
    return origin == null
        ? ""
        : " of “%s” (the exposed) to “%s”"
            .formatted(
                protocol.groupName(origin.arms().get(1)), protocol.groupName(origin.arms().get(0)));
  }

  private Section details() {
    FrailtyFigures figures = new FrailtyFigures(results);
    Section.Builder section =
        Section.of("frailty", TITLE)
            .paragraph(
                "Where people differ in frailty, the frailest die first, and sooner in the group with the"
                    + " higher hazard. The survivors of the two groups then differ, and their hazard ratio drifts from"
                    + " the one that holds at equal frailty. This section shows how far it may have drifted. It is a"
                    + " sensitivity analysis, and its assumptions cannot be tested.");
    if (!results.solved().isEmpty()) {
      section.add(
          Section.of("What the figures imply")
              .add(tables.distributions(), figures.depletion())
              .build());
    }
    section.add(
        Section.of("If the figures were different")
            .add(standsAlone() ? List.of() : List.of(figures.twinRatio()))
            .add(tables.grid())
            .build());
    FrailtySettings.Instrument instrument = results.settings().instrument();
    if (instrument != null) {
      section.add(
          Section.of("Instrumental-variable estimate").add(tables.instrument(instrument)).build());
    }
    return section.build();
  }

  private ReportPart.Builder methods(ReportPart.Builder part) {
    FrailtySettings settings = results.settings();
    boolean fromCox = settings.source() instanceof FrailtySettings.FromCox;
    part.methods(
        Paragraph.of(
            "As a sensitivity analysis, the marginal hazard ratio of ",
            FrailtyWords.figure(results.figures().hazardRatio()),
            " was adjusted for survival bias by the method of Stensrud (2018), from a ",
            FrailtyWords.name(settings.heterogeneity()),
            " of ",
            FrailtyWords.figure(settings.heterogeneity().figure()),
            " and a survival of ",
            FrailtyWords.figure(results.figures().survival()),
            fromCox ? ", that of the reference arm at the median event time (McNamee 2017)" : "",
            ". Frailty was given mean 1 and a power variance function distribution (",
            String.join("; ", settings.families().stream().map(FrailtyWords::name).toList()),
            Text.math(
                "). With Laplace transform L, survival S (taken as that of the unexposed) and twin recurrence ratio TRR, the parameter ν, the baseline cumulative hazard H_{0} and the conditional ratio r solve:")),
        Formula.of(
            "L(c) = exp[−(ν/m)(1 − (1 + c/ν)^{−m})],   S = L(H_{0}),   TRR = L(2H_{0}) / S^{2}"),
        Formula.of("marginal ratio = r [(1 + H_{0}/ν) / (1 + r H_{0}/ν)]^{m+1}"),
        Paragraph.of(
            "Here m is 0 for the gamma family, as a limit, and −1/2 for the inverse Gaussian. For compound Poisson it is ν / −ln(share not susceptible), and r is the lower of two roots. Plug-in intervals put the marginal ratio’s limits through these equations. Simulated intervals are percentiles of ",
            Words.plural(protocol.uncertainty().replicates(), "draw"),
            " in which the figures varied independently, survival normally and the others log-normally, with the spread that each lower limit implies.",
            settings.instrument() == null
                ? ""
                : " The instrumental-variable estimate is ln r divided by the instrument’s effect on the exposure."));
    part.references(
        "Stensrud MJ. Interpreting hazard ratios: insights from frailty models. Preprint, 23 March 2018.");
    return fromCox
        ? part.references(
            "McNamee R. How serious is bias in effect estimation in randomised trials with survival data given risk heterogeneity and informative censoring? Statistics in Medicine 2017.")
        : part;
  }
}
