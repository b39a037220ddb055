package kcor.report.cox;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.SurvivalStudy;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/** Results on subjects, with the names and units in which the report speaks of them. */
record Trial(Protocol protocol, CoxResults.OfSubjects results) {
  private static final Pattern CODE = Pattern.compile("(?i)[-+]?[\\d.]+|true|false|yes|no|y|n");

  CoxSettings settings() {
    return results.settings();
  }

  SurvivalStudy study() {
    return results.study();
  }

  ArmComparison comparison() {
    return study().comparison();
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

  /** Whether intervals and tests allow for sampling or propensity weights. */
  boolean robust() {
    return study().weightRange() != null || layout().weightKind() == Layout.WeightKind.SAMPLING;
  }

  /** A bare code would not read as a name, so its column stands with it. */
  String arm(int arm) {
    String label = results.arms().get(arm);
    return CODE.matcher(label).matches() ? layout().arm() + " = " + label : label;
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
