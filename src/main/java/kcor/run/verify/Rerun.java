package kcor.run.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.analysis.StudyData;
import kcor.archive.Archive;
import kcor.archive.Scratch;
import kcor.archive.Sighting;
import kcor.method.kcor.KcorSettings;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Keys;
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
import kcor.run.look.Recorder;
import kcor.run.status.Standing;
import org.jspecify.annotations.Nullable;

/** Runs a report's protocol again, and adds what the comparison shows to a list of checks. */
final class Rerun {
  private final ReportFiles report;
  private final Manifest manifest;
  private final List<Check> checks;
  private final @Nullable Archive recordIn;
  private final Progress progress;
  private final boolean sameBuild;

  Rerun(
      ReportFiles report,
      Manifest manifest,
      List<Check> checks,
      @Nullable Archive recordIn,
      Progress progress) {
    this.recordIn = recordIn;
    this.report = report;
    this.manifest = manifest;
    this.checks = checks;
    this.progress = progress;
    this.sameBuild = manifest.build().equals(Build.id());
  }

  /** Whether there was enough to rerun. */
  boolean with(List<DataFile> data) {
    WarmUp.start();
    try {
      Protocol protocol = Protocol.read(FileNames.PROTOCOL, report.file(FileNames.PROTOCOL));
      if (!protocol.needsData()) {
        if (!data.isEmpty()) {
          checks.add(Check.unchecked("The data that you gave were not used: this run reads none."));
        }
        compare(Analysis.run(protocol, List.of(), progress), false);
      } else if (!data.isEmpty()) {
        List<Sighting> given = DataFiles.sightings(data);
        if (areTheRunsCounts(given)) {
          checks.add(
              Check.passed(
                  "The data are the weekly counts that the manifest names, byte for byte."));
          fromCounts(runOnCounts(protocol, data.get(0)));
          return true;
        }
        List<Sighting> absent =
            manifest.data().stream().filter(f -> !hashes(given).contains(f.sha256())).toList();
        if (!absent.isEmpty() && hashes(manifest.data()).containsAll(hashes(given))) {
          return lacking(absent);
        }
        checks.add(dataHashes(given));
        List<DataFile> ordered = inManifestsOrder(data, given);
        compare(
            run(protocol, data, given, watch -> StudyData.read(protocol, ordered, watch)), false);
      } else if (manifest.countsSha256() != null && report.files().containsKey(FileNames.COUNTS)) {
        fromCounts(runOnCarriedCounts(protocol));
      } else {
        return lacking(manifest.data());
      }
    } catch (InputException e) {
      checks.add(
          Check.failed("The rerun failed.", e.problems().stream().map(Problem::toString).toList()));
    }
    return true;
  }

  /** Counts may travel apart from a PDF. A run that read those very bytes is rerun in full. */
  private boolean areTheRunsCounts(List<Sighting> given) {
    return given.size() == 1
        && given.get(0).sha256().equals(manifest.countsSha256())
        && !hashes(given).equals(hashes(manifest.data()));
  }

  private boolean lacking(List<Sighting> files) {
    checks.add(
        Check.unchecked("The analysis was not rerun. It needs these data files.", lines(files)));
    return false;
  }

  private List<DataFile> inManifestsOrder(List<DataFile> data, List<Sighting> given) {
    List<String> order = manifest.data().stream().map(Sighting::sha256).toList();
    return data.stream()
        .sorted(Comparator.comparingInt(f -> order.indexOf(given.get(data.indexOf(f)).sha256())))
        .toList();
  }

  private Check dataHashes(List<Sighting> given) {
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

  private void compare(Results results, boolean fromCounts) {
    byte[] reported = report.file(FileNames.RESULTS);
    ResultsComparison comparison =
        ResultsComparison.of(
            reported,
            ResultsJson.bytes(results),
            unmasked(results),
            sameBuild ? null : manifest.version(),
            fromCounts);
    checks.addAll(comparison.checks());
    if (!comparison.agrees()) {
      if (!sameBuild) {
        checks.add(
            Check.unchecked(
                "Another build made the report, and may have computed otherwise. Verify with the"
                    + " release that made it.",
                List.of("KCOR Workbench " + manifest.version())));
      }
      return;
    }
    KcorSettings kcor = results.protocol().kcor();
    Standing standing = manifest.archive();
    Reprint reprint =
        new Reprint(
            level(comparison.isExact(), fromCounts),
            new PrintedNumbers(reported, kcor == null ? "" : Keys.of(kcor.estimand())),
            standing == null ? Standing.Kind.NOT_REGISTERED.headline() : standing.headline());
    checks.addAll(reprint.checks(report, manifest.files().keySet(), print(results, fromCounts)));
  }

  private byte @Nullable [] unmasked(Results results) {
    return sameBuild || !results.protocol().report().mask().isActive()
        ? null
        : ResultsJson.unmasked(results);
  }

  private MatchLevel level(boolean exact, boolean fromCounts) {
    boolean samePlatform = manifest.platform().equals(Build.platform());
    if (!sameBuild || (!samePlatform && (fromCounts || !exact))) {
      return MatchLevel.ESTIMATES;
    } else if (fromCounts) {
      return MatchLevel.NUMBERS;
    }
    return samePlatform ? MatchLevel.BYTES : MatchLevel.TEXT;
  }

  private Map<String, byte[]> print(Results results, boolean fromCounts) {
    progress.report("Printing the report again", 0);
    boolean counts =
        !fromCounts
            && manifest.countsSha256() != null
            && report.files().containsKey(FileNames.COUNTS);
    boolean exports = manifest.files().keySet().stream().anyMatch(name -> name.contains("/"));
    return RunFiles.print(
            results,
            manifest.withoutFiles(),
            report.files().get(FileNames.TIMESTAMP),
            counts ? RunFiles.counts(results) : null)
        .files(new Extras(exports, counts, false, manifest.files().containsKey(FileNames.WORD)));
  }

  private Results run(
      Protocol protocol,
      List<DataFile> files,
      List<Sighting> hashes,
      Function<Progress, StudyData> reader) {
    StudyData data =
        recordIn == null
            ? reader.apply(progress)
            : new Recorder(recordIn, protocol).readForVerification(files, hashes, reader, progress);
    return Analysis.of(protocol, data, progress);
  }

  private Results runOnCounts(Protocol protocol, DataFile counts) {
    List<DataFile> files = List.of(counts);
    return run(
        protocol,
        files,
        DataFiles.sightings(files),
        watch -> StudyData.readCounts(protocol, counts, watch));
  }

  private Results runOnCarriedCounts(Protocol protocol) {
    try {
      Path folder = Scratch.temporaryFolder();
      try {
        Path file = Files.write(folder.resolve(FileNames.COUNTS), report.file(FileNames.COUNTS));
        return runOnCounts(protocol, new DataFile(FileNames.COUNTS, file));
      } finally {
        Scratch.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fromCounts(Results results) {
    compare(results, true);
    checks.add(
        Check.unchecked(
            "The rerun used the weekly counts that came with the run. That they came from these"
                + " data files, and the account of rows read and left out, can be checked only"
                + " with the files.",
            lines(manifest.data())));
  }

  private static List<String> hashes(List<Sighting> files) {
    return files.stream().map(Sighting::sha256).sorted().toList();
  }

  private static List<String> lines(List<Sighting> files) {
    return files.stream().map(file -> file.name() + ", SHA-256 " + file.sha256()).toList();
  }
}
