package kcor.report.kcor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Variant;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.SensitivitySettings;
import kcor.report.chart.Axis;
import kcor.report.chart.HeatMap;
import kcor.report.chart.Layer;
import kcor.report.chart.Series;
import kcor.report.chart.SpecificationCurve;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/** The heat map and the specification curves. */
final class SensitivityFigures {
  private static final Series PASSING = new Series("Passes its gates", 0);
  private static final Series FAILING = new Series("Does not pass its gates", 1);
  private static final String ANCHOR = "Anchor weeks";
  private static final String WINDOW_START = "Window start";

  private final Study study;

  SensitivityFigures(Study study) {
    this.study = study;
  }

  /** None where the protocol turns the grid off. */
  List<Figure> heatMap(List<Spread> spreads) {
    SensitivitySettings settings = study.settings().sensitivity();
    List<Integer> anchors = settings.anchorWeeks();
    List<Integer> shifts = settings.windowStartShifts();
    if (anchors.isEmpty() || shifts.isEmpty()) {
      return List.of();
    }
    List<HeatMap.Grid> grids = new ArrayList<>();
    List<String> ranges = new ArrayList<>();
    for (Spread spread : spreads) {
      Map<Variant, VariantEstimate> variants = new HashMap<>();
      spread.comparison().sensitivity().forEach(each -> variants.put(each.variant(), each));
      List<HeatMap.Cell> cells = new ArrayList<>();
      for (int anchor : anchors) {
        for (int shift : shifts) {
          cells.add(cell(variants.get(new Variant.AnchorAndWindow(anchor, shift))));
        }
      }
      grids.add(new HeatMap.Grid(study.title(spread.comparison()), cells));
      List<VariantEstimate> inGrid =
          spread.variants().stream()
              .filter(each -> each.variant() instanceof Variant.AnchorAndWindow)
              .toList();
      ranges.add(spread.range(inGrid) + " for " + study.inSentence(spread.comparison()));
    }
    HeatMap chart =
        new HeatMap(
            "Start of the quiet window, in weeks from the protocol’s",
            shifts.stream().map(VariantWording::signed).toList(),
            ANCHOR,
            anchors.stream().map(Object::toString).toList(),
            grids);
    return List.of(
        Figure.of(
            "kcor-heat-map",
            Names.estimandTitle(study.primary()) + " by anchor weeks and window start",
            chart,
            "Heat maps of the estimate, which runs from " + String.join("; ", ranges) + ".",
            "Point estimates at ",
            study.horizon(),
            ". The framed cell is the primary analysis, and an asterisk marks a variant that does"
                + " not pass its gates. ",
            study.primary() != Estimand.ANCHORED
                    && !study.settings().fit().has(FitFeature.LEVEL_FROM_ANCHOR)
                ? "The anchor weeks touch this ratio only through the pooling weights. "
                : "",
            study.direction()));
  }

  private HeatMap.Cell cell(@Nullable VariantEstimate variant) {
    Double estimate = variant == null ? null : variant.estimate(study.primary());
    if (variant == null || estimate == null) {
      return new HeatMap.Cell(null, Numbers.MISSING, false);
    }
    String text = Numbers.ratio(estimate) + (variant.passesGates() ? "" : "*");
    return new HeatMap.Cell(estimate, text, variant.isPrimary());
  }

  Figure curves(List<Spread> spreads) {
    List<String> choices =
        spreads.stream()
            .flatMap(spread -> spread.variants().stream())
            .flatMap(each -> choices(each.variant()).stream())
            .distinct()
            .toList();
    List<String> ranges =
        spreads.stream()
            .map(
                each -> each.range(each.variants()) + " for " + study.inSentence(each.comparison()))
            .toList();
    Axis axis = Axis.log(Names.estimandTitle(study.primary()) + " (log scale)");
    return Figure.of(
        "kcor-specifications",
        "Specification curve",
        new SpecificationCurve(axis, choices, spreads.stream().map(this::curve).toList()),
        "Dot charts of the variants’ estimates in rising order, from "
            + String.join("; ", ranges)
            + ".",
        "Every variant’s point estimate at ",
        study.horizon(),
        ", in rising order. The marks below show which choices each variant changed. The variants"
            + " are not independent, so their count on a side of 1 is no test. ",
        study.direction());
  }

  private SpecificationCurve.Curve curve(Spread spread) {
    return new SpecificationCurve.Curve(
        study.title(spread.comparison()),
        List.of(
            new Layer.HorizontalRule("", 1),
            new Layer.HorizontalRule("Primary estimate", spread.primary())),
        spread.variants().stream()
            .map(
                each ->
                    new SpecificationCurve.Variant(
                        spread.value(each),
                        each.passesGates() ? PASSING : FAILING,
                        choices(each.variant())))
            .toList());
  }

  private List<String> choices(Variant variant) {
    if (!(variant instanceof Variant.AnchorAndWindow cell)) {
      return List.of(VariantWording.of(variant).family());
    }
    List<String> choices = new ArrayList<>();
    if (cell.anchorWeeks() != study.settings().anchorWeeks()) {
      choices.add(ANCHOR);
    }
    if (cell.startShift() != 0) {
      choices.add(WINDOW_START);
    }
    return choices;
  }
}
