package kcor.run.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.archive.Sighting;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.ResultsJson;
import kcor.report.warmup.WarmUp;
import kcor.run.DataFiles;
import kcor.run.Extras;
import kcor.run.RunFiles;
import kcor.run.files.Build;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;

/** Runs a report's protocol again, and adds what the comparison shows to a list of checks. */
final class Rerun {
  private static final String PAGES_UNCHECKED =
      "The printed pages were not compared with the rerun, so go by results.json: ";

  private final Subject subject;
  private final Manifest manifest;
  private final List<Check> checks;
  private final Progress progress;
  private final boolean sameBuild;

  Rerun(Subject subject, Manifest manifest, List<Check> checks, Progress progress) {
    this.subject = subject;
    this.manifest = manifest;
    this.checks = checks;
    this.progress = progress;
    this.sameBuild = manifest.build().equals(Build.id());
  }

  /** Whether there was enough to rerun. */
  boolean with(List<DataFile> data) {
    try {
      Protocol protocol = Protocol.read(FileNames.PROTOCOL, subject.file(FileNames.PROTOCOL));
      if (!protocol.needsData()) {
        if (!data.isEmpty()) {
          checks.add(Check.unchecked("The data that you gave were not used: this run reads none."));
        }
        fromData(protocol, List.of());
      } else if (!data.isEmpty()) {
        checks.add(dataHashes(data));
        fromData(protocol, data);
      } else if (manifest.countsSha256() != null && subject.files().containsKey(FileNames.COUNTS)) {
        fromCounts(protocol);
      } else {
        checks.add(
            Check.unchecked(
                "The analysis was not rerun. It needs these data files.", lines(manifest.data())));
        return false;
      }
    } catch (InputException e) {
      checks.add(
          Check.failed("The rerun failed.", e.problems().stream().map(Problem::toString).toList()));
    }
    return true;
  }

  private Check dataHashes(List<DataFile> data) {
    List<Sighting> given = DataFiles.sightings(data);
    if (hashes(given).equals(hashes(manifest.data()))) {
      return Check.passed("The data are the files that the manifest names, byte for byte.");
    }
    List<String> details = new ArrayList<>();
    lines(manifest.data()).forEach(line -> details.add("reported " + line));
    lines(given).forEach(line -> details.add("given " + line));
    return Check.failed(
        "The data are not the files that the manifest names. Even saving a file again changes its"
            + " hash; the rerun shows whether the results differ too.",
        details);
  }

  private void fromData(Protocol protocol, List<DataFile> data) {
    if (sameBuild) {
      WarmUp.start();
    }
    Results results = Analysis.run(protocol, data, progress);
    byte[] json = ResultsJson.bytes(results);
    checks.addAll(ResultsComparison.of(subject.file(FileNames.RESULTS), json, sameBuild, false));
    if (!sameBuild) {
      checks.add(Check.unchecked(PAGES_UNCHECKED + "another build printed them."));
    } else if (!Arrays.equals(json, subject.file(FileNames.RESULTS))) {
      checks.add(
          Check.unchecked(PAGES_UNCHECKED + "the results are not the same to the last digit."));
    } else {
      reprint(results);
      return;
    }
    if (subject.files().containsKey(FileNames.COUNTS)) {
      checks.add(Check.unchecked("counts.csv was not used. Verify without the data to check it."));
    }
  }

  private void reprint(Results results) {
    progress.report("Printing the report again", 0);
    boolean hasCounts = subject.files().containsKey(FileNames.COUNTS);
    boolean hasExports = manifest.files().keySet().stream().anyMatch(name -> name.contains("/"));
    RunFiles printed =
        RunFiles.print(
            results,
            manifest.withoutFiles(),
            subject.files().get(FileNames.TIMESTAMP),
            hasCounts ? RunFiles.counts(results) : null);
    checks.addAll(Reprint.of(subject, printed.files(new Extras(hasExports, hasCounts, false))));
  }

  private void fromCounts(Protocol protocol) {
    Results results;
    try {
      Path file = Files.createTempFile("kcor-counts-", ".csv");
      try {
        Files.write(file, subject.file(FileNames.COUNTS));
        results = Analysis.runOnCounts(protocol, new DataFile(FileNames.COUNTS, file), progress);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    checks.addAll(
        ResultsComparison.of(
            subject.file(FileNames.RESULTS), ResultsJson.bytes(results), sameBuild, true));
    checks.add(
        Check.unchecked(
            "The rerun used the weekly counts that came with the run. That they came from these"
                + " data files, and the account of rows read and left out, can be checked only"
                + " with the files.",
            lines(manifest.data())));
    checks.add(Check.unchecked(PAGES_UNCHECKED + "printing them again needs the data files."));
  }

  private static List<String> hashes(List<Sighting> files) {
    return files.stream().map(Sighting::sha256).sorted().toList();
  }

  private static List<String> lines(List<Sighting> files) {
    return files.stream().map(file -> file.name() + ", SHA-256 " + file.sha256()).toList();
  }
}
