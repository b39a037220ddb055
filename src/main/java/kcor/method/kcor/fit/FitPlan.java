package kcor.method.kcor.fit;

import java.util.List;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;

/** Every choice that a cohort's fit depends on: the protocol's, or a variant of them. */
public record FitPlan(
    IsoWeek enrollment,
    Windows quietWindows,
    int skipWeeks,
    HazardTransform hazard,
    TimeOrigin timeOrigin,
    int binWidth,
    Baseline baseline,
    Model model,
    FitChoice choice) {
  /** How the cumulative fit estimates the cohort's curvature and takes it out. */
  public enum Model {
    /** Gamma frailty by least squares on the cumulative hazard: KCOR itself. */
    LEAST_SQUARES,
    /** Gamma frailty by the Poisson likelihood of the window's weekly deaths. */
    POISSON,
    /** θ is 0, and nothing is taken out. */
    NO_FRAILTY,
    /** θ is 0, and the window's log-linear hazard slope is divided out. */
    HAZARD_SLOPE
  }

  /** With one quiet window and the cumulative fit. */
  public FitPlan(
      IsoWeek enrollment,
      Window quietWindow,
      int skipWeeks,
      HazardTransform hazard,
      TimeOrigin timeOrigin,
      int binWidth,
      Baseline baseline,
      Model model) {
    this(
        enrollment,
        new Windows(List.of(quietWindow)),
        skipWeeks,
        hazard,
        timeOrigin,
        binWidth,
        baseline,
        model,
        FitChoice.CUMULATIVE);
  }

  /** The protocol's own choices, for the enrollment that starts this follow-up. */
  public static FitPlan of(KcorSettings settings, WeekRange followUp) {
    return new FitPlan(
        followUp.from(),
        Windows.since(followUp.from(), settings.quietWindows()),
        settings.skipWeeks(),
        settings.fit().hazard(settings.hazard()),
        settings.timeOrigin(),
        1,
        Baseline.constant(followUp.weeks()),
        Model.LEAST_SQUARES,
        FitChoice.of(settings.fit(), settings));
  }

  public FitMethod fit() {
    return choice.method();
  }

  /** From the first quiet window's start to the last one's end. */
  public Window quietWindow() {
    return quietWindows.span();
  }

  /** The weeks of the quiet windows that lie after the skip, in a series of this length. */
  public Windows fittedWeeks(int weeks) {
    return quietWindows.within(skipWeeks, weeks - 1);
  }

  /** From the first of the {@link #fittedWeeks} to the last. */
  public Window usableWindow(int weeks) {
    return fittedWeeks(weeks).span();
  }

  /**
   * The model's time {@code G(t)} at the end of week t ≥ skipWeeks. With a constant baseline it is
   * {@code t} from enrollment, and {@code t − skipWeeks + 1} from accumulation.
   */
  public double clock(int t) {
    return baseline.sum(timeOrigin == TimeOrigin.ENROLLMENT ? 1 : skipWeeks, t);
  }

  public WeekRange calendar(Window weeks) {
    return new WeekRange(enrollment.plus(weeks.first()), enrollment.plus(weeks.last()));
  }

  public FitPlan with(WeekRange window) {
    return with(Windows.since(enrollment, List.of(window)));
  }

  public FitPlan with(Window window) {
    return with(new Windows(List.of(window)));
  }

  public FitPlan with(Windows other) {
    return new FitPlan(
        enrollment, other, skipWeeks, hazard, timeOrigin, binWidth, baseline, model, choice);
  }

  public FitPlan with(HazardTransform other) {
    return new FitPlan(
        enrollment, quietWindows, skipWeeks, other, timeOrigin, binWidth, baseline, model, choice);
  }

  public FitPlan with(TimeOrigin other) {
    return new FitPlan(
        enrollment, quietWindows, skipWeeks, hazard, other, binWidth, baseline, model, choice);
  }

  public FitPlan with(Baseline other) {
    return new FitPlan(
        enrollment, quietWindows, skipWeeks, hazard, timeOrigin, binWidth, other, model, choice);
  }

  /** The cumulative fit, with this model. */
  public FitPlan with(Model other) {
    return new FitPlan(
        enrollment,
        quietWindows,
        skipWeeks,
        hazard,
        timeOrigin,
        binWidth,
        baseline,
        other,
        FitChoice.CUMULATIVE);
  }

  /** Another fit, under the hazard transform that it needs. */
  public FitPlan with(FitChoice other) {
    return new FitPlan(
        enrollment,
        quietWindows,
        skipWeeks,
        other.method().hazard(hazard),
        timeOrigin,
        binWidth,
        baseline,
        model,
        other);
  }

  public FitPlan skipping(int weeks) {
    return new FitPlan(
        enrollment, quietWindows, weeks, hazard, timeOrigin, binWidth, baseline, model, choice);
  }

  public FitPlan binned(int width) {
    return new FitPlan(
        enrollment, quietWindows, skipWeeks, hazard, timeOrigin, width, baseline, model, choice);
  }
}
