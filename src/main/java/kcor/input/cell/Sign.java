package kcor.input.cell;

import kcor.model.Internal;

/** What a cell gives away about how its whole column is written. */
@Internal
public enum Sign {
  WEEK_LABEL,
  /** A week label that cannot be a year and a month, such as 2021-24 or 2021-W03. */
  SURE_WEEK_LABEL,
  /** A week label that a spreadsheet would have turned into a date, such as 2022-03. */
  CONVERTIBLE_LABEL,
  /** A week label of the same make that a spreadsheet leaves alone, such as 2022-13. */
  SPARED_LABEL,
  LABEL_OF_EVEN_YEAR,
  LABEL_OF_ODD_YEAR,
  /** A date that is the first of a month, or may be. */
  FIRST_OF_MONTH,
  /** A date that is not the first of a month if the day comes first. */
  LATER_DAY_IF_DAY_FIRST,
  LATER_DAY_IF_MONTH_FIRST,
  DAY_FIRST,
  MONTH_FIRST,
  YEAR,
  SERIAL,
  DECIMAL_POINT,
  DECIMAL_COMMA,
  /** A count such as 1.234, which is whole only if the point groups thousands. */
  WHOLE_IF_POINT_GROUPS,
  WHOLE_IF_COMMA_GROUPS,
  /** A number such as 1,234, whose comma may be either mark. */
  COMMA,
  /** A number of four or more digits that is written without grouping. */
  UNGROUPED;

  @SuppressWarnings("EnumOrdinal") // The bits never leave a pass.
  public int bit() {
    return 1 << ordinal();
  }

  int bitIf(boolean shown) {
    return shown ? bit() : 0;
  }

  public boolean in(int signs) {
    return (signs & bit()) != 0;
  }

  /** Whether, in either order of day and month, some date is not the first of a month. */
  public static boolean hasRealDates(int signs) {
    return LATER_DAY_IF_DAY_FIRST.in(signs) && LATER_DAY_IF_MONTH_FIRST.in(signs);
  }
}
