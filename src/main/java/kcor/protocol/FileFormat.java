package kcor.protocol;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a protocol says about how its data files were saved. Whatever is null gets detected. */
public record FileFormat(
    @Nullable String sheet,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable Boolean weeksSavedAsDates) {
  public static final FileFormat DETECT = new FileFormat(null, null, null, null, null, null);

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
}
