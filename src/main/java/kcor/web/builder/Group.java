package kcor.web.builder;

import java.util.List;

/**
 * Fields that stand side by side.
 *
 * @param legend empty where the fields need no common name
 * @param list the key of the list of which these fields make one row; empty if they do not repeat
 */
record Group(String legend, String help, String list, List<Field> fields) {
  static Group of(Field... fields) {
    return named("", "", fields);
  }

  static Group named(String legend, String help, Field... fields) {
    return new Group(legend, help, "", List.of(fields));
  }

  static Group rows(String list, String legend, String help, Field... fields) {
    return new Group(legend, help, list, List.of(fields));
  }

  boolean repeats() {
    return !list.isEmpty();
  }

  List<Field> row(int row) {
    return fields.stream().map(field -> field.inRow(list, row)).toList();
  }
}
