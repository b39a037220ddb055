package kcor.method.cox;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * How much each event time counts. {@code S} and {@code G} are the pooled Kaplan–Meier estimates
 * for events and for censoring just before that time, with case weights applied.
 */
public sealed interface TimeWeight {
  /** The weight of the ordinary Cox model and log-rank test. */
  TimeWeight CONSTANT = new FlemingHarrington(0, 0);

  /** The name in protocols and results, such as {@code fh(0,1)}. */
  String name();

  /** {@code S^ρ (1 − S)^γ} with ρ, γ ≥ 0 and 0⁰ = 1 (Fleming and Harrington 1991). */
  record FlemingHarrington(double rho, double gamma) implements TimeWeight {
    @Override
    public String name() {
      return "fh" + arguments(rho, gamma);
    }
  }

  /** {@code 1 / max(S, S(cutoff))} (Magirr and Burman 2019). */
  record MagirrBurman(double cutoff) implements TimeWeight {
    @Override
    public String name() {
      return "mb" + arguments(cutoff);
    }
  }

  /** One weight up to and including the cutoff, and another after it; neither is negative. */
  record Step(double cutoff, double before, double after) implements TimeWeight {
    @Override
    public String name() {
      return "step" + arguments(cutoff, before, after);
    }
  }

  /** {@code S / G} (Schemper, Wakounig and Heinze 2009). */
  record Schemper() implements TimeWeight {
    @Override
    public String name() {
      return "schemper";
    }
  }

  /** {@code S} over the number at risk (Xu and O'Quigley 2000). */
  record XuOquigley() implements TimeWeight {
    @Override
    public String name() {
      return "xo";
    }
  }

  private static String arguments(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(",", "(", ")"));
  }
}
