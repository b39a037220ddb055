package kcor.web.builder;

import java.util.List;
import kcor.protocol.ProtocolSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One question of a form.
 *
 * @param name the protocol key that it sets. A name that starts with {@code _} is no key, and its
 *     form writes the answer
 * @param initial what a new form holds
 * @param offer which of a data file's contents to suggest
 */
record Field(
    String name,
    Kind kind,
    String label,
    String help,
    boolean required,
    List<Option> options,
    List<String> initial,
    Offer offer) {
  static final String YES = "yes";
  private static final JsonNode SCHEMA = JsonMapper.shared().readTree(ProtocolSchema.text());

  /** How an answer is entered, and what it becomes in the protocol. */
  enum Kind {
    TEXT,
    PARAGRAPH,
    NUMBER,
    /** A short value, such as a week or a group's label. */
    WORD,
    /** A list, one item a line. */
    LINES,
    /** A list of short values, between commas. */
    WORDS,
    NUMBERS,
    ONE_OF,
    MENU,
    /** Ticks. A key's only tick sets it to true. */
    ANY_OF
  }

  /** What a data file can suggest for a field. */
  enum Offer {
    NOTHING,
    COLUMNS,
    GROUPS,
    EVENTS,
    SHEETS,
    WEEKS,
    BIRTH_YEARS
  }

  /** One choice. An empty value leaves the key out of the protocol. */
  record Option(String value, String label, String help) {}

  static Field of(Kind kind, String name, String label, String help) {
    return new Field(name, kind, label, help, false, List.of(), List.of(), Offer.NOTHING);
  }

  /** A field that the schema's description of its key explains well enough. */
  static Field of(Kind kind, String name, String label) {
    return of(kind, name, label, ProtocolSchema.description(name));
  }

  static Field column(String role, String label, String help) {
    return of(Kind.TEXT, "data.columns." + role, label, help).offering(Offer.COLUMNS);
  }

  static Field week(String name, String label, String help) {
    return of(Kind.WORD, name, label, help).offering(Offer.WEEKS);
  }

  /** A single tick, which sends {@code yes}. */
  static Field tick(String name, String label, String choice, String help) {
    return of(Kind.ANY_OF, name, label, "").choosing(new Option(YES, choice, help));
  }

  Field needed() {
    return new Field(name, kind, label, help, true, options, initial, offer);
  }

  Field choosing(Option... choices) {
    return new Field(name, kind, label, help, required, List.of(choices), initial, offer);
  }

  Field starting(String... values) {
    return new Field(name, kind, label, help, required, options, List.of(values), offer);
  }

  Field offering(Offer what) {
    return new Field(name, kind, label, help, required, options, initial, what);
  }

  /** This field of a list's row, counted from 1 as the protocol's messages count. */
  Field inRow(String list, int row) {
    String key = list + "[" + row + "]." + name;
    return new Field(key, kind, label, help, required, options, initial, offer);
  }

  /** The help, and for a number that may be left out, the default that the schema gives it. */
  String fullHelp() {
    JsonNode standard = schemaDefault();
    return kind == Kind.NUMBER && !required && standard.isNumber()
        ? (help + " If empty, " + standard + ".").strip()
        : help;
  }

  /** A missing node where the key has no default. */
  JsonNode schemaDefault() {
    return SCHEMA.at(("." + name).replace(".", "/properties/") + "/default");
  }

  boolean isKey() {
    return !name.startsWith("_");
  }

  String id() {
    return "f-" + name.replaceAll("\\W+", "-");
  }
}
