package kcor.model;

/**
 * One fault in a user's input.
 *
 * @param file the file's name as the user knows it; empty when no file is at fault
 * @param place where in it, such as {@code line 12, kcor.horizon}; empty for the whole file
 * @param cause what is wrong, as a sentence
 * @param cure what to do about it, as a sentence
 */
public record Problem(String file, String place, String cause, String cure) {
  private static final int LONGEST_QUOTE = 60;

  /** A user's value in quotes, cut short if it is long. */
  public static String quote(String value) {
    if (value.codePointCount(0, value.length()) <= LONGEST_QUOTE) {
      return '"' + value + '"';
    }
    return '"' + value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…\"";
  }

  /** One line, without control characters, so that a user's text cannot forge another. */
  @Override
  public String toString() {
    String where = file.isEmpty() || place.isEmpty() ? file + place : file + ", " + place;
    String line = (where.isEmpty() ? "" : where + ": ") + cause + " " + cure;
    return line.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
  }
}
