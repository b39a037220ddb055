package kcor.report.cox;

import static java.util.Objects.requireNonNull;

import java.util.List;
import kcor.method.cox.GateCheck;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Verdict;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Words;

/** Each gate's value, threshold and verdict, in words. */
final class GateTable {
  static final String ID = "cox-gates";

  private final Protocol protocol;

  GateTable(Protocol protocol) {
    this.protocol = protocol;
  }

  Table of(List<GateCheck> checks) {
    Table.Builder table =
        Table.of(ID, "Gates of the weighted Cox analysis")
            .caption(
                "Failing on events or on the propensity model withholds every comparison. Failing on"
                    + " follow-up withholds only the estimates that reach too far. The other gates can"
                    + " only warn. The thresholds are this program’s own.")
            .columns("Gate", "Observed", "Threshold", "Verdict");
    for (GateCheck check : checks) {
      table.row(CoxWords.gate(check.gate()), observed(check), threshold(check), check.verdict());
      if (check.verdict() == Verdict.WARN || check.verdict() == Verdict.FAIL) {
        table.note(CoxWords.gate(check.gate()), ": ", meaning(check));
      }
    }
    return table.build();
  }

  private static String meaning(GateCheck check) {
    return check.gate() == GateCheck.Gate.ARM_EVENTS && check.verdict() == Verdict.FAIL
        ? CoxWords.explanation(Reason.TOO_FEW_EVENTS)
        : CoxWords.caution(check.gate());
  }

  static String observed(GateCheck check) {
    Double value = check.value();
    if (value == null) {
      if (check.verdict() == Verdict.NOT_EVALUATED) {
        return "Could not be computed";
      }
      return check.gate() == GateCheck.Gate.PROPENSITY_MODEL ? "Did not converge" : "Masked";
    }
    return switch (check.gate()) {
      case ARM_EVENTS -> Numbers.plain(value) + " in the arm with fewer";
      case PROPENSITY_MODEL -> "Converged in " + Words.plural(value.longValue(), "step");
      case BALANCE -> "Largest standardized difference " + Numbers.fixed(value, 3);
      case CASE_WEIGHTS -> "Largest weight " + Numbers.significant(value, 4);
      case FOLLOW_UP -> "Latest cutoff or horizon " + Numbers.plain(value);
      case PROPORTIONAL_HAZARDS -> "Two-sided " + Numbers.pStatement(value);
      case STRATA -> Words.plural(value.longValue(), "stratum", "strata") + " with one arm";
      case RISK_SETS -> Numbers.count(value.longValue()) + " at risk in an arm, at the fewest";
      case TIES -> "The tie factor takes " + Numbers.percent(value, 1) + " off a variance";
    };
  }

  String threshold(GateCheck check) {
    String warnAt = Numbers.plain(check.warnAt());
    String failAt = Numbers.plain(check.failAt());
    return switch (check.gate()) {
      case ARM_EVENTS ->
          "Fails under "
              + failAt
              + changed("minArmEventsFail")
              + "; warns under "
              + warnAt
              + changed("minArmEventsWarn");
      case PROPENSITY_MODEL -> "Fails unless it converges in " + failAt + " steps";
      case BALANCE -> "Warns above " + warnAt + changed("balanceWarn");
      case CASE_WEIGHTS -> "Warns above " + warnAt + changed("caseWeightWarn");
      case FOLLOW_UP ->
          check.failAt() == null
              ? "Fails past the end of the shorter arm"
              : "Fails past "
                  + Numbers.significant(check.failAt(), 4)
                  + ", where the shorter arm ends";
      case PROPORTIONAL_HAZARDS -> "Warns under " + warnAt + changed("proportionalHazardsWarn");
      case STRATA -> "Warns of any";
      case RISK_SETS -> "Warns under " + warnAt;
      case TIES -> "Warns from " + Numbers.percent(requireNonNull(check.warnAt()));
    };
  }

  private String changed(String key) {
    return protocol.isDefault("gates." + key) ? "" : " (set by the protocol)";
  }
}
