package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kcor.archive.Archive;
import kcor.archive.Look;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.SettingChange;
import kcor.protocol.AuthorNames;
import org.jspecify.annotations.Nullable;

/**
 * Takes authors out of what an archive adds to a report: their list in a difference of settings,
 * and their names in reasons and in other protocols' titles.
 */
public final class Blinding {
  private final AuthorNames names;

  private Blinding(List<String> authors) {
    names = AuthorNames.of(authors);
  }

  /** Hides the authors of every version of a registration. */
  public static Blinding of(Archive archive, Registration registration) {
    return new Blinding(authors(archive, registration));
  }

  /** Hides the authors of a run's protocol, its history, and the others on the same data. */
  public static Blinding of(Archive archive, RunRecord run) {
    List<String> authors = new ArrayList<>(archive.runs().protocol(run).authors());
    if (run.registration() != null) {
      authors.addAll(authors(archive, archive.registrations().require(run.registration())));
    }
    archive.looks().atDataOf(run).stream()
        .map(Look::run)
        .collect(Collectors.toMap(RunRecord::sha256, each -> each, (first, later) -> first))
        .values()
        .forEach(other -> authors.addAll(archive.runs().protocol(other).authors()));
    return new Blinding(authors);
  }

  private static List<String> authors(Archive archive, Registration registration) {
    return archive.registrations().history(registration).stream()
        .flatMap(version -> version.authors().stream())
        .toList();
  }

  public Standing apply(Standing standing) {
    Standing.PriorLooks prior = standing.priorLooks();
    return new Standing(
        standing.kind(),
        standing.run(),
        standing.head(),
        standing.firstSeen(),
        standing.registration(),
        apply(standing.history()),
        standing.otherProtocols().stream().map(this::other).toList(),
        standing.earlierRunsOnOtherData(),
        standing.identicalRegistrations(),
        prior == null
            ? null
            : new Standing.PriorLooks(
                prior.runs(),
                prior.runsWithoutResults(),
                prior.verifications(),
                names.hiddenIn(prior.overlap()),
                prior.parts().stream().map(names::hiddenIn).toList()));
  }

  public List<Version> apply(List<Version> history) {
    return history.stream().map(this::version).toList();
  }

  private Version version(Version version) {
    Registration.Withdrawal withdrawal = version.withdrawal();
    return new Version(
        version.id(),
        version.entry(),
        version.registeredAt(),
        version.sha256(),
        version.amends(),
        optional(version.reason()),
        changes(version.changes()),
        withdrawal == null
            ? null
            : new Registration.Withdrawal(
                withdrawal.withdrawnAt(), names.hiddenIn(withdrawal.reason())),
        version.timestamp());
  }

  private Standing.OtherProtocol other(Standing.OtherProtocol other) {
    return new Standing.OtherProtocol(
        names.hiddenIn(other.title()),
        other.sha256(),
        other.registration(),
        other.firstRunAt(),
        other.runs(),
        other.runsDone(),
        changes(other.differences()),
        other.verifications(),
        optional(other.overlap()));
  }

  private List<SettingChange> changes(List<SettingChange> changes) {
    return changes.stream()
        .map(
            change ->
                change.key().startsWith("authors")
                    ? new SettingChange(change.key(), "not shown", "not shown")
                    : new SettingChange(
                        change.key(), optional(change.before()), optional(change.after())))
        .toList();
  }

  private @Nullable String optional(@Nullable String text) {
    return text == null ? null : names.hiddenIn(text);
  }
}
