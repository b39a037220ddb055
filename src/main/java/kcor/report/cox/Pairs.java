package kcor.report.cox;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.cox.CoxSettings;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.model.Interval;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.kcor.GroupNames;
import kcor.report.kcor.Names;

/** Pairs of cohorts in the order of KCOR's own tables, with what the report calls them. */
record Pairs(Protocol protocol, CoxResults.BesideKcor results) {
  static final String DIRECTION =
      "A hazard ratio or plain ratio below 1 means lower mortality in the first-named group than in the second.";

  /** Past this many pairs, only the pooled ones are printed. The workbook holds all. */
  private static final int MOST_IN_FULL = 60;

  CoxSettings settings() {
    return results.settings();
  }

  /** With a single birth band, all ages and the pooled estimate would only repeat it. */
  List<Pair> all() {
    List<GroupPair> order = results.kcorSettings().comparisons();
    return results.pairs().stream()
        .filter(each -> !hasOneBand() || each.kcor().band().kind() == Band.Kind.BIRTH_YEARS)
        .sorted(
            Comparator.comparing((Pair each) -> each.kcor().enrollment())
                .thenComparingInt(each -> order.indexOf(each.kcor().pair()))
                .thenComparing(each -> !isPooled(each)))
        .toList();
  }

  boolean hasOneBand() {
    return results.kcorSettings().bands().size() == 1;
  }

  boolean isLarge() {
    return !hasOneBand() && results.pairs().size() > MOST_IN_FULL;
  }

  List<Pair> printed() {
    return all().stream().filter(each -> !isLarge() || isPooled(each)).toList();
  }

  /** Those with risk sets of their own, and so with gates. */
  List<Pair> fitted() {
    return all().stream().filter(each -> isReported(each) && !isPooled(each)).toList();
  }

  static boolean isPooled(Pair pair) {
    return pair.kcor().band().kind() == Band.Kind.POOLED;
  }

  static boolean isReported(Pair pair) {
    return pair.kcor() instanceof Comparison.Reported;
  }

  Estimand primary() {
    return results.kcorSettings().estimand();
  }

  /** How to read the KCOR ratio that is shown beside the plain one. */
  String referencedDirection() {
    return estimands().contains(Estimand.ANCHORED)
        ? "An anchored ratio below 1 means that the plain ratio has fallen since the anchor weeks."
        : "A window-referenced ratio below 1 means that the plain ratio is under its level in the quiet window.";
  }

  /** The primary one first. */
  List<Estimand> estimands() {
    return List.of(primary(), primary() == Estimand.RATIO ? Estimand.ANCHORED : Estimand.RATIO);
  }

  static Optional<Interval> kcor(Pair pair, Estimand estimand) {
    return pair.kcor() instanceof Comparison.Reported reported
        ? Optional.ofNullable(reported.estimate(estimand)).map(Estimate::interval)
        : Optional.empty();
  }

  String heading(Pair pair) {
    return GroupNames.of(protocol).pair(pair.kcor().pair()) + enrolled(pair);
  }

  String inSentence(Pair pair) {
    return GroupNames.of(protocol).pairInSentence(pair.kcor().pair()) + enrolled(pair);
  }

  private String enrolled(Pair pair) {
    return results.kcorSettings().enrollments().size() > 1
        ? ", enrolled " + pair.kcor().enrollment().inProse()
        : "";
  }

  /** With a warning where its estimates are shown only because gates are not enforced. */
  static String band(Pair pair) {
    boolean shown = isReported(pair) && pair.conventional().withheld() == null;
    return Names.band(pair.kcor().band()) + (shown && !pair.passesGates() ? ", failed gates" : "");
  }

  String level() {
    return Numbers.percent(protocol.uncertainty().level());
  }

  String weeks() {
    return "from week "
        + results.kcorSettings().skipWeeks()
        + " after enrollment to "
        + results.kcorSettings().horizon().inProse();
  }
}
