package kcor.run.status;

import java.time.Instant;
import java.util.List;
import kcor.archive.Registration;
import kcor.archive.Registrations;
import kcor.archive.SettingChange;
import kcor.archive.Timestamp;
import org.jspecify.annotations.Nullable;

/** A registration as a report shows it: an original or an amendment, with what it changed. */
public record Version(
    String id,
    long entry,
    Instant registeredAt,
    String sha256,
    @Nullable String amends,
    @Nullable String reason,
    List<SettingChange> changes,
    Registration.@Nullable Withdrawal withdrawal,
    @Nullable Timestamp timestamp) {

  /** A registration's original and all its amendments, oldest first. */
  public static List<Version> historyOf(Registrations registrations, Registration registration) {
    return registrations.history(registration).stream()
        .map(
            each ->
                new Version(
                    each.id(),
                    each.entry(),
                    each.registeredAt(),
                    each.sha256(),
                    each.amends(),
                    each.reason(),
                    registrations.changes(each),
                    each.withdrawal(),
                    each.timestamp()))
        .toList();
  }
}
