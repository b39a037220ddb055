package kcor.run.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import kcor.model.InputException;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A manifest as JSON. Keys that a later release adds are passed over. */
final class ManifestJson {
  private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                          .withArrayEmptySeparator(""))
                  .withObjectIndenter(LINES)
                  .withArrayIndenter(LINES))
          .build();

  private ManifestJson() {}

  static byte[] write(Manifest manifest) {
    return (MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n")
        .getBytes(UTF_8);
  }

  static Manifest read(byte[] json) throws Manifest.UnreadableException {
    try {
      JsonNode tree = MAPPER.readTree(json);
      if (!tree.path("format").isInt()) {
        throw new Manifest.UnreadableException("it states no format");
      }
      if (tree.path("format").intValue() > Manifest.FORMAT) {
        throw new InputException(
            FileNames.MANIFEST,
            "",
            "This manifest is in format " + tree.path("format") + ", from a newer release.",
            "Use a newer release of KCOR Workbench.");
      }
      Manifest manifest = MAPPER.treeToValue(tree, Manifest.class);
      requireWhole(manifest, "manifest");
      for (String name : manifest.files().keySet()) {
        if (!FileNames.isPlain(name)) {
          throw new Manifest.UnreadableException(
              "it lists " + Problem.quote(name) + ", which is no name of a run's file");
        }
      }
      return manifest;
    } catch (JacksonException e) {
      throw new Manifest.UnreadableException("it is not a manifest's JSON");
    }
  }

  /** Jackson fills what is missing with null, whatever a record's annotations say. */
  private static void requireWhole(@Nullable Object value, String name)
      throws Manifest.UnreadableException {
    if (value == null) {
      throw new Manifest.UnreadableException("it lacks a value for " + name);
    } else if (value instanceof Map<?, ?> map) {
      requireWhole(map.values(), name);
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        requireWhole(item, name);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = valueOf(component, value);
        if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          requireWhole(part, component.getName());
        }
      }
    }
  }

  private static @Nullable Object valueOf(RecordComponent component, Object owner) {
    try {
      return component.getAccessor().invoke(owner);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalStateException("A manifest holds only public records", e);
    }
  }
}
