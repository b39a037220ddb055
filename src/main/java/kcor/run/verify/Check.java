package kcor.run.verify;

import java.util.ArrayList;
import java.util.List;
import kcor.model.Verdict;

/**
 * One thing that verification found, or could not look into.
 *
 * @param verdict a pass, a failure, or "not evaluated" for what could not be checked
 * @param statement one or two whole sentences
 * @param details such as each value that differs, a line each
 */
public record Check(Verdict verdict, String statement, List<String> details) {
  private static final int MOST_DETAILS = 500;

  static Check passed(String statement) {
    return new Check(Verdict.PASS, statement, List.of());
  }

  static Check failed(String statement, List<String> details) {
    return new Check(Verdict.FAIL, statement, lines(details));
  }

  static Check failed(String statement) {
    return failed(statement, List.of());
  }

  static Check unchecked(String statement, List<String> details) {
    return new Check(Verdict.NOT_EVALUATED, statement, lines(details));
  }

  static Check unchecked(String statement) {
    return unchecked(statement, List.of());
  }

  /** Details quote the files under test, whose text must not forge a line of ours. */
  private static List<String> lines(List<String> details) {
    List<String> lines = new ArrayList<>();
    details.stream()
        .limit(MOST_DETAILS)
        .forEach(detail -> lines.add(detail.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ")));
    if (details.size() > MOST_DETAILS) {
      lines.add("and " + (details.size() - MOST_DETAILS) + " more");
    }
    return List.copyOf(lines);
  }
}
