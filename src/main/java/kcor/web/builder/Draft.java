package kcor.web.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kcor.model.Problem;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLWriteFeature;

/**
 * A protocol being put together from answers. It is a tree until it is written, and every text is
 * written in quotes, so nothing that was typed can become a key or a structure.
 */
final class Draft {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .disable(
              YAMLWriteFeature.WRITE_DOC_START_MARKER,
              YAMLWriteFeature.SPLIT_LINES,
              YAMLWriteFeature.MINIMIZE_QUOTES)
          .enable(YAMLWriteFeature.INDENT_ARRAYS_WITH_INDICATOR)
          .build();
  private static final List<String> ORDER =
      List.of(
          "$schema",
          "format",
          "title",
          "question",
          "authors",
          "data",
          "kcor",
          "weightedCox",
          "frailtyAdjustment",
          "uncertainty",
          "gates",
          "report");

  private final ObjectNode root = NODES.objectNode().put("format", 1);
  private final Map<String, String> fieldOfKey = new LinkedHashMap<>();
  private final Map<String, String> faults = new LinkedHashMap<>();

  /** Checks one answer, and writes it if its field is a key. */
  void write(Field field, Answers answers) {
    String text = answers.text(field.name());
    if (field.isKey()) {
      fieldOfKey.put(field.name(), field.name());
    }
    if (text.isEmpty()) {
      if (field.required()) {
        fault(field.name(), field.options().isEmpty() ? "Fill this in." : "Choose one.");
      }
      return;
    }
    JsonNode value =
        switch (field.kind()) {
          case NUMBER -> number(field, text);
          case LINES ->
              NODES
                  .arrayNode()
                  .addAll(Answers.lines(text).stream().map(NODES::stringNode).toList());
          case WORDS ->
              NODES
                  .arrayNode()
                  .addAll(Answers.words(text).stream().map(NODES::stringNode).toList());
          case NUMBERS ->
              NODES
                  .arrayNode()
                  .addAll(Answers.words(text).stream().map(each -> number(field, each)).toList());
          case ANY_OF -> NODES.booleanNode(true);
          case MENU ->
              text.matches("true|false")
                  ? NODES.booleanNode(text.equals("true"))
                  : NODES.stringNode(text);
          default -> NODES.stringNode(text);
        };
    if (field.isKey()) {
      put(field.name(), value);
    }
  }

  private JsonNode number(Field field, String text) {
    Optional<JsonNode> number = Answers.parse(text).map(NODES::numberNode);
    if (number.isEmpty()) {
      fault(
          field.name(),
          Problem.quote(text)
              + " is not a number. Use digits, with a point before any fraction and no commas.");
    }
    return number.orElseGet(NODES::nullNode);
  }

  void put(String key, String text) {
    put(key, NODES.stringNode(text));
  }

  void put(String key, JsonNode value) {
    JsonPointer at = pointer(key);
    root.withObject(at.head()).set(at.last().getMatchingProperty(), value);
  }

  /** Sets an entry whose name is a user's own text, typed in a field. */
  void putEntry(String section, Field naming, Answers answers, JsonNode value) {
    String name = answers.text(naming.name());
    ObjectNode entries = root.withObject(pointer(section));
    if (name.isEmpty() || entries.has(name)) {
      fault(
          naming.name(),
          name.isEmpty()
              ? "Fill this in."
              : "This group stands in an earlier row. Empty one of the two.");
      return;
    }
    entries.set(name, value);
    fieldOfKey.put(section + "." + name, naming.name());
  }

  /** Sets what the form has no field for. An answer in its way is a fault, never overwritten. */
  void keep(KeptSetting setting) {
    fieldOfKey.put(setting.key(), KeptSetting.FIELD);
    JsonNode parent = root;
    List<String> path = setting.path();
    for (String name : path.subList(0, path.size() - 1)) {
      parent =
          parent instanceof ObjectNode section && !section.has(name)
              ? section.putObject(name)
              : parent.path(name);
    }
    String last = path.get(path.size() - 1);
    if (parent instanceof ObjectNode section && !section.has(last)) {
      section.set(last, setting.value());
    } else {
      fault(
          KeptSetting.FIELD,
          setting.key() + " is also answered in the form. Untick it, or empty that answer.");
    }
  }

  boolean has(String key) {
    return !root.at(pointer(key)).isMissingNode();
  }

  /** Takes a key out, and gives what it held. */
  Optional<JsonNode> remove(String key) {
    JsonPointer at = pointer(key);
    return root.at(at.head()) instanceof ObjectNode section
        ? Optional.ofNullable(section.remove(at.last().getMatchingProperty()))
        : Optional.empty();
  }

  /** Makes sure that a section is there, on behalf of a field. */
  void section(String key, String field) {
    root.withObject(pointer(key));
    fieldOfKey.put(key, field);
  }

  /** Adds an item to a list, on behalf of a field. */
  void add(String key, JsonNode item, String field) {
    ArrayNode list = root.withArray(pointer(key)).add(item);
    fieldOfKey.put(key + "[" + list.size() + "]", field);
  }

  /** A key counts rows from 1, and a pointer from 0. */
  private static JsonPointer pointer(String key) {
    JsonPointer pointer = JsonPointer.empty();
    for (String name : key.replace("]", "").split("[.\\[]", -1)) {
      pointer =
          Character.isDigit(name.charAt(0))
              ? pointer.appendIndex(Integer.parseInt(name) - 1)
              : pointer.appendProperty(name);
    }
    return pointer;
  }

  /** Keeps the first fault of each field. */
  void fault(String field, String message) {
    faults.putIfAbsent(field, message);
  }

  Map<String, String> faults() {
    return faults;
  }

  /** The field behind a key: its own, or else the first one in the nearest section around it. */
  Optional<String> fieldOf(String key) {
    for (String section = key;
        !section.isEmpty();
        section = section.replaceFirst("[.\\[]?[^.\\[]*$", "")) {
      if (fieldOfKey.containsKey(section)) {
        return Optional.of(fieldOfKey.get(section));
      }
      for (Map.Entry<String, String> known : fieldOfKey.entrySet()) {
        if (known.getKey().startsWith(section + ".") || known.getKey().startsWith(section + "[")) {
          return Optional.of(known.getValue());
        }
      }
    }
    return Optional.empty();
  }

  byte[] yaml() {
    ObjectNode ordered = NODES.objectNode();
    ORDER.stream().filter(root::has).forEach(key -> ordered.set(key, root.get(key)));
    return YAML.writeValueAsString(ordered).getBytes(UTF_8);
  }
}
