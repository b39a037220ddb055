package kcor.protocol;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts between what was written and the JSON that a schema speaks of. */
final class WrittenJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private WrittenJson() {}

  /** Types bare values as YAML 1.2 does, but as text where the rule takes nothing else. */
  static JsonNode toJson(Written written, JsonNode rule) {
    return toJson(written, rule, WrittenJson::scalar);
  }

  /** As {@link #toJson}, but a label such as 007 stays text, so that it can be written again. */
  static JsonNode keepingSpellings(Written written, JsonNode rule) {
    return toJson(
        written,
        rule,
        (scalar, itsRule) -> {
          JsonNode typed = scalar(scalar, itsRule);
          boolean respelled = typed.isNumber() && !typed.asString().equals(scalar.text());
          return respelled && ProtocolSchema.takesText(itsRule)
              ? NODES.stringNode(scalar.text())
              : typed;
        });
  }

  private static JsonNode toJson(
      Written written, JsonNode rule, BiFunction<Written.Scalar, JsonNode, JsonNode> typing) {
    if (written instanceof Written.Entries entries) {
      ObjectNode object = NODES.objectNode();
      entries
          .values()
          .forEach(
              (name, value) ->
                  object.set(name, toJson(value, ProtocolSchema.child(rule, name), typing)));
      return object;
    }
    if (written instanceof Written.Items list) {
      ArrayNode array = NODES.arrayNode();
      list.items().forEach(item -> array.add(toJson(item, rule.path("items"), typing)));
      return array;
    }
    return typing.apply((Written.Scalar) written, rule);
  }

  private static JsonNode scalar(Written.Scalar scalar, JsonNode rule) {
    String text = scalar.text();
    if (!scalar.quoted() && NULLS.contains(text)) {
      return NODES.nullNode();
    }
    if (scalar.quoted() || ProtocolSchema.takesOnlyText(rule)) {
      return NODES.stringNode(text.isBlank() && !text.equals("\t") ? "" : text);
    }
    String lowerCase = text.toLowerCase(Locale.ROOT);
    if (lowerCase.equals("true") || lowerCase.equals("false")) {
      return NODES.booleanNode(lowerCase.equals("true"));
    }
    if (!NUMBER.matcher(text).matches()) {
      return NODES.stringNode(text);
    }
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    return number.scale() <= 0 ? NODES.numberNode(number.toBigInteger()) : NODES.numberNode(number);
  }

  /** A default from the schema, as if it had been written on this line. */
  static Written from(JsonNode json, int line) {
    if (json.isArray()) {
      return new Written.Items(line, json.valueStream().map(item -> from(item, line)).toList());
    }
    if (json.isObject()) {
      Map<String, Written> values = new LinkedHashMap<>();
      json.properties().forEach(entry -> values.put(entry.getKey(), from(entry.getValue(), line)));
      return new Written.Entries(line, values, Map.of());
    }
    return new Written.Scalar(line, json.asString(), json.isString());
  }
}
