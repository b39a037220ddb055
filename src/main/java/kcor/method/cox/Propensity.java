package kcor.method.cox;

import java.util.List;

/** What came of the propensity model. */
public sealed interface Propensity {
  /** The subjects carry stabilized weights, which left this balance. */
  record Fitted(List<Balance> balance) implements Propensity {
    public Fitted {
      balance = List.copyOf(balance);
    }
  }

  /**
   * The model has no finite solution, so there are no propensity weights.
   *
   * @param covariate the one whose coefficient was running away fastest
   */
  record Separated(String covariate) implements Propensity {}
}
