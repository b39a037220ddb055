package kcor.protocol;

/**
 * Leaves out the rows whose cell in a column meets a condition. An empty cell meets no bound.
 *
 * @param value a label for {@code EQUALS} (12.0 is written 12), and a number for the bounds
 */
public record ExcludeRule(String column, Condition condition, String value, String reason) {
  /** How the cell is compared with the value. */
  public enum Condition {
    EQUALS,
    AT_LEAST,
    AT_MOST
  }

  /** The reason with its rule, such as {@code Repeats a person (Infekce ≥ 2)}. */
  public String description() {
    String sign =
        switch (condition) {
          case EQUALS -> " = ";
          case AT_LEAST -> " ≥ ";
          case AT_MOST -> " ≤ ";
        };
    return reason + " (" + column + sign + (value.isEmpty() ? "empty" : value) + ")";
  }
}
