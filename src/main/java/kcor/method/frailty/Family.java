package kcor.method.frailty;

/**
 * A family of frailty distributions with mean 1, within the power variance function class. One free
 * parameter, ν, picks a member.
 *
 * @param parameter the shape m for Hougaard, the share not susceptible for compound Poisson, and 0
 *     for the others
 */
public record Family(Kind kind, double parameter) {
  public static final Family GAMMA = new Family(Kind.GAMMA, 0);

  /** The families, as protocols and results name them. */
  public enum Kind {
    GAMMA,
    INVERSE_GAUSSIAN,
    HOUGAARD,
    COMPOUND_POISSON
  }

  public Family {
    boolean allowed =
        switch (kind) {
          case GAMMA, INVERSE_GAUSSIAN -> parameter == 0;
          case HOUGAARD -> parameter > -1 && parameter < 0;
          case COMPOUND_POISSON -> parameter > 0 && parameter < 1;
        };
    if (!allowed) {
      throw new IllegalArgumentException(kind + " cannot have the parameter " + parameter);
    }
  }

  /** The member with this ν. For compound Poisson, {@code m = ν/ρ} with {@code ρ = −ln(share)}. */
  Frailty withNu(double nu) {
    double m =
        switch (kind) {
          case GAMMA -> 0;
          case INVERSE_GAUSSIAN -> -0.5;
          case HOUGAARD -> parameter;
          case COMPOUND_POISSON -> nu / highestCumulativeHazard();
        };
    return new Frailty(nu, m);
  }

  /** The member whose variance {@code (m + 1)/ν} is this one, which must be above the least. */
  Frailty withVariance(double variance) {
    return kind == Kind.COMPOUND_POISSON
        ? withNu(1 / (variance - leastVariance()))
        : withNu(withNu(1).variance() / variance);
  }

  /** People who are not susceptible are themselves a spread in frailty, of at least {@code 1/ρ}. */
  double leastVariance() {
    return 1 / highestCumulativeHazard();
  }

  /** Survival cannot fall below the share who are not susceptible. */
  double highestCumulativeHazard() {
    return kind == Kind.COMPOUND_POISSON ? -StrictMath.log(parameter) : Double.POSITIVE_INFINITY;
  }
}
