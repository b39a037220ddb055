package kcor.protocol;

import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** Writes a protocol's values again as YAML, without its comments and anchors. */
final class YamlWriter {
  private static final Pattern SAFE_BARE = Pattern.compile("[\\w.+$-]+");

  private final StringBuilder yaml = new StringBuilder();

  private YamlWriter() {}

  static String write(Map<String, Written> entries) {
    YamlWriter writer = new YamlWriter();
    entries.forEach((key, value) -> writer.entry("", key + ":", value));
    return writer.yaml.toString();
  }

  private void entry(String indent, String lead, Written value) {
    yaml.append(indent).append(lead);
    if (value instanceof Written.Scalar scalar) {
      boolean bare =
          !scalar.quoted()
              && SAFE_BARE.matcher(scalar.text()).matches()
              && !scalar.text().equals("-");
      yaml.append(' ')
          .append(bare ? scalar.text() : JsonMapper.shared().writeValueAsString(scalar.text()))
          .append('\n');
    } else if (value instanceof Written.Items list) {
      yaml.append(list.items().isEmpty() ? " []\n" : "\n");
      list.items().forEach(item -> entry(indent + "  ", "-", item));
    } else if (value instanceof Written.Entries entries) {
      yaml.append(entries.values().isEmpty() ? " {}\n" : "\n");
      entries.values().forEach((key, child) -> entry(indent + "  ", key + ":", child));
    }
  }
}
