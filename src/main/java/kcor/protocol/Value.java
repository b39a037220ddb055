package kcor.protocol;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A key of a protocol, with its rule in the schema and what was written for it, if anything.
 * Reading a key that was left out gives its default, and notes that this default is in force.
 */
final class Value {
  private static final int EARLIEST_YEAR = 1800;
  private static final int LATEST_YEAR = 2200;
  private static final int MOST_PLAIN_DIGITS = 18;

  private final Faults faults;
  private final String key;
  private final JsonNode rule;

  /** The key's line, or that of the nearest section around it that was written. */
  private final int line;

  private final boolean given;
  private final Map<String, Value> children = new LinkedHashMap<>();
  private final List<Value> items = new ArrayList<>();
  private @Nullable Written written;

  /** The value in its one canonical spelling, once it has been read. */
  private @Nullable String shown;

  private Value(
      Faults faults,
      String key,
      JsonNode rule,
      int line,
      @Nullable Written written,
      boolean given) {
    this.faults = faults;
    this.key = key;
    this.rule = rule;
    this.line = line;
    this.given = given;
    this.written = written;
  }

  static Value root(Written.Entries entries, Faults faults) {
    return new Value(faults, "", ProtocolSchema.ROOT, entries.line(), entries, true);
  }

  String key() {
    return key;
  }

  boolean isGiven() {
    return given;
  }

  boolean isSpoiled() {
    return faults.isSpoiled(key);
  }

  String description() {
    return rule.path("description").asString("");
  }

  /** The keys that the schema knows under this one. */
  Collection<String> validNames() {
    return rule.path("properties").propertyNames();
  }

  boolean isMapping() {
    return written instanceof Written.Entries;
  }

  /** The keys written under this one. */
  List<String> names() {
    return written instanceof Written.Entries entries
        ? List.copyOf(entries.values().keySet())
        : List.of();
  }

  Value get(String name) {
    faults.requireSound(key);
    return child(name);
  }

  /** Like {@link #get}, but goes on through faulty values. */
  Value child(String name) {
    return children.computeIfAbsent(name, this::newChild);
  }

  private Value newChild(String name) {
    String childKey = key.isEmpty() ? name : key + "." + name;
    JsonNode childRule = ProtocolSchema.child(rule, name);
    if (written instanceof Written.Entries entries && entries.values().containsKey(name)) {
      int childLine = entries.keyLines().getOrDefault(name, line);
      return new Value(faults, childKey, childRule, childLine, entries.values().get(name), given);
    }
    return new Value(faults, childKey, childRule, line, null, false);
  }

  /** The list's items, or its default's; a single value counts as a list of one. */
  List<Value> items() {
    faults.requireSound(key);
    return rawItems();
  }

  /** Like {@link #items}, but goes on through faulty values. */
  List<Value> rawItems() {
    Written content = writtenOrDefault();
    if (items.isEmpty() && content != null) {
      List<Written> parts = content instanceof Written.Items list ? list.items() : List.of(content);
      for (Written part : parts) {
        String itemKey = key + "[" + (items.size() + 1) + "]";
        items.add(new Value(faults, itemKey, rule.path("items"), part.line(), part, given));
      }
      shown = parts.isEmpty() ? "none" : null;
    }
    return items;
  }

  <T> List<T> each(Function<Value, T> reader) {
    return items().stream().map(reader).toList();
  }

  /** Reads the value if it was written. Null otherwise, whatever default the schema has. */
  <T> @Nullable T ifGiven(Function<Value, T> reader) {
    return given ? reader.apply(this) : null;
  }

  /** Notes what is in force, in words, when a key without a fixed default was left out. */
  Value implying(String words) {
    if (!given) {
      shown = words;
    }
    return this;
  }

  /** Reads a list of mappings, each of which the settings then show by a short name. */
  <T> List<T> eachNamed(Function<Value, T> reader, Function<T, String> name) {
    List<T> values = each(reader);
    for (int i = 0; i < values.size(); i++) {
      items.get(i).show(name.apply(values.get(i)));
    }
    return values;
  }

  String text() {
    faults.requireSound(key);
    if (!(writtenOrDefault() instanceof Written.Scalar scalar)) {
      throw new IllegalStateException("The schema let " + key + " through without a value");
    }
    return show(scalar.text().strip());
  }

  /** A value to match in the data, where 12.0 is 12 and 1.50 is 1.5. */
  String label() {
    return show(asLabel(text()));
  }

  static String asLabel(String text) {
    String digits =
        text.matches("[０-９]+") ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    return digits.strip().replaceFirst("^(-?\\d+)(?:\\.0+|(\\.\\d*[1-9])0+)$", "$1$2");
  }

  double number() {
    double number = decimal().doubleValue();
    if (!Double.isFinite(number) || (number == 0 && decimal().signum() != 0)) {
      throw unreadable("The number is too extreme to compute with.", "Check its exponent.");
    }
    return number;
  }

  int integer() {
    return decimal().intValueExact();
  }

  BigDecimal decimal() {
    BigDecimal number = new BigDecimal(text()).stripTrailingZeros();
    show(
        Math.abs(number.scale()) <= MOST_PLAIN_DIGITS ? number.toPlainString() : number.toString());
    return number;
  }

  boolean flag() {
    return Boolean.parseBoolean(show(Boolean.toString(Boolean.parseBoolean(text()))));
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    return Keys.parse(type, text()).orElseThrow();
  }

  IsoWeek week() {
    String text = text();
    Optional<IsoWeek> week =
        IsoWeek.parseLabelOrDate(text)
            .filter(each -> each.year() >= EARLIEST_YEAR && each.year() <= LATEST_YEAR);
    if (week.isEmpty()) {
      throw unreadable(
          Problem.quote(text)
              + (IsoWeek.looksLikeLabel(text)
                  ? " is a week that does not exist."
                  : " is not a week."),
          "Write an ISO week such as 2021-24, or a date such as 2021-06-14.");
    }
    show(week.get().toString());
    return week.get();
  }

  /** Reads everything written at or under this key, to find the faults that a schema cannot. */
  void readAll() {
    check(
        () -> {
          if (isMapping()) {
            names().forEach(name -> get(name).readAll());
          } else if (rule.has("items")) {
            items().forEach(Value::readAll);
          } else if (ProtocolSchema.isWeek(rule)) {
            week();
          } else if (ProtocolSchema.takesNumber(rule)) {
            number();
          } else if (!key.equals("$schema")) {
            text();
          }
        });
  }

  /** Reports a fault here. Other checks may still read the value. */
  void fault(String cause, String cure) {
    faults.add(line, key, cause, cure);
  }

  /** Reports a fault that leaves the value unreadable. */
  void reject(String cause, String cure) {
    fault(cause, cure);
    spoil();
  }

  /** Rejects the value, and gives the exception that abandons the check under way. */
  RuntimeException unreadable(String cause, String cure) {
    reject(cause, cure);
    return new Faults.Spoiled();
  }

  void spoil() {
    faults.spoil(key);
  }

  /** Runs each check as far as the values that it needs can be read. */
  void check(Runnable... checks) {
    faults.check(checks);
  }

  private @Nullable Written writtenOrDefault() {
    if (written == null && rule.has("default")) {
      written = WrittenJson.from(rule.path("default"), line);
    }
    return written;
  }

  private String show(String canonical) {
    shown = canonical;
    return canonical;
  }

  /** Adds the settings that were read at or under this key, in the schema's order. */
  void collectSettings(List<Setting> settings) {
    if (shown != null || !items.isEmpty()) {
      settings.add(new Setting(key, inline(), !given));
    } else {
      orderedChildren().forEach(child -> child.collectSettings(settings));
    }
  }

  /** Adds the line of every key written at or under this one. */
  void collectLines(Map<String, Integer> lines) {
    lines.put(key, line);
    items.forEach(item -> item.collectLines(lines));
    children.values().forEach(child -> child.collectLines(lines));
  }

  private List<Value> orderedChildren() {
    return rule.has("properties")
        ? validNames().stream().map(this::child).toList()
        : names().stream().sorted().map(this::child).toList();
  }

  private String inline() {
    if (shown != null) {
      return shown;
    }
    if (!items.isEmpty()) {
      String separator = items.get(0).isMapping() ? "; " : ", ";
      return items.stream().map(Value::inline).collect(Collectors.joining(separator));
    }
    return orderedChildren().stream()
        .filter(child -> child.shown != null)
        .map(child -> child.key.substring(key.length() + 1) + ": " + child.shown)
        .collect(Collectors.joining(", "));
  }
}
