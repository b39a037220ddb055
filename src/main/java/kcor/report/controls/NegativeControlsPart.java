package kcor.report.controls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.controls.ControlResults;
import kcor.analysis.controls.NegativeControl;
import kcor.analysis.controls.NegativeControl.Kind;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.gate.Gates;
import kcor.model.BirthYears;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Callout;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.GroupNames;
import kcor.report.kcor.Names;

/** The age shifts, random splits and control outcome of a report. */
final class NegativeControlsPart {
  private static final String TABLE = "controls-negative";
  private static final String RULE =
      "its interval excludes 1 and its estimate is over "
          + Numbers.percent(NegativeControl.TOLERANCE)
          + " away from 1";

  private final ControlResults results;
  private final List<NegativeControl> controls;
  private final GroupNames names;

  NegativeControlsPart(ControlResults results, GroupNames names) {
    this.names = names;
    this.results = results;
    this.controls = results.negativeControls();
  }

  ReportPart part() {
    List<Kind> kinds = controls.stream().map(NegativeControl::kind).distinct().toList();
    Section section =
        Section.of("controls-negative", "Negative controls")
            .at(Place.CHECKS)
            .paragraph(
                "A negative control runs the same method on a comparison that should show no"
                    + " difference. It fails when "
                    + RULE
                    + ". A failure withholds nothing: it"
                    + " shows what the method can find in these data where there should be nothing."
                    + " A control with a wide interval can hardly fail, and among many controls"
                    + " some fail by chance.")
            .bullets(kinds.stream().map(this::explanation).toList())
            .add(table())
            .build();
    ReportPart.Builder part = ReportPart.builder();
    if (failed().isEmpty()) {
      part.findings(Paragraph.of(Text.strong("Negative controls. "), noneFailed()));
    } else {
      part.warning(failure(failed()));
    }
    return part.sections(section)
        .methods(
            Paragraph.of(
                "The negative controls were of these kinds: ",
                Words.list(kinds.stream().map(NegativeControlsPart::name).toList()),
                ". They were analysed with the same settings and gates. A control fails when ",
                RULE + "."))
        .build();
  }

  /** Those most like the headline come first: a control outcome's single bands are last. */
  private List<NegativeControl> failed() {
    return controls.stream()
        .filter(control -> control.verdict() == Verdict.FAIL)
        .sorted(Comparator.comparing(c -> c.kind() == Kind.CONTROL_OUTCOME && !isPooled(c)))
        .toList();
  }

  private Text noneFailed() {
    long open = controls.stream().filter(each -> each.verdict() == Verdict.NOT_EVALUATED).count();
    String tally;
    if (open == controls.size()) {
      tally = "None could be evaluated, so they lend the finding no support";
    } else if (open == 0) {
      tally = Words.plural(countOf(controls), "control was", "controls were") + " run: none failed";
    } else {
      tally =
          ("Of their " + controls.size() + " comparisons, " + open)
              + " could not be evaluated, and none of the rest failed";
    }
    return Text.of(tally + " (", Text.table(TABLE), ").");
  }

  /** Short, since it stands between the finding and its table. */
  private Callout failure(List<NegativeControl> failed) {
    NegativeControl first = failed.get(0);
    long distinct = countOf(failed);
    return Callout.failure(
        distinct == 1 ? "A negative control failed" : distinct + " negative controls failed",
        Words.capitalized(reading(first)) + " where 1 is expected",
        first.kind() == Kind.CONTROL_OUTCOME ? " if the exposure cannot affect it" : "",
        ". An estimate as far from 1 may arise without an effect (",
        Text.table(TABLE),
        ").");
  }

  /** A control outcome is one control, however many bands and pairs it is run in. */
  private static long countOf(List<NegativeControl> some) {
    long outcomes = some.stream().filter(each -> each.kind() == Kind.CONTROL_OUTCOME).count();
    return some.size() - outcomes + Math.min(1, outcomes);
  }

  private static boolean isPooled(NegativeControl control) {
    return control.comparison().band().kind() == Band.Kind.POOLED;
  }

  private String reading(NegativeControl control) {
    Interval interval = control.interval(control.judgedOn());
    String gates = control.isReported() ? "" : ", shown although it failed its gates";
    return ("the " + name(control.kind()) + " (" + subject(control) + gates + ") gives ")
        + (interval == null ? Numbers.MISSING : Numbers.interval(interval));
  }

  private static String name(Kind kind) {
    return switch (kind) {
      case AGE_SHIFT -> "age shift";
      case RANDOM_SPLIT -> "random split";
      case CONTROL_OUTCOME -> "control outcome";
    };
  }

  private Text explanation(Kind kind) {
    String primary = "Judged on the " + Names.estimand(results.settings().estimand()) + ".";
    String words =
        switch (kind) {
          case AGE_SHIFT ->
              ("Two birth bands within one group. Judged on the " + Names.estimand(levelled()))
                  + "; the plain ratio holds the difference in age, and is not expected to be 1.";
          case RANDOM_SPLIT -> "One cohort, each person sent to a half by a fair coin. " + primary;
          case CONTROL_OUTCOME ->
              ("The protocol’s comparisons on " + outcome() + "; those who die otherwise leave")
                  + " the risk set. It is a negative control only if the exposure cannot affect"
                  + (" these deaths, which is for the authors to argue. " + primary)
                  + " It is withheld wherever the primary comparison is.";
        };
    return Text.of(Text.strong(Words.capitalized(name(kind)) + ". "), words);
  }

  /** The ratio that the table shows beside the plain one. */
  private Estimand levelled() {
    Estimand primary = results.settings().estimand();
    return primary == Estimand.RATIO ? Estimand.ANCHORED : primary;
  }

  private String outcome() {
    ControlSettings.ControlOutcome outcome = results.controls().controlOutcome();
    if (outcome == null) {
      return "";
    }
    return (outcome.use() == ControlSettings.Use.ONLY ? "the deaths in" : "all deaths but those in")
        + (" the column “" + outcome.column() + "”");
  }

  private String subject(NegativeControl control) {
    Comparison comparison = control.comparison();
    String group = names.groupInSentence(String.valueOf(control.within()));
    String subject =
        switch (control.kind()) {
          case AGE_SHIFT ->
              ("born " + years(comparison.pair().numerator()) + " against ")
                  + (years(comparison.pair().denominator()) + ", " + group);
          case RANDOM_SPLIT -> Names.bandInSentence(comparison.band()) + ", " + group;
          case CONTROL_OUTCOME ->
              names.pairInSentence(comparison.pair())
                  + (", " + Names.bandInSentence(comparison.band()));
        };
    return subject + enrolled(comparison);
  }

  private String enrolled(Comparison comparison) {
    boolean several = results.settings().enrollments().size() > 1;
    return several ? ", enrolled " + comparison.enrollment().inProse() : "";
  }

  private String years(String firstYear) {
    return results.settings().bands().stream()
        .filter(band -> Integer.toString(band.from()).equals(firstYear))
        .map(BirthYears::toString)
        .findFirst()
        .orElseThrow();
  }

  private Table table() {
    Table.Builder table =
        Table.of(TABLE, "Negative controls")
            .caption(
                "Ratios at the horizon, " + results.settings().horizon().inProse() + ", with ",
                Numbers.percent(results.level()) + " bootstrap intervals. A control fails when ",
                RULE + ". One that fails a gate is ",
                results.settings().gates().enforce()
                    ? "withheld like any comparison."
                    : "shown, since the gates are not enforced.",
                " Each ratio is the first-named cohort’s over the second’s.")
            .columns(
                "Comparison",
                Words.capitalized(Names.estimand(levelled())),
                "Plain ratio",
                "Gates",
                "Control");
    Map<String, List<NegativeControl>> groups = new LinkedHashMap<>();
    controls.forEach(c -> groups.computeIfAbsent(heading(c), heading -> new ArrayList<>()).add(c));
    groups.forEach(
        (heading, members) ->
            members.stream()
                .sorted(Comparator.comparing(control -> !isPooled(control)))
                .forEachOrdered(control -> table.group(heading).row(cells(control))));
    return table.build();
  }

  private String heading(NegativeControl control) {
    Comparison comparison = control.comparison();
    return Words.capitalized(name(control.kind()))
        + (control.kind() == Kind.CONTROL_OUTCOME
            ? ": " + names.pairInSentence(comparison.pair()) + enrolled(comparison)
            : "");
  }

  private List<Object> cells(NegativeControl control) {
    List<Object> cells = new ArrayList<>();
    cells.add(
        control.kind() == Kind.CONTROL_OUTCOME
            ? Names.band(control.comparison().band())
            : Words.capitalized(subject(control)));
    boolean withheld = control.comparison() instanceof Comparison.Withheld;
    for (Estimand estimand : List.of(levelled(), Estimand.RATIO)) {
      cells.add(withheld ? Cell.text("Withheld") : Cell.interval(control.interval(estimand)));
    }
    cells.addAll(List.of(gates(control), verdict(control.verdict())));
    return cells;
  }

  private static Cell gates(NegativeControl control) {
    NegativeControl.Reason reason = control.withheldFor();
    if (reason != null) {
      boolean small = reason == NegativeControl.Reason.SMALL_COUNT;
      return Cell.text(small ? "Under the minimum cell count" : "Primary withheld");
    }
    Gates gates = control.comparison().gates();
    List<String> blocking = gates.blocking().stream().map(Names::gate).toList();
    return blocking.isEmpty()
        ? Cell.verdict(gates.verdict())
        : Cell.verdict(gates.verdict(), Words.capitalized(String.join(", ", blocking)));
  }

  private static Cell verdict(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> Cell.verdict(verdict, "Failed");
      case PASS -> Cell.verdict(verdict, "Did not fail");
      default -> Cell.verdict(verdict);
    };
  }
}
