package kcor.analysis.controls;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How many of some simulated data sets had a property. */
public record Share(int count, int of) {
  public static <T> Share among(List<T> dataSets, Predicate<T> property) {
    return new Share((int) dataSets.stream().filter(property).count(), dataSets.size());
  }

  /** From 0 to 1; null when there was no data set to count. */
  public @Nullable Double value() {
    return of == 0 ? null : (double) count / of;
  }

  /** The Monte Carlo standard error {@code √(p (1 − p) / n)}. */
  public @Nullable Double error() {
    Double share = value();
    return share == null ? null : Math.sqrt(share * (1 - share) / of);
  }
}
