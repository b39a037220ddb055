package kcor.report.pdf;

import kcor.model.Internal;

/** Shares a table's width among its columns, so that as little as possible has to wrap. */
@Internal
public final class ColumnWidths {
  /** A cell this short, such as an interval, reads badly on two lines. */
  private static final float SHORT_CELL = 108;

  /** A longer word, such as a hash, may be cut. */
  private static final float LONGEST_WORD = 130;

  private final float[] words;
  private final float[] numbers;
  private final float[] shortCells;
  private final float[] cells;
  private final float[] headings;

  public ColumnWidths(int columns) {
    words = new float[columns];
    numbers = new float[columns];
    shortCells = new float[columns];
    cells = new float[columns];
    headings = new float[columns];
  }

  public void measureHeading(int column, float widestWord, float naturalWidth) {
    atLeast(column, Math.min(widestWord, LONGEST_WORD), words, numbers, shortCells, cells);
    atLeast(column, naturalWidth, headings);
  }

  /** A number or a verdict is the last thing to be wrapped. */
  public void measureCell(int column, float widestWord, float natural, boolean isValue) {
    atLeast(column, Math.min(widestWord, LONGEST_WORD), words, numbers, shortCells);
    atLeast(column, isValue && natural <= LONGEST_WORD ? natural : 0, numbers, shortCells);
    atLeast(column, Math.min(natural, SHORT_CELL), shortCells);
    atLeast(column, natural, cells, headings);
  }

  /** The width that the table needs if no word is cut and no number wraps. */
  public float comfortable() {
    return sum(numbers);
  }

  /**
   * The widths lie between the two neighbouring degrees of comfort that enclose the room. They add
   * up to less than the room if nothing has to wrap.
   */
  public float[] fit(float room) {
    float[] tighter = new float[words.length];
    for (float[] looser : new float[][] {words, numbers, shortCells, cells, headings}) {
      if (sum(looser) >= room) {
        return between(tighter, looser, room);
      }
      tighter = looser;
    }
    return tighter;
  }

  private static float[] between(float[] tighter, float[] looser, float room) {
    float share = (room - sum(tighter)) / (sum(looser) - sum(tighter));
    float[] widths = new float[tighter.length];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = tighter[i] + share * (looser[i] - tighter[i]);
    }
    return widths;
  }

  private static void atLeast(int column, float width, float[]... degrees) {
    for (float[] degree : degrees) {
      degree[column] = Math.max(degree[column], width);
    }
  }

  static float sum(float[] widths) {
    float sum = 0;
    for (float width : widths) {
      sum += width;
    }
    return sum;
  }
}
