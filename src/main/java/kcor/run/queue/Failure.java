package kcor.run.queue;

import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import kcor.archive.ArchiveException;
import kcor.model.InputException;

/** Why a run failed, in words for its user. */
record Failure(String message) {
  /** From a line's first quotation mark to its last, since a quoted value may hold more. */
  private static final Pattern QUOTED = Pattern.compile("\".*\"");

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

  /** A message may quote a cell of a person's record, and the archive keeps things for ever. */
  String forTheRecord() {
    return QUOTED.matcher(message).replaceAll("[value not kept]");
  }
}
