package kcor.web.site;

import java.util.List;
import java.util.Optional;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import kcor.web.http.Refusal;
import kcor.web.upload.Submission;
import org.jspecify.annotations.Nullable;

/**
 * What a form was reopened from: a registration, a run or an uploaded protocol.
 *
 * @param id of the registration or the run; empty for an upload
 * @param registration the one reopened, or the one that the run was of
 * @param counts a run whose counts the archive holds, on which the protocol can be run again
 */
record Origin(
    String id,
    Protocol protocol,
    @Nullable Registration registration,
    @Nullable RunRecord run,
    @Nullable RunRecord counts) {
  static Origin of(Protocol uploaded) {
    return new Origin("", uploaded, null, null, null);
  }

  static Origin find(String id, Archive archive, Reruns reruns) {
    RunRecord run = archive.runs().find(id).orElse(null);
    Registration registration =
        Optional.ofNullable(run == null ? id : run.registration())
            .flatMap(archive.registrations()::find)
            .orElse(null);
    if (run != null) {
      return new Origin(
          id, archive.runs().protocol(run), registration, run, reruns.has(run) ? run : null);
    } else if (registration == null) {
      throw Refusal.notFound("run or registration");
    }
    return new Origin(
        id,
        archive.registrations().protocol(registration),
        registration,
        null,
        reruns.latestOf(registration).orElse(null));
  }

  /** Null for a form that was started afresh. */
  static @Nullable Origin carriedIn(Submission sent, Archive archive, Reruns reruns) {
    if (!sent.field("_from").isEmpty()) {
      return find(sent.field("_from"), archive, reruns);
    }
    SentProtocol uploaded = SentProtocol.in(sent);
    return uploaded.isEmpty() ? null : of(uploaded.read());
  }

  public SentProtocol bytes() {
    return SentProtocol.of(protocol);
  }

  /** Its registration, unless that was withdrawn; null for none. */
  public @Nullable Registration amendable() {
    return registration == null || registration.withdrawal() != null ? null : registration;
  }

  List<SettingChange> changesTo(Protocol changed) {
    return SettingChange.between(protocol, changed);
  }

  Origin withoutCounts() {
    return new Origin(id, protocol, registration, run, null);
  }
}
