package kcor.report.json;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import kcor.model.CountMask;
import kcor.model.Interval;
import kcor.model.Keys;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Values as results write them: full precision, null for the unknown, the same bytes anywhere. */
public final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Json() {}

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  public static <T> ArrayNode array(Iterable<T> items, Function<T, JsonNode> toJson) {
    ArrayNode array = NODES.arrayNode();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }

  public static ArrayNode texts(Iterable<String> texts) {
    return array(texts, NODES::stringNode);
  }

  public static ArrayNode numbers(double[] values) {
    ArrayNode array = NODES.arrayNode();
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }

  /** Null also for NaN and the infinities, which JSON cannot hold. */
  public static JsonNode number(@Nullable Double value) {
    return value == null || !Double.isFinite(value) ? NODES.nullNode() : NODES.numberNode(value);
  }

  /** Null where the mask hides the count. */
  public static JsonNode count(long count, CountMask mask) {
    return mask.hides(count) ? NODES.nullNode() : NODES.numberNode(count);
  }

  /** A verdict, a reason or a choice, spelled as in a protocol. */
  public static JsonNode key(@Nullable Enum<?> constant) {
    return constant == null ? NODES.nullNode() : NODES.stringNode(Keys.of(constant));
  }

  public static JsonNode interval(@Nullable Interval interval) {
    if (interval == null) {
      return NODES.nullNode();
    }
    return object()
        .put("estimate", interval.estimate())
        .set("lower", number(interval.lower()))
        .set("upper", number(interval.upper()));
  }

  /** Indented UTF-8, with line feeds on every system, and digits that do not depend on the JDK. */
  public static byte[] bytes(JsonNode json) {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    String text =
        JsonMapper.shared()
            .writer()
            .with(printer)
            .with(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .writeValueAsString(json);
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
