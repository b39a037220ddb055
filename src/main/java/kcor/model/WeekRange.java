package kcor.model;

/** The weeks from one to another, both included. */
public record WeekRange(IsoWeek from, IsoWeek to) {
  public WeekRange {
    if (to.isBefore(from)) {
      throw new IllegalArgumentException(to + " is before " + from);
    }
  }

  public boolean contains(IsoWeek week) {
    return !week.isBefore(from) && !week.isAfter(to);
  }

  public int weeks() {
    return to.weeksSince(from) + 1;
  }

  /** As {@link IsoWeek#inProse}. */
  public String inProse() {
    return from.inProse() + (weeks() == 1 ? "" : " to " + to.inProse());
  }

  @Override
  public String toString() {
    return from + " to " + to;
  }
}
