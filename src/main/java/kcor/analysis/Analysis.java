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
import kcor.input.StudyInput;
import kcor.input.account.CountData;
import kcor.input.survival.SurvivalReader;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.SurvivalCurves;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.SummaryFigure;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.DataFile;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Runs every method that a protocol names. The results depend on its bytes and the data alone. */
public final class Analysis {
  private Analysis() {}

  public static Results run(Protocol protocol, List<DataFile> files, Progress progress) {
    StudyInput.requireFiles(protocol, files);
    if (protocol.needsData() && protocol.kcor() != null) {
      return ofCounts(protocol, StudyInput.counts(protocol, files, progress), progress);
    }
    CoxSettings cox = protocol.weightedCox();
    CoxResults.OfSubjects subjects =
        cox == null
            ? null
            : CoxAnalysis.ofSubjects(
                cox,
                protocol.uncertainty(),
                SurvivalReader.read(protocol, files, progress),
                progress);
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
    return ofCounts(protocol, StudyInput.writtenCounts(protocol, counts, progress), progress);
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
            progress);
    CoxSettings cox = protocol.weightedCox();
    return new Results(
        protocol,
        data,
        kcor,
        Controls.run(Objects.requireNonNull(protocol.controls()), data, kcor, progress),
        cox == null ? null : CoxAnalysis.besideKcor(cox, kcor, progress),
        frailty(protocol, null, progress));
  }

  private static @Nullable FrailtyResults frailty(
      Protocol protocol, CoxResults.@Nullable OfSubjects cox, Progress progress) {
    FrailtySettings settings = protocol.frailtyAdjustment();
    if (settings == null) {
      return null;
    }
    Optional<FrailtySettings.Figures> figures =
        settings.source() instanceof FrailtySettings.FromCox source
            ? figuresFrom(
                Objects.requireNonNull(cox), source.weight(), protocol.uncertainty().level())
            : Optional.of((FrailtySettings.Figures) settings.source());
    return figures
        .map(found -> FrailtyAnalysis.run(settings, found, protocol.uncertainty(), progress))
        .orElseGet(() -> new FrailtyResults.NothingToAdjust(settings));
  }

  /** Section 4.2 of Stensrud (2018): the Cox estimate, with survival at the median event time. */
  private static Optional<FrailtySettings.Figures> figuresFrom(
      CoxResults.OfSubjects cox, String weight, double level) {
    Optional<Interval> survival =
        cox.survivalAtMedianEventTime().map(SurvivalCurves.Pooled::survival);
    return cox.hazardRatio(weight)
        .flatMap(
            ratio ->
                survival.map(
                    share ->
                        new FrailtySettings.Figures(
                            new SummaryFigure(ratio, level), new SummaryFigure(share, level))));
  }
}
