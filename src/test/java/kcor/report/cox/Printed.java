package kcor.report.cox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kcor.run.Studies;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The folder that {@code kcor run} wrote, read back as a user would. */
record Printed(Path out) {
  static final String NO_NUMBER = "\\b(NaN|Infinity|null)\\b|∞";

  static Printed run(Path folder, String protocol, Path data) throws IOException {
    Path own = Files.createTempDirectory(folder, "run");
    Path plan = Files.writeString(own.resolve("plan.yaml"), protocol);
    Studies.Answer answer =
        Studies.kcor("run", "--protocol", plan, "--data", data, "--out", own.resolve("out"));
    assertThat(answer.status()).as(answer.err()).isZero();
    return new Printed(own.resolve("out"));
  }

  static Printed run(Path folder, String protocol, CharSequence csv) throws IOException {
    return run(
        folder, protocol, Files.writeString(Files.createTempFile(folder, "data", ".csv"), csv));
  }

  /** For the columns t, e and a. */
  static String protocol(String cox, String otherSections) {
    return "format: 1\ntitle: A test\ndata: {layout: survival, columns: {time: t, event: e, arm: a}}\nweightedCox: {%s}\n%s\n"
        .formatted(cox, otherSections);
  }

  JsonNode results() throws IOException {
    return JsonMapper.shared().readTree(Files.readString(out.resolve("results.json")));
  }

  JsonNode cox() throws IOException {
    return results().required("weightedCox");
  }

  double number(String pointer) throws IOException {
    return cox().requiredAt(pointer).doubleValue();
  }

  /** The page's words, figures' too, with single spaces. */
  String page() throws IOException {
    return words(Files.readString(out.resolve("report.html")));
  }

  static String words(String html) {
    return html.replaceAll("(?s)<style.*?</style>", "")
        .replaceAll("<[^>]*>", " ")
        .replace("&lt;", "<")
        .replaceAll("[\\s\\h]+", " ");
  }

  String pdf() throws IOException {
    try (PDDocument document = Loader.loadPDF(out.resolve("report.pdf").toFile())) {
      return new PDFTextStripper().getText(document).replaceAll("[\\s\\h]+", " ");
    }
  }

  String workbook() throws IOException {
    StringBuilder xml = new StringBuilder();
    try (ZipFile zip = new ZipFile(out.resolve("results.xlsx").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        xml.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return words(xml.toString());
  }

  /** The text of every output. */
  String everything() throws IOException {
    return String.join(" ", page(), pdf(), workbook(), results().toString());
  }

  long size(String file) throws IOException {
    return Files.size(out.resolve(file));
  }
}
