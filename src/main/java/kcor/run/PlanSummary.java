package kcor.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.TimeWeight;
import kcor.method.frailty.FrailtySettings;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.WaveCorrection;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.report.document.Facts;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import kcor.report.kcor.GroupNames;
import kcor.report.kcor.Names;

/**
 * A protocol's choices in words, for a reader who does not know its keys. A stated setting that has
 * no wording is listed by its key, so nothing is approved unseen.
 */
@Internal
public final class PlanSummary {
  private final Protocol protocol;
  private final UnsaidSettings settings;
  private Facts facts = Facts.NONE;

  private PlanSummary(Protocol protocol) {
    this.protocol = protocol;
    this.settings = new UnsaidSettings(protocol);
  }

  public static Facts of(Protocol protocol) {
    PlanSummary plan = new PlanSummary(protocol);
    plan.settings.said("$schema", "format", "title", "authors", "question");
    plan.add("Question", Objects.requireNonNullElse(protocol.question(), ""));
    if (protocol.data() != null) {
      new DataInWords(protocol.data(), plan.settings).lines().forEach(plan::add);
    }
    if (protocol.kcor() != null) {
      plan.cohorts(protocol.kcor());
      plan.estimate(protocol.kcor());
      plan.fit(protocol.kcor());
      plan.controls(Objects.requireNonNull(protocol.controls()));
    }
    if (protocol.weightedCox() != null) {
      plan.cox(protocol.weightedCox());
    }
    if (protocol.frailtyAdjustment() != null) {
      plan.frailty(protocol.frailtyAdjustment());
    }
    plan.gatesAndIntervals();
    plan.add("Other settings", String.join("; ", plan.settings.remaining()));
    return plan.facts;
  }

  private void cohorts(KcorSettings kcor) {
    String fixed =
        "groups fixed at enrollment in "
            + Words.list(kcor.enrollments().stream().map(IsoWeek::inProse).toList())
            + ".";
    add(
        "Cohorts",
        kcor.hasBirthYears()
            ? "People born from "
                + kcor.birthYears().from()
                + " to "
                + kcor.birthYears().to()
                + ", in "
                + kcor.bandWidth()
                + "-year bands, with "
                + fixed
            : "People of all ages together, with "
                + fixed
                + " The result is not adjusted for age.");
    add(
        "Comparisons",
        Words.capitalized(
                String.join(
                    "; ",
                    kcor.comparisons().stream()
                        .map(GroupNames.of(protocol)::pairInSentence)
                        .toList()))
            + ".");
    settings.said("kcor.enrollment", "kcor.birthYears", "kcor.comparisons");
  }

  private void estimate(KcorSettings kcor) {
    String reference =
        switch (kcor.estimand()) {
          case RATIO -> "It keeps any lasting difference between the groups.";
          case ANCHORED ->
              "It is set to 1 after " + Words.plural(kcor.anchorWeeks(), "anchor week") + ".";
          case WINDOW_REFERENCED -> "It is divided by the ratio in the quiet window.";
        };
    add(
        "Primary result",
        "KCOR’s "
            + Names.estimand(kcor.estimand())
            + " of cumulative hazards of death, corrected for frailty, at "
            + kcor.horizon().inProse()
            + ". "
            + reference
            + " Counting starts "
            + Words.plural(kcor.skipWeeks(), "week")
            + " after enrollment.");
    add(
        kcor.quietWindows().size() > 1 ? "Quiet windows" : "Quiet window",
        "Frailty is fitted in "
            + kcor.quietWindowsInProse()
            + ". "
            + Objects.requireNonNullElse(kcor.justification(), "No justification is given."));
    settings.said("kcor.estimand", "kcor.horizon", "kcor.skipWeeks", "kcor.quietWindow");
    if (kcor.estimand() == Estimand.ANCHORED) {
      settings.said("kcor.anchorWeeks");
    }
  }

  private void fit(KcorSettings kcor) {
    String ageing =
        " It assumes that the log hazard rises by "
            + Numbers.plain(kcor.ageingRate())
            + " a year with age.";
    String fit =
        switch (kcor.fit()) {
          case CUMULATIVE -> "To the cumulative hazard, as KCOR 6.0 does.";
          case WINDOW -> "To the quiet window’s own deaths." + ageing;
          case KCOR7 -> "As KCOR 7.6 does." + ageing;
        };
    WaveCorrection wave = kcor.waveCorrection();
    add(
        "Fit",
        fit
            + (wave == null
                ? ""
                : " The wave of "
                    + wave.weeks().inProse()
                    + " is corrected with α = "
                    + Numbers.plain(wave.alpha())
                    + ".")
            + settings.say("kcor.hazard", " Weekly hazards use the %s transform."));
    add(
        "Named periods",
        String.join(
            "; ",
            kcor.periods().stream()
                .map(period -> period.name() + ", " + period.weeks().inProse())
                .toList()));
    settings.said("kcor.fit", "kcor.ageingRate", "kcor.waveCorrection", "kcor.periods");
  }

  private void controls(ControlSettings controls) {
    GroupNames names = GroupNames.of(protocol);
    List<String> each = new ArrayList<>();
    controls
        .ageShift()
        .forEach(
            shift ->
                each.add(
                    "band "
                        + shift.numerator()
                        + " against "
                        + shift.denominator()
                        + " within "
                        + names.groupInSentence(shift.group())));
    controls
        .randomSplit()
        .forEach(
            split ->
                each.add(
                    "a random split of "
                        + names.groupInSentence(split.group())
                        + " in band "
                        + split.band()));
    ControlSettings.ControlOutcome outcome = controls.controlOutcome();
    if (outcome != null) {
      each.add(
          "the same analysis of "
              + (outcome.use() == ControlSettings.Use.ONLY
                  ? "only the deaths"
                  : "all deaths but those")
              + " in “"
              + outcome.column()
              + "”");
    }
    ControlSettings.OperatingCharacteristics simulation = controls.operatingCharacteristics();
    String key = "kcor.controls.operatingCharacteristics";
    if (simulation != null) {
      each.add(
          Words.plural(simulation.dataSets(), "simulated data set")
              + " with no effect, and as many with the hazard multiplied by "
              + Numbers.plain(simulation.effect().multiplier())
              + settings.say(key + ".effect.from", " from %s")
              + settings.say(key + ".effect.to", " until %s"));
      add(
          "Assumed cohorts",
          String.join("; ", simulation.assumed().stream().map(this::assumed).toList()));
    }
    add("Controls", each.isEmpty() ? "" : Words.capitalized(String.join("; ", each)) + ".");
    settings.said(
        "kcor.controls.ageShift",
        "kcor.controls.randomSplit",
        "kcor.controls.controlOutcome",
        key + ".dataSets",
        key + ".effect",
        key + ".assumed");
  }

  private String assumed(ControlSettings.AssumedCohort cohort) {
    return "%s of %s%s (weekly hazard %s, θ %s)"
        .formatted(
            Numbers.count(cohort.size()),
            protocol.groupNameInSentence(cohort.group()),
            cohort.band() == 0 ? "" : " in band " + cohort.band(),
            Numbers.plain(cohort.k()),
            Numbers.plain(cohort.theta()));
  }

  private void cox(CoxSettings cox) {
    add(
        "Weighted Cox",
        "Hazard ratios under the time "
            + (cox.weights().size() > 1 ? "weights " : "weight ")
            + names(cox.weights())
            + "."
            + (cox.maxCombo().isEmpty()
                ? ""
                : " A max-combo test of " + names(cox.maxCombo()) + ".")
            + settings.say("weightedCox.strata", " Stratified by %s.")
            + " Tied times by "
            + Words.capitalized(Keys.of(cox.ties()))
            + "’s method."
            + settings.say("weightedCox.propensity.covariates", " Propensity weights balance %s.")
            + settings.say("weightedCox.rmst.horizon", " Restricted means up to time %s.")
            + settings.say("weightedCox.survivalAt", " Survival is tabulated at %s."));
    settings.said("weightedCox.weights", "weightedCox.maxCombo", "weightedCox.ties");
  }

  private void frailty(FrailtySettings frailty) {
    String key = "frailtyAdjustment.";
    add(
        "Frailty",
        (frailty.source() instanceof FrailtySettings.FromCox cox
                ? "The hazard ratio under " + cox.weight()
                : figure(key + "hazardRatio", "A hazard ratio of "))
            + " is adjusted for survival bias, given "
            + figure(key + "twinRecurrence", "a twin recurrence ratio of ")
            + figure(key + "frailtyVariance", "a frailty variance of ")
            + settings.say(key + "frailtyVariance", "a frailty variance of %s")
            + figure(key + "survival", " and survival of ")
            + ", under "
            + Words.plural(frailty.families().size(), "frailty distribution")
            + settings.say(key + "families", PlanSummary::families)
            + ".");
    add(
        "Instrument",
        settings.say(key + "instrument.effectOnExposure", "It changes the exposure by %s")
            + settings.say(key + "instrument.unit", " %s"));
    settings.said(key + "hazardRatioFrom");
  }

  private static String families(String listed) {
    return ": "
        + listed
            .replace("family: ", "")
            .replace("inverseGaussian", "inverse Gaussian")
            .replace(
                "compoundPoisson, nonSusceptible:", "compound Poisson, with a share at no risk of")
            .replace("hougaard, m:", "Hougaard, with shape");
  }

  private String figure(String key, String lead) {
    return settings.say(key + ".estimate", lead + "%s")
        + settings.say(key + ".lower", " (%s to ")
        + settings.say(key + ".upper", "%s)");
  }

  private void gatesAndIntervals() {
    if (protocol.kcor() != null || protocol.weightedCox() != null) {
      add(
          "Gates",
          protocol.isExploratory()
              ? "Not enforced: an estimate that fails a diagnostic is still shown, as exploratory."
              : "An estimate that fails a diagnostic is withheld. The thresholds are fixed here.");
      settings.said("gates.enforce");
    }
    add(
        "Intervals",
        Numbers.plain(
                BigDecimal.valueOf(protocol.uncertainty().level()).movePointRight(2).doubleValue())
            + "%; where resampled, from "
            + Words.plural(protocol.uncertainty().replicates(), "replicate")
            + " with a fixed seed.");
    add("Small counts", settings.say("report.minimumCellCount", "Counts below %s are masked."));
    settings.said("uncertainty", "report.pageSize");
  }

  private static String names(List<TimeWeight> weights) {
    return Words.list(weights.stream().map(TimeWeight::name).toList());
  }

  /** Adds nothing where there is nothing to say. */
  private void add(String name, String words) {
    if (!words.isEmpty()) {
      facts = facts.and(name, words);
    }
  }
}
