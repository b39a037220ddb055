package kcor.run.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kcor.model.InputException;
import kcor.model.Sha256;
import kcor.report.document.Words;
import kcor.report.pdf.PdfAttachments;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;

/** Checks a run's files against their manifest, and the PDF's attachments against the files. */
final class HashChecks {
  private HashChecks() {}

  static List<Check> of(Subject subject, Manifest manifest) {
    Map<String, String> listed = new TreeMap<>(manifest.files());
    if (manifest.countsSha256() != null && subject.files().containsKey(FileNames.COUNTS)) {
      listed.put(FileNames.COUNTS, manifest.countsSha256());
    }
    List<String> faults = new ArrayList<>();
    listed.forEach(
        (name, hash) -> {
          byte[] bytes = subject.files().get(name);
          if (bytes == null) {
            faults.add(name + " is missing");
          } else if (!Sha256.of(bytes).equals(hash)) {
            faults.add(name + " has changed: its SHA-256 is " + Sha256.of(bytes) + ", not " + hash);
          }
        });
    List<String> others = new ArrayList<>(subject.files().keySet());
    others.removeAll(listed.keySet());
    others.removeIf(
        name -> name.equals(FileNames.MANIFEST) || (subject.isPdf() && name.equals(FileNames.PDF)));
    others.stream()
        .filter(Subject.USUAL::contains)
        .forEach(name -> faults.add(name + " is not in the manifest"));
    others.removeAll(Subject.USUAL);

    List<Check> checks = new ArrayList<>();
    checks.add(
        faults.isEmpty()
            ? Check.passed(
                Words.plural(listed.size(), "file matches its hash", "files match their hashes")
                    + " in the manifest.")
            : Check.failed("The files do not match the manifest.", faults));
    if (!others.isEmpty()) {
      checks.add(Check.unchecked("These files are no part of the run.", others));
    }
    byte[] pdf = subject.files().get(FileNames.PDF);
    if (pdf != null && !subject.isPdf()) {
      checks.add(attachments(pdf, subject, manifest));
    }
    return checks;
  }

  private static Check attachments(byte[] pdf, Subject subject, Manifest manifest) {
    List<String> faults = new ArrayList<>();
    try {
      Map<String, byte[]> attached = PdfAttachments.read(FileNames.PDF, pdf);
      for (String name : List.of(FileNames.PROTOCOL, FileNames.RESULTS)) {
        if (!Arrays.equals(attached.get(name), subject.files().get(name))) {
          faults.add("its " + name + " differs");
        }
      }
      Manifest inner = Manifest.read(attached.getOrDefault(FileNames.MANIFEST, new byte[0]));
      if (!inner.withoutFiles().equals(manifest.withoutFiles())) {
        faults.add("its manifest tells of other data, times or registration");
      }
    } catch (InputException | Manifest.UnreadableException e) {
      faults.add("its attachments cannot be read");
    }
    return faults.isEmpty()
        ? Check.passed("The PDF carries the same protocol, results and manifest.")
        : Check.failed("The PDF does not carry what lies beside it.", faults);
  }
}
