package kcor.input.table;

import kcor.model.Problem;

/** A doubt about a whole column or file. It ends the reading, and is reported once. */
final class Ambiguity extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  Ambiguity(Problem problem) {
    super(problem.toString());
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }
}
