package kcor.web.builder;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kcor.web.builder.Field.Option;

/** What was typed into a form. The rows of a list are renumbered to close up empty ones. */
final class Answers {
  static final int MOST_ROWS = 100;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  private final Map<String, List<String>> values = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();

  private Answers() {}

  static Answers initial(List<Step> steps) {
    Answers answers = new Answers();
    for (Group group : groups(steps)) {
      group.fields().forEach(field -> answers.values.put(field.name(), field.initial()));
    }
    return answers;
  }

  static Answers sent(List<Step> steps, Map<String, List<String>> sent) {
    Answers answers = new Answers();
    for (Group group : groups(steps)) {
      if (group.repeats()) {
        answers.takeRows(group, sent);
      } else {
        group.fields().forEach(field -> answers.values.put(field.name(), valid(field, sent)));
      }
    }
    return answers;
  }

  private static List<Group> groups(List<Step> steps) {
    return steps.stream().flatMap(step -> step.groups().stream()).toList();
  }

  private void takeRows(Group group, Map<String, List<String>> sent) {
    for (int row = 1; row <= MOST_ROWS; row++) {
      List<List<String>> cells = group.row(row).stream().map(field -> valid(field, sent)).toList();
      if (!cells.stream().allMatch(List::isEmpty)) {
        List<Field> kept = group.row(rows.merge(group.list(), 1, Integer::sum));
        for (int i = 0; i < kept.size(); i++) {
          values.put(kept.get(i).name(), cells.get(i));
        }
      }
    }
  }

  /** What was sent for a field, less blanks and choices that it does not offer. */
  private static List<String> valid(Field field, Map<String, List<String>> sent) {
    List<String> given =
        sent.getOrDefault(field.name(), List.of()).stream()
            .map(text -> text.replace("\r\n", "\n").strip())
            .filter(text -> !text.isEmpty())
            .toList();
    return field.options().isEmpty()
        ? given
        : field.options().stream().map(Option::value).filter(given::contains).toList();
  }

  /** Reads a plain decimal number. A comma is never read, since 2,000 could mean two things. */
  static Optional<BigDecimal> parse(String text) {
    String plain = text.replace('−', '-');
    return NUMBER.matcher(plain).matches() ? Optional.of(new BigDecimal(plain)) : Optional.empty();
  }

  static List<String> lines(String text) {
    return split(text, "\\R");
  }

  static List<String> words(String text) {
    return split(text, "[,;\\s]");
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** Empty where nothing was typed. */
  String text(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  Optional<BigDecimal> number(String name) {
    return parse(text(name));
  }

  /** How many rows of a list hold something. */
  int rows(Group group) {
    return rows.getOrDefault(group.list(), 0);
  }

  /** A group's fields; for a list, those of its filled rows and at least so many rows in all. */
  List<Field> fields(Group group, int fewestRows) {
    if (!group.repeats()) {
      return group.fields();
    }
    List<Field> fields = new ArrayList<>();
    for (int row = 1; row <= Math.max(rows(group), fewestRows); row++) {
      fields.addAll(group.row(row));
    }
    return fields;
  }
}
