package kcor.report.cox;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import kcor.method.cox.LateEntry;
import kcor.method.cox.SimultaneousBand;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.SurvivalCurves.Point;
import kcor.model.Interval;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.chart.SurvivalChart;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/** The Kaplan–Meier curves and their difference. */
final class CurveFigures {
  /** About a printer's point on the page. */
  static final int RESOLUTION = 400;

  private static final int MOST_MARKS = 160;
  private static final int MOST_TICKS = 9;
  private static final List<Integer> MONTH_STEPS = List.of(6, 12, 24, 36, 60, 120);

  private final Trial trial;
  private final SurvivalCurves curves;
  private final List<Point> points;

  CurveFigures(Trial trial, List<Point> points) {
    this.trial = trial;
    this.curves = trial.study().curves();
    this.points = points;
  }

  Figure kaplanMeier() {
    List<Double> ticks = ticks();
    List<Layer> layers = new ArrayList<>();
    List<SurvivalChart.AtRisk> atRisk = new ArrayList<>();
    for (int arm : new int[] {0, 1}) {
      Series series = new Series(trial.arm(arm), arm);
      Function<Point, @Nullable Interval> survival = point -> point.arms().get(arm).survival();
      List<Point> followed =
          points.stream()
              .filter(point -> survival.apply(point) != null && point.time() <= followUp(arm))
              .toList();
      layers.add(band(new Series("", arm), followed, survival));
      layers.add(
          new Layer.Steps(
              series, fromFullSurvival(firstEntry(arm), estimates(followed, survival))));
      List<Point> censored =
          curves.censoringTimes(arm, trial.lastTime() / MOST_MARKS).stream()
              .map(curves::at)
              .filter(point -> survival.apply(point) != null)
              .toList();
      layers.add(new Layer.CensoringMarks(series, estimates(censored, survival)));
      atRisk.add(
          new SurvivalChart.AtRisk(
              series,
              ticks.stream()
                  .map(tick -> Numbers.count(curves.at(tick).arms().get(arm).atRisk()))
                  .toList()));
    }
    return Figure.of(
        "cox-survival",
        "Kaplan–Meier curves",
        new SurvivalChart(timeAxis(), Axis.linear("Survival").between(0, 1), layers, ticks, atRisk),
        "Survival over time in each arm. " + ending(0) + " " + ending(1),
        "Bands are pointwise ",
        trial.level(),
        " intervals, and strokes mark censorings. The numbers at risk count subjects under observation at that time",
        trial.robust() ? ", without their weights." : ".",
        trial.curveNotes());
  }

  /** An event at time zero would otherwise hide the first drop. */
  private static Points fromFullSurvival(double start, Points curve) {
    return Points.of(
        curve.size() + 1, i -> i == 0 ? start : curve.x(i - 1), i -> i == 0 ? 1 : curve.y(i - 1));
  }

  private double followUp(int arm) {
    return trial.study().arms().get(arm).followUp();
  }

  private double firstEntry(int arm) {
    LateEntry late = curves.lateEntry(arm);
    return late == null ? 0 : late.firstEntry();
  }

  private String ending(int arm) {
    if (curves.endsEarly(arm)) {
      return "In " + trial.quotedArm(arm) + " it stops where the risk set empties.";
    }
    double end = followUp(arm);
    Interval survival = curves.at(end).arms().get(arm).survival();
    return "In %s it ends at %s, at time %s."
        .formatted(
            trial.quotedArm(arm),
            Numbers.fixed(survival == null ? null : survival.estimate(), 2),
            trial.time(end));
  }

  /** Where time is an age, nobody enters near zero, and the axis starts at the last tick before. */
  private List<Double> ticks() {
    double first = Math.min(firstEntry(0), firstEntry(1));
    List<Double> overSpan = ticksUpTo(trial.lastTime() - first);
    if (overSpan.size() < 2 || first < overSpan.get(1)) {
      return ticksUpTo(trial.lastTime());
    }
    BigDecimal step = BigDecimal.valueOf(overSpan.get(1));
    return LongStream.iterate((long) (first / overSpan.get(1)), i -> i + 1)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .takeWhile(tick -> tick <= trial.lastTime())
        .toList();
  }

  /** Half or whole years, where time is in months and runs long enough. */
  private List<Double> ticksUpTo(double last) {
    boolean months =
        "months".equalsIgnoreCase(trial.layout().timeUnit()) && last >= MONTH_STEPS.get(0) * 4;
    return MONTH_STEPS.stream()
        .filter(step -> months && last / step < MOST_TICKS)
        .findFirst()
        .map(
            step ->
                DoubleStream.iterate(0, tick -> tick <= last, tick -> tick + step).boxed().toList())
        .orElseGet(() -> SurvivalChart.ticksUpTo(last));
  }

  private Axis timeAxis() {
    return Axis.linear(trial.inUnit("Time")).including(ticks().get(0));
  }

  boolean hasDifference() {
    return points.stream().anyMatch(point -> point.difference() != null);
  }

  Figure difference() {
    List<Point> both = points.stream().filter(point -> point.difference() != null).toList();
    List<Point> banded = both.stream().filter(point -> point.simultaneous() != null).toList();
    List<Layer> layers = new ArrayList<>();
    if (!banded.isEmpty()) {
      layers.add(band(new Series("Simultaneous band", 2), banded, Point::simultaneous));
    }
    layers.add(band(new Series("Pointwise intervals", 0), both, Point::difference));
    layers.add(new Layer.Steps(new Series("Difference", 0), estimates(both, Point::difference)));
    layers.add(new Layer.HorizontalRule("", 0));
    return Figure.of(
        "cox-difference",
        "The difference in survival",
        PanelChart.of(timeAxis(), Axis.linear("Difference in survival").including(0), layers),
        "The difference between the two survival curves over time, with its limits and a line at zero.",
        "Survival in ",
        trial.quotedArm(1),
        " less that in ",
        trial.quotedArm(0),
        ", so that values above zero mean higher survival in the first. The pointwise ",
        trial.level(),
        " intervals hold for one time chosen in advance. ",
        curves.band().map(this::bandCaption).orElse(noBandCaption()),
        trial.curveNotes());
  }

  private String bandCaption(SimultaneousBand band) {
    return "The wider, simultaneous band holds for all times from %s to %s%s at once. It reaches %s standard errors, and covers the stretch in which each arm has had %s events and still has %s at risk."
        .formatted(
            trial.time(band.from()),
            trial.time(band.to()),
            trial.unit(),
            Numbers.fixed(band.criticalValue(), 2),
            SimultaneousBand.MARGIN,
            SimultaneousBand.MARGIN);
  }

  private static String noBandCaption() {
    return "There is no simultaneous band, since at no time has each arm had %s events with %s still at risk."
        .formatted(SimultaneousBand.MARGIN, SimultaneousBand.MARGIN);
  }

  private static Layer band(
      Series series, List<Point> shown, Function<Point, @Nullable Interval> of) {
    return new Layer.Band(
        series, line(shown, of, Interval::lower), line(shown, of, Interval::upper), true);
  }

  private static Points estimates(List<Point> shown, Function<Point, @Nullable Interval> of) {
    return line(shown, of, Interval::estimate);
  }

  /** Where an interval has no limits, its band closes on the estimate. */
  private static Points line(
      List<Point> shown,
      Function<Point, @Nullable Interval> of,
      Function<Interval, @Nullable Double> part) {
    return Points.of(
        shown.size(),
        i -> shown.get(i).time(),
        i -> {
          Interval interval = requireNonNull(of.apply(shown.get(i)));
          return requireNonNullElse(part.apply(interval), interval.estimate());
        });
  }
}
