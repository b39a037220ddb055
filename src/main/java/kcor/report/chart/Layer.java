package kcor.report.chart;

/** One thing drawn in a panel. Spans and bands lie behind the rest, whatever their order. */
public sealed interface Layer {
  /** Points joined by straight lines. */
  record Line(Series series, Points points) implements Layer {}

  /** A step function: each y holds from its x until the next x. */
  record Steps(Series series, Points points) implements Layer {}

  /** A marker at each point. */
  record Dots(Series series, Points points) implements Layer {}

  /** A short upright stroke at each point, as for censoring times. */
  record CensoringMarks(Series series, Points points) implements Layer {}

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
  }

  /** A shaded stretch of the x axis, named in the legend. It does not widen the axis. */
  record Span(String label, double from, double to) implements Layer {}

  /** An upright reference line, named in the legend unless its label is empty. */
  record VerticalRule(String label, double x) implements Layer {}

  /** A level reference line, named in the legend unless its label is empty. */
  record HorizontalRule(String label, double y) implements Layer {}
}
