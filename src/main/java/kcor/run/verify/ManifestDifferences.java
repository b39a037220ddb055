package kcor.run.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Names what two manifests tell differently of a run. Their lists of files are not compared. */
final class ManifestDifferences {
  private ManifestDifferences() {}

  /**
   * A line for each value that differs, between two manifests that can be read.
   *
   * @param whose where the other one is, such as "in the PDF"
   */
  static List<String> between(byte[] manifest, byte[] other, String whose) {
    Map<String, String> here = values(manifest);
    Map<String, String> there = values(other);
    return Stream.concat(here.keySet().stream(), there.keySet().stream())
        .distinct()
        .filter(path -> !Objects.equals(here.get(path), there.get(path)))
        .map(
            path ->
                String.format(
                    "manifest.json, %s: %s here, %s %s",
                    path,
                    here.getOrDefault(path, "nothing"),
                    there.getOrDefault(path, "nothing"),
                    whose))
        .toList();
  }

  private static Map<String, String> values(byte[] manifest) {
    Map<String, String> values = new LinkedHashMap<>();
    collect("", JsonMapper.shared().readTree(manifest).asObject().without("files"), values);
    return values;
  }

  private static void collect(String path, JsonNode node, Map<String, String> values) {
    if (node.isEmpty()) {
      values.put(path, node.toString());
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        collect(path + "[" + i + "]", node.get(i), values);
      }
    } else {
      node.forEachEntry(
          (key, value) -> collect(path.isEmpty() ? key : path + "." + key, value, values));
    }
  }
}
