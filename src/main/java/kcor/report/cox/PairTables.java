package kcor.report.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.cox.GateCheck;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.RestrictedMeans;
import kcor.method.kcor.Estimand;
import kcor.model.CountMask;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Words;
import kcor.report.kcor.Names;

/** The tables that put conventional estimates beside KCOR's. */
final class PairTables {
  static final String ESTIMATES = "cox-beside-kcor";

  private static final int MEAN_DECIMALS = 3;

  private final Pairs pairs;

  PairTables(Pairs pairs) {
    this.pairs = pairs;
  }

  Table estimates() {
    Table.Builder table =
        Table.of(ESTIMATES, "KCOR beside the conventional estimates")
            .caption(
                "KCOR’s ratios at the horizon, and Cox hazard ratios ",
                pairs.weeks(),
                ". ",
                Pairs.DIRECTION,
                " ",
                pairs.referencedDirection(),
                " A positive z, and a small one-sided p, point to lower mortality in the first group.",
                pairs.hasOneBand()
                    ? " Here z is the weighted log-rank statistic."
                    : " For a band z is the weighted log-rank statistic; pooled, it is minus the log ratio over its standard error.",
                pairs.settings().maxCombo().isEmpty()
                    ? ""
                    : " Max-combo gives the weight with the largest z, with a simultaneous interval.",
                pairs.isLarge() ? " The workbook has each band." : "")
            .columns("Birth years", "Estimate", "Ratio (" + pairs.level() + " interval)")
            .columns("z", "p, one-sided", "p, two-sided");
    List<Reason> reasons = new ArrayList<>();
    for (Pair pair : pairs.printed()) {
      table.group(pairs.heading(pair));
      if (Pairs.isReported(pair)) {
        addKcor(table, pair);
        addConventional(table, pair, reasons);
      } else {
        table.row(withheld(pair, "Both methods", Reason.KCOR_WITHHELD, reasons));
      }
    }
    return CoxWords.explained(table, reasons);
  }

  private void addKcor(Table.Builder table, Pair pair) {

    table.strongRow(kcorRow(pair, pairs.primary())).row(kcorRow(pair, pairs.estimands().get(1)));
  }

  private static List<?> kcorRow(Pair pair, Estimand estimand) {
    Cell ratio = Pairs.kcor(pair, estimand).map(Cell::interval).orElse(Cell.text("Undefined"));
    return List.of(Pairs.band(pair), "KCOR, " + Names.estimand(estimand), ratio, "", "", "");
  }

  private static void addConventional(Table.Builder table, Pair pair, List<Reason> reasons) {
    for (ArmComparison.Weighted each : pair.conventional().estimates()) {
      String name = "Cox, " + each.weight().name();
      table.row(
          each.outcome() instanceof Outcome.Reported<Estimate> shown
              ? row(pair, name, shown.value())
              : withheld(pair, name, each.outcome().withheld().orElseThrow(), reasons));
    }
    Outcome<MaxCombo> test = pair.conventional().maxCombo();
    if (test != null) {
      table.row(
          test instanceof Outcome.Reported<MaxCombo> shown
              ? row(pair, shown.value())
              : withheld(pair, "Max-combo", test.withheld().orElseThrow(), reasons));
    }
  }

  private static List<?> row(Pair pair, String name, Estimate estimate) {
    return List.of(
        Pairs.band(pair),
        name,
        estimate.hazardRatio(),
        Cell.fixed(estimate.z(), 3),
        CoxWords.oneSided(estimate.pOneSided()),
        Cell.pValue(estimate.pTwoSided()));
  }

  private static List<?> row(Pair pair, MaxCombo test) {
    return List.of(
        Pairs.band(pair),
        "Max-combo, " + test.selected().weight().name(),
        test.selected().simultaneous(),
        Cell.fixed(test.selected().z(), 3),
        CoxWords.oneSided(test.pOneSided()),
        Cell.pValue(test.pTwoSided()));
  }

  private static List<?> withheld(Pair pair, String name, Reason reason, List<Reason> reasons) {
    reasons.add(reason);
    return List.of(Pairs.band(pair), name, CoxWords.withheld(reason), "", "", "");
  }

  Table restrictedMeans(double horizon) {
    Table.Builder table =
        Table.of("cox-rmst", "Restricted mean survival")
            .caption(
                "Mean weeks lived up to week ",
                Numbers.plain(horizon),
                " after enrollment by those alive at the end of the skip, with no allowance for"
                    + " frailty. A positive difference means a longer time in the first-named group.")
            .columns("Birth years", "First group", "Second group")
            .columns("Difference (" + pairs.level() + " interval)", "p, two-sided");
    List<Reason> reasons = new ArrayList<>();
    for (Pair pair : pairs.fitted()) {
      table.group(pairs.heading(pair));
      Outcome<RestrictedMeans> means = pair.conventional().restrictedMeans();
      if (means instanceof Outcome.Reported<RestrictedMeans> shown) {
        table.row(
            Pairs.band(pair),
            Cell.fixed(shown.value().arms().get(1).interval().estimate(), MEAN_DECIMALS),
            Cell.fixed(shown.value().arms().get(0).interval().estimate(), MEAN_DECIMALS),
            Cell.interval(shown.value().difference().interval(), MEAN_DECIMALS),
            Cell.pValue(shown.value().pTwoSided()));
      } else if (means instanceof Outcome.Withheld<RestrictedMeans> held) {
        reasons.add(held.reason());
        table.row(Pairs.band(pair), null, null, CoxWords.withheld(held.reason()), null);
      }
    }
    return CoxWords.explained(table, reasons);
  }

  /** There must be a fitted pair. Every one has the same gates, but for that on ties. */
  Table gates() {
    List<GateCheck> first =
        pairs.fitted().stream()
            .map(pair -> pair.conventional().gates())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    GateTable wording = new GateTable(pairs.protocol());
    CountMask mask = pairs.protocol().report().mask();
    Table.Builder table =
        Table.of(GateTable.ID, "Gates of the conventional estimates")
            .caption("These apply on top of KCOR’s gates, with each group as an arm.")
            .columns("Birth years")
            .columns(first.stream().map(check -> CoxWords.gate(check.gate())).toList());
    for (Pair pair : pairs.fitted()) {
      List<Object> row = new ArrayList<>(List.of(Names.band(pair.kcor().band())));
      Disclosure.ofCohorts(pair.conventional().gates(), mask).forEach(each -> row.add(cell(each)));
      if (row.size() == first.size()) {
        row.add(Verdict.PASS);
      }
      table.group(pairs.heading(pair)).row(row);
    }
    for (GateCheck check : first) {
      table.note(CoxWords.gate(check.gate()), ": ", note(check, wording));
    }
    return table.build();
  }

  private static String note(GateCheck check, GateTable wording) {
    return check.gate() == GateCheck.Gate.FOLLOW_UP
        ? "Fails for a cutoff or horizon past KCOR’s horizon, and withholds that estimate alone."
        : wording.threshold(check) + ".";
  }

  private static Cell cell(GateCheck check) {
    String observed = GateTable.observed(check);
    return check.verdict() == Verdict.NOT_EVALUATED
        ? Cell.verdict(check.verdict())
        : Cell.verdict(
            check.verdict(),
            Words.verdict(check.verdict()) + ": " + observed.toLowerCase(Locale.ROOT));
  }
}
