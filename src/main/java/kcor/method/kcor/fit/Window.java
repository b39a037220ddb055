package kcor.method.kcor.fit;

/** Weeks after enrollment from one to another, both included; none if the last comes first. */
public record Window(int first, int last) {
  public int weeks() {
    return Math.max(0, last - first + 1);
  }

  public Window within(int earliest, int latest) {
    return new Window(Math.max(first, earliest), Math.min(last, latest));
  }

  public Window moved(int startShift, int endShift) {
    return new Window(first + startShift, last + endShift);
  }
}
