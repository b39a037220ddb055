package kcor.model;

import java.util.regex.Pattern;

/** Keeps a user's text from being taken for a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
  private static final Pattern NEEDS_GUARD =
      Pattern.compile("(?s)(?![-+]?\\d+(\\.\\d+)?\\z)'*\\s*[-+=@].*");

  private SpreadsheetText() {}

  /** Sets an apostrophe before text that starts like a formula. Plain numbers stay as they are. */
  public static String guard(String text) {
    return NEEDS_GUARD.matcher(text).matches() ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    return text.startsWith("'") && NEEDS_GUARD.matcher(text.substring(1)).matches()
        ? text.substring(1)
        : text;
  }
}
