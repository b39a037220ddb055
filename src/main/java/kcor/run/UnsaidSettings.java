package kcor.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kcor.protocol.Protocol;

/** The settings that a protocol states and its summary has not yet put in words. */
final class UnsaidSettings {
  private final Map<String, String> unsaid = new LinkedHashMap<>();

  UnsaidSettings(Protocol protocol) {
    protocol.settings().stream()
        .filter(setting -> !setting.isDefault())
        .forEach(setting -> unsaid.put(setting.key(), setting.value()));
  }

  /** Strikes off these keys, and all under them. */
  void said(String... keys) {
    for (String key : keys) {
      unsaid.keySet().removeIf(each -> (each + ".").startsWith(key + "."));
    }
  }

  /** Strikes off a key, and words its value; empty if the protocol does not state it. */
  String say(String key, UnaryOperator<String> wording) {
    String value = unsaid.remove(key);
    return value == null ? "" : wording.apply(value);
  }

  /** The same, for words that have one {@code %s}. */
  String say(String key, String words) {
    return say(key, value -> words.replace("%s", value));
  }

  /** Strikes off all under a key, and gives each by the rest of its own. */
  Map<String, String> takeUnder(String section) {
    Map<String, String> under = new LinkedHashMap<>();
    unsaid.forEach(
        (key, value) -> {
          if (key.startsWith(section + ".")) {
            under.put(key.substring(section.length() + 1), value);
          }
        });
    said(section);
    return under;
  }

  List<String> remaining() {
    return unsaid.entrySet().stream().map(each -> each.getKey() + ": " + each.getValue()).toList();
  }
}
