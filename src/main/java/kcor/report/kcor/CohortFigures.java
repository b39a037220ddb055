package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Window;
import kcor.model.IsoWeek;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.report.document.Words;

/** One enrollment's hazards and fits: a panel for each birth band, and a line for each group. */
final class CohortFigures {
  private static final int PANELS_ON_A_PAGE = 18;
  private static final String HAZARDS = "kcor-hazards";
  private static final String RESIDUALS = "kcor-residuals";

  private final Study study;
  private final IsoWeek enrollment;
  private final List<Cohort> cohorts;
  private final List<Band> bands;

  CohortFigures(Study study, IsoWeek enrollment) {
    this.study = study;
    this.enrollment = enrollment;
    cohorts =
        study.cohorts().stream().filter(each -> each.enrollment().equals(enrollment)).toList();
    bands = cohorts.stream().map(Cohort::band).distinct().toList();
  }

  /** What one figure shows. */
  private record View(
      String id, String title, Axis axis, Function<Cohort, List<Layer>> layers, String caption) {}

  /** A shaded span for each quiet window. */
  static List<Layer> quietWindows(KcorSettings settings) {
    return settings.quietWindows().stream()
        .<Layer>map(
            each ->
                new Layer.Span("Quiet window", each.from().index() - 0.5, each.to().index() + 0.5))
        .toList();
  }

  List<Figure> figures() {
    List<View> views = new ArrayList<>();
    views.add(
        new View(
            HAZARDS,
            "Weekly hazards",
            Axis.linear("Hazard, per 1,000 person-weeks").including(0),
            this::hazards,
            "The observed hazard of death in each week from enrollment"
                + (fitsCumulativeHazard() ? "." : ", with the fitted model as a broad pale line.")
                + " The shaded weeks should be free of epidemic waves, and a wave elsewhere should"
                + " raise all groups in proportion."));
    if (fitsCumulativeHazard()) {
      views.add(
          new View(
              "kcor-cumulative",
              "Observed and fitted cumulative hazards",
              Axis.linear("Cumulative hazard").including(0),
              this::observedAndFitted,
              "The broad pale line is the model, which is fitted in the shaded weeks alone."));
    }
    views.add(
        new View(
            RESIDUALS,
            "Residuals in the quiet window",
            Axis.linear("Observed less fitted, × 1,000").including(0),
            this::residuals,
            "These are running sums of the hazard, so they wander even when the model is right. A"
                + " yearly wave is the seasons; a steady bend is curvature that the model missed."));
    views.add(
        new View(
            "kcor-normalized",
            "Observed and normalized cumulative hazards",
            Axis.linear("Cumulative hazard").including(0),
            this::observedAndNormalized,
            "The broad pale line is the observed one; they coincide where θ is 0. In the shaded"
                + " weeks the normalized curve should "
                + (study.settings().fit().has(FitFeature.AGEING)
                    ? "bend up only with ageing."
                    : "be straight.")));
    return views.stream().flatMap(view -> figures(view).stream()).toList();
  }

  private boolean fitsCumulativeHazard() {
    return study.settings().fit().has(FitFeature.CUMULATIVE_CURVE);
  }

  private List<Figure> figures(View view) {
    List<Panel> panels = bands.stream().map(band -> panel(band, view)).toList();
    if (panels.stream().allMatch(panel -> panel.layers().isEmpty())) {
      return List.of();
    }
    List<List<Panel>> parts = Study.inParts(panels, PANELS_ON_A_PAGE);
    int columns = panels.size() <= 4 ? 2 : 3;
    double height = panels.size() == 1 ? 130 : view.id().equals(HAZARDS) ? 85 : 62;
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      PartNumber part = new PartNumber(i, parts.size());
      figures.add(
          Figure.of(
              part.id(view.id() + "-" + enrollment),
              part.title(view.title() + study.enrolled(enrollment)),
              new PanelChart(Axis.calendar(""), view.axis(), parts.get(i), columns, false)
                  .withPlotHeight(height),
              alternative(view, parts.get(i)),
              view.caption(),
              panels.size() == 1 ? "" : " Each band has its own scale."));
    }
    return figures;
  }

  private String alternative(View view, List<Panel> panels) {
    return view.title()
        + " as line charts by calendar week, with a line for "
        + Words.list(
            study.settings().groups().stream().map(study.names()::groupInSentence).toList())
        + " and a panel for "
        + Words.list(panels.stream().map(Panel::title).toList())
        + ". The table of fits sums them up, and the workbook has every week’s value.";
  }

  private Panel panel(Band band, View view) {
    List<Layer> layers = new ArrayList<>();
    boolean anybody = false;
    for (Cohort cohort : cohorts) {
      if (cohort.band().equals(band) && cohort.series().weeks() > 0) {
        anybody = true;
        layers.addAll(view.layers().apply(cohort));
      }
    }
    if (!layers.isEmpty() && !view.id().equals(RESIDUALS)) {
      layers.addAll(quietWindows(study.settings()));
    }
    return layers.isEmpty()
        ? Panel.blank(Names.band(band), anybody ? "No cohort could be fitted" : "No weeks at risk")
        : new Panel(Names.band(band), layers);
  }

  private List<Layer> hazards(Cohort cohort) {
    HazardSeries series = cohort.series();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        line(series(cohort), new Window(0, series.weeks() - 1), t -> 1000 * series.hazard(t)));
    CohortFit fit = cohort.fit();
    if (fit != null && !fitsCumulativeHazard()) {
      for (Window run : cohort.fittedWeeks().runs()) {
        layers.add(
            new Layer.Shadow(
                "Fitted", series(cohort), points(run, t -> 1000 * fit.fittedHazard(t))));
      }
    }
    return layers;
  }

  private List<Layer> observedAndFitted(Cohort cohort) {
    Window weeks = accumulated(cohort);
    Layer observed = line(series(cohort), weeks, cohort.series()::cumulative);
    CohortFit fit = cohort.fit();
    return fit == null
        ? List.of(observed)
        : List.of(observed, new Layer.Shadow("Fitted", series(cohort), points(weeks, fit::fitted)));
  }

  private List<Layer> residuals(Cohort cohort) {
    CohortFit fit = cohort.fit();
    List<Layer> layers = new ArrayList<>();
    if (fit != null) {
      cohort
          .fittedWeeks()
          .runs()
          .forEach(run -> layers.add(line(series(cohort), run, t -> 1000 * fit.residual(t))));
      layers.add(new Layer.HorizontalRule("", 0));
    }
    return layers;
  }

  private List<Layer> observedAndNormalized(Cohort cohort) {
    CohortFit fit = cohort.fit();
    Window weeks = accumulated(cohort);
    return fit == null
        ? List.of()
        : List.of(
            line(series(cohort), weeks, fit::normalized),
            new Layer.Shadow(
                "Observed", series(cohort), points(weeks, cohort.series()::cumulative)));
  }

  private Window accumulated(Cohort cohort) {
    return new Window(study.settings().skipWeeks(), cohort.series().weeks() - 1);
  }

  private Series series(Cohort cohort) {
    return new Series(
        study.names().group(cohort.group()), study.settings().groups().indexOf(cohort.group()));
  }

  private Layer line(Series series, Window weeks, IntToDoubleFunction value) {
    return new Layer.Line(series, points(weeks, value));
  }

  private Points points(Window weeks, IntToDoubleFunction value) {
    return Points.of(
        weeks.weeks(),
        i -> enrollment.index() + weeks.first() + i,
        i -> value.applyAsDouble(weeks.first() + i));
  }
}
