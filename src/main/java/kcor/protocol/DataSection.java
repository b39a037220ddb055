package kcor.protocol;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kcor.model.Keys;
import kcor.model.Problem;

/** Checks and reads {@code data}. */
final class DataSection {
  private static final Map<String, Character> DELIMITERS_BY_NAME =
      Map.of("comma", ',', "semicolon", ';', "pipe", '|', "tab", '\t');

  private final Value data;
  private final Value columns;

  DataSection(Value data) {
    this.data = data;
    this.columns = data.child("columns");
  }

  void check() {
    data.check(
        new LayoutCheck(data)::check,
        this::labels,
        () -> data.get("timeZone").ifGiven(DataSection::zone),
        () -> data.get("encoding").ifGiven(DataSection::charset),
        () -> data.get("exclude").items().forEach(rule -> rule.check(() -> excludeRule(rule))));
  }

  DataSpec read() {
    Layout layout =
        switch (data.get("layout").text()) {
          case "counts" -> counts();
          case "records" -> records();
          default -> survival();
        };
    return new DataSpec(
        layout,
        data.get("source").ifGiven(Value::text),
        format(),
        data.get("exclude").implying("none").each(DataSection::excludeRule),
        data.get("maxDose").ifGiven(Value::integer),
        data.get("followUpEnd").ifGiven(Value::week),
        data.get("allowRepeatedRows").flag(),
        labels());
  }

  private Map<String, String> labels() {
    Value labels = data.get("labels");
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, Value> byName = new HashMap<>();
    for (String group : labels.names()) {
      Value label = labels.get(group);
      if (label.text().isEmpty()) {
        label.fault("The name is blank.", "Give the group a name, or remove the line.");
      }
      Value namesake = byName.putIfAbsent(label.text().toLowerCase(Locale.ROOT), label);
      if (namesake != null) {
        label.fault(
            Problem.quote(label.text()) + " is already the name in " + namesake.key() + ".",
            "Give each group a name of its own. A name does not merge groups.");
      }
      if (names.put(Value.asLabel(group), label.text()) != null) {
        label.fault("This group has a name already.", "Name each group once.");
      }
    }
    return Collections.unmodifiableMap(names);
  }

  private FileFormat format() {
    return new FileFormat(
        data.get("sheet").ifGiven(Value::text),
        data.get("encoding").ifGiven(DataSection::charset),
        data.get("delimiter").ifGiven(DataSection::delimiter),
        data.get("decimalMark").ifGiven(mark -> mark.choice(FileFormat.DecimalMark.class)),
        data.get("dateOrder").ifGiven(order -> order.choice(FileFormat.DateOrder.class)),
        data.get("weeksSavedAsDates").ifGiven(Value::flag),
        data.get("dateOrigin").ifGiven(origin -> origin.choice(FileFormat.DateOrigin.class)),
        data.get("missing").ifGiven(values -> values.each(Value::label)),
        data.get("timeZone").ifGiven(DataSection::zone),
        data.get("weekSystem").ifGiven(system -> system.choice(FileFormat.WeekSystem.class)));
  }

  private Layout counts() {
    data.get("followUpEnd").implying("the data’s last week");
    data.get("maxDose").implying("none");
    Value groups = columns.get("groups");
    return new Layout.Counts(
        columns.get("week").text(),
        columns.get(columns.get("age").isGiven() ? "age" : "birthYear").text(),
        groups.isGiven() ? "" : columns.get("group").text(),
        groups.isGiven() ? "" : columns.get("atRisk").text(),
        groups.isGiven() ? "" : columns.get("deaths").text(),
        columns.get("enrollment").ifGiven(Value::text),
        data.get("strata").each(Value::text),
        columns.get("year").ifGiven(Value::text),
        data.get("ageYear").ifGiven(Value::integer),
        groups.names().stream().map(name -> groupColumns(name, groups.get(name))).toList());
  }

  private static Layout.GroupColumns groupColumns(String name, Value group) {
    return new Layout.GroupColumns(
        Value.asLabel(name), group.get("atRisk").text(), group.get("deaths").text());
  }

  private Layout records() {
    data.get("followUpEnd").implying("the week of the last death");
    data.get("maxDose").implying("none");
    columns.implying("recognized from the header");
    return new Layout.Records(
        columns.get("birthYear").ifGiven(Value::text),
        columns.get("age").ifGiven(Value::text),
        data.get("ageYear").ifGiven(Value::integer),
        columns.get("death").ifGiven(Value::text),
        columns.get("doses").each(Value::text),
        columns.get("group").ifGiven(Value::text),
        columns.get("censor").ifGiven(Value::text),
        columns.get("id").ifGiven(Value::text),
        columns.get("doseDate").ifGiven(Value::text),
        columns.get("exit").ifGiven(Value::text),
        columns.get("died").ifGiven(Value::text),
        columns.get("died").isGiven()
            ? data.get("eventValue").implying("1 or true").ifGiven(Value::label)
            : null);
  }

  private Layout survival() {
    boolean dated = columns.get("end").isGiven();
    boolean cdisc = columns.get("event").text().equalsIgnoreCase("CNSR");
    String unit = data.get("timeUnit").ifGiven(Value::text);
    return new Layout.Survival(
        columns.get(dated ? "end" : "time").text(),
        columns.get("event").text(),
        columns.get("arm").text(),
        columns.get("weight").ifGiven(Value::text),
        data.get("weightKind").ifGiven(kind -> kind.choice(Layout.WeightKind.class)),
        data.get("eventValue")
            .implying(cdisc ? "0, as CDISC codes CNSR" : "1 or true")
            .ifGiven(Value::label),
        data.get("reference").implying("0 or false").ifGiven(Value::label),
        dated && unit == null ? "days" : unit,
        columns.get("id").ifGiven(Value::text),
        columns.get("entry").ifGiven(Value::text),
        columns.get("start").ifGiven(Value::text),
        columns.get("end").ifGiven(Value::text),
        data.get("censoredValues").each(Value::label));
  }

  private static ExcludeRule excludeRule(Value rule) {
    List<ExcludeRule.Condition> conditions =
        new ArrayList<>(List.of(ExcludeRule.Condition.values()));
    conditions.removeIf(each -> !rule.get(Keys.of(each)).isGiven());
    if (conditions.size() != 1) {
      throw rule.unreadable(
          "A rule needs exactly one of equals, atLeast and atMost.",
          "Write one rule for each condition.");
    }
    ExcludeRule.Condition condition = conditions.get(0);
    Value value = rule.get(Keys.of(condition));
    return new ExcludeRule(
        rule.get("column").text(),
        condition,
        condition == ExcludeRule.Condition.EQUALS ? value.label() : value.decimal().toPlainString(),
        rule.get("reason").text());
  }

  private static Charset charset(Value name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException unknown) {
      throw name.unreadable(
          Problem.quote(name.text()) + " is not a known encoding.",
          "Write a name such as UTF-8, windows-1250 or windows-1252.");
    }
  }

  private static ZoneId zone(Value name) {
    try {
      return ZoneId.of(name.text());
    } catch (DateTimeException unknown) {
      throw name.unreadable(
          Problem.quote(name.text()) + " is not a known time zone.",
          "Write a name such as Europe/Prague, America/New_York or UTC.");
    }
  }

  private static char delimiter(Value name) {
    // Reading strips a literal tab to nothing.
    String text = name.text().isEmpty() ? "tab" : name.text();
    return DELIMITERS_BY_NAME.getOrDefault(text, text.charAt(0));
  }
}
