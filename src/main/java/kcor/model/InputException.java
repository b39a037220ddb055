package kcor.model;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input is at fault. The message is complete, one line a problem. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(String file, String place, String cause, String cure) {
    this(List.of(new Problem(file, place, cause, cure)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
