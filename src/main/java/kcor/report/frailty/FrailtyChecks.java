package kcor.report.frailty;

import java.util.stream.Stream;
import kcor.analysis.frailty.FrailtyResults;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.Heterogeneity;
import kcor.model.Uncertainty;
import kcor.model.Verdict;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Words;

/** The adjustment's checklist and gate table. */
final class FrailtyChecks {
  private final Protocol protocol;
  private final FrailtyResults.Computed results;

  FrailtyChecks(Protocol protocol, FrailtyResults.Computed results) {
    this.protocol = protocol;
    this.results = results;
  }

  Table checklist() {
    FrailtySettings settings = results.settings();
    Heterogeneity heterogeneity = settings.heterogeneity();
    Double time = results.medianEventTime();
    String solved =
        results.solved().size()
            + " of "
            + Words.plural(results.families().size(), "family", "families");
    return Table.of("frailty-checklist", "Checklist of the frailty adjustment")
        .caption(
            "Each step, the setting used, whether the protocol chose it, and what the step showed.")
        .columns("Step", "Setting", "Chosen by", "What it showed")
        .row(
            "1. Marginal ratio",
            source(settings),
            "Protocol",
            FrailtyWords.figure(results.figures().hazardRatio()))
        .row(
            "2. Survival",
            time == null
                ? "As given"
                : "The reference arm’s Kaplan–Meier estimate at the median event time, "
                    + Numbers.significant(time, 4),
            "Protocol",
            FrailtyWords.figure(results.figures().survival()))
        .row(
            "3. Heterogeneity",
            Words.capitalized(FrailtyWords.name(heterogeneity)),
            "Protocol",
            FrailtyWords.figure(heterogeneity.figure()))
        .row(
            "4. Solve for the distribution and the ratio",
            String.join("; ", settings.families().stream().map(FrailtyWords::name).toList()),
            chosenBy("frailtyAdjustment.families"),
            "Solved for " + solved)
        .row(
            "5. Intervals",
            Words.plural(protocol.uncertainty().replicates(), "draw")
                + ", seed "
                + protocol.uncertainty().seed(),
            chosenBy("uncertainty"),
            "A simulated interval for "
                + Words.plural(
                    results.solved().stream().filter(each -> each.simulated().hasLimits()).count(),
                    "family",
                    "families"))
        .build();
  }

  private static String source(FrailtySettings settings) {
    return settings.source() instanceof FrailtySettings.FromCox cox
        ? "This report’s weighted Cox estimate, " + cox.weight()
        : "As given";
  }

  private String chosenBy(String key) {
    return protocol.isDefault(key) ? "Default" : "Protocol";
  }

  Table gates() {
    Table.Builder table =
        Table.of("frailty-gates", "Gates of the frailty adjustment")
            .caption(
                "A family with no solution has no estimate. Too many failed draws withhold its simulated"
                    + " interval. Disagreement between families only warns. The thresholds are this program’s, not the paper’s.")
            .columns("Gate", "Observed", "Threshold", "Verdict");
    for (FamilyResult result : results.families()) {
      table.group(FrailtyWords.name(result.family()));
      if (result instanceof FamilyResult.Adjusted adjusted) {
        table.row("A solution exists", "Yes", "Fails without one", Verdict.PASS);
        table.row(
            "Draws with no solution",
            adjusted.draws() == 0 ? "No draws" : failedDraws(adjusted),
            "Warns above "
                + Numbers.percent(FamilyResult.Adjusted.FAILED_SHARE_WARN)
                + "; fails above "
                + Numbers.percent(Uncertainty.MAX_FAILED_SHARE),
            adjusted.drawsVerdict());
      } else {
        table.row(
            "A solution exists",
            FrailtyWords.reason((FamilyResult.Unsolved) result),
            "Fails without one",
            Verdict.FAIL);
      }
    }
    return table
        .group("All families")
        .row(
            "Families agree",
            agreement(),
            "Warns above "
                + Numbers.percent(results.settings().familySpreadWarn())
                + (protocol.isDefault("gates.familySpreadWarn")
                    ? ""
                    : " (changed by the protocol)"),
            results.familyAgreement())
        .build();
  }

  private static String failedDraws(FamilyResult.Adjusted adjusted) {
    return Numbers.count(adjusted.failedDraws())
        + " of "
        + Numbers.count(adjusted.draws())
        + " ("
        + Numbers.percent((double) adjusted.failedDraws() / adjusted.draws(), 2)
        + ")";
  }

  /** How the families compare, in a sentence or two. */
  String agreement() {
    Double spread = results.familySpread();
    if (results.familyAgreement() == Verdict.NOT_EVALUATED) {
      return "There are no two estimates to compare.";
    }
    return String.join(
        " ",
        Stream.of(
                spread == null
                    ? ""
                    : "The largest ratio is " + Numbers.percent(spread, 1) + " above the smallest.",
                results.solved().size() < results.families().size()
                    ? "Only some families have a solution."
                    : "")
            .filter(sentence -> !sentence.isEmpty())
            .toList());
  }
}
