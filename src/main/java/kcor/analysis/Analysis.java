package kcor.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kcor.analysis.controls.ControlResults;
import kcor.analysis.controls.Controls;
import kcor.analysis.cox.CoxAnalysis;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.frailty.FrailtyAnalysis;
import kcor.analysis.frailty.FrailtyResults;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.input.account.CountData;
import kcor.method.cox.CoxSettings;
import kcor.method.frailty.FrailtySettings;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.DataFile;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Runs every method that a protocol names. The results depend on its bytes and the data alone. */
public final class Analysis {
  private Analysis() {}

  public static Results run(Protocol protocol, List<DataFile> files, Progress progress) {
    return of(protocol, StudyData.read(protocol, files, progress), progress);
  }

  /** Analyses data that have been read for this protocol. */
  @Internal
  public static Results of(Protocol protocol, StudyData data, Progress progress) {
    if (data.counts() != null) {
      return ofCounts(protocol, data.counts(), progress);
    }
    CoxSettings cox = protocol.weightedCox();
    CoxResults.OfSubjects subjects =
        cox == null
            ? null
            : CoxAnalysis.ofSubjects(
                cox, protocol.uncertainty(), Objects.requireNonNull(data.subjects()), progress);
    return new Results(
        protocol,
        null,
        null,
        plan(protocol, progress).orElse(null),
        subjects,
        frailty(protocol, subjects, progress));
  }

  /**
   * Runs on a file that {@code kcor counts} wrote, whatever layout the protocol's own data have.
   */
  public static Results runOnCounts(Protocol protocol, DataFile counts, Progress progress) {
    return of(protocol, StudyData.readCounts(protocol, counts, progress), progress);
  }

  /** Whether the protocol assumes cohorts, on which it can be tried before there are data. */
  public static boolean plans(Protocol protocol) {
    ControlSettings controls = protocol.controls();
    return controls != null
        && controls.operatingCharacteristics() != null
        && !controls.operatingCharacteristics().assumed().isEmpty();
  }

  /** The operating characteristics on assumed cohorts, if the protocol assumes any. */
  public static Optional<ControlResults> plan(Protocol protocol, Progress progress) {
    KcorSettings kcor = protocol.kcor();
    ControlSettings controls = protocol.controls();
    return kcor != null && controls != null && plans(protocol)
        ? Optional.of(Controls.plan(kcor, controls, protocol.uncertainty(), progress))
        : Optional.empty();
  }

  private static Results ofCounts(Protocol protocol, CountData data, Progress progress) {
    KcorResults kcor =
        KcorAnalysis.run(
            Objects.requireNonNull(protocol.kcor()),
            protocol.uncertainty(),
            data.counts(),
            data.outcomeColumn(),
            progress);
    CoxSettings cox = protocol.weightedCox();
    return new Results(
        protocol,
        data,
        kcor,
        Controls.run(
            Objects.requireNonNull(protocol.controls()),
            data,
            kcor,
            protocol.report().mask(),
            progress),
        cox == null ? null : CoxAnalysis.besideKcor(cox, kcor, progress),
        frailty(protocol, null, progress));
  }

  private static @Nullable FrailtyResults frailty(
      Protocol protocol, CoxResults.@Nullable OfSubjects cox, Progress progress) {
    FrailtySettings settings = protocol.frailtyAdjustment();
    return settings == null
        ? null
        : FrailtyAnalysis.run(settings, cox, protocol.uncertainty(), progress);
  }
}
