package kcor.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A labelled place on an axis. */
record Tick(double value, String label) {
  private static final int MOST_PLAIN_DIGITS = 7;

  /** Evenly spaced values, all with the same number of decimals. */
  static List<Tick> evenly(List<Double> values, boolean percent) {
    List<BigDecimal> numbers = new ArrayList<>();
    int decimals = 0;
    boolean plain = true;
    for (double value : values) {
      BigDecimal number = decimal(value).scaleByPowerOfTen(percent ? 2 : 0).stripTrailingZeros();
      numbers.add(number);
      decimals = Math.max(decimals, number.scale());
      plain &= isPlain(number);
    }
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String label = plain ? plain(numbers.get(i).setScale(decimals)) : scientific(numbers.get(i));
      ticks.add(new Tick(values.get(i), label + (percent ? "%" : "")));
    }
    return ticks;
  }

  /** A value with no more digits than it needs. */
  static Tick at(double value) {
    BigDecimal number = decimal(value);
    return new Tick(value, isPlain(number) ? plain(number) : scientific(number));
  }

  static List<String> labels(List<Tick> ticks) {
    return ticks.stream().map(Tick::label).toList();
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
  }

  private static boolean isPlain(BigDecimal number) {
    return Math.abs(number.precision() - number.scale()) <= MOST_PLAIN_DIGITS;
  }

  private static String plain(BigDecimal number) {
    return number.toPlainString().replace('-', '−');
  }

  private static String scientific(BigDecimal number) {
    int power = number.precision() - number.scale() - 1;
    return number.signum() == 0
        ? "0"
        : plain(number.scaleByPowerOfTen(-power)) + "e" + plain(BigDecimal.valueOf(power));
  }
}
