package kcor.run.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kcor.run.files.Bundle;

/**
 * The words and numbers in a printed file, without its compression and drawing, which may differ
 * between two machines that run one build.
 */
final class PrintedText {
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  private PrintedText() {}

  /** The pieces of text in order; none if the file is not what its name says. */
  static List<String> of(String name, byte[] bytes) {
    try {
      return switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "pdf" -> pages(bytes);
        case "xlsx", "docx" -> officeParts(bytes);
        case "html", "svg" -> betweenTags(bytes);
        case "png" -> List.of();
        default -> new String(bytes, UTF_8).lines().toList();
      };
    } catch (IOException | RuntimeException e) {
      // The PDF parser reports malformed content with unchecked exceptions of many kinds.
      return List.of();
    }
  }

  private static List<String> pages(byte[] pdf) throws IOException {
    List<String> lines = new ArrayList<>();
    try (PdfReader reader = new PdfReader(pdf)) {
      PdfTextExtractor extractor = new PdfTextExtractor(reader);
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        extractor.getTextFromPage(page).lines().forEach(lines::add);
      }
    }
    return lines;
  }

  /** In order of the parts' names, which zipping them again does not change. */
  private static List<String> officeParts(byte[] file) throws IOException {
    Map<String, List<String>> parts = new TreeMap<>();
    int room = Bundle.MOST_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry part = zip.getNextEntry();
          part != null && room > 0;
          part = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(room);
        room -= bytes.length;
        if (!part.getName().endsWith(".png")) {
          parts.put(part.getName(), betweenTags(bytes));
        }
      }
    }
    return parts.values().stream().flatMap(List::stream).toList();
  }

  private static List<String> betweenTags(byte[] markup) {
    return TAG.splitAsStream(new String(markup, UTF_8))
        .map(String::strip)
        .filter(piece -> !piece.isEmpty())
        .toList();
  }
}
