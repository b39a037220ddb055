package kcor.run.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Sha256;
import kcor.report.document.Words;
import kcor.report.pdf.PdfAttachments;
import kcor.run.files.Bundle;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;

/** Checks a run's files against their manifest, and against their copies in its PDF and bundle. */
final class HashChecks {
  /** Every run writes these, so a manifest without one has had it struck out. */
  private static final List<String> ALWAYS_WRITTEN =
      List.of(FileNames.HTML, FileNames.PDF, FileNames.WORKBOOK);

  private HashChecks() {}

  static List<Check> of(ReportFiles report, Manifest manifest) {
    Map<String, String> listed = new TreeMap<>(manifest.files());
    if (manifest.countsSha256() != null && report.files().containsKey(FileNames.COUNTS)) {
      listed.put(FileNames.COUNTS, manifest.countsSha256());
    }
    TreeSet<String> unlisted = new TreeSet<>(report.files().keySet());
    if (report.isPdf()) {
      unlisted.remove(FileNames.PDF);
    } else {
      unlisted.addAll(ALWAYS_WRITTEN);
    }
    unlisted.remove(FileNames.MANIFEST);
    unlisted.removeAll(listed.keySet());

    List<String> faults = changed(report, listed);
    unlisted.stream()
        .filter(ReportFiles.USUAL::contains)
        .forEach(name -> faults.add(name + " is not in the manifest"));
    unlisted.removeIf(ReportFiles.USUAL::contains);

    List<Check> checks = new ArrayList<>();
    checks.add(
        faults.isEmpty()
            ? Check.passed(
                Words.plural(listed.size(), "file matches its hash", "files match their hashes")
                    + " in the manifest.")
            : Check.failed("The files do not match the manifest.", faults));
    if (!unlisted.isEmpty()) {
      checks.add(Check.unchecked("These files are no part of the run.", List.copyOf(unlisted)));
    }
    if (!report.isPdf() && report.files().containsKey(FileNames.PDF)) {
      checks.add(attachments(report));
    }
    if (report.bundleBeside() != null) {
      checks.add(bundle(report.bundleBeside(), report, manifest));
    }
    return checks;
  }

  private static List<String> changed(ReportFiles report, Map<String, String> listed) {
    List<String> faults = new ArrayList<>();
    listed.forEach(
        (name, hash) -> {
          byte[] bytes = report.files().get(name);
          if (bytes == null) {
            faults.add(name + " is missing");
          } else if (!Sha256.of(bytes).equals(hash)) {
            faults.add(name + " has changed: its SHA-256 is " + Sha256.of(bytes) + ", not " + hash);
          }
        });
    return faults;
  }

  private static Check attachments(ReportFiles report) {
    List<String> faults = new ArrayList<>();
    try {
      Map<String, byte[]> attached = PdfAttachments.read(FileNames.PDF, report.file(FileNames.PDF));
      for (String name : List.of(FileNames.PROTOCOL, FileNames.RESULTS, FileNames.TIMESTAMP)) {
        if (!Arrays.equals(attached.get(name), report.files().get(name))) {
          faults.add("its " + name + " differs");
        }
      }
      byte[] inner = attached.getOrDefault(FileNames.MANIFEST, new byte[0]);
      Manifest.read(inner);
      faults.addAll(
          ManifestDifferences.between(report.file(FileNames.MANIFEST), inner, "in the PDF"));
    } catch (InputException | Manifest.UnreadableException e) {
      faults.add("its attachments cannot be read");
    }
    return faults.isEmpty()
        ? Check.passed("The PDF carries the same protocol, results and manifest.")
        : Check.failed("report.pdf does not carry what lies beside it.", faults);
  }

  private static Check bundle(DataFile bundle, ReportFiles report, Manifest manifest) {
    List<String> faults = new ArrayList<>();
    try {
      Map<String, byte[]> zipped = new TreeMap<>(Bundle.read(bundle));
      // The counts may travel with either alone.
      byte[] counts = zipped.remove(FileNames.COUNTS);
      if (counts != null && !Objects.equals(Sha256.of(counts), manifest.countsSha256())) {
        faults.add("its " + FileNames.COUNTS + " differs");
      }
      TreeSet<String> names = new TreeSet<>(zipped.keySet());
      names.addAll(manifest.files().keySet());
      names.add(FileNames.MANIFEST);
      names.stream()
          .filter(name -> !Arrays.equals(zipped.get(name), report.files().get(name)))
          .forEach(name -> faults.add("its " + name + " differs"));
    } catch (InputException e) {
      faults.add("it cannot be read");
    }
    return faults.isEmpty()
        ? Check.passed("The bundle holds the same files.")
        : Check.failed("bundle.zip does not hold what lies beside it.", faults);
  }
}
