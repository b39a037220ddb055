package kcor.input.table;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.BirthYears;
import kcor.protocol.FileFormat.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of births or of ages as the birth years that each cell allows. Not for sharing
 * between threads.
 */
public final class BirthColumn {
  /** As the reference pipeline writes it. */
  private static final String UNKNOWN_YEAR = "-1";

  private static final int OLDEST = 130;
  private static final int LONGEST = 60;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4}) ?(?:-|to|/|_|\\.\\.) ?(\\d{1,4})");
  private static final Pattern OR_OLDER =
      Pattern.compile("(?:>= ?|≥ ?)(\\d{1,3})|(\\d{1,3}) ?(?:\\+|(?:and|or) (?:over|older))");
  private static final Pattern UNIT = Pattern.compile(" ?(?:years?|yrs?)\\b");
  private static final Pattern UNDER = Pattern.compile("(?:< ?|under )(\\d{1,3})");

  private final Column column;
  private final CellCache<BirthYears> births;
  private final Set<Integer> openEnds;

  private BirthColumn(
      Column column, Function<Row, @Nullable BirthYears> parser, Set<Integer> openEnds) {
    this.column = column;
    this.openEnds = openEnds;
    this.births =
        new CellCache<>((row, index) -> isUnknown(row.shown(index)) ? null : parser.apply(row));
  }

  private static boolean isUnknown(String text) {
    return CellText.isMissingValue(text) || text.equalsIgnoreCase("unknown");
  }

  static BirthColumn ofBirths(Column column, Survey survey) {
    Survey.Subject subject = survey.enlist(column, Survey.Kind.BIRTH);
    return new BirthColumn(column, row -> birth(row, subject, survey), Set.of());
  }

  static BirthColumn ofAges(Column column, int ageYear, Survey survey) {
    survey.note(column, "ages were turned into birth years as " + ageYear + " minus the age");
    Set<Integer> openEnds = new HashSet<>();
    return new BirthColumn(column, row -> ofAge(row, column, ageYear, openEnds), openEnds);
  }

  /** The birth years that the cell allows; null where it is missing. Anything else is refused. */
  public @Nullable BirthYears read(Row row) {
    return births.read(row, column.index());
  }

  /** The birth years at which open ranges of ages, such as 100+, have been placed so far. */
  public Set<Integer> openEnds() {
    return Set.copyOf(openEnds);
  }

  static int signs(String text, Conventions conventions) {
    if (years(text) != null) {
      return Sign.YEAR.bit();
    }
    // Only the year of a birth is used, so the rest matters just for what it shows of the table.
    return WeekColumn.signs(text, conventions)
        & (Sign.DAY_FIRST.bit() | Sign.MONTH_FIRST.bit() | Sign.SERIAL.bit());
  }

  private static @Nullable BirthYears birth(Row row, Survey.Subject subject, Survey survey) {
    Column column = subject.column();
    String text = row.shown(column.index());
    if (CellText.label(text).equals(UNKNOWN_YEAR)) {
      return null;
    }
    BirthYears years = years(text);
    boolean from1904 = survey.conventions().daysFrom1904();
    WrittenDate written = DateForms.read(text, from1904);
    boolean shortSerial = years == null && CellText.label(text).matches("[1-9]\\d{2,3}");
    if (shortSerial || (written instanceof WrittenDate.Day day && day.isSerial())) {
      int signs = survey.evidence(subject, early -> Sign.YEAR.in(early.column())).column();
      if (Sign.YEAR.in(signs) || !Sign.SERIAL.in(signs)) {
        throw notABirth(row, column);
      }
      survey.note(column, survey.conventions().serialNote());
      if (shortSerial) {
        return single(DateForms.ofSerial(Long.parseLong(CellText.label(text)), from1904).getYear());
      }
    }
    return years != null ? years : single(yearOf(written, row, column));
  }

  private static int yearOf(@Nullable WrittenDate written, Row row, Column column) {
    if (written instanceof WrittenDate.Day day && !day.hasShortYear()) {
      return day.date().getYear();
    }
    if (written instanceof WrittenDate.Numeric date && !date.hasShortYear()) {
      return date.year();
    }
    if (written instanceof WrittenDate.Month month && !month.hasShortYear()) {
      return month.year();
    }
    if (written instanceof WrittenDate.Week week && !week.isSure()) {
      return week.year();
    }
    if (written == null || written instanceof WrittenDate.Week) {
      throw notABirth(row, column);
    }
    throw row.doubt(column, "does not give the century.", "Write birth years with four digits.");
  }

  private static RuntimeException notABirth(Row row, Column column) {
    return row.refuse(
        column,
        "is not a birth year, a date or a range of years.",
        "Write 1940, 1940-05-17 or 1940-1944. Records may give ages in data.columns.age.");
  }

  /** A year or a range of years; null for anything else. */
  private static @Nullable BirthYears years(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher range = RANGE.matcher(DateForms.plain(text));
    if (range.matches()) {
      int from = Integer.parseInt(range.group(1));
      int to = Integer.parseInt(range.group(2));
      // 1940-44 is a range; 1905-09 could as well be a month, and then has the same first year.
      to += range.group(2).length() == 2 ? from - from % 100 : 0;
      boolean sound = DateForms.isYear(from) && DateForms.isYear(to) && from <= to;
      return sound ? new BirthYears(from, to) : null;
    }
    // A spreadsheet that groups thousands does so in years too.
    for (DecimalMark mark : DecimalMark.values()) {
      double year = WrittenNumber.parse(text, mark);
      if (WrittenNumber.isWhole(year) && DateForms.isYear((int) year)) {
        return single((int) year);
      }
    }
    return null;
  }

  private static BirthYears ofAge(Row row, Column column, int ageYear, Set<Integer> openEnds) {
    String text =
        UNIT.matcher(DateForms.plain(CellText.label(row.shown(column.index())))).replaceFirst("");
    Matcher range = RANGE.matcher(text);
    Matcher orOlder = OR_OLDER.matcher(text);
    Matcher under = UNDER.matcher(text);
    double youngest = Math.floor(WrittenNumber.parse(text, DecimalMark.POINT));
    double oldest = youngest;
    if (range.matches()) {
      youngest = Integer.parseInt(range.group(1));
      oldest = Integer.parseInt(range.group(2));
    } else if (orOlder.matches()) {
      // An open range has no earliest birth year, so it stands at the one year that it names.
      youngest = Integer.parseInt(orOlder.group(orOlder.group(1) != null ? 1 : 2));
      oldest = youngest;
      openEnds.add(ageYear - (int) youngest);
    } else if (under.matches()) {
      youngest = 0;
      oldest = Integer.parseInt(under.group(1)) - 1;
    }
    if (!(youngest >= 0 && youngest <= oldest && oldest <= OLDEST)) {
      throw row.refuse(
          column,
          "is not an age or a range of ages.",
          DateForms.read(text, false) == null
              ? "Write 84, 80-89 or 100+."
              : "A spreadsheet may have turned a range such as 10-19 into a date; save it as text.");
    }
    return new BirthYears(ageYear - (int) oldest, ageYear - (int) youngest);
  }

  private static BirthYears single(int year) {
    return new BirthYears(year, year);
  }
}
