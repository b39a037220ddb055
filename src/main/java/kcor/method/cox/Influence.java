package kcor.method.cox;

/**
 * The infinitesimal-jackknife variance of {@code Σ f ln(1 − d/Y)} over an arm's event times, for
 * any factors f: the sum of each subject's squared influence. It is robust to sampling weights, and
 * without them it is exactly Greenwood's {@code Σ f² d / (Y (Y − d))}.
 *
 * <p>Everybody still at risk has the same influence for each unit of weight, so one pass does.
 */
final class Influence {
  private final ArmRisk arm;
  private double ofThoseAtRisk;
  private double variance;

  Influence(ArmRisk arm) {
    this.arm = arm;
  }

  /** Adds time i, which must follow those added before. Nothing is added where nobody survives. */
  void add(int i, double factor) {
    double atRisk = arm.weighted().atRisk(i);
    double events = arm.weighted().events(i);
    if (events == 0 || events >= atRisk) {
      return;
    }
    double ofEvent = factor / (atRisk - events);
    double ofBeingAtRisk = ofEvent * events / atRisk;
    double squaresAtRisk = arm.squared().atRisk(i);
    double squaresOfEvents = arm.squared().events(i);
    variance +=
        2 * ofThoseAtRisk * (squaresAtRisk * ofBeingAtRisk - squaresOfEvents * ofEvent)
            + squaresAtRisk * ofBeingAtRisk * ofBeingAtRisk
            + squaresOfEvents * ofEvent * (ofEvent - 2 * ofBeingAtRisk);
    ofThoseAtRisk += ofBeingAtRisk;
  }

  double variance() {
    return Math.max(0, variance);
  }
}
