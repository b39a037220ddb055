package kcor.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import kcor.input.cell.CellText;
import kcor.input.cell.DateForms;
import kcor.input.cell.WrittenDate;
import kcor.input.cell.WrittenNumber;
import kcor.protocol.FileFormat.DecimalMark;

/**
 * Hashes a cell so that saving the file another way does not change the hash. No protocol says how
 * to read the cell, so readings that could be confused are made equal: day and month may swap, week
 * 3 is 1 March, a date is its serial number, 1.234 is 1234, and accented letters are all one.
 */
final class CanonicalCellHash {
  static final long MISSING = 0;

  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final int FEWEST_ID_DIGITS = 7;
  private static final int MOST_ID_DIGITS = 15;
  private static final int GROUP = 1000;

  private final CellCache<Long> known = new CellCache<>((row, index) -> of(row.shown(index)));

  long of(Row row, int index) {
    if (row.isEmpty(index)) {
      return MISSING;
    }
    // Ids never repeat, so they go round the cache and the parsers.
    int length = row.end(index) - row.start(index);
    long id = length >= FEWEST_ID_DIGITS && length <= MOST_ID_DIGITS ? row.digits(index) : -1;
    if (id >= GROUP) {
      return ofWhole(id);
    }
    Long hash = known.read(row, index);
    return hash == null ? MISSING : hash;
  }

  static long of(String text) {
    if (text.equals(CellText.UNCALCULATED)) {
      return ofNumber(0);
    }
    if (CellText.isMissingValue(text)) {
      return MISSING;
    }
    double number = WrittenNumber.parse(text, DecimalMark.POINT);
    if (Double.isNaN(number)) {
      number = WrittenNumber.parse(text, DecimalMark.COMMA);
    }
    if (!Double.isNaN(number)) {
      return ofNumber(number);
    }
    WrittenDate date = DateForms.read(text, false);
    return date == null ? ofWords(text) : ofDate(date);
  }

  static long ofWords(String text) {
    StringBuilder ascii = new StringBuilder();
    for (char letter : DateForms.plain(text).toCharArray()) {
      if (!CellText.isSpace(letter)) {
        ascii.append(letter > '~' ? '?' : Character.toLowerCase(letter));
      }
    }
    return Hashes.of(ascii.toString());
  }

  private static long ofNumber(double number) {
    BigDecimal value = new BigDecimal(number, SPREADSHEET_DIGITS);
    double scaled = (Math.abs(number) < GROUP ? value.movePointRight(3) : value).doubleValue();
    return WrittenNumber.isWhole(scaled) && Math.abs(scaled) < 1e18
        ? ofWhole((long) scaled)
        : Hashes.mix(Double.doubleToLongBits(scaled));
  }

  private static long ofWhole(long value) {
    if (value >= 10_000 && value < 100_000) {
      return ofDay(DateForms.ofSerial(value, false));
    }
    if (value / 100 >= DateForms.FIRST_YEAR && value / 100 <= DateForms.LAST_YEAR) {
      return ofParts(value / 100, value % 100, 1);
    }
    if (value / 10_000 >= DateForms.FIRST_YEAR && value / 10_000 <= DateForms.LAST_YEAR) {
      return ofParts(value / 10_000, value / 100 % 100, value % 100);
    }
    return Hashes.mix(2 * value + 1);
  }

  private static long ofDate(WrittenDate written) {
    if (written instanceof WrittenDate.Week week) {
      return ofParts(week.year(), week.week(), 1);
    }
    if (written instanceof WrittenDate.Month month) {
      return ofParts(month.year(), month.month(), 1);
    }
    if (written instanceof WrittenDate.Numeric date) {
      return ofParts(date.year(), date.first(), date.second());
    }
    return ofDay(((WrittenDate.Day) written).date());
  }

  private static long ofDay(LocalDate day) {
    return ofParts(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
  }

  private static long ofParts(long year, long one, long other) {
    return Hashes.mix(2 * (10_000 * year + 100 * Math.min(one, other) + Math.max(one, other)));
  }
}
