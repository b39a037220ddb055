package kcor.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kcor.model.Resources;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The published JSON Schema: the one place that lists the keys, what they mean and their defaults.
 */
public final class ProtocolSchema {
  private static final String TEXT = Resources.text("/kcor/protocol.schema.json");
  static final JsonNode ROOT = JsonMapper.shared().readTree(TEXT);

  private ProtocolSchema() {}

  public static String text() {
    return TEXT;
  }

  /** What a key such as {@code kcor.quietWindow.from} means, in a sentence or two. */
  public static String description(String key) {
    JsonNode rule = ROOT;
    for (String name : key.split("\\.", -1)) {
      rule = child(rule.has("items") ? rule.path("items") : rule, name);
    }
    if (!rule.has("description")) {
      throw new IllegalArgumentException("No protocol key " + key);
    }
    return rule.path("description").asString();
  }

  /** The rule for a key under an object's rule; a missing node for an unknown key. */
  static JsonNode child(JsonNode rule, String name) {
    JsonNode named = rule.path("properties").path(name);
    return named.isMissingNode() && rule.path("additionalProperties").isObject()
        ? rule.path("additionalProperties")
        : named;
  }

  /** Whether the rule takes text alone, so that a bare 2021 or true there is text too. */
  static boolean takesOnlyText(JsonNode rule) {
    JsonNode type = typeOf(rule);
    return type.isString() && type.asString().equals("string");
  }

  static boolean takesText(JsonNode rule) {
    return typeOf(rule).toString().contains("string");
  }

  private static JsonNode typeOf(JsonNode rule) {
    return (rule.has("$ref") ? ROOT.at(rule.path("$ref").asString().substring(1)) : rule)
        .path("type");
  }

  static boolean isWeek(JsonNode rule) {
    return rule.path("$ref").asString("").endsWith("/week");
  }

  /** Whether any single value that passes the rule is a number. */
  static boolean takesNumber(JsonNode rule) {
    String types = rule.path("type").toString();
    return (types.contains("number") || types.contains("integer")) && !types.contains("string");
  }

  /** Every key's full name, outside lists. */
  static List<String> keys() {
    List<String> keys = new ArrayList<>();
    collectKeys(ROOT, "", keys);
    return keys;
  }

  private static void collectKeys(JsonNode rule, String prefix, List<String> keys) {
    for (Map.Entry<String, JsonNode> property : rule.path("properties").properties()) {
      keys.add(prefix + property.getKey());
      collectKeys(property.getValue(), prefix + property.getKey() + ".", keys);
    }
  }
}
