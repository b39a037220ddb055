package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.model.Interval;
import kcor.report.chart.Axis;
import kcor.report.chart.ForestChart;
import kcor.report.document.Figure;
import kcor.report.document.Words;

/** The primary estimates at the horizon as forest plots. */
final class ForestFigures {
  private static final int ROWS_ON_A_PAGE = 44;

  private final Study study;

  ForestFigures(Study study) {
    this.study = study;
  }

  /** A large study plots the pooled estimates alone, under their enrollments. */
  List<Figure> figures() {
    boolean pooledOnly = study.showsHeadlinesOnly();
    List<Comparison> shown = pooledOnly ? study.headlines() : study.comparisons();
    int perHeading =
        pooledOnly
            ? study.settings().comparisons().size()
            : shown.size() / study.headlines().size();
    int perFigure = Math.max(1, ROWS_ON_A_PAGE / (perHeading + 1)) * perHeading;
    List<List<Comparison>> parts = Study.inParts(shown, Math.min(ROWS_ON_A_PAGE, perFigure));
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      figures.add(figure(parts.get(i), new PartNumber(i, parts.size())));
    }
    return figures;
  }

  private Figure figure(List<Comparison> comparisons, PartNumber part) {
    List<ForestChart.Row> rows = new ArrayList<>();
    String previous = "";
    for (Comparison comparison : comparisons) {
      String heading = study.detailHeading(comparison);
      if (!heading.equals(previous)) {
        rows.add(new ForestChart.Heading(heading));
        previous = heading;
      }
      rows.add(row(comparison, study.detailName(comparison)));
    }
    String estimand = Names.estimandTitle(study.primary());
    Axis axis = Axis.log(estimand + " (log scale)").including(0.8).including(1.25);
    return Figure.of(
        part.id("kcor-forest"),
        part.title(estimand + " at the horizon"),
        new ForestChart(axis, 1, "Ratio (" + study.level() + " interval)", rows),
        alternative(comparisons),
        "KCOR estimates at ",
        study.horizon(),
        " with ",
        study.level(),
        " bootstrap intervals. ",
        study.hasOneBand() ? "" : "Diamonds are pooled over the birth bands. ",
        switch (study.primary()) {
          case RATIO -> "The line at 1 marks no difference. ";
          case ANCHORED -> "The line at 1 marks no change since the anchor weeks. ";
          case WINDOW_REFERENCED -> "The line at 1 marks no difference from the quiet window. ";
        },
        study.direction());
  }

  private ForestChart.Row row(Comparison comparison, String label) {
    Estimate estimate = Study.estimate(comparison, study.primary());
    if (estimate == null) {
      return new ForestChart.Note(label, Reasons.absence(comparison));
    }
    String printed = EstimateCells.printed(comparison, estimate.interval());
    return new ForestChart.Estimate(
        label, estimate.interval(), printed, Study.isPooled(comparison));
  }

  private String alternative(List<Comparison> comparisons) {
    List<Interval> intervals =
        comparisons.stream()
            .map(each -> Study.estimate(each, study.primary()))
            .filter(Objects::nonNull)
            .map(Estimate::interval)
            .toList();
    long above = intervals.stream().filter(each -> each.excludes(1) && each.estimate() > 1).count();
    long below = intervals.stream().filter(each -> each.excludes(1) && each.estimate() < 1).count();
    return "Forest plot of "
        + Words.plural(comparisons.size(), "comparison")
        + ". Intervals wholly above 1: "
        + above
        + ". Wholly below 1: "
        + below
        + ". Including 1: "
        + intervals.stream().filter(each -> each.covers(1)).count()
        + ". Without an estimate: "
        + (comparisons.size() - intervals.size())
        + ". The table of estimates gives each value.";
  }
}
