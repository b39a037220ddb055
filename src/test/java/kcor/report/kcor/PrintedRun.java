package kcor.report.kcor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.SharedFiles;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.pdf.PdfAttachments;
import kcor.report.pdf.PdfReading;
import kcor.run.Extras;
import kcor.run.StudyRun;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A whole run's files, read back as a user's programs would read them. */
final class PrintedRun {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?([eE]-?\\d+)?\\b");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d),(?=\\d{3}\\b)");

  private final Map<String, byte[]> files;
  private final Element html;
  private final List<String> pages;

  private PrintedRun(Map<String, byte[]> files) throws IOException {
    this.files = files;
    html = Jsoup.parse(text("report.html"));
    pages = PdfReading.pageTexts(pdf());
  }

  static PrintedRun of(String protocol, Path data) throws IOException {
    return of(protocol, data, false);
  }

  static PrintedRun of(String protocol, Path data, boolean anonymous) throws IOException {
    return new PrintedRun(
        StudyRun.files(
            Protocol.read("plan.yaml", protocol.getBytes(UTF_8)),
            List.of(DataFile.of(data)),
            anonymous,
            new Extras(false, false, false),
            Clock.fixed(Instant.parse("2025-01-02T03:04:05Z"), ZoneOffset.UTC),
            Progress.NONE));
  }

  /** A shipped simulated example, with few replicates and these top-level lines added. */
  static PrintedRun example(String name, String added) throws IOException {
    Path examples = Path.of("reports", "examples");
    return of(
        withFewReplicates(examples.resolve(name + ".yaml")) + added,
        examples.resolve(name + ".csv"));
  }

  /** A reference protocol on its data, with few replicates, for tests marked OutsideData. */
  static PrintedRun shared(String protocol, String data) throws IOException {
    return of(
        withFewReplicates(SharedFiles.path("protocols/" + protocol)),
        SharedFiles.path("data/" + data));
  }

  private static String withFewReplicates(Path protocol) throws IOException {
    return Files.readString(protocol).replaceAll("(?m)^uncertainty:.*", "")
        + "\nuncertainty: {replicates: 40}\n";
  }

  byte[] pdf() {
    return files.get("report.pdf");
  }

  List<String> pages() {
    return pages;
  }

  Element html() {
    return html;
  }

  private String text(String file) {
    return new String(files.get(file), UTF_8);
  }

  /** The table or figure whose title starts with these words. */
  Element exhibit(String title) {
    return html.select("figure").stream()
        .filter(each -> each.selectFirst("figcaption strong").text().contains(". " + title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing is titled " + title));
  }

  /** A table's rows, each with its subheading first and without the signs of verdicts. */
  List<List<String>> rows(String title) {
    List<List<String>> rows = new ArrayList<>();
    String subheading = "";
    for (Element row : exhibit(title).clone().select("tbody tr")) {
      row.select(".mark").remove();
      if (row.hasClass("group")) {
        subheading = row.text();
      } else {
        rows.add(
            Stream.concat(Stream.of(subheading), row.children().stream().map(Element::text))
                .toList());
      }
    }
    return rows;
  }

  /** The other cells of the row that starts with these. */
  List<String> row(String title, String... start) {
    return rows(title).stream()
        .filter(row -> row.subList(0, start.length).equals(List.of(start)))
        .map(row -> row.subList(start.length, row.size()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(title + " has no row " + List.of(start)));
  }

  /** The CSV and SVG files that the page offers, which are those that a run exports. */
  Map<String, String> downloads() {
    Map<String, String> downloads = new TreeMap<>();
    for (Element link : html.select("a[download]")) {
      String encoded = link.attr("href").split(",", -1)[1];
      downloads.put(link.attr("download"), new String(Base64.getDecoder().decode(encoded), UTF_8));
    }
    return downloads;
  }

  /** Each sheet's rows of numbers and strings, with the headings first. */
  Map<String, List<List<Object>>> sheets() throws IOException {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(files.get("results.xlsx")))) {
      for (var sheet : workbook) {
        List<List<Object>> rows = new ArrayList<>();
        for (var row : sheet) {
          List<Object> values = new ArrayList<>();
          for (var cell : row) {
            assertThat(cell.getCellType()).isIn(CellType.NUMERIC, CellType.STRING);
            values.add(
                cell.getCellType() == CellType.NUMERIC
                    ? (Object) cell.getNumericCellValue()
                    : cell.getStringCellValue());
          }
          rows.add(values);
        }
        sheets.put(sheet.getSheetName(), rows);
      }
    }
    return sheets;
  }

  /** All that each output says, by its name. A chart says its labels and its text alternative. */
  Map<String, String> outputs() throws IOException {
    Map<String, String> outputs = new TreeMap<>();
    outputs.put("report.html", words(html));
    outputs.put("report.pdf", THOUSANDS.matcher(String.join(" ", pages)).replaceAll(""));
    outputs.put("results.xlsx", sheets().toString());
    for (String file :
        List.of("results.json", "KCOR_summary.log", "protocol.yaml", "manifest.json")) {
      outputs.put(file, text(file));
    }
    PdfAttachments.read("report.pdf", pdf())
        .forEach((name, bytes) -> outputs.put("attached " + name, new String(bytes, UTF_8)));
    downloads()
        .forEach(
            (name, text) ->
                outputs.put(name, name.endsWith(".svg") ? words(Jsoup.parse(text)) : text));
    return outputs;
  }

  private static String words(Element page) {
    Element spaced = page.clone();
    spaced.select("text").append(" ");
    String labels = String.join(" ", page.select("[aria-label]").eachAttr("aria-label"));
    return THOUSANDS.matcher(spaced.text() + " " + labels).replaceAll("");
  }

  /** The names of the outputs that hold any of these numbers. */
  List<String> outputsWith(Set<Double> numbers) throws IOException {
    return outputs().entrySet().stream()
        .filter(output -> numbers(output.getValue()).anyMatch(numbers::contains))
        .map(Map.Entry::getKey)
        .toList();
  }

  static Stream<Double> numbers(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).map(Double::valueOf);
  }
}
