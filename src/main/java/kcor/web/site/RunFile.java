package kcor.web.site;

import java.util.List;
import kcor.run.files.FileNames;

/** A file on the downloads page, with what it is for. */
record RunFile(String name, String purpose) {
  private static final List<RunFile> KNOWN =
      List.of(
          new RunFile(
              FileNames.PDF,
              "The report, for a journal. It carries the protocol, the results and the manifest."),
          new RunFile(
              FileNames.HTML, "The report as one web page, which opens without this server."),
          new RunFile(
              FileNames.WORD,
              "The report as a Word file, for a manuscript. It takes some seconds to make; the PDF is the verifiable record."),
          new RunFile(FileNames.WORKBOOK, "The tables and series, as a workbook."),
          new RunFile(FileNames.RESULTS, "The results at full precision, for scripts."),
          new RunFile(
              "exports.zip",
              "Each figure as SVG and as print-resolution PNG, and each table as CSV. It takes some seconds to make."),
          new RunFile(
              FileNames.BUNDLE,
              "The run's files together, without data. Whoever has the data can verify it."),
          new RunFile(
              "bundle-with-counts.zip",
              "The same with the weekly counts, so that it verifies by itself."),
          new RunFile(FileNames.COUNTS, "The weekly counts that were analysed."),
          new RunFile(FileNames.PROTOCOL, "The protocol that was run."),
          new RunFile(FileNames.MANIFEST, "Hashes, version and times."),
          new RunFile(
              FileNames.SUMMARY_LOG,
              "One line for each fit, as the KCOR specification lays it out."),
          new RunFile(FileNames.TIMESTAMP, "The registration's RFC 3161 timestamp."));

  /** The named files, the most wanted first. */
  static List<RunFile> described(List<String> names) {
    return KNOWN.stream().filter(file -> names.contains(file.name)).toList();
  }
}
