package kcor.model;

/** What a diagnostic gate concluded, from best to worst. */
public enum Verdict {
  PASS,
  WARN,
  NOT_EVALUATED,
  FAIL;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether this verdict, on a gate that is not advisory, withholds the estimate. */
  public boolean withholds() {
    return this == FAIL || this == NOT_EVALUATED;
  }
}
