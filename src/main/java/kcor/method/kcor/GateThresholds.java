package kcor.method.kcor;

import kcor.model.Internal;

/**
 * The thresholds of the KCOR gates, named as in a protocol's {@code gates} section, whose schema
 * describes each. A share of 0.1 is 10%.
 *
 * @param enforce whether an estimate that fails a gate is withheld
 */
public record GateThresholds(
    boolean enforce,
    double maxLossShare,
    double environmentFactor,
    double environmentZ,
    int minWindowWeeks,
    int minWindowDeaths,
    double shockFactor,
    double shockZ,
    double rmseFail,
    double rmseWarn,
    double rmseRiseFail,
    double linearityFail,
    double linearityWarn,
    double trendZ,
    int stabilityShiftWeeks,
    double stabilityK,
    double stabilityTheta,
    double stabilityBaseline,
    double thetaWarn,
    double driftFail,
    double timeAxisFail,
    double timeAxisWarn,
    double minPooledWeight,
    double stepZ,
    double stepFail) {
  private static final double DEFAULT_STEP_Z = 3.2;
  private static final double DEFAULT_STEP_FAIL = 0.1;

  /** With the default thresholds for a step. */
  public GateThresholds(
      boolean enforce,
      double maxLossShare,
      double environmentFactor,
      double environmentZ,
      int minWindowWeeks,
      int minWindowDeaths,
      double shockFactor,
      double shockZ,
      double rmseFail,
      double rmseWarn,
      double rmseRiseFail,
      double linearityFail,
      double linearityWarn,
      double trendZ,
      int stabilityShiftWeeks,
      double stabilityK,
      double stabilityTheta,
      double stabilityBaseline,
      double thetaWarn,
      double driftFail,
      double timeAxisFail,
      double timeAxisWarn,
      double minPooledWeight) {
    this(
        enforce,
        maxLossShare,
        environmentFactor,
        environmentZ,
        minWindowWeeks,
        minWindowDeaths,
        shockFactor,
        shockZ,
        rmseFail,
        rmseWarn,
        rmseRiseFail,
        linearityFail,
        linearityWarn,
        trendZ,
        stabilityShiftWeeks,
        stabilityK,
        stabilityTheta,
        stabilityBaseline,
        thetaWarn,
        driftFail,
        timeAxisFail,
        timeAxisWarn,
        minPooledWeight,
        DEFAULT_STEP_Z,
        DEFAULT_STEP_FAIL);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Starts from the schema's defaults. */
  @Internal
  public static final class Builder {
    private boolean enforce = true;
    private double maxLossShare = 0.05;
    private double environmentFactor = 1.5;
    private double environmentZ = 4;
    private int minWindowWeeks = 26;
    private int minWindowDeaths = 200;
    private double shockFactor = 1.5;
    private double shockZ = 4;
    private double rmseFail = 0.05;
    private double rmseWarn = 0.01;
    private double rmseRiseFail = 0.05;
    private double linearityFail = 0.3;
    private double linearityWarn = 0.1;
    private double trendZ = 2.5758;
    private int stabilityShiftWeeks = 4;
    private double stabilityK = 0.1;
    private double stabilityTheta = 0.1;
    private double stabilityBaseline = 0.02;
    private double thetaWarn = 5;
    private double driftFail = 0.1;
    private double timeAxisFail = 0.1;
    private double timeAxisWarn = 0.02;
    private double minPooledWeight = 0.8;
    private double stepZ = DEFAULT_STEP_Z;
    private double stepFail = DEFAULT_STEP_FAIL;

    private Builder() {}

    public Builder enforce(boolean value) {
      enforce = value;
      return this;
    }

    public Builder maxLossShare(double value) {
      maxLossShare = value;
      return this;
    }

    public Builder environmentFactor(double value) {
      environmentFactor = value;
      return this;
    }

    public Builder environmentZ(double value) {
      environmentZ = value;
      return this;
    }

    public Builder minWindowWeeks(int value) {
      minWindowWeeks = value;
      return this;
    }

    public Builder minWindowDeaths(int value) {
      minWindowDeaths = value;
      return this;
    }

    public Builder shockFactor(double value) {
      shockFactor = value;
      return this;
    }

    public Builder shockZ(double value) {
      shockZ = value;
      return this;
    }

    public Builder rmseFail(double value) {
      rmseFail = value;
      return this;
    }

    public Builder rmseWarn(double value) {
      rmseWarn = value;
      return this;
    }

    public Builder rmseRiseFail(double value) {
      rmseRiseFail = value;
      return this;
    }

    public Builder linearityFail(double value) {
      linearityFail = value;
      return this;
    }

    public Builder linearityWarn(double value) {
      linearityWarn = value;
      return this;
    }

    public Builder trendZ(double value) {
      trendZ = value;
      return this;
    }

    public Builder stabilityShiftWeeks(int value) {
      stabilityShiftWeeks = value;
      return this;
    }

    public Builder stabilityK(double value) {
      stabilityK = value;
      return this;
    }

    public Builder stabilityTheta(double value) {
      stabilityTheta = value;
      return this;
    }

    public Builder stabilityBaseline(double value) {
      stabilityBaseline = value;
      return this;
    }

    public Builder thetaWarn(double value) {
      thetaWarn = value;
      return this;
    }

    public Builder driftFail(double value) {
      driftFail = value;
      return this;
    }

    public Builder timeAxisFail(double value) {
      timeAxisFail = value;
      return this;
    }

    public Builder timeAxisWarn(double value) {
      timeAxisWarn = value;
      return this;
    }

    public Builder minPooledWeight(double value) {
      minPooledWeight = value;
      return this;
    }

    public Builder stepZ(double value) {
      stepZ = value;
      return this;
    }

    public Builder stepFail(double value) {
      stepFail = value;
      return this;
    }

    public GateThresholds build() {
      return new GateThresholds(
          enforce,
          maxLossShare,
          environmentFactor,
          environmentZ,
          minWindowWeeks,
          minWindowDeaths,
          shockFactor,
          shockZ,
          rmseFail,
          rmseWarn,
          rmseRiseFail,
          linearityFail,
          linearityWarn,
          trendZ,
          stabilityShiftWeeks,
          stabilityK,
          stabilityTheta,
          stabilityBaseline,
          thetaWarn,
          driftFail,
          timeAxisFail,
          timeAxisWarn,
          minPooledWeight,
          stepZ,
          stepFail);
    }
  }
}
