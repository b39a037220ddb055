package kcor.report.cox;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.Stratification;
import kcor.method.cox.SurvivalStudy;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** Results on subjects, with the names and units in which the report speaks of them. */
record Trial(Protocol protocol, CoxResults.OfSubjects results) {

  CoxSettings settings() {
    return results.settings();
  }

  SurvivalStudy study() {
    return results.study();
  }

  ArmComparison comparison() {
    return shown().comparison();
  }

  Layout.Survival layout() {
    return (Layout.Survival) requireNonNull(protocol.data()).layout();
  }

  Disclosure shown() {
    return new Disclosure(study(), protocol.report().mask());
  }

  boolean showsCurves() {
    return shown().showsCurves();
  }

  boolean hasDelayedEntry() {
    return study().curves().lateEntry(0) != null;
  }

  /** Whether an arm has nobody at risk from the start. */
  boolean startsLate() {
    return Stream.of(0, 1)
        .map(study().curves()::lateEntry)
        .anyMatch(late -> late != null && late.firstEntry() > 0);
  }

  /** With several censored values, one of them may well be a competing event. */
  boolean mayHaveCompetingEvents() {
    return layout().censoredValues().size() > 1;
  }

  /** Whether intervals and tests allow for sampling or propensity weights. */
  boolean robust() {
    return study().weightRange() != null || layout().weightKind() == Layout.WeightKind.SAMPLING;
  }

  String arm(int arm) {
    return protocol.groupName(results.arms().get(arm));
  }

  String quotedArm(int arm) {
    return "“" + arm(arm) + "”";
  }

  /** Such as “treatment” against “control”. */
  String contrast() {
    return quotedArm(1) + " against " + quotedArm(0);
  }

  String direction() {
    return "A ratio below 1 means a lower hazard in "
        + quotedArm(1)
        + " than in "
        + quotedArm(0)
        + ".";
  }

  String level() {
    return Numbers.percent(protocol.uncertainty().level());
  }

  /** A heading such as "Median (months)". */
  String inUnit(String heading) {
    return layout().timeUnit() == null ? heading : heading + " (" + layout().timeUnit() + ")";
  }

  /** A time that the protocol names, such as "60 months" or "time 60". */
  String namedTime(double time) {
    return (layout().timeUnit() == null ? "time " : "") + Numbers.plain(time) + unit();
  }

  /** To follow a number: " months", or nothing. */
  String unit() {
    return layout().timeUnit() == null ? "" : " " + layout().timeUnit();
  }

  double lastTime() {
    return Math.max(study().arms().get(0).followUp(), study().arms().get(1).followUp());
  }

  /** Enough for four digits of the longest time. */
  int timeDecimals() {
    return lastTime() == 0
        ? 0
        : Math.max(0, Math.min(12, 3 - (int) Math.floor(Math.log10(lastTime()))));
  }

  /** An observed time; a null one is a median or a limit that the curve never came to. */
  String time(@Nullable Double time) {
    return time == null ? "not reached" : Numbers.fixed(time, timeDecimals());
  }

  /** A median or one of its limits, which an arm's curve may not have come to. */
  String medianTime(int arm, @Nullable Double time) {
    return time == null && study().curves().endsEarly(arm) ? "unknown" : time(time);
  }

  /** Such as "6 strata of meno and grade". */
  String strata(Stratification strata) {
    return Words.plural(strata.count(), "stratum", "strata")
        + " of "
        + Words.list(settings().strata());
  }

  /** How the ratios were fitted, as sentences with a space before each. */
  String ratioNotes() {
    Stratification strata = study().strata();
    return (strata == null ? "" : " The arms are compared within " + strata(strata) + ".")
        + weighting();
  }

  /** What a reader of a curve, a median or a mean must know, in the same form. */
  String curveNotes() {
    return (study().strata() == null ? "" : " The curves are not stratified.")
        + (startsLate()
            ? " With delayed entry, each curve is of those who reach its arm’s first entry."
            : "")
        + (mayHaveCompetingEvents()
            ? " If competing events were censored, one minus a curve is not a risk."
            : "")
        + weighting();
  }

  /** Which weights the curves and estimates carry, as a sentence with a space before it. */
  String weighting() {
    boolean asked = !settings().propensityCovariates().isEmpty();
    if (asked && study().weightRange() == null) {
      return " These figures are not adjusted for the covariates, since the propensity model failed.";
    } else if (asked) {
      return layout().weightKind() == Layout.WeightKind.SAMPLING
          ? " Subjects carry their sampling weights times stabilized propensity weights."
          : " Subjects carry stabilized propensity weights.";
    }
    return robust() ? " Subjects carry their sampling weights." : "";
  }
}
