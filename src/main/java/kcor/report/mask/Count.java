package kcor.report.mask;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A count, and how it is made of the numbered unknowns of a {@link Deductions}.
 *
 * @param terms the multiple of each unknown; none is zero
 */
record Count(long value, Map<Integer, BigFraction> terms) {
  static final Count ZERO = new Count(0, Map.of());

  static Count sum(List<Count> parts) {
    Map<Integer, BigFraction> terms = new HashMap<>();
    parts.forEach(part -> add(terms, part.terms, BigFraction.ONE));
    return new Count(parts.stream().mapToLong(Count::value).sum(), terms);
  }

  Count plus(Count other) {
    return sum(List.of(this, other));
  }

  Count minus(Count other) {
    Map<Integer, BigFraction> difference = new HashMap<>(terms);
    add(difference, other.terms, BigFraction.MINUS_ONE);
    return new Count(value - other.value, difference);
  }

  /** Adds a multiple of some terms to others. */
  static void add(
      Map<Integer, BigFraction> to, Map<Integer, BigFraction> terms, BigFraction times) {
    terms.forEach(
        (unknown, multiple) -> {
          BigFraction sum =
              multiple.multiply(times).add(to.getOrDefault(unknown, BigFraction.ZERO));
          if (sum.equals(BigFraction.ZERO)) {
            to.remove(unknown);
          } else {
            to.put(unknown, sum);
          }
        });
  }
}
