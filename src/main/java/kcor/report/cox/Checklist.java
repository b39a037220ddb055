package kcor.report.cox;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.Draws;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome;
import kcor.method.cox.Stratification;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** The steps of the analysis, filled in from this run. */
final class Checklist {
  private static final String NONE = "None";

  private final Protocol protocol;
  private final CoxSettings settings;
  private final Table.Builder table =
      Table.of("cox-checklist", "Checklist of the weighted Cox analysis")
          .caption(
              "Each step, the setting used, whether the protocol chose it, and what the step showed.")
          .columns("Step", "Setting", "Chosen by", "What it showed");
  private int steps;

  private Checklist(Protocol protocol, CoxSettings settings) {
    this.protocol = protocol;
    this.settings = settings;
  }

  static Table of(Trial trial) {
    Checklist list = new Checklist(trial.protocol(), trial.settings());
    Layout.Survival layout = trial.layout();
    ArmComparison comparison = trial.comparison();
    list.step(
        "Fix the arms",
        Words.capitalized(trial.contrast()),
        layout.reference() == null ? "Inferred" : "Protocol",
        followUp(trial));
    list.step(
        "Fix the event",
        "Column “"
            + layout.event()
            + "”"
            + (layout.eventValue() == null ? "" : ", value “" + layout.eventValue() + "”")
            + (layout.censoredValues().isEmpty()
                ? ""
                : "; censored: " + Words.list(layout.censoredValues())),
        layout.eventValue() == null ? "Inferred" : "Protocol",
        "Events: " + observed(trial, Gate.ARM_EVENTS).replace("Masked", "masked"));
    if (layout.entry() != null) {
      list.step(
          "Enter the subjects",
          "At risk after “"
              + layout.entry()
              + "”"
              + (layout.id() == null ? "" : "; subjects by “" + layout.id() + "”"),
          "Protocol",
          trial.hasDelayedEntry()
              ? observed(trial, Gate.RISK_SETS)
              : "Everybody is at risk from the start");
    }
    Stratification strata = trial.study().strata();
    list.step(
        "Stratify",
        strata == null ? NONE : trial.strata(strata),
        list.chosenBy("weightedCox.strata"),
        observed(trial, Gate.STRATA));
    boolean propensity = !trial.settings().propensityCovariates().isEmpty();
    list.step(
        "Weight the subjects",
        caseWeights(trial),
        propensity || layout.weight() != null ? "Protocol" : "Default",
        observed(trial, propensity ? Gate.BALANCE : Gate.CASE_WEIGHTS));
    list.estimation(List.of(comparison), trial::namedTime);
    list.step(
        "Test proportional hazards",
        "Score test on 1 − S",
        "Always done",
        observed(trial, Gate.PROPORTIONAL_HAZARDS));
    return list.table.build();
  }

  static Table of(Pairs pairs) {
    Checklist list = new Checklist(pairs.protocol(), pairs.settings());
    List<ArmComparison> fitted =
        pairs.fitted().stream().map(CoxResults.Pair::conventional).toList();
    list.step(
        "Fix the pairs and weeks",
        "KCOR’s pairs, from the end of its skip to its horizon",
        "Protocol",
        Words.plural(fitted.size(), "pair") + " of cohorts fitted, since KCOR reported them");
    list.estimation(fitted, week -> "week " + Numbers.plain(week));
    long warned = fitted.stream().filter(each -> each.warns(Gate.PROPORTIONAL_HAZARDS)).count();
    list.step(
        "Test proportional hazards",
        "Score test on 1 − S",
        "Always done",
        Words.plural(warned, "pair warns", "pairs warn"));
    return list.table.build();
  }

  private static @Nullable String followUp(Trial trial) {
    Double reference = trial.shown().arm(0).followUp();
    Double compared = trial.shown().arm(1).followUp();
    return reference == null || compared == null
        ? null
        : "Both followed until " + trial.time(Math.min(reference, compared)) + trial.unit();
  }

  private static String observed(Trial trial, Gate gate) {
    return trial.shown().gates().stream()
        .filter(check -> check.gate() == gate)
        .findAny()
        .map(GateTable::observed)
        .orElse(Numbers.MISSING);
  }

  private static String caseWeights(Trial trial) {
    Layout.Survival layout = trial.layout();
    List<String> covariates = trial.settings().propensityCovariates();
    String column =
        layout.weight() == null
            ? ""
            : (layout.weightKind() == Layout.WeightKind.FREQUENCY
                    ? "Frequencies"
                    : "Sampling weights")
                + " in “"
                + layout.weight()
                + "”";
    if (covariates.isEmpty()) {
      return column.isEmpty() ? NONE : column;
    }
    return (column.isEmpty() ? "Propensity" : column + "; propensity")
        + " weights from "
        + Words.list(covariates);
  }

  private void estimation(List<ArmComparison> comparisons, DoubleFunction<String> time) {
    long tied = comparisons.stream().filter(each -> each.warns(Gate.TIES)).count();
    step(
        "Handle ties",
        CoxWords.ties(settings.ties()) + " method",
        chosenBy("weightedCox.ties"),
        tied == 0
            ? null
            : "Too many ties for this method"
                + (comparisons.size() > 1 ? " in " + Words.plural(tied, "pair") : ""));
    step(
        "Weight the times",
        CoxWords.names(settings.weights()),
        chosenBy("weightedCox.weights"),
        tally(
            comparisons.stream()
                .flatMap(each -> each.estimates().stream())
                .map(ArmComparison.Weighted::outcome)
                .toList()));
    step(
        "Combine the tests",
        settings.maxCombo().isEmpty()
            ? NONE + "; " + CoxWords.primary(settings) + " is primary"
            : CoxWords.names(settings.maxCombo())
                + "; "
                + Words.plural(Draws.count(protocol.uncertainty()), "draw"),
        chosenBy("weightedCox.maxCombo"),
        tally(comparisons.stream().flatMap(each -> Stream.ofNullable(each.maxCombo())).toList()));
    step(
        "Restrict the mean",
        settings.rmstHorizon() == null ? NONE : "Up to " + time.apply(settings.rmstHorizon()),
        chosenBy("weightedCox.rmst"),
        tally(
            comparisons.stream()
                .flatMap(each -> Stream.ofNullable(each.restrictedMeans()))
                .toList()));
  }

  private static @Nullable String tally(List<? extends Outcome<?>> outcomes) {
    long withheld = outcomes.stream().filter(each -> each.withheld().isPresent()).count();
    if (outcomes.size() <= 1) {
      return outcomes.isEmpty() ? null : withheld == 0 ? "Reported" : "Withheld";
    }
    return Numbers.count(outcomes.size() - withheld)
        + " reported, "
        + Numbers.count(withheld)
        + " withheld";
  }

  private String chosenBy(String key) {
    return protocol.isDefault(key) ? "Default" : "Protocol";
  }

  private void step(String name, String setting, String chosenBy, @Nullable String shown) {
    steps++;
    table.row(steps + ". " + name, setting, chosenBy, shown);
  }
}
