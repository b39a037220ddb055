package kcor.run.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Sha256;
import kcor.report.pdf.PdfAttachments;
import kcor.run.files.Bundle;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * The files under test, whether they came as a folder, a bundle or a PDF.
 *
 * @param isPdf whether they are a PDF and its attachments. Its manifest cannot list the PDF itself
 * @param bundleBeside in a folder, the bundle that repeats them
 */
record ReportFiles(
    SortedMap<String, byte[]> files, boolean isPdf, @Nullable DataFile bundleBeside) {
  /** What a reader of a folder would take for a run's files, listed in its manifest or not. */
  static final List<String> USUAL =
      List.of(
          FileNames.PROTOCOL,
          FileNames.RESULTS,
          FileNames.HTML,
          FileNames.PDF,
          FileNames.WORKBOOK,
          FileNames.SUMMARY_LOG,
          FileNames.TIMESTAMP);

  /** A file's bytes; none if it is absent. */
  byte[] file(String name) {
    return files.getOrDefault(name, new byte[0]);
  }

  /** Goes by content, not by name. */
  static ReportFiles read(DataFile source) {
    ReportFiles report;
    try {
      report = Files.isDirectory(source.path()) ? folder(source) : single(source);
    } catch (IOException e) {
      throw new InputException(
          source.name(), "", "This cannot be read.", "Check its path and its permissions.");
    }
    if (!report.files.containsKey(FileNames.MANIFEST)
        && !report.files.containsKey(FileNames.RESULTS)) {
      throw notARun(source);
    }
    return report;
  }

  private static ReportFiles single(DataFile source) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(source.path())) {
      start = new String(in.readNBytes(4), ISO_8859_1);
    }
    if (start.startsWith("PK")) {
      return new ReportFiles(Bundle.read(source), false, null);
    } else if (!start.equals("%PDF")) {
      throw notARun(source);
    }
    byte[] pdf = bytes(source, source.path(), Bundle.MOST_BYTES);
    SortedMap<String, byte[]> files = new TreeMap<>(PdfAttachments.read(source.name(), pdf));
    files.put(FileNames.PDF, pdf);
    return new ReportFiles(files, true, null);
  }

  private static ReportFiles folder(DataFile source) throws IOException {
    TreeSet<String> names = new TreeSet<>(USUAL);
    names.addAll(List.of(FileNames.MANIFEST, FileNames.COUNTS));
    Path manifestFile = source.path().resolve(FileNames.MANIFEST);
    if (Files.isRegularFile(manifestFile)) {
      try {
        Manifest manifest = Manifest.read(bytes(source, manifestFile, Bundle.MOST_BYTES));
        names.addAll(manifest.files().keySet());
        if (isUsersOwn(source.path().resolve(FileNames.COUNTS), manifest)) {
          names.remove(FileNames.COUNTS);
        }
      } catch (Manifest.UnreadableException e) {
        // The verifier reads it again, and reports this as a failed check.
      }
    }
    SortedMap<String, byte[]> files = new TreeMap<>();
    long room = Bundle.MOST_BYTES;
    for (String name : names) {
      Path file = source.path().resolve(name);
      if (Files.isRegularFile(file)) {
        byte[] bytes = bytes(source, file, room);
        room -= bytes.length;
        files.put(name, bytes);
      }
    }
    Path bundle = source.path().resolve(FileNames.BUNDLE);
    return new ReportFiles(files, false, Files.isRegularFile(bundle) ? DataFile.of(bundle) : null);
  }

  /** A file of that name is the user's own if the run made none, or if the run read it. */
  private static boolean isUsersOwn(Path counts, Manifest manifest) throws IOException {
    if (manifest.countsSha256() == null || !Files.isRegularFile(counts)) {
      return true;
    }
    String hash = Sha256.of(counts);
    return !hash.equals(manifest.countsSha256())
        && manifest.data().stream().anyMatch(file -> file.sha256().equals(hash));
  }

  private static byte[] bytes(DataFile source, Path file, long room) throws IOException {
    if (Files.size(file) > room) {
      throw new InputException(
          source.name(), "", "This is over 256 MB, more than a run makes.", "Check the path.");
    }
    return Files.readAllBytes(file);
  }

  private static InputException notARun(DataFile source) {
    return new InputException(
        source.name(),
        "",
        "This holds no run's manifest or results.",
        "Give a run's folder, its bundle.zip, or its report.pdf as it was written.");
  }
}
