package kcor.web.http;

import java.time.Instant;
import java.util.Locale;
import kcor.archive.RunStatus;
import kcor.model.Keys;
import kcor.model.Verdict;
import kcor.report.document.Words;

/** The wording that templates call for, as {@code words}. */
public final class PageWords {
  private static final int SHORT_ID = 12;
  private static final String[] UNITS = {"bytes", "KB", "MB", "GB"};

  public String time(Instant instant) {
    return Words.time(instant);
  }

  public String plural(long count, String noun) {
    return Words.plural(count, noun);
  }

  public String shortId(String id) {
    return id.substring(0, Math.min(id.length(), SHORT_ID));
  }

  /** A file's format, from its name: PNG. */
  public String format(String fileName) {
    return fileName.substring(fileName.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
  }

  public String key(Enum<?> constant) {
    return Keys.of(constant);
  }

  public String status(RunStatus status) {
    return switch (status) {
      case QUEUED, RUNNING -> "… In progress";
      case DONE -> "✓ Done";
      case FAILED -> "✗ Failed";
      case CANCELLED -> "○ Cancelled";
    };
  }

  public String verdict(Verdict verdict) {
    return Words.mark(verdict) + " " + Words.verdict(verdict);
  }

  /** In the largest unit that gives a whole number. */
  public String size(long bytes) {
    int unit = 0;
    long amount = bytes;
    for (; amount % 1024 == 0 && unit < UNITS.length - 1; unit++) {
      amount /= 1024;
    }
    return amount + " " + UNITS[unit];
  }
}
