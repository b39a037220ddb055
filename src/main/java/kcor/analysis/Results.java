package kcor.analysis;

import kcor.analysis.controls.ControlResults;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.frailty.FrailtyResults;
import kcor.analysis.kcor.KcorResults;
import kcor.input.account.CountData;
import kcor.input.account.DataAccount;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a protocol computed from its data. What it did not ask for is null.
 *
 * @param counts the weekly counts, for the counts and records layouts
 * @param kcor null also for a plan, which has controls but no data
 */
public record Results(
    Protocol protocol,
    @Nullable CountData counts,
    @Nullable KcorResults kcor,
    @Nullable ControlResults controls,
    @Nullable CoxResults weightedCox,
    @Nullable FrailtyResults frailty) {

  /** The account of the rows read; null where the protocol reads no data. */
  public @Nullable DataAccount account() {
    if (weightedCox instanceof CoxResults.OfSubjects subjects) {
      return subjects.account();
    }
    return counts == null ? null : counts.account();
  }

  /** The same results, under the protocol without its authors. */
  public Results redacted() {
    return new Results(protocol.redacted(), counts, kcor, controls, weightedCox, frailty);
  }
}
