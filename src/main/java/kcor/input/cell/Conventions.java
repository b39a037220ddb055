package kcor.input.cell;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Internal;
import kcor.protocol.FileFormat;
import kcor.protocol.FileFormat.DateOrigin;
import org.jspecify.annotations.Nullable;

/**
 * What is known about how a table writes its values before any of them is read.
 *
 * @param commaSeparated whether commas separate the cells, which makes a decimal comma unlikely
 * @param daysFrom1904 whether a workbook counts days from 1904, as Excel for Mac once did
 */
@Internal
public record Conventions(FileFormat declared, boolean commaSeparated, boolean daysFrom1904) {
  private static final Pattern DAY_NUMBER = Pattern.compile("(-?\\d{1,5})(?:[.,]\\d+)?");

  /** What a cell says of a time; null if it is in no known form. */
  public @Nullable WrittenDate date(String text) {
    Matcher number =
        countsAsStatisticalPackages() ? DAY_NUMBER.matcher(DateForms.plain(text)) : null;
    if (number == null || !number.matches()) {
      return DateForms.read(text, daysFrom1904);
    }
    LocalDate date = dayZero(origin()).plusDays(Long.parseLong(number.group(1)));
    return DateForms.isLikelyDay(date) ? new WrittenDate.Day(date, false, true) : null;
  }

  /** Whether days count from 1960 or 1970, so that their numbers may be small or negative. */
  public boolean countsAsStatisticalPackages() {
    return origin() != DateOrigin.EXCEL;
  }

  private DateOrigin origin() {
    return Objects.requireNonNullElse(declared.dateOrigin(), DateOrigin.EXCEL);
  }

  public LocalDate dayZero(DateOrigin origin) {
    return switch (origin) {
      case EXCEL -> daysFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      case SAS -> LocalDate.of(1960, 1, 1);
      case R -> LocalDate.EPOCH;
    };
  }

  public long dayNumber(LocalDate date) {
    return ChronoUnit.DAYS.between(dayZero(origin()), date);
  }

  public String serialNote() {
    return switch (origin()) {
      case EXCEL ->
          "plain numbers were read as spreadsheet dates, in days from "
              + (daysFrom1904 ? 1904 : 1900);
      case SAS -> "plain numbers were read as SAS or Stata dates, in days from 1960";
      case R -> "plain numbers were read as R dates, in days from 1970";
    };
  }

  /** Whether {@code data.missing} lists this text. */
  public boolean isDeclaredMissing(String text) {
    return !missing().isEmpty()
        && missing().stream().anyMatch(CellText.label(text)::equalsIgnoreCase);
  }

  /** Whether {@code data.missing} lists this date, however the cell spells it. */
  public boolean isDeclaredMissing(LocalDate date) {
    return !missing().isEmpty() && missing().contains(date.toString());
  }

  private List<String> missing() {
    return Objects.requireNonNullElse(declared.missing(), List.of());
  }
}
