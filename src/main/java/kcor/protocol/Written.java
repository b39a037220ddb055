package kcor.protocol;

import java.util.List;
import java.util.Map;

/** A piece of a protocol as it was written, before any meaning is given to it. */
sealed interface Written {
  int line();

  /**
   * A single value. Its text is kept, so that a week such as 2021_24 or a label such as 007 never
   * passes through a number.
   */
  record Scalar(int line, String text, boolean quoted) implements Written {}

  /** A list. */
  record Items(int line, List<Written> items) implements Written {}

  /** Keys with their values, in the order written. */
  record Entries(int line, Map<String, Written> values, Map<String, Integer> keyLines)
      implements Written {}
}
