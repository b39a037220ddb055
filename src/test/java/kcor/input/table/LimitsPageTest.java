package kcor.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kcor.input.container.FileLimits;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds docs/limits.md to the constants, which it reads by name so that they can stay private. */
class LimitsPageTest {
  private static final Pattern ROW = Pattern.compile("\\| ([^|]+) \\| ([\\d,]+)(?: ([MG])B)? \\|");

  private final Map<String, Long> limits = new HashMap<>();

  @Test
  void thePageStatesEachLimitAsTheCodeHasIt() throws IOException, ReflectiveOperationException {
    addData();
    addElsewhere();
    addSchema();
    Map<String, Long> stated =
        ROW.matcher(Files.readString(Path.of("docs", "limits.md")))
            .results()
            .collect(
                Collectors.toMap(row -> row.group(1), row -> size(row.group(2), row.group(3))));
    assertThat(stated).containsExactlyInAnyOrderEntriesOf(limits);
  }

  private static long size(String digits, String unit) {
    return Long.parseLong(digits.replace(",", ""))
        << (unit == null ? 0 : unit.equals("M") ? 20 : 30);
  }

  private void add(String name, long value) {
    limits.put(name, value);
  }

  private void addData() {
    add("Data file", FileLimits.FILE_BYTES);
    add("Expanded size", FileLimits.EXPANDED_BYTES);
    add("Expansion ratio", FileLimits.EXPANSION);
    add("Expansion at any ratio", FileLimits.ALWAYS_EXPANDED_BYTES);
    add("Layers of compression", FileLimits.LAYERS);
    add("Memory to unpack xz", 1024L * FileLimits.XZ_MEMORY_KIB);
    add("Files in a zip", FileLimits.ZIP_MEMBERS);
    add("Sheets", FileLimits.SHEETS);
    add("Line", FileLimits.LINE_BYTES);
    add("Columns", FileLimits.COLUMNS);
    add("Different texts in a workbook", FileLimits.SHARED_STRINGS);
    add("Text in a workbook", FileLimits.SHARED_STRING_BYTES);
    add("Weeks", Limits.WEEKS);
    add("Groups", Limits.GROUPS);
    add("Strata", Limits.STRATA);
    add("Weekly counts", Limits.STRATUM_WEEKS);
    add("Problems in data", Limits.PROBLEMS);
  }

  private void addElsewhere() throws ReflectiveOperationException {
    String upload =
        field("cli.ServeCommand", "maxUpload").getAnnotation(Option.class).defaultValue();
    add(
        "Upload",
        size(upload.substring(0, upload.length() - 1), upload.substring(upload.length() - 1)));
    add("Form", constant("web.upload.Incoming", "LARGEST_FORM"));
    add("Parts of an upload", constant("web.upload.Submission", "MOST_PARTS"));
    add("Cohorts", constant("protocol.KcorSection", "MAX_COHORTS"));
    add("Survival rows", constant("input.survival.SubjectCells", "MOST_SUBJECT_ROWS"));
    add("Covariate cells", constant("input.survival.SubjectCells", "MOST_COVARIATE_CELLS"));
    add("Levels of a factor", constant("input.survival.Labels", "MOST"));
    add("Simulated records", constant("run.simulation.SimulationRequest", "MOST_RECORDS"));
    add("Protocol file", Protocol.MAX_BYTES);
    add("Nesting", constant("protocol.YamlReader", "MAX_DEPTH"));
    add("Values", constant("protocol.YamlReader", "MAX_VALUES"));
    add("Problems in a protocol", constant("protocol.Faults", "MOST_SHOWN"));
    add("Bundle", constant("run.files.Bundle", "MOST_BYTES"));
    add("Files in a bundle", constant("run.files.Bundle", "MOST_ENTRIES"));
    add("Attachments of a PDF", constant("report.pdf.PdfAttachments", "MOST_MEGABYTES") << 20);
  }

  private static Field field(String type, String name) throws ReflectiveOperationException {
    return Class.forName("kcor." + type).getDeclaredField(name);
  }

  private static long constant(String type, String name) throws ReflectiveOperationException {
    Field field = field(type, name);
    field.setAccessible(true);
    return field.getLong(null);
  }

  private void addSchema() {
    JsonNode schema =
        JsonMapper.shared().readTree(Path.of("src/main/resources/kcor/protocol.schema.json"));
    add("Enrollments", bound(schema, "kcor.enrollment", "maxItems"));
    add("Comparisons", bound(schema, "kcor.comparisons", "maxItems"));
    add("Dose columns", bound(schema, "data.columns.doses", "maxItems"));
    add("Exclusion rules", bound(schema, "data.exclude", "maxItems"));
    add("Replicates", bound(schema, "uncertainty.replicates", "maximum"));
    add(
        "Simulated data sets",
        bound(schema, "kcor.controls.operatingCharacteristics.dataSets", "maximum"));
    add("Time weights", bound(schema, "weightedCox.weights", "maxItems"));
    add("Title", bound(schema, "title", "maxLength"));
    add("Other text", schema.at("/$defs/text/maxLength").asLong());
  }

  private static long bound(JsonNode schema, String key, String keyword) {
    return schema.at(("." + key).replace(".", "/properties/") + "/" + keyword).asLong();
  }
}
