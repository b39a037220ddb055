package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.model.IsoWeek;
import kcor.model.Verdict;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page: who was compared, the estimates, how to read them, and what was withheld. */
final class Findings {
  private static final int MOST_CAUSES = 4;

  private final Study study;

  Findings(Study study) {
    this.study = study;
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    if (study.isExploratory()) {
      blocks.add(
          Callout.warning(
              "Exploratory: the gates were not enforced",
              "Estimates that could be computed are shown even where their diagnostics failed. They"
                  + " are marked “failed gates”, and should not be quoted as findings."));
    }
    blocks.add(design());
    if (study.reported().isEmpty()) {
      blocks.add(
          Callout.failure(
              "No estimate is reported",
              "Under this protocol, these data cannot support a KCOR comparison. That is not"
                  + " evidence that the groups are alike."));
    } else {
      blocks.add(new PrimaryTable(study).table());
      blocks.add(estimands());
    }
    blocks.add(withholding());
    return blocks;
  }

  private Paragraph design() {
    List<IsoWeek> weeks = study.enrollments();
    String enrolled =
        weeks.size() == 1
            ? "in week " + weeks.get(0).inProse()
            : "at each of " + weeks.size() + " enrollments";
    return Paragraph.of(
        "People were fixed in their groups",
        grouping(),
        " ",
        enrolled,
        totals(),
        ". KCOR compares the groups’ deaths after allowing for frailty: the frailest die first, and"
            + " how much that matters is fitted in a quiet window, ",
        study.settings().quietWindow().inProse(),
        ".",
        skipped());
  }

  private String skipped() {
    int weeks = study.settings().skipWeeks();
    return weeks == 0
        ? ""
        : " Counting starts " + Words.plural(weeks, "week") + " after enrollment.";
  }

  private String grouping() {
    DataSpec data = study.protocol().data();
    Layout layout = data == null ? null : data.layout();
    if (layout instanceof Layout.Counts counts) {
      return " by “" + counts.group() + "”";
    } else if (layout instanceof Layout.Records records && records.group() != null) {
      return " by “" + records.group() + "”";
    }
    return study.protocol().isDefault("data.columns.doses") ? "" : " by their number of doses";
  }

  /** Empty where the same people are enrolled several times, or a total would undo a mask. */
  private String totals() {
    long people = 0;
    long deaths = 0;
    boolean hidden = false;
    for (Cohort cohort : study.results().cohorts()) {
      if (cohort.band().kind() == Band.Kind.ALL) {
        people += cohort.counts().enrolled();
        deaths += cohort.counts().totalDeaths();
        hidden |=
            study.disclosure().hidesEnrolled(cohort) || study.disclosure().hidesDeaths(cohort);
      }
    }
    return hidden || !study.hasOneEnrollment()
        ? ""
        : ": "
            + Numbers.count(people)
            + " in all, of whom "
            + Numbers.count(deaths)
            + " died in follow-up";
  }

  private Paragraph estimands() {
    List<Comparison> headlines = study.headlines();
    long opposed = headlines.stream().filter(Findings::estimandsDisagree).count();
    String which =
        (opposed == headlines.size() ? "every" : opposed + " of the " + headlines.size())
            + (study.hasOneBand() ? "" : " pooled")
            + (opposed == headlines.size() ? " comparison" : " comparisons");
    return Paragraph.of(
        "The ",
        Text.strong("plain ratio"),
        " is above 1 when the first group’s corrected mortality is the higher; it keeps any lasting"
            + " difference between the groups, selection included. The ",
        Text.strong("anchored ratio"),
        " is above 1 when the plain ratio has risen since the first ",
        Words.plural(study.settings().anchorWeeks(), "week"),
        " counted; it removes the starting difference, and with it any true effect already present.",
        opposed == 0
            ? ""
            : Text.of(
                " ",
                Text.strong("The two fall on opposite sides of 1"),
                headlines.size() == 1 ? " here." : " for " + which + "."));
  }

  private static boolean estimandsDisagree(Comparison comparison) {
    Estimate plain = Study.estimate(comparison, Estimand.RATIO);
    Estimate anchored = Study.estimate(comparison, Estimand.ANCHORED);
    return plain != null
        && anchored != null
        && (plain.interval().estimate() - 1) * (anchored.interval().estimate() - 1) < 0;
  }

  private Paragraph withholding() {
    List<Comparison> failed =
        study.comparisons().stream().filter(each -> !each.passesGates()).toList();
    int all = study.comparisons().size();
    String share = failed.size() == all ? "All " : failed.size() + " of ";
    String subject = all == 1 ? "The comparison" : share + all + " comparisons";
    Text lead;
    if (study.isExploratory()) {
      lead =
          Text.strong(
              (failed.isEmpty() ? "No comparison" : subject) + " failed the diagnostic gates");
    } else {
      String were = failed.size() > 1 ? " were" : " was";
      lead =
          Text.of(
              Text.strong((failed.isEmpty() ? "No comparison" : subject) + were + " withheld"),
              " by the diagnostic gates");
    }
    return Paragraph.of(
        lead,
        " (",
        Text.section(GatesSection.ID),
        ")",
        causes(failed),
        ".",
        partialPools(),
        warnings());
  }

  private static String causes(List<Comparison> failed) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Comparison comparison : failed) {
      Reasons.plain(comparison).forEach(cause -> counts.merge(cause, 1, Integer::sum));
    }
    if (failed.size() <= 1) {
      return failed.isEmpty() ? "" : ", for " + Words.list(List.copyOf(counts.keySet()));
    }
    List<String> commonest =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_CAUSES)
            .map(each -> each.getValue() + " for " + each.getKey())
            .toList();
    boolean overlap = counts.values().stream().mapToInt(Integer::intValue).sum() > failed.size();
    return (counts.size() > MOST_CAUSES ? ". The commonest causes: " : ": ")
        + Words.list(commonest)
        + (overlap ? ", some for more than one cause" : "");
  }

  private String partialPools() {
    long partial =
        study.reported().stream()
            .filter(each -> each.diagnostics().weights().stream().anyMatch(band -> !band.pooled()))
            .count();
    return partial == 0
        ? ""
        : " "
            + Words.plural(partial, "pooled estimate leaves", "pooled estimates leave")
            + " out a band or more.";
  }

  private String warnings() {
    List<Comparison.Reported> passed =
        study.reported().stream().filter(Comparison::passesGates).toList();
    long warned =
        passed.stream().filter(each -> each.gates().verdicts().containsValue(Verdict.WARN)).count();
    if (warned == 0) {
      return "";
    }
    return passed.size() == 1
        ? " The one that passed did so with a warning."
        : " Of the " + passed.size() + " that passed, " + warned + " did so with a warning.";
  }
}
