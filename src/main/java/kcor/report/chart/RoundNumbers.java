package kcor.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Evenly spaced multiples of 1, 2 or 5 times a power of ten. */
final class RoundNumbers {
  private static final int[] LEADING_DIGITS = {1, 2, 5};
  private static final double ROUNDING = 1e-9;

  private RoundNumbers() {}

  /** The finest such numbers in a range, ends included, that are no more than {@code most}. */
  static List<Double> between(double from, double to, int most) {
    for (int power = (int) Math.floor(Math.log10((to - from) / most)); ; power++) {
      for (int digit : LEADING_DIGITS) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        long first = (long) Math.ceil(from / step.doubleValue() - ROUNDING);
        long last = (long) Math.floor(to / step.doubleValue() + ROUNDING);
        if (last - first < most) {
          List<Double> numbers = new ArrayList<>();
          for (long i = first; i <= last; i++) {
            numbers.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
          }
          return List.copyOf(numbers);
        }
      }
    }
  }
}
