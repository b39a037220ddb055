package kcor.run;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.analysis.StudyData;
import kcor.archive.SettingChange;
import kcor.archive.Sighting;
import kcor.model.CohortCounts;
import kcor.model.DataFile;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.model.Resources;
import kcor.model.Sha256;
import kcor.protocol.Protocol;
import kcor.report.warmup.WarmUp;
import kcor.run.files.Build;
import kcor.run.files.Manifest;
import kcor.run.status.Standing;
import org.jspecify.annotations.Nullable;

/** One analysis, done and ready to be printed in its named or its anonymous form. */
public final class StudyRun {
  static final String PRINTING = "Writing the report";

  private final Results results;
  private final Supplier<Results> redacted;
  private final List<Sighting> data;
  private final byte @Nullable [] counts;
  private final Instant startedAt;
  private final Instant finishedAt;

  private StudyRun(
      Results results,
      Supplier<Results> redacted,
      List<Sighting> data,
      byte @Nullable [] counts,
      Instant startedAt,
      Instant finishedAt) {
    this.results = results;
    this.redacted = redacted;
    this.data = data;
    this.counts = counts;
    this.startedAt = startedAt.truncatedTo(ChronoUnit.SECONDS);
    this.finishedAt = finishedAt.truncatedTo(ChronoUnit.SECONDS);
  }

  /** A whole run without an archive. */
  public static SortedMap<String, byte[]> files(
      Protocol protocol,
      List<DataFile> data,
      boolean anonymous,
      Extras extras,
      Clock clock,
      Progress progress) {
    extras.requireFitting(protocol);
    return printed(protocol, data, anonymous, extras.counts(), clock, progress).files(extras);
  }

  /** As {@link #files}, for a caller that wants more than the files. */
  @Internal
  public static RunFiles printed(
      Protocol protocol,
      List<DataFile> data,
      boolean anonymous,
      boolean keepCounts,
      Clock clock,
      Progress progress) {
    Background<List<Sighting>> hashes = Background.start(() -> DataFiles.sightings(data));
    return analyse(
            protocol,
            data,
            () -> StudyData.read(protocol, data, progress),
            hashes::get,
            keepCounts ? Long.MAX_VALUE : 0,
            clock,
            progress)
        .print(anonymous, null, null);
  }

  /** Runs the analysis while the renderers load. */
  static StudyRun analyse(
      Protocol protocol,
      List<DataFile> files,
      Supplier<StudyData> reader,
      Supplier<List<Sighting>> hashes,
      long mostCountsKept,
      Clock clock,
      Progress progress) {
    Instant startedAt = clock.instant();
    WarmUp.start();
    Background<Manifest> warmUp = Background.start(StudyRun::sampleManifest);
    StudyData data = reader.get();
    Results results = Analysis.of(protocol, data, progress);
    progress.report(PRINTING, 0);
    warmUp.get();
    byte[] counts = weeklyCounts(results) <= mostCountsKept ? RunFiles.counts(results) : null;
    return new StudyRun(
        results,
        () -> redacted(results, files, progress),
        hashes.get(),
        counts,
        startedAt,
        clock.instant());
  }

  /** Fingerprints the build and prepares the manifest's JSON mapper, both slow the first time. */
  private static Manifest sampleManifest() {
    Manifest sample =
        new Manifest(
            Manifest.FORMAT,
            "",
            Build.id(),
            Build.platform(),
            Instant.EPOCH,
            Instant.EPOCH,
            null,
            List.of(),
            null,
            null,
            new TreeMap<>());
    try {
      return Manifest.read(sample.bytes());
    } catch (Manifest.UnreadableException e) {
      throw new IllegalStateException("A manifest that we wrote cannot be read", e);
    }
  }

  private static long weeklyCounts(Results results) {
    return results.counts() == null
        ? 0
        : results.counts().counts().strata().values().stream().mapToLong(CohortCounts::weeks).sum();
  }

  /** Results repeat some of a protocol's prose, so where that names an author they are remade. */
  private static Results redacted(Results named, List<DataFile> files, Progress progress) {
    Results redacted = named.redacted();
    boolean proseIsSame =
        SettingChange.between(named.protocol(), redacted.protocol()).stream()
            .allMatch(change -> change.key().startsWith("authors"));
    return proseIsSame ? redacted : Analysis.run(redacted.protocol(), files, progress);
  }

  RunFiles print(boolean anonymous, @Nullable Standing standing, byte @Nullable [] token) {
    Protocol protocol = results.protocol();
    Manifest facts =
        new Manifest(
            Manifest.FORMAT,
            Resources.version(),
            Build.id(),
            Build.platform(),
            startedAt,
            finishedAt,
            anonymous ? protocol.sha256() : null,
            anonymous ? numbered(data) : data,
            counts == null ? null : Sha256.of(counts),
            standing,
            new TreeMap<>());
    return RunFiles.print(anonymous ? redacted.get() : results, facts, token, counts);
  }

  /** A file's name may hold its author's, so the anonymous form gives numbers. */
  private static List<Sighting> numbered(List<Sighting> data) {
    return IntStream.range(0, data.size())
        .mapToObj(i -> new Sighting("data file " + (i + 1), data.get(i).sha256()))
        .toList();
  }
}
