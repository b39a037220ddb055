package kcor.web.builder;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What was typed into a form. The rows of a list are renumbered to close up empty ones. */
final class Answers {
  static final int MOST_ROWS = 100;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  private final Map<String, List<String>> values = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();

  private Answers() {}

  static Answers sent(List<Group> groups, Map<String, List<String>> sent) {
    Answers answers = new Answers();
    for (Group group : groups) {
      if (group.repeats()) {
        answers.takeRows(group, sent);
      } else {
        group.fields().forEach(field -> answers.values.put(field.name(), valid(field, sent)));
      }
    }
    return answers;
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

  List<List<Field>> filledRows(Group group) {
    return IntStream.rangeClosed(1, rows(group)).mapToObj(group::row).toList();
  }

  /** The texts in some fields of a row, by each field's own name. */
  ObjectNode entries(List<Field> row) {
    ObjectNode entries = JsonNodeFactory.instance.objectNode();
    for (Field field : row) {
      all(field.name()).forEach(text -> entries.put(field.name().replaceFirst(".*\\.", ""), text));
    }
    return entries;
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
