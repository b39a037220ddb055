package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.model.CountMask;
import kcor.model.IsoWeek;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.kcor.data.Disclosure;
import org.jspecify.annotations.Nullable;

/** A run's results in the order in which the report shows them, with the protocol behind them. */
final class Study {
  /** Past this many comparisons, secondary detail is left to the workbook. */
  private static final int MOST_IN_FULL = 60;

  private final KcorResults results;
  private final Protocol protocol;
  private final Disclosure disclosure;
  private final GroupNames names;
  private final List<Comparison> comparisons;
  private final boolean headlinesOnly;

  Study(KcorResults results, Protocol protocol) {
    this.results = results;
    this.protocol = protocol;
    names = GroupNames.of(protocol);
    disclosure = Disclosure.of(results, protocol.report().mask());
    List<GroupPair> pairs = results.settings().comparisons();
    comparisons =
        results.comparisons().stream()
            .filter(each -> isShown(each.band()))
            .sorted(
                Comparator.comparing(Comparison::enrollment)
                    .thenComparingInt(each -> pairs.indexOf(each.pair()))
                    .thenComparing(each -> !isPooled(each)))
            .toList();
    headlinesOnly = isLarge() && reported().stream().anyMatch(this::isHeadline);
  }

  /** With a single birth band, all ages and the pooled estimate would only repeat it. */
  boolean isShown(Band band) {
    return !hasOneBand() || !settings().hasBirthYears() || band.kind() == Band.Kind.BIRTH_YEARS;
  }

  boolean hasOneBand() {
    return results.settings().bands().size() == 1;
  }

  /** Whether it stands for its pair: it is pooled, or of the only band. */
  boolean isHeadline(Comparison comparison) {
    return isPooled(comparison) || hasOneBand();
  }

  static boolean isPooled(Comparison comparison) {
    return comparison.band().kind() == Band.Kind.POOLED;
  }

  /** Null for a withheld comparison, and for an anchored ratio that does not exist. */
  static @Nullable Estimate estimate(Comparison comparison, Estimand estimand) {
    return comparison instanceof Reported reported ? reported.estimate(estimand) : null;
  }

  static <T> List<List<T>> inParts(List<T> items, int size) {
    List<List<T>> parts = new ArrayList<>();
    for (int first = 0; first < items.size(); first += size) {
      parts.add(items.subList(first, Math.min(items.size(), first + size)));
    }
    return parts;
  }

  KcorResults results() {
    return results;
  }

  Protocol protocol() {
    return protocol;
  }

  KcorSettings settings() {
    return results.settings();
  }

  GroupNames names() {
    return names;
  }

  CountMask mask() {
    return protocol.report().mask();
  }

  Disclosure disclosure() {
    return disclosure;
  }

  boolean isLarge() {
    return comparisons.size() > MOST_IN_FULL;
  }

  boolean isExploratory() {
    return !settings().gates().enforce();
  }

  Estimand primary() {
    return settings().estimand();
  }

  /** The primary estimand, and then the others. */
  List<Estimand> estimands() {
    return Stream.of(primary(), Estimand.ANCHORED, Estimand.WINDOW_REFERENCED, Estimand.RATIO)
        .distinct()
        .toList();
  }

  List<String> estimandColumns() {
    return estimands().stream()
        .map(each -> Names.estimandTitle(each) + (each == primary() ? " (primary)" : ""))
        .toList();
  }

  /** Such as "95%". */
  String level() {
    return Numbers.percent(results.uncertainty().level());
  }

  String theWindow() {
    return settings().quietWindows().size() == 1 ? "the quiet window" : "the quiet windows";
  }

  String horizon() {
    return "week " + settings().horizon().inProse();
  }

  List<IsoWeek> enrollments() {
    return comparisons.stream().map(Comparison::enrollment).distinct().toList();
  }

  /** By enrollment, then pair, then band with the pooled estimate first. */
  List<Comparison> comparisons() {
    return comparisons;
  }

  List<Comparison> comparisons(IsoWeek enrollment) {
    return comparisons.stream().filter(each -> each.enrollment().equals(enrollment)).toList();
  }

  List<Comparison> headlines() {
    return comparisons.stream().filter(this::isHeadline).toList();
  }

  List<Reported> reported() {
    return comparisons.stream()
        .filter(Reported.class::isInstance)
        .map(Reported.class::cast)
        .toList();
  }

  /** Whether the study is so large that figures and secondary tables keep to the headlines. */
  boolean showsHeadlinesOnly() {
    return headlinesOnly;
  }

  /** Those reported comparisons that figures and secondary tables show. */
  List<Reported> reportedInDetail() {
    return reported().stream().filter(this::isInDetail).toList();
  }

  boolean isInDetail(Comparison comparison) {
    return !headlinesOnly || isHeadline(comparison);
  }

  /** For a table with several rows to a comparison: the headlines, or failing those the bands. */
  List<Reported> reportedInBrief() {
    List<Reported> headlines = reported().stream().filter(this::isHeadline).toList();
    return headlines.isEmpty() ? reported() : headlines;
  }

  /** The subheading over a comparison in such a figure or table. */
  String detailHeading(Comparison comparison) {
    return headlinesOnly ? heading(comparison.enrollment()) : heading(comparison);
  }

  /** The name of its row under that subheading. */
  String detailName(Comparison comparison) {
    return headlinesOnly ? names.pair(comparison.pair()) : Names.band(comparison.band());
  }

  /** The heading over those names. */
  String detailColumn() {
    return headlinesOnly ? "Comparison" + (hasOneBand() ? "" : ", pooled") : "Birth years";
  }

  /** Every estimand of every reported comparison. */
  Stream<Estimate> estimates() {
    return reported().stream()
        .flatMap(
            each -> estimands().stream().flatMap(one -> Stream.ofNullable(each.estimate(one))));
  }

  /** The table, with a note on any band that holds other birth years than it is named for. */
  Table noted(Table.Builder table) {
    String caveat = BandsHeld.caveat(this);
    return (caveat.isEmpty() ? table : table.note(caveat)).build();
  }

  List<Cohort> cohorts() {
    return results.cohorts().stream().filter(each -> isShown(each.band())).toList();
  }

  /** The pair, with the enrollment where there are several. */
  String heading(Comparison comparison) {
    return names.pair(comparison.pair()) + enrolled(comparison.enrollment());
  }

  /** A table's subheading over an enrollment's rows; empty where there is only one. */
  String heading(IsoWeek enrollment) {
    return hasOneEnrollment() ? "" : "Enrolled " + enrollment.inProse();
  }

  String title(Comparison comparison) {
    return Names.band(comparison.band())
        + ": "
        + names.shortPair(comparison.pair())
        + enrolled(comparison.enrollment());
  }

  String inSentence(Comparison comparison) {
    return names.pairInSentence(comparison.pair())
        + ", "
        + Names.bandInSentence(comparison.band())
        + enrolled(comparison.enrollment());
  }

  String inSentence(Cohort cohort) {
    return names.groupInSentence(cohort.group())
        + ", "
        + Names.bandInSentence(cohort.band())
        + enrolled(cohort.enrollment());
  }

  /** ", enrolled 2021-W24" where there are several enrollments, and otherwise nothing. */
  String enrolled(IsoWeek enrollment) {
    return hasOneEnrollment() ? "" : ", enrolled " + enrollment.inProse();
  }

  boolean hasOneEnrollment() {
    return settings().enrollments().size() == 1;
  }

  /** For the caption of anything that shows a ratio, since it may be copied out of the report. */
  String direction() {
    return "Each ratio is the first-named group’s over the second’s."
        + (isExploratory() ? " Exploratory: the gates were not enforced." : "");
  }
}
