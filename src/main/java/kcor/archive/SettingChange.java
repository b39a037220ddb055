package kcor.archive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import org.jspecify.annotations.Nullable;

/**
 * One setting whose value differs between two protocols. Spelling out a default is no change.
 *
 * @param before null where the setting was not in force
 * @param after null where it no longer is
 */
public record SettingChange(String key, @Nullable String before, @Nullable String after) {
  public static List<SettingChange> between(Protocol before, Protocol after) {
    Map<String, String> old = values(before);
    Map<String, String> now = values(after);
    return Stream.concat(now.keySet().stream(), old.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(old.get(key), now.get(key)))
        .map(key -> new SettingChange(key, old.get(key), now.get(key)))
        .toList();
  }

  private static Map<String, String> values(Protocol protocol) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : protocol.settings()) {
      values.put(setting.key(), setting.value());
    }
    return values;
  }
}
