package kcor.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** The candidate fewest edits away, ignoring case; the first of equals. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    return candidates.stream().min(Comparator.comparingInt(each -> distance(typed, each)));
  }

  /**
   * The nearest candidate among those that could have been meant: a slip of about one letter in
   * three, or a name that holds the other, as {@code deaths_all} holds {@code deaths}.
   */
  public static Optional<String> suggestion(String typed, Collection<String> candidates) {
    return nearest(typed, candidates.stream().filter(each -> isNear(typed, each)).toList());
  }

  private static boolean isNear(String one, String other) {
    String a = comparable(one);
    String b = comparable(other);
    int edits = distance(a, b);
    boolean swapped =
        edits == 2 && Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
    return swapped
        || edits <= Math.max(1, Math.max(a.length(), b.length()) / 3)
        || (Math.min(a.length(), b.length()) > 2 && (a.contains(b) || b.contains(a)));
  }

  /** The Levenshtein distance, ignoring case. */
  public static int distance(String one, String other) {
    String a = comparable(one);
    String b = comparable(other);
    int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
      }
    }
    return costs[b.length()];
  }

  private static String comparable(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }
}
