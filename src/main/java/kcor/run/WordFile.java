package kcor.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import kcor.report.document.Document;
import kcor.report.docx.DocxReport;
import kcor.run.files.Bundle;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** {@code report.docx}, with the same bytes whenever it is made, so that it can be verified. */
final class WordFile {
  private WordFile() {}

  /** Zips the parts again, because POI dates each by the clock. */
  static byte[] of(Document document) {
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(new ByteArrayInputStream(DocxReport.render(document)))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        parts.put(part.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Bundle.zip(parts);
  }
}
