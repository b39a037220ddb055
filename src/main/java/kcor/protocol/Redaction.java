package kcor.protocol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Takes the authors out of a protocol as it was written: their list, and their names in prose. */
final class Redaction {
  /** Keys whose text is only printed, so that changing it changes no number. */
  private static final Set<String> PROSE =
      Set.of("title", "question", "source", "reason", "justification");

  private final AuthorNames names;

  private Redaction(AuthorNames names) {
    this.names = names;
  }

  static Map<String, Written> of(Written.Entries protocol, AuthorNames names) {
    Map<String, Written> kept = new Redaction(names).values(protocol);
    kept.remove("authors");
    // The path in $schema may hold a user name, as a home folder's does.
    kept.remove("$schema");
    return kept;
  }

  private Map<String, Written> values(Written.Entries entries) {
    Map<String, Written> values = new LinkedHashMap<>();
    entries.values().forEach((key, value) -> values.put(key, redacted(key, value)));
    return values;
  }

  private Written redacted(String key, Written value) {
    if (value instanceof Written.Entries entries) {
      return new Written.Entries(entries.line(), values(entries), entries.keyLines());
    } else if (value instanceof Written.Items list) {
      return new Written.Items(
          list.line(), list.items().stream().map(item -> redacted(key, item)).toList());
    } else if (value instanceof Written.Scalar scalar && PROSE.contains(key)) {
      return new Written.Scalar(scalar.line(), names.hiddenIn(scalar.text()), scalar.quoted());
    }
    return value;
  }
}
