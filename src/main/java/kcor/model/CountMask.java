package kcor.model;

import java.util.List;

/**
 * A protocol's minimum cell count. Counts from 1 to just under it are hidden, and so is whatever
 * would give them back.
 */
public record CountMask(int minimum) {
  public static final CountMask NONE = new CountMask(0);

  /** Whether counts are masked. If so, no output may hold a weekly series or a curve of one. */
  public boolean isActive() {
    return minimum > 1;
  }

  public boolean hides(long count) {
    return count > 0 && count < minimum;
  }

  /**
   * Which parts of a published total to hide: the small ones and, while the hidden parts are a
   * single one or together still small, the smallest of the others.
   */
  public boolean[] hidesAmong(List<Long> parts) {
    boolean[] hidden = new boolean[parts.size()];
    int hiddenParts = 0;
    long hiddenSum = 0;
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = hides(parts.get(i));
      hiddenParts += hidden[i] ? 1 : 0;
      hiddenSum += hidden[i] ? parts.get(i) : 0;
    }
    while (hiddenParts == 1 || hides(hiddenSum)) {
      int next = smallestShown(parts, hidden);
      if (next < 0) {
        break;
      }
      hidden[next] = true;
      hiddenParts++;
      hiddenSum += parts.get(next);
    }
    return hidden;
  }

  private static int smallestShown(List<Long> parts, boolean[] hidden) {
    int smallest = -1;
    for (int i = 0; i < hidden.length; i++) {
      if (!hidden[i] && parts.get(i) > 0 && (smallest < 0 || parts.get(i) < parts.get(smallest))) {
        smallest = i;
      }
    }
    return smallest;
  }
}
