package kcor.report.chart;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Drops the points that would not change what is seen, so that files stay small. */
final class Thinning {
  private static final double COLUMN_WIDTH = 0.5;
  private static final double TOLERANCE = 0.12;
  private static final double MARKER_CELL = 1.5;

  private final Points points;
  private final double[] x;
  private final double[] y;

  /** The operators give a value's place on the page, or NaN if it has none. */
  Thinning(Points points, DoubleUnaryOperator placeX, DoubleUnaryOperator placeY) {
    this.points = points;
    x = new double[points.size()];
    y = new double[points.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = placeX.applyAsDouble(points.x(i));
      y[i] = placeY.applyAsDouble(points.y(i));
    }
  }

  /** The corners of a step function. */
  static Points corners(Points steps) {
    return Points.of(
        Math.max(0, 2 * steps.size() - 1), i -> steps.x((i + 1) / 2), i -> steps.y(i / 2));
  }

  /** The stretches of a line between its gaps. */
  List<Points> stretches() {
    List<Points> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= x.length; i++) {
      if (i == x.length || Double.isNaN(x[i] + y[i])) {
        if (i > start) {
          stretches.add(stretch(start, i));
        }
        start = i + 1;
      }
    }
    return stretches;
  }

  /** One point for each small cell of the page that has any. */
  Points markers() {
    Set<Long> taken = new HashSet<>();
    BitSet kept = new BitSet();
    long previous = Long.MIN_VALUE;
    for (int i = 0; i < x.length; i++) {
      long cell = (Math.round(x[i] / MARKER_CELL) << 32) + Math.round(y[i] / MARKER_CELL);
      if (!Double.isNaN(x[i] + y[i]) && cell != previous) {
        kept.set(i, taken.add(cell));
        previous = cell;
      }
    }
    return select(kept.stream().toArray());
  }

  private Points stretch(int start, int end) {
    int[] candidates = columnExtremes(start, end);
    BitSet kept = new BitSet();
    kept.set(start);
    kept.set(end - 1);
    keepBends(candidates, 0, candidates.length - 1, kept);
    return select(kept.stream().toArray());
  }

  /** The first, last, lowest and highest point of each narrow column (Jugel et al. 2014). */
  private int[] columnExtremes(int start, int end) {
    BitSet kept = new BitSet();
    for (int first = start, next = start; first < end; first = next) {
      int lowest = first;
      int highest = first;
      for (; next < end && Math.abs(x[next] - x[first]) < COLUMN_WIDTH; next++) {
        lowest = y[next] < y[lowest] ? next : lowest;
        highest = y[next] > y[highest] ? next : highest;
      }
      kept.set(first);
      kept.set(lowest);
      kept.set(highest);
      kept.set(next - 1);
    }
    return kept.stream().toArray();
  }

  /** Keeps the points that stray from the chord between two others (Douglas and Peucker 1973). */
  private void keepBends(int[] candidates, int from, int to, BitSet kept) {
    int a = candidates[from];
    int b = candidates[to];
    int furthest = -1;
    double distance = TOLERANCE * TOLERANCE;
    for (int i = from + 1; i < to; i++) {
      double own = Line2D.ptSegDistSq(x[a], y[a], x[b], y[b], x[candidates[i]], y[candidates[i]]);
      if (own > distance) {
        distance = own;
        furthest = i;
      }
    }
    if (furthest >= 0) {
      // Splitting long runs in the middle bounds the depth of the recursion.
      int split = to - from > 256 ? (from + to) / 2 : furthest;
      kept.set(candidates[split]);
      keepBends(candidates, from, split, kept);
      keepBends(candidates, split, to, kept);
    }
  }

  private Points select(int[] kept) {
    return Points.of(kept.length, i -> points.x(kept[i]), i -> points.y(kept[i]));
  }
}
