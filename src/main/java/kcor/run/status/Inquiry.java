package kcor.run.status;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kcor.archive.Archive;
import kcor.archive.ChainHead;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Asks an archive for a run's standing. Order is by position in the chain, never by a clock. */
final class Inquiry {
  private final Archive archive;
  private final RunRecord run;

  Inquiry(Archive archive, RunRecord run) {
    this.archive = archive;
    this.run = run;
  }

  Standing standing() {
    // The head comes first, so that nothing recorded up to it can be missing from the answer.
    ChainHead head = archive.head();
    List<RunRecord> sameData = archive.runs().onSameData(run);
    RunRecord first = sameData.isEmpty() ? null : sameData.get(0);
    Registration registration =
        run.registration() == null ? null : archive.registrations().require(run.registration());
    return new Standing(
        kind(registration, first),
        run.id(),
        head,
        first == null ? null : new Standing.FirstSeen(first.entry(), first.acceptedAt()),
        run.registration(),
        registration == null ? List.of() : Version.historyOf(archive.registrations(), registration),
        otherProtocols(sameData),
        registration == null ? 0 : earlierRunsOnOtherData(registration, sameData),
        registration != null
            ? List.of()
            : archive.registrations().ofProtocol(run.sha256()).stream()
                .map(Registration::id)
                .toList());
  }

  private static Standing.Kind kind(
      @Nullable Registration registration, @Nullable RunRecord first) {
    if (registration == null) {
      return Standing.Kind.NOT_REGISTERED;
    } else if (first == null) {
      return Standing.Kind.REGISTERED_WITHOUT_DATA;
    }
    return registration.entry() < first.entry()
        ? Standing.Kind.REGISTERED_BEFORE
        : Standing.Kind.REGISTERED_AFTER;
  }

  private List<Standing.OtherProtocol> otherProtocols(List<RunRecord> sameData) {
    Map<String, List<RunRecord>> byProtocol = new LinkedHashMap<>();
    for (RunRecord other : sameData) {
      if (!other.sha256().equals(run.sha256())) {
        byProtocol.computeIfAbsent(other.sha256(), hash -> new ArrayList<>()).add(other);
      }
    }
    if (byProtocol.isEmpty()) {
      return List.of();
    }
    Protocol ours = archive.runs().protocol(run);
    return byProtocol.values().stream().map(runs -> describe(ours, runs)).toList();
  }

  private Standing.OtherProtocol describe(Protocol ours, List<RunRecord> runs) {
    RunRecord first = runs.get(0);
    return new Standing.OtherProtocol(
        first.title(),
        first.sha256(),
        runs.stream()
            .map(RunRecord::registration)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        first.acceptedAt(),
        runs.size(),
        (int) runs.stream().filter(each -> each.status() == RunStatus.DONE).count(),
        SettingChange.between(ours, archive.runs().protocol(first)));
  }

  /** Changing one cell makes other data, so a reader should know of such runs too. */
  private int earlierRunsOnOtherData(Registration registration, List<RunRecord> sameData) {
    List<String> same = sameData.stream().map(RunRecord::id).toList();
    return (int)
        archive.runs().ofAnyVersion(registration).stream()
            .filter(each -> each.entry() < run.entry() && !same.contains(each.id()))
            .count();
  }
}
