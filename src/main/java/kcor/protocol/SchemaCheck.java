package kcor.protocol;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.model.Problem;
import kcor.model.Spelling;
import tools.jackson.databind.JsonNode;

/** Checks a protocol against the schema, and says each fault in a user's words. */
final class SchemaCheck {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(ProtocolSchema.ROOT);
  private static final int MOST_EDITS_IN_A_TYPO = 2;

  private final Value root;

  private final String layout;

  private SchemaCheck(Value root, String layout) {
    this.layout = layout;
    this.root = root;
  }

  static void run(Written.Entries written, Value root) {
    JsonNode json = WrittenJson.toJson(written, ProtocolSchema.ROOT);
    List<Error> errors = SCHEMA.validate(json);
    JsonNode layout = json.path("data").path("layout");
    SchemaCheck check = new SchemaCheck(root, layout.isString() ? layout.asString() : "");
    errors.stream().filter(SchemaCheck::isUnknownKey).forEach(check::unknownKey);
    errors.stream().filter(error -> !isUnknownKey(error)).forEach(check::brokenRule);
  }

  private static boolean isUnknownKey(Error error) {
    return error.getKeyword().equals("additionalProperties");
  }

  private void unknownKey(Error error) {
    Value section = locate(error.getInstanceLocation());
    String name = error.getProperty();
    List<String> valid =
        section.validNames().stream()
            .filter(each -> !each.startsWith("$") && LayoutCheck.suits(layout, section.key(), each))
            .toList();
    String nearest = Spelling.suggestion(name, valid).orElse("");
    boolean isTypo = !nearest.isEmpty() && Spelling.distance(name, nearest) <= MOST_EDITS_IN_A_TYPO;
    Optional<String> elsewhere =
        ProtocolSchema.keys().stream()
            .filter(key -> key.equals(name) || key.endsWith("." + name))
            .findFirst();
    String cure =
        nearest.isEmpty()
            ? "The keys here are " + String.join(", ", valid) + "."
            : "The nearest valid key is " + Problem.quote(nearest) + ".";
    if (name.equals("<<")) {
      cure =
          "YAML’s merge key is not read. Write the keys out, or let an alias stand for the whole value.";
    } else if (isTypo && !section.child(nearest).isGiven()) {
      // The key that was meant is not also reported as missing.
      section.child(nearest).spoil();
    } else if (elsewhere.isPresent()) {
      cure += " If " + elsewhere.get() + " is meant, check the indentation.";
    }
    section.child(name).reject("The key " + Problem.quote(name) + " is unknown here.", cure);
  }

  private void brokenRule(Error error) {
    Value value = locate(error.getInstanceLocation());
    if (error.getKeyword().equals("required")) {
      Rules.required(
          value.child(error.getProperty()), value.key().isEmpty() ? "every protocol" : value.key());
    } else if (error.getInstanceNode().isNull()) {
      value.reject("The key has no value.", "Give it one, or remove the line.");
    } else {
      value.reject(cause(error), cure(error));
    }
  }

  private static String cause(Error error) {
    JsonNode found = error.getInstanceNode();
    String what =
        found.isArray()
            ? "This list"
            : found.isObject() ? "This set of keys" : Problem.quote(found.asString());
    return switch (error.getKeyword()) {
      case "type" -> what + " is not the kind of value that this key takes.";
      case "minimum", "exclusiveMinimum" -> what + " is too small.";
      case "maximum", "exclusiveMaximum" -> what + " is too large.";
      case "minItems", "minProperties" -> what + " is too short.";
      case "maxItems", "maxProperties", "maxLength" -> what + " is too long.";
      case "minLength" -> "The text is empty.";
      case "uniqueItems" -> "An item stands twice in this list.";
      case "const" -> "Format " + what + " is not one that this version knows.";
      default -> what + " is not allowed here.";
    };
  }

  private static String cure(Error error) {
    JsonNode rule = error.getSchemaNode();
    return switch (error.getKeyword()) {
      case "type" -> "Write " + alternatives(kinds(rule)) + ".";
      case "enum" -> "Write " + alternatives(rule.valueStream().map(JsonNode::toString)) + ".";
      case "minimum" -> "Write " + rule + " or more.";
      case "exclusiveMinimum" -> "Write a number above " + rule + ".";
      case "maximum" -> "Write " + rule + " or less.";
      case "exclusiveMaximum" -> "Write a number below " + rule + ".";
      case "minItems", "minProperties" -> "Give at least " + rule + ".";
      case "maxItems", "maxProperties" -> "Give at most " + rule + ".";
      case "maxLength" -> "Keep it to " + rule + " characters.";
      case "uniqueItems" -> "Give each once.";
      case "const" ->
          "Write format: "
              + rule
              + " without quotes, or use the release that the protocol was made for.";
      default -> "Give it a value, or remove the line.";
    };
  }

  private static Stream<String> kinds(JsonNode type) {
    return (type.isArray() ? type.valueStream() : Stream.of(type))
        .map(
            each ->
                switch (each.asString()) {
                  case "object" -> "keys under it";
                  case "array" -> "a list in [ ]";
                  case "integer" -> "a whole number without quotes";
                  case "number" -> "a number with a decimal point and no quotes";
                  case "boolean" -> "true or false";
                  default -> "text";
                });
  }

  private static String alternatives(Stream<String> each) {
    return each.collect(Collectors.joining(", or "));
  }

  private Value locate(NodePath path) {
    Value value = root;
    for (int i = 0; i < path.getNameCount(); i++) {
      value =
          path.getElement(i) instanceof Integer index
              ? value.rawItems().get(index)
              : value.child(path.getName(i));
    }
    return value;
  }
}
