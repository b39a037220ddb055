package kcor.run.verify;

import java.util.List;
import kcor.model.Verdict;

/** What verifying a report found. */
public record Verification(Outcome outcome, List<Check> checks) {
  /** The sum of the checks. */
  public enum Outcome {
    /** The analysis was rerun, and nothing failed. */
    VERIFIED,
    FAILED,
    /** Nothing failed, but the analysis could not be rerun for want of its data. */
    INCOMPLETE
  }

  static Verification of(List<Check> checks, boolean rerun) {
    if (checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL)) {
      return new Verification(Outcome.FAILED, List.copyOf(checks));
    }
    return new Verification(rerun ? Outcome.VERIFIED : Outcome.INCOMPLETE, List.copyOf(checks));
  }

  /** The outcome in a sentence or two. */
  public String summary() {
    boolean gaps = checks.stream().anyMatch(check -> check.verdict() == Verdict.NOT_EVALUATED);
    return switch (outcome) {
      case VERIFIED ->
          "Verified: a rerun of the protocol gives these results."
              + (gaps ? " What could not be checked is marked." : "");
      case FAILED -> "Verification failed.";
      case INCOMPLETE ->
          "Not verified: the hashes agree, but a rerun needs the data. Give them too.";
    };
  }
}
