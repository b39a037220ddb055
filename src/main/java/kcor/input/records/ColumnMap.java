package kcor.input.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kcor.input.table.Column;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's columns hold what: as the protocol says and, where it is silent, as the
 * table's format implies.
 *
 * @param birth null where the protocol needs no births, and names none
 * @param ageYear the year in which ages were taken; null where {@code birth} holds births
 * @param death the dates of death or, with {@code died}, the last dates of follow-up
 * @param doseDate where a row is a dose, its date
 * @param outcome the column that marks the control outcome's deaths
 */
record ColumnMap(
    @Nullable Column birth,
    @Nullable Integer ageYear,
    Column death,
    @Nullable Column died,
    List<Column> doses,
    @Nullable Column doseDate,
    @Nullable Column group,
    @Nullable Column censor,
    @Nullable Column id,
    @Nullable Column outcome,
    List<ExcludeRule> exclusions,
    List<String> notes,
    List<String> warnings) {
  private static final String KEYS = "data.columns.";
  private static final String OUTCOME_KEY = "kcor.controls.controlOutcome.column";

  /** The names by which to find the header. */
  static List<String> namesSought(Study study) {
    Stream<String> named = namesByKey(study.columns(), study).values().stream();
    return unnamed(study).isEmpty()
        ? named.toList()
        : Stream.concat(named, Stream.of(RecordFormat.values()).flatMap(RecordFormat::marks))
            .toList();
  }

  static ColumnMap of(Table table, Study study) {
    RecordFormat format = RecordFormat.recognize(table).orElse(null);
    Layout.Records layout = study.columns();
    List<ExcludeRule> exclusions = new ArrayList<>(study.spec().exclude());
    List<String> notes = new ArrayList<>();
    if (!unnamed(study).isEmpty()) {
      if (format == null) {
        throw unrecognized(table, unnamed(study));
      }
      layout = completed(layout, format.layout(table));
      List<ExcludeRule> implied = format.exclusions(table);
      implied.stream().filter(rule -> !hasRule(study, rule)).forEach(exclusions::add);
      notes.add(recognition(format, layout, !implied.isEmpty()));
    }
    Map<String, String> names = namesByKey(layout, study);
    table.requireAll(names);
    Map<String, Column> found = new LinkedHashMap<>();
    names.forEach((key, name) -> found.put(key, table.require(key, name)));
    return new ColumnMap(
        found.getOrDefault(KEYS + "age", found.get(KEYS + "birthYear")),
        layout.age() == null ? null : layout.ageYear(),
        Objects.requireNonNull(found.getOrDefault(KEYS + "exit", found.get(KEYS + "death"))),
        found.get(KEYS + "died"),
        layout.doses().stream().map(name -> table.require(KEYS + "doses", name)).toList(),
        found.get(KEYS + "doseDate"),
        found.get(KEYS + "group"),
        found.get(KEYS + "censor"),
        found.get(KEYS + "id"),
        found.get(OUTCOME_KEY),
        exclusions,
        notes,
        ColumnWarnings.of(table, format, layout, exclusions));
  }

  /** The columns that have a role. */
  List<Column> used() {
    return Stream.concat(
            Stream.of(birth, death, died, doseDate, group, censor, id, outcome), doses.stream())
        .filter(Objects::nonNull)
        .toList();
  }

  private static boolean hasRule(Study study, ExcludeRule implied) {
    return study.spec().exclude().stream()
        .anyMatch(
            rule ->
                rule.column().equalsIgnoreCase(implied.column())
                    && rule.condition() == implied.condition()
                    && rule.value().equals(implied.value()));
  }

  private static List<String> unnamed(Study study) {
    Layout.Records layout = study.columns();
    List<String> keys = new ArrayList<>();
    if (layout.birthYear() == null && layout.age() == null && study.hasBands()) {
      keys.add("birthYear (or age)");
    }
    if (layout.death() == null && layout.exit() == null) {
      keys.add("death (or exit and died)");
    }
    if (layout.doses().isEmpty() && layout.group() == null && layout.doseDate() == null) {
      keys.add("doses (or group, or doseDate and id)");
    }
    return keys;
  }

  private static InputException unrecognized(Table table, List<String> keys) {
    return new InputException(
        List.of(
            table.problem(
                "The columns are not those of the Czech registry or the KCOR record format: "
                    + table.columnNames()
                    + ".",
                "Under data.columns, name " + String.join(", ", keys) + ".")));
  }

  private static Layout.Records completed(Layout.Records named, Layout.Records implied) {
    return new Layout.Records(
        named.birthYear() == null && named.age() == null ? implied.birthYear() : named.birthYear(),
        named.age(),
        named.ageYear(),
        named.death() == null && named.exit() == null ? implied.death() : named.death(),
        named.doses().isEmpty() && named.group() == null && named.doseDate() == null
            ? implied.doses()
            : named.doses(),
        named.group(),
        named.censor() == null && named.exit() == null ? implied.censor() : named.censor(),
        named.id(),
        named.doseDate(),
        named.exit(),
        named.died(),
        named.eventValue());
  }

  private static Map<String, String> namesByKey(Layout.Records layout, Study study) {
    Map<String, String> names = new LinkedHashMap<>();
    BiConsumer<String, @Nullable String> put =
        (key, name) -> {
          if (name != null) {
            names.put(key, name);
          }
        };
    put.accept(KEYS + "birthYear", layout.birthYear());
    put.accept(KEYS + "age", layout.age());
    put.accept(KEYS + "death", layout.death());
    for (int i = 0; i < layout.doses().size(); i++) {
      put.accept(KEYS + "doses[" + (i + 1) + "]", layout.doses().get(i));
    }
    put.accept(KEYS + "doseDate", layout.doseDate());
    put.accept(KEYS + "exit", layout.exit());
    put.accept(KEYS + "died", layout.died());
    put.accept(KEYS + "group", layout.group());
    put.accept(KEYS + "censor", layout.censor());
    put.accept(KEYS + "id", layout.id());
    put.accept(OUTCOME_KEY, study.outcomeColumn());
    return names;
  }

  private static String recognition(RecordFormat format, Layout.Records layout, boolean excludes) {
    boolean anyCause =
        format == RecordFormat.CZECH_REGISTRY && "DatumUmrtiLPZ".equals(layout.death());
    return "The columns were recognized as those of "
        + format.title()
        + ". Births were taken from "
        + (layout.age() != null ? layout.age() : layout.birthYear())
        + ", deaths from "
        + (layout.exit() != null ? layout.exit() + " and " + layout.died() : layout.death())
        + (anyCause ? " (any cause; Umrti holds COVID-19 deaths only)" : "")
        + (layout.censor() != null ? ", censoring from " + layout.censor() : "")
        + ", and "
        + (layout.group() != null
            ? "groups from " + layout.group()
            : "doses from "
                + (layout.doseDate() != null
                    ? layout.doseDate()
                    : String.join(", ", layout.doses())))
        + "."
        + (excludes ? " A row with Infekce of 2 or more repeats a person, and was left out." : "");
  }
}
