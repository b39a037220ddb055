package kcor.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import kcor.model.CountMask;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How reports print numbers, in any locale: a decimal point, commas between thousands, a true minus
 * sign, halves rounded away from zero, and a dash for what is null or not finite.
 */
public final class Numbers {
  public static final String MISSING = "–";

  private static final int RATIO_DECIMALS = 3;
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** 1.235. A ratio that would read as zero, or is a million or more, is in scientific form. */
  public static String ratio(@Nullable Double ratio) {
    boolean extreme = ratio != null && ratio > 0 && (ratio < 0.0005 || ratio >= 1e6);
    return extreme ? scientific(ratio, 3) : fixed(ratio, RATIO_DECIMALS);
  }

  /** 1.235 (1.100 to 1.386), or the estimate alone if it has no limits. */
  public static String interval(Interval ratio) {
    return ratio(ratio.estimate()) + (ratio.hasLimits() ? " (" + limits(ratio) + ")" : "");
  }

  /** −0.52 (−1.10 to 0.06). */
  public static String interval(Interval interval, int decimals) {
    String limits = fixed(interval.lower(), decimals) + " to " + fixed(interval.upper(), decimals);
    return fixed(interval.estimate(), decimals) + (interval.hasLimits() ? " (" + limits + ")" : "");
  }

  /** 1.100 to 1.386. */
  public static String limits(Interval ratio) {
    return ratio.hasLimits() ? ratio(ratio.lower()) + " to " + ratio(ratio.upper()) : MISSING;
  }

  /** 1,234,567. */
  public static String count(long count) {
    return print(BigDecimal.valueOf(count));
  }

  /** A count of people or deaths, or "&lt; 10" if the mask hides it. */
  public static String count(long count, CountMask mask) {
    return mask.hides(count) ? "< " + count(mask.minimum()) : count(count);
  }

  /** 1,234.50. */
  public static String fixed(@Nullable Double value, int decimals) {
    if (value == null || !Double.isFinite(value)) {
      return MISSING;
    }
    return print(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** A setting as a person would write it, with no trailing zeros: 0.05, 26, 2.5758. */
  public static String plain(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return MISSING;
    }
    return print(BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros());
  }

  /** 0.01230 or 1,235; in scientific form below 0.0001 and from a thousand million. */
  public static String significant(@Nullable Double value, int digits) {
    if (value == null || !Double.isFinite(value) || value == 0) {
      return plain(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = exponent(rounded);
    if (exponent < -4 || exponent >= 9) {
      return scientific(value, digits);
    }
    return fixed(
        exponent < digits ? rounded.doubleValue() : value, Math.max(0, digits - 1 - exponent));
  }

  /** 1.23×10⁻⁴, with this many significant digits. */
  public static String scientific(@Nullable Double value, int digits) {
    if (value == null || !Double.isFinite(value) || value == 0) {
      return plain(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = exponent(rounded);
    StringBuilder power = new StringBuilder();
    for (char digit : Integer.toString(exponent).toCharArray()) {
      power.append(digit == '-' ? '⁻' : SUPERSCRIPT_DIGITS.charAt(digit - '0'));
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
    return print(mantissa.setScale(digits - 1, RoundingMode.HALF_UP)) + "×10" + power;
  }

  /** 12.3% for 0.123. */
  public static String percent(@Nullable Double share, int decimals) {
    if (share == null || !Double.isFinite(share)) {
      return MISSING;
    }
    return fixed(BigDecimal.valueOf(share).movePointRight(2).doubleValue(), decimals) + "%";
  }

  /** A level or threshold, with the decimals it needs: 95%, 97.5%. */
  public static String percent(double share) {
    return plain(share * 100) + "%";
  }

  /** 0.042, "&lt; 0.001" or "&gt; 0.999". */
  public static String pValue(@Nullable Double p) {
    if (p != null && p < 0.001) {
      return "< 0.001";
    }
    return p != null && p > 0.999 && p < 1 ? "> 0.999" : fixed(p, 3);
  }

  /** "p = 0.042" or "p &lt; 0.001", for running text. */
  public static String pStatement(double p) {
    String printed = pValue(p);
    return (Character.isDigit(printed.charAt(0)) ? "p = " : "p ") + printed;
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static String print(BigDecimal value) {
    StringBuilder digits = new StringBuilder(value.abs().toPlainString());
    int point = digits.indexOf(".");
    for (int comma = (point < 0 ? digits.length() : point) - 3; comma > 0; comma -= 3) {
      digits.insert(comma, ',');
    }
    return (value.signum() < 0 ? "−" : "") + digits;
  }
}
