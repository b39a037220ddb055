package kcor.report.kcor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Numbers;
import kcor.report.document.Text;
import kcor.report.document.Words;

/**
 * The sentences that open a report: who was compared, the primary estimate, and what it can bear.
 * They are about the protocol's first comparison, even if that is withheld, and their words are the
 * same whichever group is named first.
 */
final class Opening {
  private static final String DEPENDS = "he answer depends on the reference period";
  private static final int MOST_REASONS = 3;

  private final Study study;
  private final Comparison lead;

  Opening(Study study) {
    this.study = study;
    lead = study.headlines().get(0);
  }

  Text text() {
    Estimate estimate = Study.estimate(lead, study.primary());
    if (estimate == null || !(lead instanceof Reported reported)) {
      return absent();
    }
    Interval primary = estimate.interval();
    return Text.of(
        estimate(primary), " ", reference(reported, primary), " ", weight(reported, primary));
  }

  /** Who was compared, as the start of a sentence. */
  private String among() {
    int comparisons = study.headlines().size();
    return (comparisons == 1 ? "Among " : "In the first of " + comparisons + " comparisons, among ")
        + (study.settings().hasBirthYears()
            ? "people born " + lead.band().years()
            : "people of all ages, unadjusted for age,")
        + " followed from "
        + Words.month(lead.enrollment().monday())
        + " to "
        + Words.month(study.settings().horizon().monday())
        + ", mortality in "
        + study.names().quoted(lead.pair().numerator());
  }

  private String second() {
    return study.names().quoted(lead.pair().denominator());
  }

  private Text estimate(Interval primary) {
    boolean plain = study.primary() == Estimand.RATIO;
    return Text.of(
        among() + (plain ? "" : " relative to " + second()) + ", corrected for frailty, was ",
        Text.strong(Numbers.ratio(primary.estimate())),
        " times " + (plain ? "that in " + second() : "what it was in " + period(study.primary())),
        " (the primary estimate; ",
        primary.hasLimits()
            ? study.level() + " interval " + Numbers.limits(primary)
            : "no interval",
        ").");
  }

  private String period(Estimand estimand) {
    if (estimand == Estimand.ANCHORED) {
      int weeks = study.settings().anchorWeeks();
      return "the first " + (weeks == 1 ? "week" : weeks + " weeks") + " counted";
    }
    return study.theWindow();
  }

  private Text reference(Reported reported, Interval primary) {
    Estimate anchored = reported.anchored();
    Estimate window = reported.windowReferenced();
    Verdict verdict = reported.referenceCheck().verdict();
    if (anchored == null || window == null || verdict == Verdict.NOT_EVALUATED) {
      return Text.of("Whether t" + DEPENDS + " could not be checked.");
    }
    boolean fails = verdict == Verdict.FAIL;
    if (study.primary() == Estimand.RATIO) {
      Text both =
          Text.of(
              printed(anchored.interval(), fails),
              " times its level in " + period(Estimand.ANCHORED) + (fails ? ", but " : ", and "),
              printed(window.interval(), fails),
              " times its level in " + period(Estimand.WINDOW_REFERENCED));
      return fails
          ? Text.of(
              "Once the groups’ baseline difference is taken out, ",
              Text.strong("t" + DEPENDS),
              ": the ratio is ",
              both,
              ".")
          : Text.of("That includes any difference that the groups began with: it is ", both, ".");
    }
    boolean isAnchored = study.primary() == Estimand.ANCHORED;
    Text other =
        Text.of(
            printed((isAnchored ? window : anchored).interval(), fails),
            " against " + period(isAnchored ? Estimand.WINDOW_REFERENCED : Estimand.ANCHORED));
    return fails
        ? Text.of(
            Text.strong("T" + DEPENDS),
            ": it is " + Numbers.ratio(primary.estimate()) + " against those weeks, but ",
            other,
            ".")
        : Text.of("It is ", other, agreement(reported));
  }

  /** A check that does not fail is not always reassuring. */
  private String agreement(Reported reported) {
    Interval shift = reported.referenceCheck().levelShift();
    if (study.settings().fit() == FitMethod.KCOR7) {
      return ", but this fit draws the two together, so their likeness shows little.";
    }
    return shift != null && shift.excludes(1)
        ? ", so the reference period matters, though by no more than 10%."
        : ", and the two reference periods are not clearly at odds.";
  }

  private static Text printed(Interval interval, boolean stressed) {
    String estimate = Numbers.ratio(interval.estimate());
    return Text.of(
        stressed ? Text.strong(estimate) : estimate,
        interval.hasLimits() ? " (" + Numbers.limits(interval) + ")" : "");
  }

  /** What the estimate can bear. */
  private String weight(Reported reported, Interval primary) {
    if (!reported.passesGates()) {
      return "Its numbers are exploratory and no finding, since the diagnostic gates failed "
          + failure()
          + ".";
    } else if (reported.referenceCheck().verdict() == Verdict.FAIL) {
      return "The data cannot say which period is the fair baseline, so "
          + (study.primary() == Estimand.RATIO ? "none of these numbers" : "neither number")
          + " alone shows harm or benefit.";
    } else if (!primary.hasLimits()) {
      return "Without an interval, the estimate cannot be told from chance.";
    } else if (primary.covers(1)) {
      return "The primary interval includes 1, so no "
          + (study.primary() == Estimand.RATIO ? "difference" : "change")
          + " is shown, which does not prove that there is none.";
    }
    String side =
        "The primary interval lies " + (primary.estimate() > 1 ? "above" : "below") + " 1, but ";
    Interval calibrated = reported.calibrated();
    if (study.primary() == Estimand.ANCHORED && calibrated != null && calibrated.covers(1)) {
      return side
          + "includes it once widened for the disagreement among birth bands ("
          + Numbers.limits(calibrated)
          + "), so it does not show harm or benefit.";
    }
    return side
        + "differences in who joined each group can give the same result, so it does not by itself"
        + " show harm or benefit.";
  }

  /** What the gates stopped and why. For a pooled estimate, the commonest reasons of its bands. */
  private String failure() {
    boolean pooled = Study.isPooled(lead);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Comparison each : study.comparisons(lead.enrollment())) {
      boolean ownBand =
          each.pair().equals(lead.pair()) && each.band().kind() == Band.Kind.BIRTH_YEARS;
      if (pooled ? ownBand && !each.passesGates() : each.equals(lead)) {
        Reasons.plain(each).forEach(reason -> counts.merge(reason, 1, Integer::sum));
      }
    }
    if (counts.isEmpty()) {
      return "it, for " + Reasons.brief(lead);
    }
    List<String> commonest =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .limit(MOST_REASONS)
            .toList();
    return (pooled ? "too many birth bands" : "it")
        + (counts.size() > MOST_REASONS ? ", chiefly for " : ", for ")
        + Words.list(commonest);
  }

  private Text absent() {
    List<Reported> others = study.reported();
    String why =
        lead instanceof Reported
            ? "it is undefined, with " + Reasons.brief(lead)
            : "the diagnostic gates withheld " + failure();
    return Text.of(
        among() + " was compared with that in " + second() + ". ",
        Text.strong(
            others.isEmpty()
                ? "No estimate is reported"
                : "This comparison has no "
                    + (Study.isPooled(lead) ? "pooled" : "primary")
                    + " estimate"),
        ": " + why + ". That is evidence neither that the groups are alike nor that they differ",
        others.isEmpty()
            ? "."
            : Text.of(
                "; ", Text.table(EstimatesSection.TABLE), " has the estimates that are reported."));
  }
}
