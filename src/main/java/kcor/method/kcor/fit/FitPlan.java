package kcor.method.kcor.fit;

import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;

/** Every choice that a cohort's fit depends on: the protocol's, or a variant of them. */
public record FitPlan(
    IsoWeek enrollment,
    Window quietWindow,
    int skipWeeks,
    HazardTransform hazard,
    TimeOrigin timeOrigin,
    int binWidth,
    Baseline baseline,
    Model model) {
  /** How the cohort's curvature is estimated and taken out. */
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

  /** The protocol's own choices, for the enrollment that starts this follow-up. */
  public static FitPlan of(KcorSettings settings, WeekRange followUp) {
    return new FitPlan(
        followUp.from(),
        weeksSince(followUp.from(), settings.quietWindow()),
        settings.skipWeeks(),
        settings.hazard(),
        settings.timeOrigin(),
        1,
        Baseline.constant(followUp.weeks()),
        Model.LEAST_SQUARES);
  }

  /** The weeks of the quiet window that lie after the skip, in a series of this length. */
  public Window usableWindow(int weeks) {
    return quietWindow.within(skipWeeks, weeks - 1);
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
    return with(weeksSince(enrollment, window));
  }

  public FitPlan with(Window window) {
    return new FitPlan(
        enrollment, window, skipWeeks, hazard, timeOrigin, binWidth, baseline, model);
  }

  public FitPlan with(HazardTransform other) {
    return new FitPlan(
        enrollment, quietWindow, skipWeeks, other, timeOrigin, binWidth, baseline, model);
  }

  public FitPlan with(TimeOrigin other) {
    return new FitPlan(
        enrollment, quietWindow, skipWeeks, hazard, other, binWidth, baseline, model);
  }

  public FitPlan with(Baseline other) {
    return new FitPlan(
        enrollment, quietWindow, skipWeeks, hazard, timeOrigin, binWidth, other, model);
  }

  public FitPlan with(Model other) {
    return new FitPlan(
        enrollment, quietWindow, skipWeeks, hazard, timeOrigin, binWidth, baseline, other);
  }

  public FitPlan skipping(int weeks) {
    return new FitPlan(
        enrollment, quietWindow, weeks, hazard, timeOrigin, binWidth, baseline, model);
  }

  public FitPlan binned(int width) {
    return new FitPlan(
        enrollment, quietWindow, skipWeeks, hazard, timeOrigin, width, baseline, model);
  }

  private static Window weeksSince(IsoWeek origin, WeekRange range) {
    return new Window(range.from().weeksSince(origin), range.to().weeksSince(origin));
  }
}
