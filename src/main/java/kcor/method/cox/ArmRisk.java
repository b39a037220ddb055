package kcor.method.cox;

/**
 * An arm's risk sets in three measures. Without sampling weights they are one and the same, which
 * is why a frequency weight equals repeated rows in every estimate and variance.
 *
 * @param subjects head counts
 * @param weighted sums of sampling weights, for estimates
 * @param squared sums of squared sampling weights, for variances
 */
record ArmRisk(RiskColumn subjects, RiskColumn weighted, RiskColumn squared) {
  static ArmRisk empty(int times, boolean samplingWeights, boolean delayedEntry) {
    RiskColumn subjects = new RiskColumn(times, delayedEntry);
    return samplingWeights
        ? new ArmRisk(
            subjects, new RiskColumn(times, delayedEntry), new RiskColumn(times, delayedEntry))
        : new ArmRisk(subjects, subjects, subjects);
  }

  boolean hasSamplingWeights() {
    return !weighted.equals(subjects);
  }

  void addExit(int i, double frequency, double samplingWeight, boolean event) {
    subjects.addExit(i, frequency, event);
    if (hasSamplingWeights()) {
      weighted.addExit(i, frequency * samplingWeight, event);
      squared.addExit(i, frequency * samplingWeight * samplingWeight, event);
    }
  }

  void addEntry(int i, double frequency, double samplingWeight) {
    subjects.addEntry(i, frequency);
    if (hasSamplingWeights()) {
      weighted.addEntry(i, frequency * samplingWeight);
      squared.addEntry(i, frequency * samplingWeight * samplingWeight);
    }
  }

  void accumulate() {
    subjects.accumulate();
    if (hasSamplingWeights()) {
      weighted.accumulateLike(subjects);
      squared.accumulateLike(subjects);
    }
  }
}
