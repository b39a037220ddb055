package kcor.report.workbook;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out the sheet names of one workbook, each of them legal in Excel and unlike the others. */
final class SheetNames {
  private static final int LONGEST = 31;

  /** Excel forbids the first seven anywhere, and an apostrophe at either end. */
  private static final Pattern ILLEGAL = Pattern.compile("[\\\\/?*:\\[\\]'\\s\\p{C}]+");

  /** Excel keeps "History" for itself, and ignores case. */
  private final Set<String> taken = new HashSet<>(Set.of("history"));

  String claim(String wanted) {
    String legal = ILLEGAL.matcher(wanted).replaceAll(" ").strip();
    String stem = legal.isEmpty() ? "Sheet" : legal;
    for (int copy = 1; ; copy++) {
      String suffix = copy == 1 ? "" : " (" + copy + ")";
      String name = shortened(stem, LONGEST - suffix.length()) + suffix;
      if (taken.add(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
  }

  /** At most so many UTF-16 units, which is how Excel counts, with no character cut in two. */
  static String shortened(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(length - 1)) ? length - 2 : length - 1;
    return text.substring(0, end).stripTrailing() + "…";
  }
}
