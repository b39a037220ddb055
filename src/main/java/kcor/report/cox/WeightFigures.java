package kcor.report.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kcor.method.cox.Balance;
import kcor.method.cox.Stratification;
import kcor.method.cox.SurvivalStudy;
import kcor.method.cox.WeightProfile;
import kcor.model.Verdict;
import kcor.report.chart.Axis;
import kcor.report.chart.DotChart;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Cell;
import kcor.report.document.Facts;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Table;

/** The time weights' profiles, and what the case weights did. */
final class WeightFigures {
  private static final int MOST_BALANCE_ROWS = 36;

  private final Trial trial;

  WeightFigures(Trial trial) {
    this.trial = trial;
  }

  Figure profiles() {
    Stratification strata = trial.study().strata();
    List<Panel> panels = trial.study().profiles().stream().map(WeightFigures::panel).toList();
    int columns =
        panels.size() <= 4 ? panels.size() : panels.size() <= 6 ? 3 : panels.size() <= 24 ? 4 : 5;
    return Figure.of(
        "cox-profiles",
        "The weights over time",
        new PanelChart(
            Axis.linear(trial.inUnit("Time")).including(0),
            Axis.linear("Relative weight").including(0).including(1.05),
            panels,
            columns,
            true),
        "One small plot for each of "
            + CoxWords.names(trial.settings().weights())
            + ", showing its value from the first event to the last.",
        "How much an event counts at each time, as a share of that weight’s largest value. The scale"
            + " of a weight changes no estimate.",
        strata == null
            ? ""
            : " Each stratum has its own weights; these are of the one with the most event times, "
                + strata.largest()
                + ".");
  }

  private static Panel panel(WeightProfile profile) {
    List<WeightProfile.Point> points = profile.points();
    if (points.isEmpty()) {
      return Panel.blank(profile.weight().name(), "No weight to draw");
    }
    Points line = Points.of(points.size(), i -> points.get(i).time(), i -> points.get(i).value());
    return new Panel(profile.weight().name(), List.of(new Layer.Steps(new Series("", 0), line)));
  }

  Facts caseWeights(SurvivalStudy.WeightRange range) {
    Facts facts =
        Facts.of(
            "Range of the weights",
            Numbers.significant(range.smallest(), 4)
                + " to "
                + Numbers.significant(range.largest(), 4));
    for (int arm = 0; arm < 2; arm++) {
      Disclosure.Arm counts = trial.shown().arm(arm);
      facts =
          facts.and(
              "Effective size, " + trial.arm(arm),
              counts.subjects() == null
                  ? "Masked"
                  : Numbers.fixed(counts.effectiveSize(), 1)
                      + " of "
                      + Numbers.count(counts.subjects())
                      + " subjects");
    }
    return facts;
  }

  Table balanceTable(List<Balance> balance) {
    double limit = trial.settings().gates().balanceWarn();
    Table.Builder table =
        Table.of("cox-balance", "Balance before and after weighting")
            .caption(meaning(), " One beyond ", Numbers.plain(limit), " after weighting warns.")
            .columns("Covariate", "Before", "After", "Verdict");
    for (Balance each : balance) {
      table.row(
          label(each),
          Cell.fixed(each.before(), 3),
          Cell.fixed(each.after(), 3),
          Math.abs(each.after()) > limit ? Verdict.WARN : Verdict.PASS);
    }
    return table.build();
  }

  Figure balancePlot(List<Balance> balance) {
    double limit = trial.settings().gates().balanceWarn();
    List<DotChart.Row> rows = new ArrayList<>();
    balance.stream()
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.after())))
        .limit(MOST_BALANCE_ROWS)
        .forEach(
            each -> rows.add(new DotChart.Row(label(each), List.of(each.before(), each.after()))));
    String threshold = "Threshold, ±" + Numbers.plain(limit);
    return Figure.of(
        "cox-balance",
        "Balance of the covariates",
        new DotChart(
            Axis.linear("Standardized difference").including(0),
            List.of(new Series("Before weighting", 1), new Series("After weighting", 0)),
            rows,
            List.of(
                new Layer.VerticalRule(threshold, -limit),
                new Layer.VerticalRule(threshold, limit))),
        "Each covariate’s standardized difference before and after weighting. The largest after it is that of "
            + rows.get(0).label()
            + ".",
        meaning(),
        " The least balanced after weighting stand first",
        rows.size() < balance.size() ? ", and only the first " + rows.size() + " are drawn." : ".");
  }

  private String meaning() {
    return "A standardized difference is the mean (or a level’s share) in "
        + trial.quotedArm(1)
        + " less that in "
        + trial.quotedArm(0)
        + ", over their pooled standard deviation before weighting.";
  }

  private static String label(Balance balance) {
    return balance.covariate() + (balance.level() == null ? "" : ": " + balance.level());
  }
}
