package kcor.analysis.controls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.KcorResults;
import kcor.input.account.CountData;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.ControlSettings.OperatingCharacteristics;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/** Runs the controls that a protocol asks for. */
public final class Controls {
  private Controls() {}

  /** On a study's data, after its primary analysis. */
  public static ControlResults run(
      ControlSettings controls,
      CountData data,
      KcorResults primary,
      CountMask mask,
      Progress progress) {
    KcorSettings settings = primary.settings();
    Uncertainty uncertainty = primary.uncertainty();
    List<NegativeControl> negative = negativeControls(controls, data, primary, mask, progress);
    OperatingCharacteristics plan = controls.operatingCharacteristics();
    Characteristics characteristics = null;
    if (plan != null && plan.assumed().isEmpty()) {
      Function<IsoWeek, IsoWeek> lastWeek = enrollment -> data.counts().followUp(enrollment).to();
      characteristics =
          new ProtocolSimulation(settings, plan, FittedCohorts.of(primary), lastWeek)
              .run(uncertainty, progress);
    } else if (plan != null) {
      characteristics = assuming(settings, plan).run(uncertainty, progress);
    }
    return new ControlResults(settings, controls, uncertainty.level(), negative, characteristics);
  }

  /** Before there are data: the operating characteristics of the assumed cohorts alone. */
  public static ControlResults plan(
      KcorSettings settings, ControlSettings controls, Uncertainty uncertainty, Progress progress) {
    OperatingCharacteristics plan = Objects.requireNonNull(controls.operatingCharacteristics());
    Characteristics characteristics = assuming(settings, plan).run(uncertainty, progress);
    return new ControlResults(settings, controls, uncertainty.level(), List.of(), characteristics);
  }

  /**
   * All ages is confounded by age, so it counts only where there are no bands. The pooled estimate
   * of a single band only repeats it.
   */
  static boolean isOwnFinding(Band band, KcorSettings settings) {
    return switch (band.kind()) {
      case BIRTH_YEARS -> true;
      case ALL -> !settings.hasBirthYears();
      case POOLED -> settings.bands().size() > 1;
    };
  }

  private static List<NegativeControl> negativeControls(
      ControlSettings controls,
      CountData data,
      KcorResults primary,
      CountMask mask,
      Progress progress) {
    Progress asControls = (stage, fraction) -> progress.report("Running controls", fraction);
    NegativeControls runner = new NegativeControls(primary, data.counts(), mask, asControls);
    List<NegativeControl> found = new ArrayList<>();
    controls.ageShift().forEach(shift -> found.addAll(runner.ageShift(shift)));
    controls.randomSplit().forEach(split -> found.addAll(runner.randomSplit(split)));
    ControlSettings.ControlOutcome outcome = controls.controlOutcome();
    if (outcome != null) {
      CountTable column = Objects.requireNonNull(data.outcomeColumn());
      found.addAll(runner.controlOutcome(column, outcome.use()));
    }
    return found;
  }

  private static ProtocolSimulation assuming(KcorSettings settings, OperatingCharacteristics plan) {
    List<Characteristics.Cohort> cohorts = new ArrayList<>();
    for (IsoWeek enrollment : settings.enrollments()) {
      for (BirthYears band : settings.bands()) {
        plan.assumed().stream()
            .filter(each -> each.band() == band.from() && settings.groups().contains(each.group()))
            .map(
                each ->
                    new Characteristics.Cohort(
                        enrollment, band, each.group(), each.size(), each.k(), each.theta()))
            .forEach(cohorts::add);
      }
    }
    IsoWeek needed =
        Stream.of(settings.quietWindow().to(), settings.horizon())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    IsoWeek lastWeek = Objects.requireNonNullElse(plan.followUpEnd(), needed);
    return new ProtocolSimulation(settings, plan, cohorts, enrollment -> lastWeek);
  }
}
