package kcor.run;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import kcor.analysis.Results;
import kcor.input.account.CountData;
import kcor.input.counts.CountsWriter;
import kcor.model.Internal;
import kcor.report.FirstPage;
import kcor.report.ResultsJson;
import kcor.report.StudyReport;
import kcor.report.document.Document;
import kcor.report.export.Exports;
import kcor.report.html.HtmlReport;
import kcor.report.pdf.Attachment;
import kcor.report.pdf.PdfReport;
import kcor.report.study.Provenance;
import kcor.report.workbook.WorkbookReport;
import kcor.run.files.Bundle;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;
import kcor.run.status.StatusReport;
import org.jspecify.annotations.Nullable;

/**
 * A run's results, printed. The files follow from the results and the manifest's facts alone, so a
 * verifier can print them again.
 */
public final class RunFiles {
  private static final Map<String, String> ATTACHED =
      Map.of(
          FileNames.PROTOCOL, "The protocol",
          FileNames.RESULTS, "The results at full precision",
          FileNames.MANIFEST, "Hashes, version and times",
          FileNames.TIMESTAMP, "The protocol's RFC 3161 timestamp");

  private final Document document;
  private final Manifest facts;
  private final SortedMap<String, byte[]> listed;
  private final byte @Nullable [] counts;

  private RunFiles(
      Document document,
      Manifest facts,
      SortedMap<String, byte[]> listed,
      byte @Nullable [] counts) {
    this.document = document;
    this.facts = facts;
    this.listed = listed;
    this.counts = counts;
  }

  /**
   * Prints every format at once.
   *
   * @param results for the anonymous form, with the redacted protocol
   * @param facts the manifest, without files
   * @param token the registration's timestamp
   */
  public static RunFiles print(
      Results results, Manifest facts, byte @Nullable [] token, byte @Nullable [] counts) {
    Background<byte[]> json = Background.start(() -> ResultsJson.bytes(results));
    Document document = StudyReport.document(results, provenance(facts));
    Background<byte[]> workbook = Background.start(() -> WorkbookReport.bytes(document));
    Background<byte[]> html = Background.start(() -> HtmlReport.bytes(document));
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put(FileNames.PROTOCOL, results.protocol().bytes());
    files.put(FileNames.RESULTS, json.get());
    if (token != null) {
      files.put(FileNames.TIMESTAMP, token);
    }
    files.put(FileNames.PDF, PdfReport.bytes(document, attachments(files, facts)));
    files.put(FileNames.HTML, html.get());
    files.put(FileNames.WORKBOOK, workbook.get());
    StudyReport.summaryLog(results).ifPresent(log -> files.put(FileNames.SUMMARY_LOG, log));
    return new RunFiles(document, facts, files, counts);
  }

  /** The weekly counts as {@code counts.csv}; null where there are none that may be shared. */
  public static byte @Nullable [] counts(Results results) {
    CountData data = Extras.mayShareCounts(results.protocol()) ? results.counts() : null;
    return data == null ? null : CountsWriter.bytes(data.counts(), data.outcomeColumn());
  }

  /** The files by name, with the manifest that lists them. */
  public SortedMap<String, byte[]> files(Extras extras) {
    SortedMap<String, byte[]> files = new TreeMap<>(listed);
    if (extras.exports()) {
      files.putAll(Exports.files(document));
    }
    if (extras.word()) {
      files.put(FileNames.WORD, WordFile.of(document));
    }
    files.put(FileNames.MANIFEST, facts.listing(files).bytes());
    if (extras.counts() && counts != null) {
      files.put(FileNames.COUNTS, counts);
    }
    if (extras.bundle()) {
      files.put(FileNames.BUNDLE, Bundle.zip(files));
    }
    return files;
  }

  /** What the report's first page says. */
  @Internal
  public FirstPage firstPage() {
    return FirstPage.of(document);
  }

  Document document() {
    return document;
  }

  private static Provenance provenance(Manifest facts) {
    return new Provenance(
        facts.data().stream()
            .map(file -> new Provenance.HashedFile(file.name(), file.sha256()))
            .toList(),
        facts.version(),
        facts.createdAt(),
        facts.originalProtocolSha256(),
        StatusReport.of(facts.archive()));
  }

  private static List<Attachment> attachments(Map<String, byte[]> files, Manifest facts) {
    SortedMap<String, byte[]> attached = new TreeMap<>(files);
    attached.put(FileNames.MANIFEST, facts.listing(files).bytes());
    return attached.entrySet().stream()
        .map(file -> attachment(file.getKey(), file.getValue()))
        .toList();
  }

  static Attachment attachment(String name, byte[] bytes) {
    return new Attachment(
        name, FileNames.mediaType(name), ATTACHED.getOrDefault(name, name), bytes);
  }
}
