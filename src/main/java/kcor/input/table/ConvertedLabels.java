package kcor.input.table;

import kcor.input.cell.Sign;
import kcor.input.cell.WrittenDate;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for a whole column, whether its dates and months are really week labels. A spreadsheet
 * turns 2022-03 into 1 March 2022 and spares 2022-13, so such a column holds spared labels beside
 * firsts of months, and nothing else.
 */
final class ConvertedLabels {
  private static final String CURE =
      "Set data.weeksSavedAsDates to true if a spreadsheet turned week labels into dates, or to"
          + " false if the dates are real.";
  private static final String CURE_IF_LOST =
      "Export the data again with the column as text, or set data.weeksSavedAsDates to false if"
          + " the dates are real.";

  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private final @Nullable Boolean declared;

  ConvertedLabels(Survey.Subject subject, Survey survey) {
    this.column = subject.column();
    this.survey = survey;
    this.subject = subject;
    this.declared = survey.conventions().declared().weeksSavedAsDates();
  }

  /** Refuses a label that could be a month where all are, or that casts doubt on earlier dates. */
  void checkLabel(Row row, WrittenDate.Week label) {
    if (!label.isSure() && !Boolean.TRUE.equals(declared) && areAllMonths()) {
      throw row.doubt(
          column,
          "may be a month: the column spans years, and no week in the table is past 12.",
          "Give weeks or days. If these are weeks, write them as 2022-W03 or set"
              + " data.weeksSavedAsDates to true.");
    }
    if (hasHyphenLabels(label.signs()) && showsOnlyRealDates(survey.early(subject))) {
      // The first rows held only real dates, but this is a week label, so look at all rows.
      int signs = survey.evidence(subject, early -> false).column();
      if (Sign.FIRST_OF_MONTH.in(signs) || hasLostLabels(signs)) {
        throw row.doubt(
            column, "is a week label among dates, some of which may once have been.", CURE);
      }
    }
  }

  private boolean areAllMonths() {
    Survey.Evidence evidence =
        survey.evidence(subject, early -> Sign.SURE_WEEK_LABEL.in(early.table()));
    return !Sign.SURE_WEEK_LABEL.in(evidence.table())
        && Sign.LABEL_OF_EVEN_YEAR.in(evidence.column())
        && Sign.LABEL_OF_ODD_YEAR.in(evidence.column());
  }

  /** Refuses a month such as Mar-22, unless it was a week label. */
  void requireConvertedMonth(Row row) {
    if (declared == null ? !monthsAreWeeks() : !declared) {
      throw row.doubt(
          column,
          "is a month, which does not give a week.",
          "Give weeks or days, or set data.weeksSavedAsDates to true if a spreadsheet turned week"
              + " labels into months.");
    }
  }

  private boolean monthsAreWeeks() {
    Survey.Evidence evidence =
        survey.evidence(subject, early -> Sign.SPARED_LABEL.in(early.column()));
    return Sign.SPARED_LABEL.in(evidence.column())
        || (Sign.SPARED_LABEL.in(evidence.table()) && !Sign.CONVERTIBLE_LABEL.in(evidence.table()));
  }

  /**
   * Refuses a later day of a month that may have been a label. Opened a second time, Mar-22 becomes
   * 22 March of the current year.
   */
  void checkLaterDay(Row row) {
    if (!Boolean.FALSE.equals(declared)
        && hasLostLabels(
            survey
                .evidence(
                    subject,
                    early -> showsOnlyRealDates(early) || Sign.CONVERTIBLE_LABEL.in(early.column()))
                .column())) {
      throw row.doubt(
          column,
          "is a date among week labels that lack weeks 1 to 12, so a spreadsheet may have made it"
              + " of one.",
          CURE_IF_LOST);
    }
  }

  private static boolean hasLostLabels(int signs) {
    return Sign.SPARED_LABEL.in(signs)
        && !Sign.CONVERTIBLE_LABEL.in(signs)
        && Sign.hasRealDates(signs);
  }

  /** Whether the first of a month stands for the week with that month's number. */
  boolean firstsAreWeeks(Row row) {
    if (Boolean.FALSE.equals(declared)) {
      return false;
    }
    Survey.Evidence evidence = survey.evidence(subject, this::showsOnlyRealDates);
    if (!hasHyphenLabels(evidence.column()) && Sign.hasRealDates(evidence.column())) {
      return false;
    }
    if (declared != null) {
      return true;
    }
    // A column without labels of its own is judged by the others.
    boolean hasLabels = Sign.WEEK_LABEL.in(evidence.column());
    int signs = hasLabels ? evidence.column() : evidence.table();
    if (Sign.SPARED_LABEL.in(signs)
        && !Sign.CONVERTIBLE_LABEL.in(signs)
        && !Sign.hasRealDates(signs)) {
      return true;
    }
    if (!hasLabels && (!Sign.SPARED_LABEL.in(signs) || Sign.CONVERTIBLE_LABEL.in(signs))) {
      return false;
    }
    throw row.doubt(
        column, "may be a date, or a week label that a spreadsheet turned into one.", CURE);
  }

  /** Whether the column's dates may all be converted labels, whose day is always 1. */
  boolean mayFill(Survey.Evidence evidence) {
    return !Sign.hasRealDates(evidence.column())
        && (declared == null ? Sign.SPARED_LABEL.in(evidence.table()) : declared);
  }

  private boolean showsOnlyRealDates(Survey.Evidence evidence) {
    return declared == null
        && ((Sign.hasRealDates(evidence.column()) && !hasHyphenLabels(evidence.column()))
            || (Sign.hasRealDates(evidence.table()) && !hasHyphenLabels(evidence.table())));
  }

  private static boolean hasHyphenLabels(int signs) {
    return Sign.SPARED_LABEL.in(signs) || Sign.CONVERTIBLE_LABEL.in(signs);
  }
}
