package kcor.report.kcor;

import java.util.List;
import java.util.function.BiFunction;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.gate.Trend;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/** All that the report says of one way of fitting θ. */
interface FitWording {
  /** A column of the table of fits. */
  record Column(String heading, BiFunction<Cohort, CohortFit, Cell> cell) {
    static final Column K = new Column("k", (cohort, fit) -> Cell.scientific(fit.k(), 4));
    static final Column THETA = new Column("θ", (cohort, fit) -> Cell.fixed(fit.theta(), 3));
    static final Column TREND =
        new Column(
            "Trend (SE)",
            (cohort, fit) -> {
              Trend trend = cohort.trend();
              return trend == null ? Cell.MISSING : withError(trend.slope(), trend.standardError());
            });
    static final Column AUTOCORRELATION =
        new Column(
            "Autocorrelation", (cohort, fit) -> Cell.fixed(fit.incrementAutocorrelation(), 2));

    static Cell withError(double value, @Nullable Double error) {
      return Cell.number(value, Numbers.fixed(value, 3) + " (" + Numbers.fixed(error, 3) + ")");
    }
  }

  static FitWording of(FitMethod fit) {
    return switch (fit) {
      case CUMULATIVE -> new CumulativeFitWording();
      case WINDOW -> new WindowFitWording();
      case KCOR7 -> new Kcor7FitWording();
    };
  }

  /** For a cell or a heading. */
  String name();

  /** Such as "the window fit". */
  String inSentence();

  /** Where it is misled, for the first page's limits. */
  String limit();

  /** How to read its θ, for the start of the section on fits. */
  String reading(KcorSettings settings);

  List<Column> columns();

  /** What those columns hold. */
  String caption();

  /** The checklist's setting for the step that fits. */
  String setting(KcorSettings settings);

  /** The protocol keys behind that setting, beside {@code kcor.fit}. */
  List<String> keys();

  /** What the checklist says of these fits, none of which is masked; empty for nothing. */
  String diagnostic(List<CohortFit> fits);

  /** The methods text, which goes on from "In the quiet window we fitted to each cohort". */
  String methods(KcorSettings settings);

  /** The model's formula, and what the methods text says after it. */
  List<Block> model(KcorSettings settings);

  /** The works that the methods text cites for this fit alone. */
  default List<String> references() {
    return List.of();
  }

  /** What follows the fits' table for this run, such as a key to what it holds. */
  default List<Block> remarks(Study study, List<CohortFit> fits) {
    return List.of();
  }
}
