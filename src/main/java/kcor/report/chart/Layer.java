package kcor.report.chart;

/**
 * One thing drawn in a panel. Spans, bands and shadows lie behind the rest, whatever their order.
 */
public sealed interface Layer {
  /** Its entry in the legend; empty for none. */
  String label();

  /** A layer that shows the points of a series. */
  sealed interface Trace extends Layer {
    Series series();

    Points points();

    @Override
    default String label() {
      return series().label();
    }
  }

  /** Points joined by straight lines. */
  record Line(Series series, Points points) implements Trace {}

  /**
   * A broad, pale line behind a series' own, for what that is compared with, such as its fit.
   * Shadows with one label share an entry in the legend, whatever their series.
   */
  record Shadow(String label, Series series, Points points) implements Trace {}

  /** A step function: each y holds from its x until the next x. */
  record Steps(Series series, Points points) implements Trace {}

  /** A marker at each point. */
  record Dots(Series series, Points points) implements Trace {}

  /** A short upright stroke at each point, as for censoring times. */
  record CensoringMarks(Series series, Points points) implements Trace {}

  /**
   * A tinted band between two curves with the same x. Bands that overlap show darker.
   *
   * @param stepped whether the curves are step functions
   */
  record Band(Series series, Points lower, Points upper, boolean stepped) implements Layer {
    public Band {
      if (lower.size() != upper.size()) {
        throw new IllegalArgumentException("Each lower limit needs an upper one");
      }
    }

    @Override
    public String label() {
      return series.label();
    }
  }

  /** A shaded stretch of the x axis, named in the legend. It does not widen the axis. */
  record Span(String label, double from, double to) implements Layer {}

  /** An upright reference line, named in the legend unless its label is empty. */
  record VerticalRule(String label, double x) implements Layer {}

  /** A level reference line, named in the legend unless its label is empty. */
  record HorizontalRule(String label, double y) implements Layer {}
}
