package kcor.input.counts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kcor.input.table.Column;
import kcor.input.table.CopyNumbers;
import kcor.model.Problem;

/**
 * Watches a column whose values are about to be summed over, for signs that they do not divide the
 * people but stack them: a subtotal beside its parts, or resampled copies of the same cohorts.
 */
final class StackedColumn {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|sub)[ -]?)?totals?|all([ _-](ages|sexes|doses|groups|persons))?|both([ _-]sexes)?|overall|combined|sum|celkem|gesamt|insgesamt");
  private static final int MOST_VALUES = 5_000;
  private static final double SIZE_TOLERANCE = 0.03;
  private static final double STANDARD_ERRORS = 5;

  private final Column column;
  private final Map<String, Sums> byValue = new LinkedHashMap<>();

  private static final class Sums {
    final CountRow first;
    long personWeeks;
    long deaths;
    boolean spansWeeks;

    Sums(CountRow first) {
      this.first = first;
    }
  }

  StackedColumn(Column column) {
    this.column = column;
  }

  static boolean saysTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  Column column() {
    return column;
  }

  void add(String value, CountRow row) {
    if (row.atRisk() > 0 && (byValue.size() < MOST_VALUES || byValue.containsKey(value))) {
      Sums sums = byValue.computeIfAbsent(value, unused -> new Sums(row));
      sums.personWeeks += row.atRisk();
      sums.deaths += row.deaths();
      sums.spansWeeks |= !row.week().equals(sums.first.week());
    }
  }

  /** A value that says it is a total, or whose rows add up to exactly what all the others do. */
  Optional<Problem> subtotal() {
    long personWeeks = byValue.values().stream().mapToLong(each -> each.personWeeks).sum();
    long deaths = byValue.values().stream().mapToLong(each -> each.deaths).sum();
    for (Map.Entry<String, Sums> each : byValue.entrySet()) {
      Sums sums = each.getValue();
      boolean isHalf =
          byValue.size() >= 3
              && sums.spansWeeks
              && 2 * sums.personWeeks == personWeeks
              && 2 * sums.deaths == deaths;
      if (isHalf || (byValue.size() >= 2 && saysTotal(each.getKey()))) {
        return Optional.of(
            problem(
                sums,
                "The rows marked "
                    + Problem.quote(each.getKey())
                    + " are subtotals of the others, and would count people twice.",
                "Leave them out with " + rule("equals", Problem.quote(each.getKey()), "Subtotal")));
      }
    }
    return Optional.empty();
  }

  /** A name that numbers copies, or three or more values that each hold about the same cohorts. */
  Optional<Problem> resampledCopies() {
    boolean named = CopyNumbers.isNamedSo(column);
    if (byValue.size() < (named ? 2 : 3) || !(named || holdSamePeople(byValue.values()))) {
      return Optional.empty();
    }
    List<String> values = List.copyOf(byValue.keySet());
    Optional<Long> second =
        values.stream()
            .filter(each -> each.matches("\\d{1,9}"))
            .map(Long::valueOf)
            .sorted()
            .skip(1)
            .findFirst();
    return byValue.values().stream()
        .skip(1)
        .findFirst()
        .map(
            sums ->
                problem(
                    sums,
                    "Its "
                        + values.size()
                        + " values seem to number resampled copies of the same cohorts, which must not be summed.",
                    "Keep one copy, for example with "
                        + (second.isPresent()
                            ? rule("atLeast", second.get().toString(), "Resampled copy")
                            : rule("equals", Problem.quote(values.get(1)), "Resampled copy"))));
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
