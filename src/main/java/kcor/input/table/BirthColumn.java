package kcor.input.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.input.account.DateSpan;
import kcor.input.cell.CellText;
import kcor.input.cell.Conventions;
import kcor.input.cell.DateForms;
import kcor.input.cell.Sign;
import kcor.input.cell.TimeStamp;
import kcor.input.cell.WrittenAge;
import kcor.input.cell.WrittenDate;
import kcor.input.cell.WrittenNumber;
import kcor.model.BirthYears;
import kcor.model.Internal;
import kcor.protocol.FileFormat.DateOrder;
import kcor.protocol.FileFormat.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of births or of ages as the birth years that each cell allows. Not for sharing
 * between threads.
 */
public final class BirthColumn {
  /** As the reference pipeline writes it. */
  private static final String UNKNOWN_YEAR = "-1";

  private static final int LONGEST = 60;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4}) ?(?:-|to|/|_|\\.\\.) ?(\\d{1,4})");

  private static final Pattern UNKNOWN = Pattern.compile("(?i)unknown|unk|不詳|不明");

  private final Column column;
  private final CellCache<BirthYears> births;
  private final Set<Integer> openEnds;
  private final IntSummaryStatistics yearsSeen = new IntSummaryStatistics();

  private BirthColumn(
      Column column,
      Survey survey,
      Function<Row, @Nullable BirthYears> parser,
      Set<Integer> openEnds) {
    this.column = column;
    this.openEnds = openEnds;
    this.births =
        new CellCache<>(
            (row, index) ->
                isUnknown(row.shown(index)) || survey.standsForNoDate(column, row.shown(index))
                    ? null
                    : seen(parser.apply(row)));
  }

  private @Nullable BirthYears seen(@Nullable BirthYears years) {
    if (years != null) {
      yearsSeen.accept(years.from());
      yearsSeen.accept(years.to());
    }
    return years;
  }

  Optional<DateSpan> span() {
    return yearsSeen.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new DateSpan(
                column.name(),
                LocalDate.ofYearDay(yearsSeen.getMin(), 1),
                LocalDate.ofYearDay(yearsSeen.getMax(), 1),
                DateSpan.Unit.YEAR));
  }

  private static boolean isUnknown(String text) {
    return CellText.isMissingValue(text) || UNKNOWN.matcher(text).matches();
  }

  static BirthColumn ofBirths(Column column, Survey survey) {
    Survey.Subject subject = survey.enlist(column, Survey.Kind.BIRTH);
    boolean dayNumbers =
        survey.conventions().countsAsStatisticalPackages() && !holdsYears(column, survey);
    return new BirthColumn(
        column, survey, row -> birth(row, subject, survey, dayNumbers), Set.of());
  }

  /** Counted from 1960 or 1970, a day may have the number of a year, but most days do not. */
  private static boolean holdsYears(Column column, Survey survey) {
    List<String> texts =
        survey.firstRows().stream()
            .map(row -> CellText.narrow(row.shown(column.index())))
            .filter(
                text ->
                    !isUnknown(text)
                        && !text.equals(UNKNOWN_YEAR)
                        && !survey.conventions().isDeclaredMissing(text))
            .toList();
    return 2 * texts.stream().filter(text -> years(text) != null).count() >= texts.size();
  }

  static BirthColumn ofAges(Column column, int ageYear, Survey survey) {
    survey.note(column, "ages were turned into birth years as " + ageYear + " minus the age");
    Set<Integer> openEnds = new HashSet<>();
    return new BirthColumn(column, survey, row -> ofAge(row, column, ageYear, openEnds), openEnds);
  }

  /** The birth years that the cell allows; null where it is missing. Anything else is refused. */
  public @Nullable BirthYears read(Row row) {
    return births.read(row, column.index());
  }

  /** The birth years at which open ranges of ages, such as 100+, have been placed so far. */
  public Set<Integer> openEnds() {
    return Set.copyOf(openEnds);
  }

  /** What to tell a reader where an open range of ages was placed inside the bands. */
  @Internal
  public static String openEndWarning(int year) {
    return "An open range of ages holds everybody born in "
        + year
        + " or earlier. It was placed at that year, so it straddles the protocol's bands:"
        + " its band holds older people too. Starting kcor.birthYears later leaves it out.";
  }

  static int signs(String text, Conventions conventions) {
    if (years(text) != null) {
      return Sign.YEAR.bit();
    }
    // Only the year of a birth is used, so the rest matters just for what it shows of the table.
    return DateCells.signs(text, conventions)
        & (Sign.DAY_FIRST.bit() | Sign.MONTH_FIRST.bit() | Sign.SERIAL.bit());
  }

  private static @Nullable BirthYears birth(
      Row row, Survey.Subject subject, Survey survey, boolean dayNumbers) {
    Column column = subject.column();
    String text = DateForms.westernized(row.shown(column.index()));
    if (dayNumbers
        && survey.conventions().date(text) instanceof WrittenDate.Day day
        && day.isSerial()) {
      survey.note(column, survey.conventions().serialNote());
      return ofDay(column, survey, day.date(), text);
    }
    if (CellText.label(text).equals(UNKNOWN_YEAR)) {
      return null;
    }
    BirthYears years = years(text);
    boolean from1904 = survey.conventions().daysFrom1904();
    WrittenDate written = DateForms.read(text, from1904);
    boolean shortSerial = years == null && CellText.label(text).matches("[1-9]\\d{2,3}");
    if (shortSerial || (written instanceof WrittenDate.Day day && day.isSerial())) {
      if (!holdsSerials(subject, survey)) {
        throw notABirth(row, column);
      }
      survey.note(column, survey.conventions().serialNote());
      if (shortSerial) {
        return single(DateForms.ofSerial(Long.parseLong(CellText.label(text)), from1904).getYear());
      }
    }
    if (years != null) {
      return years;
    }
    int year = yearOf(written, row, column);
    LocalDate date = dayOf(written);
    return date == null ? single(year) : ofDay(column, survey, date, text);
  }

  private static boolean holdsSerials(Survey.Subject subject, Survey survey) {
    int signs = survey.evidence(subject, early -> Sign.YEAR.in(early.column())).column();
    return Sign.SERIAL.in(signs)
        && !Sign.YEAR.in(signs)
        && !survey.conventions().countsAsStatisticalPackages();
  }

  /** The day, where the order of day and month does not matter. */
  private static @Nullable LocalDate dayOf(@Nullable WrittenDate written) {
    if (written instanceof WrittenDate.Numeric date) {
      LocalDate dayFirst = date.in(DateOrder.DAY_FIRST);
      LocalDate monthFirst = date.in(DateOrder.MONTH_FIRST);
      return dayFirst == null
          ? monthFirst
          : monthFirst == null || monthFirst.equals(dayFirst) ? dayFirst : null;
    }
    return written instanceof WrittenDate.Day day ? day.date() : null;
  }

  private static @Nullable BirthYears ofDay(
      Column column, Survey survey, LocalDate written, String text) {
    return survey.standsForNoDate(column, written)
        ? null
        : single(survey.inDeclaredZone(column, written, TimeStamp.in(text)).getYear());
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
    row.requireCalculated(column);
    return row.refuse(
        column,
        "is not a birth year, a date or a range of years.",
        "Write 1940, 1940-05-17 or 1940-1944. Ages go in data.columns.age."
            + (row.shown(column.index()).matches("-\\d{3,5}")
                ? " For days counted from 1960 or 1970, set data.dateOrigin to sas or r."
                : ""));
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
    String text = CellText.narrow(row.shown(column.index()));
    WrittenAge age = WrittenAge.read(text);
    if (age == null) {
      row.requireCalculated(column);
      throw row.refuse(
          column,
          "is not an age or a range of ages.",
          DateForms.read(text, false) == null
              ? "Write 84, 80-89 or 100+."
              : "A spreadsheet may have turned a range such as 10-19 into a date; save it as text.");
    }
    if (age.isOpen()) {
      openEnds.add(ageYear - age.youngest());
    }
    return new BirthYears(ageYear - age.oldest(), ageYear - age.youngest());
  }

  private static BirthYears single(int year) {
    return new BirthYears(year, year);
  }
}
