package kcor.method.cox;

import java.util.function.IntToDoubleFunction;

/**
 * The infinitesimal-jackknife variance of {@code Σ f ln(1 − d/Y)} over an arm's event times, for
 * any factors f: the sum of each subject's squared influence. It is robust to sampling weights, and
 * without them it is exactly Greenwood's {@code Σ f² d / (Y (Y − d))}.
 */
final class Influence {
  private final ArmRisk risk;
  private final double[] ofEvent;

  private Influence(ArmRisk risk, int times, IntToDoubleFunction factor) {
    this.risk = risk;
    ofEvent = new double[times];
    for (int i = 0; i < times; i++) {
      double atRisk = risk.weighted().atRisk(i);
      double events = risk.weighted().events(i);
      ofEvent[i] =
          events == 0 || events >= atRisk ? 0 : factor.applyAsDouble(i) / (atRisk - events);
    }
  }

  /**
   * The variance of the sum up to each of the first times. Nothing is added where nobody survives.
   */
  static double[] variances(RiskSets sets, int arm, int times, IntToDoubleFunction factor) {
    Influence influence = new Influence(sets.arm(arm), times, factor);
    Timeline rows = sets.weightedLateEntries();
    return rows == null ? influence.ofCommonStart() : influence.bySubject(rows, arm);
  }

  private double ofBeingAtRisk(int i) {
    return ofEvent[i] == 0 ? 0 : ofEvent[i] * risk.weighted().events(i) / risk.weighted().atRisk(i);
  }

  /** Everybody still at risk has the same influence for each unit of weight, so one pass does. */
  private double[] ofCommonStart() {
    double[] variances = new double[ofEvent.length];
    double ofThoseAtRisk = 0;
    double variance = 0;
    for (int i = 0; i < variances.length; i++) {
      double event = ofEvent[i];
      double beingAtRisk = ofBeingAtRisk(i);
      double squaresAtRisk = risk.squared().atRisk(i);
      double squaresOfEvents = risk.squared().events(i);
      variance +=
          2 * ofThoseAtRisk * (squaresAtRisk * beingAtRisk - squaresOfEvents * event)
              + squaresAtRisk * beingAtRisk * beingAtRisk
              + squaresOfEvents * event * (event - 2 * beingAtRisk);
      ofThoseAtRisk += beingAtRisk;
      variances[i] = Math.max(0, variance);
    }
    return variances;
  }

  /**
   * With A the running sum of the influence of being at risk, a subject's influence is its weight
   * times {@code A + c} during a stay, and constant between and after stays. The variance is thus a
   * quadratic in A, whose coefficients change only when somebody enters or leaves.
   */
  private double[] bySubject(Timeline timeline, int arm) {
    int times = ofEvent.length;
    double[] running = new double[times + 1];
    for (int i = 0; i < times; i++) {
      running[i + 1] = running[i] + ofBeingAtRisk(i);
    }
    double[][] changes = new double[3][times + 1];
    Subjects subjects = timeline.subjects();
    double earlier = 0;
    for (int row = 0; row < subjects.rows(); row++) {
      if (subjects.arm(row) != arm) {
        continue;
      }
      earlier = subjects.isReturn(row) ? earlier : 0;
      int from = Math.min(times, timeline.entryIndex(row) + 1);
      int exit = Math.min(times, timeline.exitIndex(row));
      double square =
          subjects.frequency(row) * subjects.samplingWeight(row) * subjects.samplingWeight(row);
      double offset = earlier - running[from];
      double after =
          exit == times
              ? 0
              : offset + running[exit + 1] - (subjects.hasEvent(row) ? ofEvent[exit] : 0);
      change(changes, from, square, offset, earlier);
      change(changes, exit, -square, offset, after);
      earlier = after;
    }
    double[] variances = new double[times];
    double[] sums = new double[3];
    for (int i = 0; i < times; i++) {
      for (int power = 0; power < 3; power++) {
        sums[power] += changes[power][i];
      }
      variances[i] = Math.max(0, sums[0] + running[i + 1] * (sums[1] + running[i + 1] * sums[2]));
    }
    return variances;
  }

  /** From time i, {@code square (A + offset)²} stands in place of {@code square × constant²}. */
  private static void change(
      double[][] changes, int i, double square, double offset, double constant) {
    changes[0][i] += square * (offset * offset - constant * constant);
    changes[1][i] += 2 * square * offset;
    changes[2][i] += square;
  }
}
