package kcor.report.document;

import kcor.model.CountMask;
import kcor.model.Interval;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A table's cell: the text that is printed and, for spreadsheets, the value at full precision.
 * Every factory prints a dash for a number that is null or not finite.
 */
public record Cell(Text text, @Nullable Interval value, @Nullable Verdict verdict) {
  public static final Cell MISSING = text(Numbers.MISSING);

  public static Cell text(Object... parts) {
    return new Cell(Text.of(parts), null, null);
  }

  /** A number with your own printing of it. */
  public static Cell number(@Nullable Double value, String printed) {
    return value != null && Double.isFinite(value)
        ? new Cell(Text.of(printed), Interval.withoutLimits(value), null)
        : MISSING;
  }

  /** A number that counts no people, so that no mask applies. */
  public static Cell count(long count) {
    return number((double) count, Numbers.count(count));
  }

  /** A count of people or deaths. One that the mask hides keeps no value. */
  public static Cell count(long count, CountMask mask) {
    return mask.hides(count) ? text(Numbers.count(count, mask)) : count(count);
  }

  public static Cell ratio(@Nullable Double ratio) {
    return number(ratio, Numbers.ratio(ratio));
  }

  public static Cell fixed(@Nullable Double value, int decimals) {
    return number(value, Numbers.fixed(value, decimals));
  }

  public static Cell significant(@Nullable Double value, int digits) {
    return number(value, Numbers.significant(value, digits));
  }

  public static Cell scientific(@Nullable Double value, int digits) {
    return number(value, Numbers.scientific(value, digits));
  }

  /** A share from 0 to 1, which spreadsheets keep as a share. */
  public static Cell percent(@Nullable Double share, int decimals) {
    return number(share, Numbers.percent(share, decimals));
  }

  public static Cell pValue(@Nullable Double p) {
    return number(p, Numbers.pValue(p));
  }

  /** A ratio with its limits. Spreadsheets give it three columns. */
  public static Cell interval(@Nullable Interval ratio) {
    return ratio == null ? MISSING : new Cell(Text.of(Numbers.interval(ratio)), ratio, null);
  }

  public static Cell interval(@Nullable Interval interval, int decimals) {
    return interval == null
        ? MISSING
        : new Cell(Text.of(Numbers.interval(interval, decimals)), interval, null);
  }

  public static Cell verdict(Verdict verdict) {
    return verdict(verdict, Words.verdict(verdict));
  }

  /** A verdict's mark and colour with other words, such as "Withheld". */
  public static Cell verdict(Verdict verdict, String printed) {
    return new Cell(Text.of(printed), null, verdict);
  }

  static Cell from(@Nullable Object content) {
    if (content == null) {
      return MISSING;
    } else if (content instanceof Cell cell) {
      return cell;
    } else if (content instanceof Verdict verdict) {
      return verdict(verdict);
    } else if (content instanceof Interval interval) {
      return interval(interval);
    } else if (content instanceof Double number) {
      return significant(number, 4);
    } else if (content instanceof Number whole) {
      return number(whole.doubleValue(), whole.toString());
    }
    return text(content);
  }
}
