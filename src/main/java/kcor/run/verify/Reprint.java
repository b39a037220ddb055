package kcor.run.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kcor.model.Problem;
import kcor.report.document.Words;
import kcor.run.files.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Compares the files that people read with the same files printed from the rerun. A hash cannot
 * show that a page was edited, since whoever edits it can update the manifest.
 *
 * @param status the registration's status, as the first page words it
 */
record Reprint(MatchLevel level, PrintedNumbers numbers, String status) {
  private static final Set<String> CHECKED_OTHERWISE =
      Set.of(FileNames.MANIFEST, FileNames.PROTOCOL, FileNames.RESULTS, FileNames.TIMESTAMP);
  private static final Set<String> PAGES = Set.of(FileNames.HTML, FileNames.PDF, FileNames.WORD);
  private static final int CONTEXT = 15;

  /**
   * Compares each file of the run with the rerun's.
   *
   * @param listed the names in the run's manifest
   */
  List<Check> checks(ReportFiles report, Set<String> listed, Map<String, byte[]> printed) {
    List<String> same = new ArrayList<>();
    List<String> unlike = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    Set<String> names = new TreeSet<>(listed);
    printed.keySet().stream()
        .filter(name -> !report.isPdf() || name.equals(FileNames.PDF))
        .forEach(names::add);
    names.removeAll(CHECKED_OTHERWISE);
    for (String name : names) {
      byte[] theirs = report.files().get(name);
      byte[] ours = printed.get(name);
      if (Arrays.equals(theirs, ours)) {
        same.add(name);
        continue;
      }
      faults(name, theirs, ours).forEach(fault -> faults.add(name + ": " + fault));
      if (theirs != null) {
        unlike.add(name);
      }
    }
    if (!faults.isEmpty()) {
      return List.of(Check.failed("These files are not what the rerun prints.", faults));
    }
    List<Check> checks = new ArrayList<>();
    if (!same.isEmpty()) {
      checks.add(Check.passed("The rerun prints " + named(same) + " byte for byte."));
    }
    if (!unlike.isEmpty()) {
      checks.add(Check.unchecked(limit(), List.of(named(unlike))));
    }
    return checks;
  }

  private List<String> faults(String name, byte @Nullable [] theirs, byte @Nullable [] ours) {
    // Exports are numbered, so their names hold only where the rerun has the same tables.
    boolean sameTables = level == MatchLevel.BYTES || level == MatchLevel.TEXT;
    if (theirs == null || ours == null) {
      String absence = ours == null ? "the rerun writes no such file" : "it is missing";
      return sameTables ? List.of(absence) : List.of();
    }
    return sameTables || !name.contains("/") ? differences(name, theirs, ours) : List.of();
  }

  private List<String> differences(String name, byte[] theirs, byte[] ours) {
    List<String> reported = PrintedText.of(name, theirs);
    List<String> rerun = PrintedText.of(name, ours);
    String reportedText = String.join(" ", reported);
    String rerunText = String.join(" ", rerun);
    return switch (level) {
      case BYTES ->
          List.of(
              reported.equals(rerun)
                  ? "its text is the same, but its drawing, styles or metadata are not"
                  : firstDifference(reported, rerun));
      case TEXT -> reported.equals(rerun) ? List.of() : List.of(firstDifference(reported, rerun));
      case NUMBERS -> {
        List<String> missing =
            new ArrayList<>(PrintedNumbers.missingNumbers(reportedText, rerunText));
        if (rerunText.contains(status) && !reportedText.contains(status)) {
          missing.add("does not give the status “" + status + "”");
        }
        yield missing;
      }
      case ESTIMATES ->
          PAGES.contains(name) ? numbers.missingEstimates(reportedText, rerunText) : List.of();
    };
  }

  private String limit() {
    return switch (level) {
      case BYTES, TEXT ->
          "Another machine printed these files. Their text is the rerun’s; their drawings and"
              + " styles were not compared.";
      case NUMBERS ->
          "The printed pages give the rerun’s estimates and status. Comparing the rest of these"
              + " files needs the data.";
      case ESTIMATES ->
          "The printed pages give the rerun’s main estimates. Comparing the rest of these files"
              + " needs the data and the build that made them; or run the protocol for new ones.";
    };
  }

  private static String named(List<String> names) {
    List<String> main = new ArrayList<>(names.stream().filter(n -> !n.contains("/")).toList());
    if (main.size() < names.size()) {
      main.add(Words.plural(names.size() - main.size(), "export"));
    }
    return Words.list(main);
  }

  private static String firstDifference(List<String> reported, List<String> rerun) {
    int at = Arrays.mismatch(reported.toArray(), rerun.toArray());
    String theirs = at < reported.size() ? reported.get(at) : "";
    String ours = at < rerun.size() ? rerun.get(at) : "";
    int from = Math.max(0, Arrays.mismatch(theirs.toCharArray(), ours.toCharArray()) - CONTEXT);
    return "reported "
        + Problem.quote(theirs.substring(from))
        + ", rerun "
        + Problem.quote(ours.substring(from));
  }
}
