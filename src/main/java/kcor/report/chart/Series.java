package kcor.report.chart;

/**
 * An entry of a legend, and the look of whatever is drawn for it.
 *
 * @param label empty for no entry in the legend
 * @param style from 0 up: each has its own colour, dash pattern and marker shape
 */
public record Series(String label, int style) {
  static final int NEUTRAL = -1;

  /** A thin black series, for a fitted line or a known truth. */
  public static Series neutral(String label) {
    return new Series(label, NEUTRAL);
  }
}
