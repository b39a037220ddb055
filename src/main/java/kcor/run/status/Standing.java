package kcor.run.status;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kcor.archive.Archive;
import kcor.archive.ChainHead;
import kcor.archive.RunRecord;
import kcor.archive.SettingChange;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What an archive knows, at one moment, about whether a run was prespecified. A manifest holds this
 * record as JSON, so its names, and those of the records within it, are a stored format.
 *
 * @param run the run's id
 * @param head the chain's head at that moment
 * @param firstSeen the first look at these data, which may be this run; null without data
 * @param registration the id of the registration that was run
 * @param history that registration's original and all its amendments, oldest first
 * @param otherProtocols every other protocol run on the same data, oldest first
 * @param earlierRunsOnOtherData runs of any version in the history, on other data, that were
 *     accepted before this run
 * @param identicalRegistrations for a loose protocol, the registrations of the very same bytes
 * @param priorLooks what came before a registration that followed the data; otherwise null, as in
 *     every manifest of release 1.0.0
 */
public record Standing(
    Kind kind,
    String run,
    ChainHead head,
    @Nullable FirstSeen firstSeen,
    @Nullable String registration,
    List<Version> history,
    List<OtherProtocol> otherProtocols,
    int earlierRunsOnOtherData,
    List<String> identicalRegistrations,
    @Nullable PriorLooks priorLooks) {

  /** A standing that does not tell of prior looks. */
  public Standing(
      Kind kind,
      String run,
      ChainHead head,
      @Nullable FirstSeen firstSeen,
      @Nullable String registration,
      List<Version> history,
      List<OtherProtocol> otherProtocols,
      int earlierRunsOnOtherData,
      List<String> identicalRegistrations) {
    this(
        kind,
        run,
        head,
        firstSeen,
        registration,
        history,
        otherProtocols,
        earlierRunsOnOtherData,
        identicalRegistrations,
        null);
  }

  /**
   * The looks at these data that precede the registration.
   *
   * @param runs accepted runs, however they ended
   * @param runsWithoutResults those of them that failed or were cancelled
   * @param verifications reruns on a server's verify page
   * @param overlap what their data share with this run's, as a phrase
   * @param parts every part that they share, where they share no whole file
   */
  @Internal
  public record PriorLooks(
      int runs, int runsWithoutResults, int verifications, String overlap, List<String> parts) {}

  /** The order of registration and data, by position in the chain. */
  public enum Kind {
    REGISTERED_BEFORE("Registered before this archive first saw these data"),
    REGISTERED_AFTER("Registered or amended after this archive saw these data"),
    REGISTERED_WITHOUT_DATA("Registered; this analysis uses no data file"),
    NOT_REGISTERED("Not registered");

    private final String headline;

    Kind(String headline) {
      this.headline = headline;
    }

    public String headline() {
      return headline;
    }
  }

  /** When the archive first saw the data, and the entry that says so. */
  public record FirstSeen(long entry, Instant at) {}

  /**
   * A protocol that has been run on the same data.
   *
   * @param registration the id under which it was first run, if any
   * @param runs how many times it was accepted, however those runs ended
   * @param differences from the protocol of this run (before) to that one (after)
   * @param verifications how often the verify page reran it; null in release 1.0.0
   * @param overlap what its data share with this run's, as a phrase; null in release 1.0.0
   */
  public record OtherProtocol(
      String title,
      String sha256,
      @Nullable String registration,
      Instant firstRunAt,
      int runs,
      int runsDone,
      List<SettingChange> differences,
      @Nullable Integer verifications,
      @Nullable String overlap) {
    /** One of which only the runs are told. */
    public OtherProtocol(
        String title,
        String sha256,
        @Nullable String registration,
        Instant firstRunAt,
        int runs,
        int runsDone,
        List<SettingChange> differences) {
      this(title, sha256, registration, firstRunAt, runs, runsDone, differences, null, null);
    }
  }

  /** The standing now. A report states it as it was when the report was made. */
  public static Standing of(Archive archive, RunRecord run) {
    return new StandingQuery(archive, run).standing();
  }

  /** The status, as the first page words it. */
  public String headline() {
    return kind.headline();
  }

  /** The version that was run. */
  public Optional<Version> version() {
    return history.stream().filter(each -> each.id().equals(registration)).findFirst();
  }
}
