package kcor.report.kcor;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.PeriodRatio;
import kcor.analysis.kcor.PeriodRatio.Kind;
import kcor.model.Interval;
import kcor.model.WeekRange;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** The first page's figure: the rate ratio along the calendar, beside both reference levels. */
final class CourseFigure {
  private static final double PLOT_HEIGHT = 100;

  /** How far past the estimates the axis follows their limits, which a few deaths make huge. */
  private static final double MOST_ROOM_FOR_LIMITS = 1.25;

  private final Study study;
  private final Reported comparison;
  private final List<PeriodRatio> bins;

  private CourseFigure(Study study, Reported comparison) {
    this.study = study;
    this.comparison = comparison;
    bins = comparison.bins().stream().filter(bin -> !bin.weeks().isEmpty()).toList();
  }

  /** Of the first comparison that is reported. A mask leaves out every series, and so this one. */
  static Optional<Figure> of(Study study) {
    return study.reported().stream()
        .filter(each -> study.isHeadline(each) && !study.disclosure().hidesSeries())
        .findFirst()
        .filter(each -> each.bins().stream().anyMatch(bin -> bin.normalized() != null))
        .map(each -> new CourseFigure(study, each).figure());
  }

  private Figure figure() {
    Series series = new Series("Bins, " + study.level() + " band", 0);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Band(series, points(Interval::lower), points(Interval::upper), false));
    layers.add(new Layer.Dots(series, points(Interval::estimate)));
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    int end = bins.get(bins.size() - 1).weeks().get(0).to().index();
    int horizon = study.settings().horizon().index();
    level(layers, levels, "Anchor level", 1, level(Kind.ANCHOR), end);
    level(layers, levels, "Window level", 2, level(Kind.WINDOW), end);
    level(layers, levels, "Plain ratio", -1, comparison.ratio().interval().estimate(), horizon);
    shade(layers, Kind.WINDOW);
    shade(layers, Kind.ANCHOR);
    shade(layers, Kind.NAMED);
    layers.add(new Layer.VerticalRule("Horizon", horizon));
    return Figure.of(
        "kcor-course",
        "Where the estimate comes from",
        PanelChart.of(Axis.calendar(""), axis(levels), layers).withPlotHeight(PLOT_HEIGHT),
        alternative(),
        "Corrected ratio of death rates in four-week bins: ",
        study.inSentence(comparison) + Names.ifFailed(comparison),
        ". Dividing the solid line by each level gives the other two ratios.");
  }

  private @Nullable Double level(Kind kind) {
    PeriodRatio period = comparison.period(kind);
    Interval ratio = period == null ? null : period.normalized();
    return ratio == null ? null : ratio.estimate();
  }

  private void level(
      List<Layer> layers,
      DoubleSummaryStatistics levels,
      String name,
      int style,
      @Nullable Double level,
      int end) {
    if (level != null) {
      double[] weeks = {bins.get(0).weeks().get(0).from().index() - 0.5, end};
      Series series = new Series(name + ", " + Numbers.ratio(level), style);
      layers.add(new Layer.Line(series, Points.of(weeks, new double[] {level, level})));
      levels.accept(level);
    }
  }

  private void shade(List<Layer> layers, Kind kind) {
    for (PeriodRatio period : comparison.periods()) {
      for (WeekRange weeks : period.kind() == kind ? period.weeks() : List.<WeekRange>of()) {
        layers.add(
            new Layer.Span(
                Names.period(period), weeks.from().index() - 0.5, weeks.to().index() + 0.5));
      }
    }
  }

  private Points points(Function<Interval, @Nullable Double> part) {
    return Points.of(
        bins.size(),
        i -> {
          WeekRange weeks = bins.get(i).weeks().get(0);
          return (weeks.from().index() + weeks.to().index()) / 2.0;
        },
        i -> {
          Interval ratio = bins.get(i).normalized();
          return Objects.requireNonNullElse(ratio == null ? null : part.apply(ratio), Double.NaN);
        });
  }

  private Axis axis(DoubleSummaryStatistics levels) {
    DoubleSummaryStatistics estimates = range(Interval::estimate);
    estimates.combine(levels);
    double least = Math.min(estimates.getMin(), range(Interval::lower).getMin());
    double most = Math.max(estimates.getMax(), range(Interval::upper).getMax());
    return Axis.log("Rate ratio (log scale)")
        .between(
            Math.max(least, estimates.getMin() / MOST_ROOM_FOR_LIMITS) / 1.04,
            Math.min(most, estimates.getMax() * MOST_ROOM_FOR_LIMITS) * 1.04);
  }

  private DoubleSummaryStatistics range(Function<Interval, @Nullable Double> part) {
    Points points = points(part);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int i = 0; i < points.size(); i++) {
      if (points.y(i) > 0) {
        range.accept(points.y(i));
      }
    }
    return range;
  }

  private String alternative() {
    DoubleSummaryStatistics range = range(Interval::estimate);
    return "Chart of the corrected rate ratio in "
        + Words.plural(bins.size(), "four-week bin")
        + ", which ranges from "
        + Numbers.ratio(range.getMin())
        + " to "
        + Numbers.ratio(range.getMax())
        + ". Its level is "
        + Numbers.ratio(level(Kind.ANCHOR))
        + " in the anchor weeks and "
        + Numbers.ratio(level(Kind.WINDOW))
        + " in the quiet window.";
  }
}
