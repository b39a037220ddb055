package kcor.input.table;

/** Reads a column of counts: whole numbers from zero up, where 12.0 is 12. */
public final class CountColumn {
  private static final double MOST = 1e12;

  /** A spreadsheet stores 0.07 × 100 as 7.000000000000001, and shows it as 7. */
  private static final int ROUNDING_STEPS = 4;

  private final Column column;
  private final NumberColumn numbers;

  CountColumn(Column column, NumberColumn numbers) {
    this.column = column;
    this.numbers = numbers;
  }

  /** The cell's count, which must be there. */
  public long require(Row row) {
    double value = numbers.read(row);
    if (Double.isNaN(value)) {
      throw row.refuse(
          column,
          "is not a count.",
          "Write 0 where there were none. A count that was suppressed is not 0: ask for the true one, or for wider bands.");
    }
    if (value < 0
        || value > MOST
        || Math.abs(value - Math.rint(value)) > ROUNDING_STEPS * Math.ulp(value)) {
      throw row.refuse(
          column,
          "is not a count of people.",
          "Give a whole number from 0 up; set data.decimalMark if a mark groups thousands.");
    }
    return Math.round(value);
  }
}
