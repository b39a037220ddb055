package kcor.model;

import org.jspecify.annotations.Nullable;

/**
 * How a gate of any method turns a value into a verdict. A value at a limit is not past it.
 *
 * @param warnAt past this the gate warns; null if it never does
 * @param failAt past this it fails; null if it never does
 */
@Internal
public record GateRule(Side side, @Nullable Double warnAt, @Nullable Double failAt) {
  /** Which values are past a limit. */
  public enum Side {
    ABOVE,
    BELOW,
    /** A ratio above the limit, or below its inverse. */
    EITHER_WAY;

    public boolean isPast(double value, double limit) {
      return switch (this) {
        case ABOVE -> value > limit;
        case BELOW -> value < limit;
        case EITHER_WAY -> value > limit || value * limit < 1;
      };
    }
  }

  public static GateRule warnsAbove(double limit) {
    return new GateRule(Side.ABOVE, limit, null);
  }

  public static GateRule warnsBelow(double limit) {
    return new GateRule(Side.BELOW, limit, null);
  }

  /** A value that is null or not a number could not be computed. */
  public Verdict judge(@Nullable Double value) {
    if (value == null || value.isNaN()) {
      return Verdict.NOT_EVALUATED;
    } else if (failAt != null && side.isPast(value, failAt)) {
      return Verdict.FAIL;
    }
    return warnAt != null && side.isPast(value, warnAt) ? Verdict.WARN : Verdict.PASS;
  }
}
