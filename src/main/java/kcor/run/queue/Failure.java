package kcor.run.queue;

import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kcor.archive.ArchiveException;
import kcor.model.InputException;
import kcor.protocol.Protocol;

/** Why a run failed, in words for its user. */
record Failure(String message) {
  private static final Pattern QUOTED_WORD = Pattern.compile("\"([^\"]{3,})\"(?=[ ;,.]|$)");

  static Failure of(Throwable cause) {
    if (isExpected(cause)) {
      return new Failure(String.valueOf(cause.getMessage()));
    } else if (cause instanceof UncheckedIOException) {
      return new Failure("A file could not be read or written. Check for free space on the disk.");
    } else if (cause instanceof OutOfMemoryError) {
      return new Failure("The run needed more memory than Java was given. Raise it with -Xmx.");
    }
    return new Failure(
        "The run met a fault in KCOR Workbench itself ("
            + cause.getClass().getSimpleName()
            + "). Please report it, with the program's log.");
  }

  /** Whether the cause says all there is to say, so that no stack trace is wanted. */
  static boolean isExpected(Throwable cause) {
    return cause instanceof InputException || cause instanceof ArchiveException;
  }

  /**
   * A message may quote a cell of a person's record, and the archive keeps things for ever. Only
   * what the protocol says too, such as a column's name, stays.
   */
  String forTheRecord(Protocol protocol) {
    String known = protocol.text();
    return message.lines().map(line -> scrubbed(line, known)).collect(Collectors.joining("\n"));
  }

  /** Cuts from the first unknown value to the last quotation mark, since a value may hold more. */
  private static String scrubbed(String line, String known) {
    Matcher word = QUOTED_WORD.matcher(line);
    int from = line.indexOf('"');
    while (from >= 0
        && word.region(from, line.length()).lookingAt()
        && known.contains(word.group(1))) {
      from = line.indexOf('"', word.end());
    }
    return from < 0
        ? line
        : line.substring(0, from) + "[value not kept]" + line.substring(line.lastIndexOf('"') + 1);
  }
}
