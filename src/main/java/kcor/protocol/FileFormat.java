package kcor.protocol;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a protocol says about how its data files were saved. Whatever is null gets detected.
 *
 * @param missing the values that stand for no date; if empty, even a likely placeholder is a date
 */
public record FileFormat(
    @Nullable String sheet,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable Boolean weeksSavedAsDates,
    @Nullable DateOrigin dateOrigin,
    @Nullable List<String> missing,
    @Nullable ZoneId timeZone,
    @Nullable WeekSystem weekSystem) {
  public static final FileFormat DETECT = new FileFormat(null, null, null, null, null, null);

  public FileFormat(
      @Nullable String sheet,
      @Nullable Charset encoding,
      @Nullable Character delimiter,
      @Nullable DecimalMark decimalMark,
      @Nullable DateOrder dateOrder,
      @Nullable Boolean weeksSavedAsDates) {
    this(
        sheet,
        encoding,
        delimiter,
        decimalMark,
        dateOrder,
        weeksSavedAsDates,
        null,
        null,
        null,
        null);
  }

  /** The mark before a number's fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** How to read a date such as 01/02/2022. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** The day from which bare day numbers count. */
  @Internal
  public enum DateOrigin {
    /** 1900, or 1904 in a workbook that says so. */
    EXCEL,
    /** 1960, as in Stata too. */
    SAS,
    /** 1970. */
    R
  }

  /** The days that make a week. */
  @Internal
  public enum WeekSystem {
    /** Monday to Sunday. */
    ISO,
    /** Sunday to Saturday, placed in the ISO week that shares six days. */
    MMWR
  }
}
