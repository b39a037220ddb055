package kcor.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kcor.model.Problem;

/** Checks that the keys and columns under {@code data} suit its layout, and each other. */
final class LayoutCheck {
  private static final Map<String, List<String>> COLUMNS_BY_LAYOUT =
      Map.of(
          "counts",
              List.of(
                  "week",
                  "year",
                  "birthYear",
                  "age",
                  "group",
                  "atRisk",
                  "deaths",
                  "groups",
                  "enrollment"),
          "records",
              List.of(
                  "birthYear",
                  "age",
                  "death",
                  "doses",
                  "doseDate",
                  "group",
                  "censor",
                  "exit",
                  "died",
                  "id"),
          "survival", List.of("time", "entry", "start", "end", "event", "arm", "weight", "id"));
  private static final Map<String, List<String>> LAYOUTS_BY_KEY =
      Map.of(
          "ageYear", List.of("counts", "records"),
          "maxDose", List.of("counts", "records"),
          "followUpEnd", List.of("counts", "records"),
          "strata", List.of("counts"),
          "weekSystem", List.of("counts"),
          "eventValue", List.of("records", "survival"),
          "censoredValues", List.of("survival"),
          "reference", List.of("survival"),
          "timeUnit", List.of("survival"),
          "weightKind", List.of("survival"));

  private final Value data;
  private final Value columns;

  LayoutCheck(Value data) {
    this.data = data;
    this.columns = data.child("columns");
  }

  /** Whether a key of a section such as {@code data.columns} has a meaning in a layout. */
  static boolean suits(String layout, String section, String name) {
    return !COLUMNS_BY_LAYOUT.containsKey(layout)
        || switch (section) {
          case "data" -> LAYOUTS_BY_KEY.getOrDefault(name, List.of(layout)).contains(layout);
          case "data.columns" -> COLUMNS_BY_LAYOUT.getOrDefault(layout, List.of()).contains(name);
          default -> true;
        };
  }

  void check() {
    data.check(this::keysFitLayout, this::columnsDiffer, this::columnsAgree);
  }

  private String layout() {
    return data.get("layout").text();
  }

  private void keysFitLayout() {
    String layout = layout();
    for (String name : data.names()) {
      if (!suits(layout, data.key(), name)) {
        data.get(name)
            .fault(
                "This key has no meaning for " + layout + ".", "Remove it, or change data.layout.");
      }
    }
    for (String name : columns.names()) {
      if (!suits(layout, columns.key(), name) && columns.validNames().contains(name)) {
        columns
            .get(name)
            .fault(
                "The layout " + layout + " has no such column.",
                "Its columns are "
                    + String.join(", ", COLUMNS_BY_LAYOUT.getOrDefault(layout, List.of()))
                    + ".");
      }
    }
  }

  private void columnsDiffer() {
    Map<String, Value> byHeader = new HashMap<>();
    for (String role :
        Stream.concat(rolesByDefault().stream(), columns.names().stream()).toList()) {
      for (Value column : named(role)) {
        Value first = byHeader.putIfAbsent(column.text().toLowerCase(Locale.ROOT), column);
        if (first != null) {
          column.fault(
              "The column " + Problem.quote(column.text()) + " is already " + first.key() + ".",
              "Give each role a column of its own.");
        }
      }
    }
  }

  /** The columns of counts have defaults, which a column that is named may collide with. */
  private List<String> rolesByDefault() {
    List<String> roles = new ArrayList<>();
    if (layout().equals("counts")) {
      roles.add("week");
      if (!columns.get("age").isGiven()) {
        roles.add("birthYear");
      }
      if (!columns.get("groups").isGiven()) {
        roles.addAll(List.of("group", "atRisk", "deaths"));
      }
      roles.removeAll(columns.names());
    }
    return roles;
  }

  private List<Value> named(String role) {
    Value value = columns.get(role);
    return switch (role) {
      case "doses" -> value.items();
      case "groups" ->
          value.names().stream()
              .map(value::get)
              .flatMap(group -> Stream.of(group.get("atRisk"), group.get("deaths")))
              .toList();
      default -> List.of(value);
    };
  }

  private void columnsAgree() {
    switch (layout()) {
      case "counts" -> countColumnsAgree();
      case "records" -> recordColumnsAgree();
      default -> survivalColumnsAgree();
    }
  }

  private void countColumnsAgree() {
    ageOrBirthYear();
    Value groups = columns.get("groups");
    Stream.of("group", "atRisk", "deaths")
        .forEach(role -> Rules.notBoth(columns.get(role), groups));
    Set<String> labels = new HashSet<>();
    for (String name : groups.names()) {
      if (name.isBlank() || !labels.add(Value.asLabel(name))) {
        groups
            .get(name)
            .fault(
                "This label is blank, or repeats another.", "Give each group a label of its own.");
      }
    }
  }

  private void recordColumnsAgree() {
    ageOrBirthYear();
    Value doseDate = columns.get("doseDate");
    Value exit = columns.get("exit");
    Rules.notBoth(columns.get("doses"), columns.get("group"));
    Stream.of("doses", "group").forEach(role -> Rules.notBoth(columns.get(role), doseDate));
    Stream.of("death", "censor").forEach(role -> Rules.notBoth(columns.get(role), exit));
    Rules.together(exit, columns.get("died"));
    if (doseDate.isGiven()) {
      Rules.required(columns.get("id"), doseDate.key());
    }
    if (data.get("eventValue").isGiven() && !exit.isGiven() && !columns.get("died").isGiven()) {
      data.get("eventValue")
          .fault(
              "This key has no meaning for records without data.columns.died.",
              "Remove it, or name data.columns.exit and died.");
    }
  }

  private void ageOrBirthYear() {
    Rules.notBoth(columns.get("birthYear"), columns.get("age"));
    Rules.together(columns.get("age"), data.get("ageYear"));
  }

  private void survivalColumnsAgree() {
    Value start = columns.get("start");
    Value end = columns.get("end");
    Rules.together(start, end);
    if (start.isGiven() || end.isGiven()) {
      Rules.notBoth(columns.get("time"), end);
      timeIsInDays();
    } else {
      Rules.required(columns.get("time"), "the survival layout");
    }
    Stream.of("event", "arm")
        .forEach(role -> Rules.required(columns.get(role), "the survival layout"));
    Rules.together(columns.get("weight"), data.get("weightKind"));
    Value event = data.get("eventValue");
    for (Value censored : data.get("censoredValues").items()) {
      if (event.isGiven() && censored.label().equalsIgnoreCase(event.label())) {
        censored.fault(
            Problem.quote(censored.label()) + " is already data.eventValue.",
            "List only the values that do not mark the event.");
      }
    }
  }

  private void timeIsInDays() {
    Value unit = data.get("timeUnit");
    if (unit.isGiven() && !unit.text().toLowerCase(Locale.ROOT).startsWith("day")) {
      unit.fault(
          "The time from data.columns.start to end is in days.",
          "Remove this key, and give the protocol’s other times in days.");
    }
  }
}
