package kcor.protocol;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.Keys;
import kcor.model.Problem;

/** Checks and reads {@code data}. */
final class DataSection {
  private static final Map<String, List<String>> COLUMNS_BY_LAYOUT =
      Map.of(
          "counts", List.of("week", "birthYear", "group", "atRisk", "deaths", "enrollment"),
          "records", List.of("birthYear", "age", "death", "doses", "group", "censor", "id"),
          "survival", List.of("time", "event", "arm", "weight"));
  private static final Map<String, List<String>> LAYOUTS_BY_KEY =
      Map.of(
          "ageYear", List.of("records"),
          "maxDose", List.of("counts", "records"),
          "followUpEnd", List.of("counts", "records"),
          "strata", List.of("counts"),
          "eventValue", List.of("survival"),
          "reference", List.of("survival"),
          "timeUnit", List.of("survival"),
          "weightKind", List.of("survival"));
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
        this::keysFitLayout,
        this::columnsDiffer,
        this::recordColumnsAgree,
        this::survivalColumnsAgree,
        () -> data.get("encoding").ifGiven(DataSection::charset),
        () -> data.get("exclude").items().forEach(rule -> rule.check(() -> excludeRule(rule))));
  }

  private String layoutName() {
    return data.get("layout").text();
  }

  private void keysFitLayout() {
    String layout = layoutName();
    for (String name : data.names()) {
      if (!LAYOUTS_BY_KEY.getOrDefault(name, List.of(layout)).contains(layout)) {
        data.get(name)
            .fault(
                "This key has no meaning for " + layout + ".", "Remove it, or change data.layout.");
      }
    }
    List<String> allowed = COLUMNS_BY_LAYOUT.getOrDefault(layout, List.of());
    for (String name : columns.names()) {
      if (!allowed.contains(name)
          && COLUMNS_BY_LAYOUT.values().stream().anyMatch(each -> each.contains(name))) {
        columns
            .get(name)
            .fault(
                "The layout " + layout + " has no such column.",
                "Its columns are " + String.join(", ", allowed) + ".");
      }
    }
  }

  private void columnsDiffer() {
    Map<String, Value> byHeader = new HashMap<>();
    // The columns of counts have defaults, which a column that is named may collide with.
    Stream<String> byDefault =
        layoutName().equals("counts")
            ? Stream.of("week", "birthYear", "group", "atRisk", "deaths")
            : Stream.empty();
    for (String name :
        Stream.concat(
                byDefault.filter(each -> !columns.names().contains(each)), columns.names().stream())
            .toList()) {
      List<Value> named =
          name.equals("doses") ? columns.get(name).items() : List.of(columns.get(name));
      for (Value column : named) {
        Value first = byHeader.putIfAbsent(column.text().toLowerCase(Locale.ROOT), column);
        if (first != null) {
          column.fault(
              "The column " + Problem.quote(column.text()) + " is already " + first.key() + ".",
              "Give each role a column of its own.");
        }
      }
    }
  }

  private void recordColumnsAgree() {
    if (layoutName().equals("records")) {
      Rules.notBoth(columns.get("birthYear"), columns.get("age"));
      Rules.notBoth(columns.get("doses"), columns.get("group"));
      Rules.together(columns.get("age"), data.get("ageYear"));
    }
  }

  private void survivalColumnsAgree() {
    if (layoutName().equals("survival")) {
      Stream.of("time", "event", "arm")
          .forEach(name -> Rules.required(columns.get(name), "the survival layout"));
      Rules.together(columns.get("weight"), data.get("weightKind"));
    }
  }

  DataSpec read() {
    Layout layout =
        switch (layoutName()) {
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
        data.get("allowRepeatedRows").flag());
  }

  private FileFormat format() {
    return new FileFormat(
        data.get("sheet").ifGiven(Value::text),
        data.get("encoding").ifGiven(DataSection::charset),
        data.get("delimiter").ifGiven(DataSection::delimiter),
        data.get("decimalMark").ifGiven(mark -> mark.choice(FileFormat.DecimalMark.class)),
        data.get("dateOrder").ifGiven(order -> order.choice(FileFormat.DateOrder.class)),
        data.get("weeksSavedAsDates").ifGiven(Value::flag));
  }

  private Layout counts() {
    data.get("followUpEnd").implying("the data’s last week");
    data.get("maxDose").implying("none");
    return new Layout.Counts(
        columns.get("week").text(),
        columns.get("birthYear").text(),
        columns.get("group").text(),
        columns.get("atRisk").text(),
        columns.get("deaths").text(),
        columns.get("enrollment").ifGiven(Value::text),
        data.get("strata").each(Value::text));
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
        columns.get("id").ifGiven(Value::text));
  }

  private Layout survival() {
    return new Layout.Survival(
        columns.get("time").text(),
        columns.get("event").text(),
        columns.get("arm").text(),
        columns.get("weight").ifGiven(Value::text),
        data.get("weightKind").ifGiven(kind -> kind.choice(Layout.WeightKind.class)),
        data.get("eventValue").implying("1 or true").ifGiven(Value::label),
        data.get("reference").implying("0 or false").ifGiven(Value::label),
        data.get("timeUnit").ifGiven(Value::text));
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

  private static char delimiter(Value name) {
    // Reading strips a literal tab to nothing.
    String text = name.text().isEmpty() ? "tab" : name.text();
    return DELIMITERS_BY_NAME.getOrDefault(text, text.charAt(0));
  }
}
