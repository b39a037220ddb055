package kcor.run.status;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import kcor.archive.Archive;
import kcor.archive.ChainHead;
import kcor.archive.Look;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.archive.SettingChange;
import kcor.protocol.Protocol;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** Asks an archive for a run's standing. Order is by position in the chain, never by a clock. */
final class StandingQuery {

  private final Archive archive;
  private final RunRecord run;

  StandingQuery(Archive archive, RunRecord run) {
    this.archive = archive;
    this.run = run;
  }

  Standing standing() {
    // The head comes first, so that nothing recorded up to it can be missing from the answer.
    ChainHead head = archive.head();
    List<Look> looks = archive.looks().atDataOf(run);
    List<RunRecord> sameData = looks.stream().map(Look::run).toList();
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
        otherProtocols(looks),
        registration == null ? 0 : earlierRunsOnOtherData(registration, sameData),
        registration != null
            ? List.of()
            : archive.registrations().ofProtocol(run.sha256()).stream()
                .map(Registration::id)
                .toList(),
        registration == null ? null : priorLooks(registration, looks));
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

  private static Standing.@Nullable PriorLooks priorLooks(
      Registration registration, List<Look> looks) {
    List<Look> prior =
        looks.stream().filter(look -> look.run().entry() < registration.entry()).toList();
    if (prior.isEmpty()) {
      return null;
    }
    int verifications = count(prior, Look::verification);
    return new Standing.PriorLooks(
        prior.size() - verifications,
        count(
            prior, look -> look.run().status().hasEnded() && look.run().status() != RunStatus.DONE),
        verifications,
        overlap(prior),
        extent(prior) == Look.Extent.PARTS ? parts(prior) : List.of());
  }

  private List<Standing.OtherProtocol> otherProtocols(List<Look> looks) {
    Map<String, List<Look>> byProtocol = new LinkedHashMap<>();
    for (Look look : looks) {
      if (!look.run().sha256().equals(run.sha256())) {
        byProtocol.computeIfAbsent(look.run().sha256(), hash -> new ArrayList<>()).add(look);
      }
    }
    if (byProtocol.isEmpty()) {
      return List.of();
    }
    Protocol ours = archive.runs().protocol(run);
    return byProtocol.values().stream().map(each -> describe(ours, each)).toList();
  }

  private Standing.OtherProtocol describe(Protocol ours, List<Look> looks) {
    RunRecord first = looks.get(0).run();
    int verifications = count(looks, Look::verification);
    return new Standing.OtherProtocol(
        first.title(),
        first.sha256(),
        looks.stream()
            .map(look -> look.run().registration())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        first.acceptedAt(),
        looks.size() - verifications,
        count(looks, look -> look.run().status() == RunStatus.DONE),
        SettingChange.between(ours, archive.runs().protocol(first)),
        verifications,
        overlap(looks));
  }

  private static String overlap(List<Look> looks) {
    return switch (extent(looks)) {
      case FILE -> "the same file";
      case CELLS -> "a table with the same cells";
      case COUNTS -> "the same weekly counts";
      case PARTS -> {
        List<String> parts = parts(looks);
        yield "some or all of the "
            + parts.get(0)
            + (parts.size() == 1
                ? ""
                : " and " + Words.plural(parts.size() - 1, "other part") + " of these data");
      }
    };
  }

  /** The most that any of the looks shares with this run. */
  private static Look.Extent extent(List<Look> looks) {
    return looks.stream().map(look -> look.overlap().extent()).sorted().findFirst().orElseThrow();
  }

  private static List<String> parts(List<Look> looks) {
    return looks.stream().flatMap(look -> look.overlap().parts().stream()).distinct().toList();
  }

  private static int count(List<Look> looks, Predicate<Look> which) {
    return (int) looks.stream().filter(which).count();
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
