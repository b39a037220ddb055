package kcor.run;

import java.math.BigDecimal;
import java.util.List;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.TimeWeight;
import kcor.method.frailty.FrailtySettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.IsoWeek;
import kcor.protocol.DataSpec;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.report.document.Facts;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import kcor.report.kcor.Names;

/** A protocol's main choices in words, for a reader who does not know its keys. */
final class PlanSummary {
  private final Protocol protocol;
  private Facts facts = Facts.NONE;

  private PlanSummary(Protocol protocol) {
    this.protocol = protocol;
  }

  static Facts of(Protocol protocol) {
    PlanSummary plan = new PlanSummary(protocol);
    if (protocol.question() != null) {
      plan.add("Question", protocol.question());
    }
    if (protocol.data() != null) {
      plan.data(protocol.data());
    }
    if (protocol.kcor() != null) {
      plan.kcor(protocol.kcor());
    }
    if (protocol.weightedCox() != null) {
      plan.cox(protocol.weightedCox());
    }
    if (protocol.frailtyAdjustment() != null) {
      plan.frailty(protocol.frailtyAdjustment());
    }
    plan.add(
        "Intervals",
        Numbers.plain(
            BigDecimal.valueOf(protocol.uncertainty().level()).movePointRight(2).doubleValue()),
        "%; where resampled, from ",
        Words.plural(protocol.uncertainty().replicates(), "replicate"),
        " with a fixed seed.");
    return plan.facts;
  }

  private void data(DataSpec data) {
    String kind =
        data.layout() instanceof Layout.Counts
            ? "Weekly counts of people at risk and of deaths."
            : "Person-level rows, which the archive never keeps.";
    add("Data", kind, data.source() == null ? "" : " Source: " + data.source());
    if (!data.exclude().isEmpty()) {
      add(
          "Exclusions",
          String.join("; ", data.exclude().stream().map(ExcludeRule::reason).toList()));
    }
  }

  private void kcor(KcorSettings kcor) {
    add(
        "Cohorts",
        "People born from " + kcor.birthYears().from() + " to " + kcor.birthYears().to(),
        ", in " + kcor.bandWidth() + "-year bands, with groups fixed at enrollment in ",
        Words.list(kcor.enrollments().stream().map(IsoWeek::inProse).toList()),
        ".");
    add(
        "Comparisons",
        Words.capitalized(
            String.join("; ", kcor.comparisons().stream().map(Names::pairInSentence).toList())),
        ".");
    add(
        "Primary result",
        "KCOR’s " + Names.estimand(kcor.estimand()),
        " of cumulative hazards of death, corrected for frailty, at " + kcor.horizon().inProse(),
        ".");
    add(
        "Quiet window",
        "Frailty is fitted from " + kcor.quietWindow().from().inProse(),
        " to " + kcor.quietWindow().to().inProse() + ". ",
        kcor.justification() == null ? "No justification is given." : kcor.justification());
    add(
        "Gates",
        protocol.settings().contains(new Setting("gates.enforce", "false", false))
            ? "Not enforced: an estimate that fails a diagnostic is still shown, as exploratory."
            : "An estimate that fails a diagnostic is withheld. The thresholds are fixed here.");
  }

  private void cox(CoxSettings cox) {
    add(
        "Weighted Cox",
        "Hazard ratios under the time weights " + names(cox.weights()) + ".",
        cox.maxCombo().isEmpty() ? "" : " A max-combo test of " + names(cox.maxCombo()) + ".");
  }

  private void frailty(FrailtySettings frailty) {
    add(
        "Frailty",
        frailty.source() instanceof FrailtySettings.FromCox cox
            ? "The hazard ratio under " + cox.weight()
            : "A hazard ratio given in the protocol",
        " is adjusted for survival bias, under ",
        Words.plural(frailty.families().size(), "frailty distribution"),
        ".");
  }

  private static String names(List<TimeWeight> weights) {
    return Words.list(weights.stream().map(TimeWeight::name).toList());
  }

  private void add(String name, Object... value) {
    facts = facts.and(name, value);
  }
}
