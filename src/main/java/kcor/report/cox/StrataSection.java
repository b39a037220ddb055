package kcor.report.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Stratification;
import kcor.method.cox.TimeWeight;
import kcor.model.Interval;
import kcor.report.chart.Axis;
import kcor.report.chart.ForestChart;
import kcor.report.document.Cell;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** Each stratum's subjects, events and hazard ratio. */
final class StrataSection {
  private static final String DESCRIPTIVE =
      "These ratios are descriptive: each is the ordinary Cox model’s in one stratum, and they will differ by chance alone. Nothing here tests a difference between strata.";

  /** A heading and the stratified estimate take a row each. */
  private static final int MOST_DRAWN = EstimateTables.MOST_FOREST_ROWS - 2;

  private final Trial trial;
  private final Stratification strata;
  private final List<Disclosure.Stratum> listed;

  StrataSection(Trial trial, Stratification strata) {
    this.trial = trial;
    this.strata = strata;
    listed = trial.shown().strata();
  }

  Section build() {
    Section.Builder section =
        Section.of("cox-strata", "The strata")
            .paragraph(
                "The arms are compared within ",
                trial.strata(strata),
                ", each with its own risk sets and time weights.",
                oneArm(),
                trial.settings().weights().contains(new TimeWeight.XuOquigley())
                    ? " Under xo a small stratum counts about as much as a large one."
                    : "",
                listed.isEmpty() ? " There are too many to list." : "");
    if (listed.stream().anyMatch(each -> each.hazardRatio().reported().isPresent())) {
      section.add(forest());
    }
    return (listed.isEmpty() ? section : section.add(table())).build();
  }

  private String oneArm() {
    return strata.withOneArm() == 0
        ? " Every stratum holds both arms."
        : " "
            + Words.plural(strata.withOneArm(), "stratum holds", "strata hold")
            + " one arm only; such a stratum adds nothing to the ratios and tests.";
  }

  private Table table() {
    Table.Builder table =
        Table.of("cox-strata", "Subjects, events and hazard ratio by stratum (descriptive)")
            .caption(trial.direction(), trial.weighting())
            .columns(
                "Stratum",
                "Subjects, " + trial.arm(0),
                "Events, " + trial.arm(0),
                "Subjects, " + trial.arm(1),
                "Events, " + trial.arm(1),
                "Hazard ratio (" + trial.level() + " interval)");
    List<Reason> reasons = new ArrayList<>();
    for (Disclosure.Stratum each : listed) {
      Reason withheld = each.hazardRatio().withheld().orElse(null);
      table.row(
          each.name(),
          count(each.subjects(), 0),
          count(each.events(), 0),
          count(each.subjects(), 1),
          count(each.events(), 1),
          withheld == null
              ? each.hazardRatio().reported().orElseThrow()
              : withheld == Reason.MASKED ? SurvivalTables.MASKED : CoxWords.withheld(withheld));
      each.hazardRatio().withheld().ifPresent(reasons::add);
    }
    if (reasons.removeIf(Reason.MASKED::equals)) {
      table.note("A stratum with a small count is masked, with others that would give it back.");
    }
    if (trial.comparison().withheld() == null && reasons.removeIf(Reason.TOO_FEW_EVENTS::equals)) {
      table.note(
          "A stratum with too few events for a ratio of its own still adds to the stratified one.");
    }
    return CoxWords.explained(table, reasons);
  }

  private static Cell count(@Nullable List<Long> byArm, int arm) {
    return SurvivalTables.count(byArm == null ? null : byArm.get(arm));
  }

  private Figure forest() {
    List<Disclosure.Stratum> drawn =
        listed.stream()
            .sorted(Comparator.comparingLong(each -> -total(each.events())))
            .limit(MOST_DRAWN)
            .toList();
    List<ForestChart.Row> rows =
        new ArrayList<>(List.of(new ForestChart.Heading("Stratum (events of subjects)")));
    for (Disclosure.Stratum each : listed.stream().filter(drawn::contains).toList()) {

      rows.add(
          EstimateTables.forestRow(
              each.name() + " (" + counts(each) + ")", each.hazardRatio(), false));
    }
    Interval whole = trial.comparison().hazardRatio(TimeWeight.CONSTANT.name()).orElse(null);
    if (whole != null) {

      rows.add(EstimateTables.forestRow("All strata, stratified", whole, true));
    }
    return Figure.of(
        "cox-strata",
        "Hazard ratios by stratum (descriptive)",
        new ForestChart(
            Axis.log("Hazard ratio (log scale)"),
            1,
            "Ratio (" + trial.level() + " interval)",
            rows),
        "A forest plot of each stratum’s hazard ratio, with its subjects and events, and the values printed beside it.",
        DESCRIPTIVE,
        " ",
        trial.direction(),
        drawn.size() < listed.size()
            ? " Only the " + MOST_DRAWN + " with the most events are drawn."
            : "");
  }

  private static String counts(Disclosure.Stratum stratum) {
    return stratum.subjects() == null
        ? "masked"
        : Numbers.count(total(stratum.events()))
            + " of "
            + Numbers.count(total(stratum.subjects()));
  }

  private static long total(@Nullable List<Long> byArm) {
    return byArm == null ? 0 : byArm.get(0) + byArm.get(1);
  }
}
