package kcor.method.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Both arms' Kaplan–Meier curves and, unless the comparison is withheld, their difference. */
public final class SurvivalCurves {
  private final RiskSets sets;
  private final List<KaplanMeier> curves;
  private final double criticalValue;
  private final boolean compared;
  private final @Nullable SimultaneousBand band;

  /**
   * The curves at one time.
   *
   * @param arms arm 0, then arm 1
   * @param difference arm 1 less arm 0 with pointwise limits; null if withheld or past follow-up
   * @param simultaneous the same with the band's limits; null outside the band's range too
   */
  public record Point(
      double time,
      List<ArmPoint> arms,
      @Nullable Interval difference,
      @Nullable Interval simultaneous) {}

  /**
   * One arm at one time.
   *
   * @param atRisk subjects who entered before that time and are followed until then or later,
   *     without sampling weights
   * @param survival after any event at that time; null outside the arm's follow-up, and once an
   *     emptied risk set has ended the curve
   */
  public record ArmPoint(long atRisk, @Nullable Interval survival) {}

  SurvivalCurves(RiskSets sets, boolean compared, Uncertainty uncertainty, Progress progress) {
    this.sets = sets;
    this.compared = compared;
    curves = List.of(new KaplanMeier(sets, 0), new KaplanMeier(sets, 1));
    criticalValue = uncertainty.criticalValue();
    band = compared ? SimultaneousBand.of(sets, curves, uncertainty, progress).orElse(null) : null;
  }

  /** None where the comparison is withheld, or the arms have too few events or subjects. */
  public Optional<SimultaneousBand> band() {
    return Optional.ofNullable(band);
  }

  public Point at(double time) {
    int i = sets.lastUpTo(time);
    List<ArmPoint> arms = List.of(armAt(0, time, i), armAt(1, time, i));
    if (!compared || arms.get(0).survival() == null || arms.get(1).survival() == null) {
      return new Point(time, arms, null, null);
    }
    Interval simultaneous =
        band != null && i >= sets.lastUpTo(band.from()) && i <= sets.lastUpTo(band.to())
            ? difference(i, band.criticalValue())
            : null;
    return new Point(time, arms, difference(i, criticalValue), simultaneous);
  }

  private ArmPoint armAt(int arm, double time, int i) {
    long atRisk = Math.round(sets.arm(arm).subjects().atRisk(sets.firstFrom(time)));
    KaplanMeier curve = curves.get(arm);
    boolean known =
        curve.isKnownAt(time) && (atRisk > 0 || curve.survival(i) == 0 || sets.follows(arm, time));
    return new ArmPoint(atRisk, known ? curve.interval(i, criticalValue) : null);
  }

  private Interval difference(int i, double standardErrors) {
    double difference = curves.get(1).survival(i) - curves.get(0).survival(i);
    double reach =
        standardErrors * Math.sqrt(curves.get(0).variance(i) + curves.get(1).variance(i));
    return reach == 0
        ? Interval.withoutLimits(difference)
        : Interval.of(
            difference, Math.max(-1, difference - reach), Math.min(1, difference + reach));
  }

  /**
   * The curves from time 0 on: at every distinct time if there are at most three times {@code
   * resolution}, and otherwise about that many, such that between two points neither curve falls,
   * nor time passes unseen, by more than one part in {@code resolution}. Each point is exact.
   */
  public List<Point> thinned(int resolution) {
    List<Point> points = new ArrayList<>();
    if (sets.time(0) > 0) {
      points.add(at(0));
    }
    List<Double> ends = new ArrayList<>(List.of(sets.followUp(0), sets.followUp(1)));
    for (KaplanMeier curve : curves) {
      LateEntry late = curve.lateEntry();
      if (late != null) {
        ends.addAll(
            List.of(
                Math.max(late.firstEntry(), sets.time(0)),
                sets.time(Math.max(0, curve.lastKnown()))));
      }
    }
    band().ifPresent(range -> ends.addAll(List.of(range.from(), range.to())));
    int[] kept = ends.stream().mapToInt(sets::lastUpTo).sorted().distinct().toArray();
    double share = sets.size() <= 3 * resolution ? 0 : 1.0 / resolution;
    double timeStep = share * sets.time(sets.size() - 1);
    for (int i = 0, shown = 0, end = 0; i < sets.size(); i++) {
      boolean isEnd = i == kept[end];
      if (i == 0 || isEnd || sets.time(i) - sets.time(shown) >= timeStep || fell(shown, i, share)) {
        points.add(at(sets.time(i)));
        shown = i;
        end += isEnd ? 1 : 0;
      }
    }
    return points;
  }

  private boolean fell(int from, int to, double share) {
    return curves.get(0).survival(from) - curves.get(0).survival(to) >= share
        || curves.get(1).survival(from) - curves.get(1).survival(to) >= share;
  }

  /** The times at which the arm has a censoring, at least this far apart. */
  public List<Double> censoringTimes(int arm, double spacing) {
    List<Double> times = new ArrayList<>();
    RiskColumn subjects = sets.arm(arm).subjects();
    double next = 0;
    for (int i = 0; i < sets.size(); i++) {
      if (sets.time(i) >= next && subjects.censored(i) > 0) {
        times.add(sets.time(i));
        next = sets.time(i) + spacing;
      }
    }
    return times;
  }

  /** The first time by which half of the weighted events have happened. None without an event. */
  public Optional<Double> medianEventTime() {
    RiskColumn reference = sets.arm(0).weighted();
    RiskColumn other = sets.arm(1).weighted();
    double half = (reference.totalEvents() + other.totalEvents()) / 2;
    double events = 0;
    for (int i = 0; i < sets.size() && half > 0; i++) {
      events += reference.events(i) + other.events(i);
      if (events >= half) {
        return Optional.of(sets.time(i));
      }
    }
    return Optional.empty();
  }

  /** Null without delayed entry. */
  @Internal
  public @Nullable LateEntry lateEntry(int arm) {
    return curves.get(arm).lateEntry();
  }

  /** Whether an emptied risk set ends the arm's curve before its follow-up does. */
  @Internal
  public boolean endsEarly(int arm) {
    return curves.get(arm).lastKnown() < sets.size() - 1;
  }

  ArmSummary summary(Subjects subjects, int arm) {
    double people = 0;
    double weight = 0;
    double squares = 0;
    for (int row = 0; row < subjects.rows(); row++) {
      if (subjects.arm(row) == arm) {
        people += subjects.people(row);
        weight += subjects.caseWeight(row);
        squares += subjects.caseWeight(row) * subjects.samplingWeight(row);
      }
    }
    return new ArmSummary(
        Math.round(people),
        Math.round(sets.arm(arm).subjects().totalEvents()),
        weight == 0 ? 0 : weight / squares * weight,
        sets.followUp(arm),
        curves.get(arm).median(criticalValue));
  }
}
