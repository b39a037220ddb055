package kcor.web.builder;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.InputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A setting of a reopened protocol for which the form has no field. It travels in the form as a
 * ticked box.
 *
 * @param path the parts of its key, which may themselves hold dots
 */
record KeptSetting(List<String> path, JsonNode value) {
  static final String FIELD = "_kept";

  /** Decimals stay as they were written. */
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  /** The values in a tree. A list, or a section with nothing in it, is one value. */
  static List<KeptSetting> in(JsonNode tree, List<String> path) {
    if (!tree.isObject() || (tree.isEmpty() && !path.isEmpty())) {
      return List.of(new KeptSetting(path, tree));
    }
    return tree.propertyStream()
        .flatMap(
            entry ->
                in(
                    entry.getValue(),
                    Stream.concat(path.stream(), Stream.of(entry.getKey())).toList())
                    .stream())
        .toList();
  }

  static List<KeptSetting> carriedIn(Map<String, List<String>> sent) {
    return sent.getOrDefault(FIELD, List.of()).stream().map(KeptSetting::read).toList();
  }

  private static KeptSetting read(String carried) {
    try {
      JsonNode json = JSON.readTree(carried);
      List<String> path = json.path("path").valueStream().map(JsonNode::asString).toList();
      if (!path.isEmpty() && json.has("value")) {
        return new KeptSetting(path, json.path("value"));
      }
    } catch (JacksonException e) {
      throw damaged();
    }
    throw damaged();
  }

  private static InputException damaged() {
    return new InputException(
        "", "", "The form was damaged on its way.", "Open the protocol again.");
  }

  public String key() {
    return String.join(".", path);
  }

  public String shown() {
    return value.isString()
        ? value.asString()
        : value.toString().replace("\"", "").replaceAll("([,:])", "$1 ");
  }

  public String carried() {
    return JSON.writeValueAsString(this);
  }
}
