package kcor.input.counts;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kcor.input.table.Column;
import kcor.input.table.CopyNumbers;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;

/**
 * Watches a column whose values are about to be summed over, for signs that they do not divide the
 * people but stack them: a subtotal beside its parts, resampled copies of the same cohorts, or
 * causes of death that each repeat the people at risk.
 */
final class StackedColumn {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(.*[ _-])?(grand|sub)?(totals?|celkem|gesamt|insgesamt)([ _-].*)?"
              + "|(all|both)([ _-].*)?|overall|combined|sum");
  private static final Pattern ENROLLMENT = Pattern.compile("(?i)enroll?ment.?(date|week)");
  private static final int MOST_VALUES = 5_000;
  private static final double SIZE_TOLERANCE = 0.03;
  private static final double STANDARD_ERRORS = 5;

  private final Column column;
  private final Map<String, Sums> byValue = new LinkedHashMap<>();
  private final Map<Stratum, String> firstAtEnrollment = new HashMap<>();

  /** Values that share a cohort and week with another. A year or a group's name never does. */
  private final Set<String> summed = new HashSet<>();

  private static final class Sums {
    final String value;
    final CountRow first;
    long personWeeks;
    long deaths;
    boolean spansWeeks;

    Sums(String value, CountRow first) {
      this.value = value;
      this.first = first;
    }
  }

  StackedColumn(Column column) {
    this.column = column;
  }

  static boolean saysTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  String name() {
    return column.name();
  }

  void add(String value, CountRow row) {
    if (row.atRisk() == 0 || (byValue.size() == MOST_VALUES && !byValue.containsKey(value))) {
      return;
    }
    Sums sums = byValue.computeIfAbsent(value, unused -> new Sums(value, row));
    sums.personWeeks += row.atRisk();
    sums.deaths += row.deaths();
    sums.spansWeeks |= !row.week().equals(sums.first.week());
    if (row.week().equals(row.stratum().enrollment())) {
      String other = firstAtEnrollment.putIfAbsent(row.stratum(), value);
      if (other != null && !other.equals(value)) {
        summed.addAll(List.of(other, value));
      }
    }
  }

  /** Whether lasting values divide cohorts, as sexes do and row numbers do not. */
  boolean holdsStrata() {
    return summedValues().stream().anyMatch(each -> each.spansWeeks);
  }

  /** Why the values must not be summed, if so. */
  Optional<Problem> fault() {
    List<Sums> values = summedValues();
    return enrollments(values)
        .or(() -> resampledCopies(values))
        .or(
            () ->
                values.stream()
                    .filter(each -> saysTotal(each.value))
                    .findFirst()
                    .map(this::subtotal))
        .or(() -> dividedDeaths(values))
        .or(() -> values.isEmpty() ? Optional.empty() : sumOfOthers());
  }

  private List<Sums> summedValues() {
    return byValue.values().stream().filter(each -> summed.contains(each.value)).toList();
  }

  /** A value whose rows add up to exactly what all the others do. */
  Optional<Problem> sumOfOthers() {
    long personWeeks = byValue.values().stream().mapToLong(each -> each.personWeeks).sum();
    long deaths = byValue.values().stream().mapToLong(each -> each.deaths).sum();
    return byValue.values().stream()
        .filter(each -> byValue.size() >= 3 && each.spansWeeks)
        .filter(each -> 2 * each.personWeeks == personWeeks && 2 * each.deaths == deaths)
        .findFirst()
        .map(this::subtotal);
  }

  private Problem subtotal(Sums total) {
    return problem(
        total,
        "The rows marked "
            + Problem.quote(total.value)
            + " are subtotals of the others, and would count people twice.",
        "Leave them out with " + rule("equals", Problem.quote(total.value), "Subtotal"));
  }

  /** Cohorts of several enrollments hold the same people. A name or a week shows such a column. */
  private Optional<Problem> enrollments(List<Sums> values) {
    boolean named = ENROLLMENT.matcher(column.name()).find();
    return values.stream()
        .filter(each -> each.spansWeeks && (named || isItsEnrollment(each)))
        .findFirst()
        .map(
            each ->
                problem(
                    each,
                    "Its values seem to be different enrollments, whose cohorts hold the same people and must not be summed.",
                    "Name the column in data.columns.enrollment."));
  }

  private static boolean isItsEnrollment(Sums sums) {
    return IsoWeek.parseLabelOrDate(sums.value)
        .equals(Optional.of(sums.first.stratum().enrollment()));
  }

  /** True strata that lose different numbers to death cannot keep equal numbers at risk. */
  private Optional<Problem> dividedDeaths(List<Sums> values) {
    boolean divided =
        values.size() >= 2
            && values.stream().allMatch(each -> each.spansWeeks)
            && values.stream().map(each -> each.personWeeks).distinct().count() == 1
            && values.stream().map(each -> each.deaths).distinct().count() > 1;
    return divided
        ? Optional.of(
            problem(
                values.get(1),
                "Its values have different deaths among the same people at risk, as causes of death do, so summing them would count people more than once.",
                "Give one row with the deaths of all causes; one cause may have a further column."))
        : Optional.empty();
  }

  /** A name that numbers copies, or three or more values that each hold about the same cohorts. */
  private Optional<Problem> resampledCopies(List<Sums> summedValues) {
    boolean named = CopyNumbers.isNamedSo(column);
    List<Sums> copies = named ? List.copyOf(byValue.values()) : summedValues;
    if (named ? copies.size() < 2 : copies.size() < 3 || !holdSamePeople(copies)) {
      return Optional.empty();
    }
    String keepOne =
        copies.stream()
            .filter(each -> each.value.matches("\\d{1,9}"))
            .map(each -> Long.valueOf(each.value))
            .sorted()
            .skip(1)
            .findFirst()
            .map(second -> rule("atLeast", second.toString(), "Resampled copy"))
            .orElse(rule("equals", Problem.quote(copies.get(1).value), "Resampled copy"));
    return Optional.of(
        problem(
            copies.get(1),
            "Its "
                + copies.size()
                + " values seem to number resampled copies of the same cohorts, which must not be summed.",
            "Keep one copy, for example with " + keepOne));
  }

  private static boolean holdSamePeople(Collection<Sums> copies) {
    double personWeeks = copies.stream().mapToLong(each -> each.personWeeks).average().orElse(0);
    double deaths = copies.stream().mapToLong(each -> each.deaths).average().orElse(0);
    return copies.stream()
        .allMatch(
            each ->
                each.spansWeeks
                    && Math.abs(each.personWeeks - personWeeks) <= SIZE_TOLERANCE * personWeeks
                    && Math.abs(each.deaths - deaths) <= STANDARD_ERRORS * Math.sqrt(deaths));
  }

  private String rule(String condition, String value, String reason) {
    return "data.exclude: [{column: "
        + Problem.quote(column.name())
        + ", "
        + condition
        + ": "
        + value
        + ", reason: "
        + reason
        + "}].";
  }

  private Problem problem(Sums sums, String cause, String cure) {
    CountRow.Place place = sums.first.place();
    return place
        .table()
        .problem(
            place.row(),
            column,
            cause,
            cure + " If its values are true strata, list the column in data.strata.");
  }
}
