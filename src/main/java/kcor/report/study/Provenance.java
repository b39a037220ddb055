package kcor.report.study;

import java.time.Instant;
import java.util.List;
import kcor.report.document.ReportPart;
import org.jspecify.annotations.Nullable;

/**
 * Where a report comes from: everything in it that is not a function of protocol and data.
 *
 * @param originalProtocolSha256 for an anonymous report, the hash of the protocol before redaction
 * @param registration the report's status in an archive, or that it has none
 */
public record Provenance(
    List<HashedFile> dataFiles,
    String version,
    Instant created,
    @Nullable String originalProtocolSha256,
    ReportPart registration) {
  public Provenance {
    dataFiles = List.copyOf(dataFiles);
  }

  /** A data file, by the name that its user gave it. */
  public record HashedFile(String name, String sha256) {}
}
