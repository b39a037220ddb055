package kcor.report.chart;

import java.awt.Graphics2D;

/** A chart laid out once, in points. Any thread may make one, and any may paint it. */
@SuppressWarnings("DoNotCallSuggester")
public final class Drawing {
  /** The width of every drawing. */
  public static final double WIDTH = 480;

  /** No drawing is taller. */
  public static final double MAX_HEIGHT = 620;

  private Drawing() {}

  public static Drawing of(Chart chart) {
    throw new UnsupportedOperationException();
  }

  /** Loads the fonts and the chart library, which a run can do while it reads and computes. */
  public static void warmUp() {}

  public double height() {
    throw new UnsupportedOperationException();
  }

  /** Paints with the top left corner at the origin, by fill, draw and drawString alone. */
  public void paint(Graphics2D graphics) {
    throw new UnsupportedOperationException();
  }

  /**
   * An {@code svg} element that serves as a file or inline. It has no ids and no styles.
   *
   * @param textAlternative what a screen reader says
   */
  public String svg(String textAlternative) {
    throw new UnsupportedOperationException();
  }

  /** A PNG file at 300 dots an inch. */
  public byte[] png() {
    throw new UnsupportedOperationException();
  }
}
