package kcor.run.verify;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import kcor.model.Resources;
import tools.jackson.databind.JsonNode;

/**
 * Which fields of {@code results.json} a report must have. A field is a path without positions,
 * such as {@code kcor.fits.theta}.
 */
final class ResultFields {
  private static final Set<String> EARLIER_RELEASES = Set.of("1.0.0");

  private ResultFields() {}

  /**
   * An earlier release owes the fields that it wrote, and any that the report has somewhere. A
   * report that names any other release owes them all.
   */
  static Predicate<String> owedBy(String release, JsonNode report) {
    if (!EARLIER_RELEASES.contains(release)) {
      return field -> true;
    }
    Set<String> fields = new HashSet<>();
    Resources.text("/kcor/verify/results-" + release + ".txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(": ", 2))
        .forEach(
            line -> {
              for (String key : line[1].split(" ", -1)) {
                fields.add(below(line[0], key));
              }
            });
    collect("", report, fields);
    return fields::contains;
  }

  static String below(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private static void collect(String field, JsonNode node, Set<String> fields) {
    fields.add(field);
    if (node.isArray()) {
      node.forEach(member -> collect(field, member, fields));
    } else {
      node.forEachEntry((key, value) -> collect(below(field, key), value, fields));
    }
  }
}
