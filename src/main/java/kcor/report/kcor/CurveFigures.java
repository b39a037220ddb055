package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.KcorSettings;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** KCOR(t) with its band: the primary estimand in every band. */
final class CurveFigures {
  private static final int ROWS_ON_A_PAGE = 6;
  private static final double LOW_PLOT = 52;
  private static final double HIGH_PLOT = 80;

  private final Study study;

  CurveFigures(Study study) {
    this.study = study;
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (IsoWeek enrollment : study.enrollments()) {
      List<Comparison> all = study.comparisons(enrollment);
      List<Comparison> pooled = all.stream().filter(study::isHeadline).toList();
      boolean poolingWorked = pooled.stream().anyMatch(Comparison.Reported.class::isInstance);
      List<Comparison> few =
          poolingWorked
              ? pooled
              : all.stream().filter(Comparison.Reported.class::isInstance).toList();
      figures.addAll(figures(enrollment, study.isLarge() ? few : all, study.primary()));
    }
    return figures;
  }

  private List<Figure> figures(IsoWeek enrollment, List<Comparison> shown, Estimand estimand) {
    List<Band> bands = shown.stream().map(Comparison::band).distinct().toList();
    List<Comparison> byBand =
        shown.stream().sorted(Comparator.comparingInt(each -> bands.indexOf(each.band()))).toList();
    int pairs = study.settings().comparisons().size();
    int columns = pairs == 2 || pairs == 4 ? 2 : 3;
    List<List<Comparison>> parts =
        Study.inParts(byBand, ROWS_ON_A_PAGE * columns).stream()
            .filter(part -> part.stream().anyMatch(each -> Study.estimate(each, estimand) != null))
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Comparison> part = parts.get(i);
      List<Panel> panels = part.stream().map(each -> panel(each, estimand)).toList();
      PartNumber number = new PartNumber(i, parts.size());
      figures.add(
          Figure.of(
              number.id("kcor-curves-" + Keys.of(estimand) + "-" + enrollment),
              number.title(
                  Names.estimandTitle(estimand) + " over time" + study.enrolled(enrollment)),
              new PanelChart(Axis.calendar(""), axis(part, estimand), panels, columns, true)
                  .withPlotHeight(part.size() > 3 * columns ? LOW_PLOT : HIGH_PLOT),
              alternative(part, estimand),
              caption(estimand)));
    }
    return figures;
  }

  private Text caption(Estimand estimand) {
    return Text.of(
        "KCOR(t), the ratio of frailty-normalized cumulative hazards",
        estimand == Estimand.ANCHORED
            ? ", divided by its value at the anchor (the last of the first "
                + Words.plural(study.settings().anchorWeeks(), "week")
                + " counted)"
            : "",
        estimand == Estimand.WINDOW_REFERENCED ? ", divided by its level in the quiet window" : "",
        ", with its pointwise ",
        study.level(),
        " bootstrap band. The estimate is read at the horizon, ",
        study.horizon(),
        ". The noisy weeks before the anchor may run off the axis. ",
        study.direction());
  }

  private Panel panel(Comparison comparison, Estimand estimand) {
    String title =
        Names.band(comparison.band()) + ": " + study.names().shortPair(comparison.pair());
    Estimate estimate = Study.estimate(comparison, estimand);
    if (estimate == null) {
      return Panel.blank(title, Reasons.absence(comparison));
    }
    List<Estimate.Point> curve = estimate.curve();
    Series series =
        comparison.passesGates()
            ? new Series("Estimate, " + study.level() + " band", 0)
            : new Series("Failed gates", 1);
    KcorSettings settings = study.settings();
    List<Layer> layers = new ArrayList<>(CohortFigures.quietWindows(settings));
    layers.addAll(
        List.of(
            new Layer.Line(series, points(curve, Interval::estimate)),
            new Layer.Band(
                series, points(curve, Interval::lower), points(curve, Interval::upper), false),
            new Layer.HorizontalRule("", 1),
            new Layer.VerticalRule("Anchor", anchor(comparison).index()),
            new Layer.VerticalRule("Horizon", settings.horizon().index())));
    return new Panel(title, layers);
  }

  private IsoWeek anchor(Comparison comparison) {
    return comparison.enrollment().plus(study.settings().anchorWeek());
  }

  private static Points points(
      List<Estimate.Point> curve, Function<Interval, @Nullable Double> part) {
    return Points.of(
        curve.size(),
        i -> curve.get(i).week().index(),
        i -> Objects.requireNonNullElse(part.apply(curve.get(i).interval()), Double.NaN));
  }

  /** The range that the curves and their bands take from the anchor, or an earlier horizon, on. */
  private Axis axis(List<Comparison> comparisons, Estimand estimand) {
    DoubleSummaryStatistics range = DoubleStream.of(0.9, 1.1).summaryStatistics();
    for (Comparison comparison : comparisons) {
      Estimate estimate = Study.estimate(comparison, estimand);
      int from = Math.min(anchor(comparison).index(), study.settings().horizon().index());
      for (Estimate.Point point : estimate == null ? List.<Estimate.Point>of() : estimate.curve()) {
        Interval interval = point.interval();
        if (point.week().index() >= from) {
          reach(range, interval.estimate());
          reach(range, interval.lower());
          reach(range, interval.upper());
        }
      }
    }
    return Axis.log(Names.estimandTitle(estimand) + " (log scale)")
        .between(range.getMin() / 1.03, range.getMax() * 1.03);
  }

  private static void reach(DoubleSummaryStatistics range, @Nullable Double ratio) {
    if (ratio != null && ratio > 0) {
      range.accept(ratio);
    }
  }

  private String alternative(List<Comparison> comparisons, Estimand estimand) {
    List<String> courses = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      Estimate estimate = Study.estimate(comparison, estimand);
      if (estimate != null) {
        Estimate.Point last = estimate.curve().get(estimate.curve().size() - 1);
        courses.add(
            study.inSentence(comparison)
                + ", is "
                + Numbers.ratio(estimate.interval().estimate())
                + " at the horizon and ends at "
                + Numbers.ratio(last.interval().estimate()));
      }
    }
    return "Line charts of the "
        + Names.estimand(estimand)
        + " by calendar week: "
        + Names.some(courses, 3)
        + ". The workbook has every week’s value.";
  }
}
