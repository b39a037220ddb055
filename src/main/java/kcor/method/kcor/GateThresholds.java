package kcor.method.kcor;

/**
 * The thresholds of the seven KCOR gates, named as in a protocol's {@code gates} section, whose
 * schema describes each. A share of 0.1 is 10%.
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
    double minPooledWeight) {}
