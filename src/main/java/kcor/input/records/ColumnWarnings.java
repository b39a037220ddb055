package kcor.input.records;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.input.table.Table;
import kcor.model.Problem;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/** Choices of columns and rules that are allowed, but that a reader should be told of. */
final class ColumnWarnings {
  private static final Pattern COUNT =
      Pattern.compile("(?i)_?(count|freq|frequency|fweight|persons|people)_?");

  private ColumnWarnings() {}

  static List<String> of(
      Table table, @Nullable RecordFormat format, Layout.Records layout, List<ExcludeRule> rules) {
    List<String> warnings = new ArrayList<>();
    if (format == RecordFormat.CZECH_REGISTRY) {
      if (isSame(table, RecordFormat.COVID_DEATH, layout.death())) {
        warnings.add(
            "In the Czech registry, Umrti holds COVID-19 deaths only, so people who died of other"
                + " causes stay at risk here. DatumUmrtiLPZ holds deaths from any cause.");
      }
      String infection = RecordFormat.REINFECTION.column();
      if (layout.id() == null
          && rules.stream().noneMatch(rule -> isSame(table, infection, rule.column()))) {
        warnings.add(
            "In the Czech registry, a row with Infekce of 2 or more repeats a person. No rule leaves"
                + " such rows out here, so people may be counted more than once.");
      }
    }
    if (format == RecordFormat.KCOR_RECORDS
        && layout.censor() == null
        && layout.exit() == null
        && table.find(RecordFormat.CENSOR).isPresent()) {
      warnings.add(
          "The data have a CensorDate column that data.columns does not name, so nobody was"
              + " censored.");
    }
    for (ExcludeRule rule : rules) {
      if (Stream.concat(
              Stream.of(
                  layout.death(), layout.censor(), layout.exit(), layout.died(), layout.doseDate()),
              layout.doses().stream())
          .anyMatch(name -> isSame(table, rule.column(), name))) {
        warnings.add(
            "The exclusion \"%s\" looks at %s, so what happened after enrollment may decide who is in a cohort."
                .formatted(rule.reason(), rule.column()));
      }
    }
    table.columns().stream()
        .filter(column -> COUNT.matcher(column.name()).matches())
        .forEach(
            column ->
                warnings.add(
                    "Each row was counted as one person, although the data have a column "
                        + Problem.quote(column.name())
                        + ". If it counts the people in a row, give weekly counts, or a row for each person."));
    return warnings;
  }

  private static boolean isSame(Table table, String one, @Nullable String other) {
    return other != null && table.find(one).filter(column -> column.isNamed(other)).isPresent();
  }
}
