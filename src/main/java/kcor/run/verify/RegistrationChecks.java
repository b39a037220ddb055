package kcor.run.verify;

import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import kcor.archive.Archive;
import kcor.archive.Timestamp;
import kcor.archive.TimestampToken;
import kcor.model.Sha256;
import kcor.report.document.Words;
import kcor.run.Downloads;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;
import kcor.run.status.Standing;
import kcor.run.status.Version;
import org.jspecify.annotations.Nullable;

/** Checks what a report says of its registration, as far as the files and an archive allow. */
final class RegistrationChecks {
  private RegistrationChecks() {}

  static List<Check> of(ReportFiles report, Manifest manifest, @Nullable Archive archive) {
    List<Check> checks = new ArrayList<>();
    String original = manifest.originalProtocolSha256();
    if (original != null && archive == null) {
      checks.add(
          Check.unchecked(
              "This is the anonymous form. That its protocol is the original without the authors"
                  + " can be checked only against the original.",
              List.of("SHA-256 of the original: " + original)));
    }
    Standing standing = manifest.archive();
    if (standing != null && standing.registration() != null) {
      String run = original != null ? original : Sha256.of(report.file(FileNames.PROTOCOL));
      Version version = standing.version().orElse(null);
      if (version == null || !version.sha256().equals(run)) {
        checks.add(Check.failed("The protocol is not the one that the registration names."));
      } else if (version.timestamp() != null) {
        checks.addAll(timestamp(report, version.timestamp(), run));
      }
    }
    if (archive != null) {
      checks.add(againstArchive(report, manifest, archive));
    } else if (standing != null) {
      checks.add(
          Check.unchecked(
              "The status, “"
                  + standing.headline()
                  + "”, is the archive’s word. It can be checked only against that archive."));
    }
    return checks;
  }

  private static List<Check> timestamp(ReportFiles report, Timestamp stated, String sha256) {
    byte[] token = report.file(FileNames.TIMESTAMP);
    try {
      if (!TimestampToken.verify(token, sha256, stated.authority()).equals(stated)) {
        return List.of(Check.failed("The timestamp’s time or signer is not what its token says."));
      }
    } catch (GeneralSecurityException e) {
      return List.of(Check.failed("The timestamp fails.", List.of(String.valueOf(e.getMessage()))));
    }
    return List.of(
        Check.passed(
            "The timestamp of "
                + Words.time(stated.stampedAt())
                + " is for this protocol, and its signature holds."),
        Check.unchecked(
            "Whether the timestamp’s signer is to be trusted is for you to judge.",
            List.of(stated.signer(), "certificate SHA-256: " + stated.certificateSha256())));
  }

  private static Check againstArchive(ReportFiles report, Manifest manifest, Archive archive) {
    Standing standing = manifest.archive();
    if (standing == null) {
      return Check.failed("This run was not made in an archive, so this one has no record of it.");
    }
    boolean anonymous = manifest.originalProtocolSha256() != null;
    byte[] json =
        new Downloads(archive)
            .get(standing.run(), FileNames.MANIFEST, anonymous)
            .map(Downloads.Download::bytes)
            .orElse(null);
    if (json == null || !archive.hasEntry(standing.head().hash())) {
      return Check.failed("The archive has no record of this run, or of the chain’s head in it.");
    }
    try {
      Manifest kept = Manifest.read(json);
      List<String> faults =
          new ArrayList<>(
              ManifestDifferences.between(report.file(FileNames.MANIFEST), json, "in the archive"));
      kept.files().keySet().stream()
          .filter(name -> report.files().containsKey(name))
          .filter(name -> !Sha256.of(report.file(name)).equals(kept.files().get(name)))
          .forEach(name -> faults.add(name + " differs"));
      return faults.isEmpty()
          ? Check.passed(
              "The archive holds this run, with the status “" + standing.headline() + "”.")
          : Check.failed("The archive’s record of this run is not the same.", faults);
    } catch (Manifest.UnreadableException e) {
      return Check.failed("The archive’s manifest of this run cannot be read.");
    }
  }
}
