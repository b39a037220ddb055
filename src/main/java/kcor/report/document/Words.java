package kcor.report.document;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import kcor.model.Verdict;

/** How reports word counts, lists, dates and verdicts. */
public final class Words {
  private static final List<String> MONTHS =
      List.of(
          "January February March April May June July August September October November December"
              .split(" ", -1));

  private Words() {}

  /** "1 week" or "1,200 weeks". */
  public static String plural(long count, String noun) {
    return plural(count, noun, noun + "s");
  }

  /** "1 comparison was" or "2 comparisons were". */
  public static String plural(long count, String one, String many) {
    return Numbers.count(count) + " " + (count == 1 ? one : many);
  }

  /** "a, b and c". */
  public static String list(List<?> items) {
    return list(items, "and");
  }

  /** "a, b or c", with the conjunction given. */
  public static String list(List<?> items, String conjunction) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      String before = i == items.size() - 1 ? " " + conjunction + " " : ", ";
      words.append(i == 0 ? "" : before).append(items.get(i));
    }
    return words.toString();
  }

  public static String capitalized(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** "14 June 2021". */
  public static String date(LocalDate date) {
    return date.getDayOfMonth() + " " + MONTHS.get(date.getMonthValue() - 1) + " " + date.getYear();
  }

  /** "June 2021". */
  public static String month(LocalDate date) {
    return MONTHS.get(date.getMonthValue() - 1) + " " + date.getYear();
  }

  /** "14 June 2021, 09:30 UTC". */
  public static String time(Instant instant) {
    var utc = instant.truncatedTo(ChronoUnit.MINUTES).atOffset(ZoneOffset.UTC);
    return date(utc.toLocalDate()) + ", " + utc.toLocalTime() + " UTC";
  }

  public static String verdict(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "Pass";
      case WARN -> "Warn";
      case NOT_EVALUATED -> "Not evaluated";
      case FAIL -> "Fail";
    };
  }

  /** The sign set before a verdict's words, so that none rests on colour. */
  public static String mark(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case WARN -> "▲";
      case NOT_EVALUATED -> "○";
      case FAIL -> "✗";
    };
  }
}
