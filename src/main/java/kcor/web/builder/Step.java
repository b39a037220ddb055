package kcor.web.builder;

import java.util.List;

/**
 * A titled part of a form.
 *
 * @param optional whether it is folded away until it is opened or holds an answer
 */
record Step(String title, String introduction, boolean optional, List<Group> groups) {
  static Step of(String title, String introduction, Group... groups) {
    return new Step(title, introduction, false, List.of(groups));
  }

  static Step optional(String title, String introduction, Group... groups) {
    return new Step(title, introduction, true, List.of(groups));
  }

  /** Its fields, apart from those that repeat. */
  List<Field> fields() {
    return groups.stream()
        .filter(group -> !group.repeats())
        .flatMap(group -> group.fields().stream())
        .toList();
  }
}
