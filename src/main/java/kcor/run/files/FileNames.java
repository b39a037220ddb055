package kcor.run.files;

import java.util.regex.Pattern;

/** The names of a run's files. */
public final class FileNames {
  public static final String HTML = "report.html";
  public static final String PDF = "report.pdf";
  public static final String WORD = "report.docx";
  public static final String RESULTS = "results.json";
  public static final String WORKBOOK = "results.xlsx";
  public static final String PROTOCOL = "protocol.yaml";
  public static final String MANIFEST = "manifest.json";
  public static final String SUMMARY_LOG = "KCOR_summary.log";
  public static final String COUNTS = "counts.csv";
  public static final String TIMESTAMP = "timestamp.tst";
  public static final String BUNDLE = "bundle.zip";

  private static final Pattern PLAIN = Pattern.compile("(\\w[\\w-]*/)?\\w[\\w.-]*");

  private FileNames() {}

  /** Whether a name is safe to look for in a folder: a manifest is anyone's text. */
  static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches();
  }

  /** The media type of a run's file. */
  public static String mediaType(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> "text/html; charset=utf-8";
      case "pdf" -> "application/pdf";
      case "json" -> "application/json";
      case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
      case "docx" -> "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
      case "yaml" -> "application/yaml";
      case "log" -> "text/plain; charset=utf-8";
      case "csv" -> "text/csv; charset=utf-8";
      case "zip" -> "application/zip";
      case "svg" -> "image/svg+xml";
      case "png" -> "image/png";
      default -> "application/octet-stream";
    };
  }
}
