package kcor.run.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kcor.model.Problem;
import kcor.report.document.Words;
import kcor.run.files.FileNames;

/**
 * Compares the files that people read with the same files printed from the rerun. A hash cannot
 * show that a page was edited, since whoever edits it can update the manifest.
 */
final class Reprint {
  private static final List<String> CHECKED_OTHERWISE =
      List.of(FileNames.MANIFEST, FileNames.PROTOCOL, FileNames.RESULTS, FileNames.TIMESTAMP);

  private Reprint() {}

  static List<Check> of(Subject subject, Map<String, byte[]> printed) {
    List<String> same = new ArrayList<>();
    List<String> drawnOtherwise = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    subject
        .files()
        .forEach(
            (name, theirs) -> {
              byte[] ours = printed.get(name);
              if (ours == null || CHECKED_OTHERWISE.contains(name)) {
                return;
              } else if (Arrays.equals(theirs, ours)) {
                same.add(name);
                return;
              }
              List<String> reported = Wording.of(name, theirs);
              List<String> rerun = Wording.of(name, ours);
              if (reported.equals(rerun)) {
                drawnOtherwise.add(name);
              } else {
                faults.add(name + ": " + firstDifference(reported, rerun));
              }
            });
    List<Check> checks = new ArrayList<>();
    if (!faults.isEmpty()) {
      checks.add(Check.failed("These files do not say what the rerun prints.", faults));
    } else if (!same.isEmpty()) {
      String which = same.size() > 5 ? same.size() + " files" : Words.list(same);
      checks.add(Check.passed("The rerun prints " + which + " byte for byte."));
    }
    if (!drawnOtherwise.isEmpty()) {
      checks.add(
          Check.unchecked(
              "These files have the rerun’s text but other bytes, as another machine’s may. Their"
                  + " drawings and styles were not compared.",
              drawnOtherwise));
    }
    return checks;
  }

  private static String firstDifference(List<String> reported, List<String> rerun) {
    int at = Arrays.mismatch(reported.toArray(), rerun.toArray());
    String theirs = at < reported.size() ? reported.get(at) : "";
    String ours = at < rerun.size() ? rerun.get(at) : "";
    int from = Math.max(0, Arrays.mismatch(theirs.toCharArray(), ours.toCharArray()) - 25);
    return "reported "
        + Problem.quote(theirs.substring(from))
        + ", rerun "
        + Problem.quote(ours.substring(from));
  }
}
