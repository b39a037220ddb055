package kcor.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Keeps docs/protocol.md in step with the schema, and the docs' protocols valid. */
class ProtocolReferenceTest {
  private static final String HEADING = "## Keys\n";

  @Test
  void theReferenceListsExactlyTheSchemasKeys() throws IOException {
    String page = Files.readString(Path.of("docs/protocol.md"));
    String expected = page.substring(0, page.indexOf(HEADING)) + HEADING + reference();
    Files.writeString(Path.of("target/protocol.md"), expected);

    assertThat(page)
        .as("docs/protocol.md is out of step: copy target/protocol.md over it")
        .isEqualTo(expected);
  }

  @Test
  void theSchemaIsValidJsonSchema() {
    var metaSchema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

    assertThat(metaSchema.validate(ProtocolSchema.ROOT)).isEmpty();
  }

  @Test
  void everyWholeProtocolInTheDocsIsValid() throws IOException {
    Pattern block = Pattern.compile("(?s)```yaml\n(format: 1\n.*?)```");
    List<Protocol> protocols = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(each -> each.toString().endsWith(".md")).toList()) {
        block
            .matcher(Files.readString(page))
            .results()
            .forEach(
                found ->
                    protocols.add(
                        Protocol.read(
                            page.toString(), found.group(1).getBytes(StandardCharsets.UTF_8))));
      }
    }

    assertThat(protocols).isNotEmpty();
  }

  private static String reference() {
    String header = "| Key | Takes | Default | Meaning |\n|---|---|---|---|\n";
    StringBuilder top = new StringBuilder("\n" + header);
    StringBuilder sections = new StringBuilder();
    for (Map.Entry<String, JsonNode> key : ProtocolSchema.ROOT.path("properties").properties()) {
      if (key.getValue().has("properties")) {
        sections.append("\n### ").append(key.getKey()).append("\n\n");
        sections
            .append(key.getValue().path("description").asString())
            .append("\n\n")
            .append(header);
        rows(key.getValue(), "", sections);
      } else {
        top.append(row(ProtocolSchema.ROOT, "", key.getKey()));
      }
    }
    return top.append(sections).toString();
  }

  private static void rows(JsonNode parent, String prefix, StringBuilder table) {
    for (Map.Entry<String, JsonNode> key : parent.path("properties").properties()) {
      table.append(row(parent, prefix, key.getKey()));
      rows(key.getValue(), prefix + key.getKey() + ".", table);
      rows(key.getValue().path("items"), prefix + key.getKey() + "[].", table);
    }
  }

  private static String row(JsonNode parent, String prefix, String name) {
    JsonNode rule = parent.path("properties").path(name);
    boolean required =
        parent.path("required").valueStream().anyMatch(each -> each.asString().equals(name));
    String fallback = rule.has("default") ? code(rule.path("default")) : "";
    return Stream.of(
            "`" + prefix + name + "`",
            takes(rule),
            required ? "required" : fallback,
            rule.path("description").asString())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String takes(JsonNode rule) {
    if (rule.has("enum")) {
      return rule.path("enum")
          .valueStream()
          .map(ProtocolReferenceTest::code)
          .collect(Collectors.joining(" "));
    } else if (rule.has("items")) {
      return "list of " + takes(rule.path("items"));
    } else if (rule.has("$ref")) {
      return rule.path("$ref").asString().replace("#/$defs/", "");
    } else if (rule.has("const")) {
      return code(rule.path("const"));
    }
    return switch (rule.path("type").isString() ? rule.path("type").asString() : "value") {
      case "object" -> "keys";
      case "boolean" -> "`true` `false`";
      case "string" -> "text";
      case "integer" -> "whole number";
      case "number" -> "number";
      default -> "value";
    };
  }

  private static String code(JsonNode value) {
    return "`" + value.toString().replace("\"", "").replaceAll("([,:])(?=.)", "$1 ") + "`";
  }
}
