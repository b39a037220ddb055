package kcor.run.files;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kcor.archive.Sighting;
import kcor.model.Sha256;
import kcor.run.status.Standing;
import org.jspecify.annotations.Nullable;

/**
 * What a run was made from, by what, and the hashes of what it made: {@code manifest.json}. Its
 * names are a stored format.
 *
 * @param build tells apart two builds of one version; see {@link Build}
 * @param platform tells apart two machines that run one build
 * @param createdAt the time that the report bears
 * @param originalProtocolSha256 in the anonymous form, the hash of the protocol before redaction
 * @param countsSha256 the hash of {@code counts.csv}, which may or may not travel with the run
 * @param archive the run's standing, if it was made in an archive
 * @param files the SHA-256 of each file, by name
 */
public record Manifest(
    int format,
    String version,
    String build,
    String platform,
    Instant startedAt,
    Instant createdAt,
    @Nullable String originalProtocolSha256,
    List<Sighting> data,
    @Nullable String countsSha256,
    @Nullable Standing archive,
    SortedMap<String, String> files) {
  public static final int FORMAT = 1;

  /** Reads a manifest, or says what is wrong with it in an {@link UnreadableException}. */
  public static Manifest read(byte[] json) throws UnreadableException {
    return ManifestJson.read(json);
  }

  public byte[] bytes() {
    return ManifestJson.write(this);
  }

  /** A copy that lists these files too. */
  public Manifest listing(Map<String, byte[]> more) {
    SortedMap<String, String> all = new TreeMap<>(files);
    all.putAll(
        more.entrySet().parallelStream()
            .collect(Collectors.toMap(Map.Entry::getKey, file -> Sha256.of(file.getValue()))));
    return withFiles(all);
  }

  /** A copy that tells of the run alone. */
  public Manifest withoutFiles() {
    return withFiles(new TreeMap<>());
  }

  private Manifest withFiles(SortedMap<String, String> all) {
    return new Manifest(
        format,
        version,
        build,
        platform,
        startedAt,
        createdAt,
        originalProtocolSha256,
        data,
        countsSha256,
        archive,
        all);
  }

  /** The bytes are not a manifest. The message is a clause that says why. */
  public static final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableException(String why) {
      super(why);
    }
  }
}
