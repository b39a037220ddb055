package kcor.report.chart;

/** An axis whose range is settled. */
record Ruler(Axis.Scale scale, double from, double to) {
  /** Values further outside than this many lengths of the axis are drawn as if they were here. */
  private static final double FAR = 1000;

  /** The rows of a table, numbered from 0 at the top. */
  static Ruler ofRows(int rows) {
    return new Ruler(Axis.Scale.LINEAR, Math.max(1, rows) - 0.5, -0.5);
  }

  /** How far along a value lies: 0 and 1 at the ends, and NaN if it has no place. */
  double share(double value) {
    if (!Double.isFinite(value) || (scale == Axis.Scale.LOG && value <= 0)) {
      return Double.NaN;
    }
    double share = (straight(value) - straight(from)) / (straight(to) - straight(from));
    return Math.max(-FAR, Math.min(FAR, share));
  }

  double valueAt(double share) {
    double straight = straight(from) + share * (straight(to) - straight(from));
    return scale == Axis.Scale.LOG ? Math.exp(straight) : straight;
  }

  boolean shows(double value) {
    double share = share(value);
    return share >= -1e-9 && share <= 1 + 1e-9;
  }

  private double straight(double value) {
    return scale == Axis.Scale.LOG ? Math.log(value) : value;
  }
}
