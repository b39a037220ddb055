package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page: the primary estimates, how to read them, and what was withheld. */
final class Findings {
  private static final int MOST_PAIRS_ACROSS = 3;
  private static final int MOST_NAMED = 3;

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
              "Estimates are shown even where their diagnostics failed, and are marked “failed"
                  + " gates”. They should not be quoted as findings."));
    }
    boolean fitsAcross =
        study.hasOneEnrollment() && study.settings().comparisons().size() <= MOST_PAIRS_ACROSS;
    blocks.add(fitsAcross ? byBand() : pooledOnly());
    blocks.add(estimands());
    blocks.add(withholding());
    return blocks;
  }

  private Table.Builder table(String contents) {
    return Table.of("kcor-primary", "Primary KCOR estimates")
        .caption(
            "Ratios of cumulative hazards of death, corrected for frailty, at ",
            study.horizon(),
            " (from ",
            Words.date(study.settings().horizon().monday()),
            "), with ",
            study.level(),
            " intervals. ",
            study.direction(),
            contents);
  }

  private Table byBand() {
    List<Comparison> pooled = study.pooled();
    Table.Builder table =
        table(" The pooled row averages the birth bands; the all-ages row is confounded by age.")
            .columns("Birth years")
            .columns(pooled.stream().map(each -> Names.pair(each.pair())).toList())
            .group(Names.estimandTitle(study.primary()) + " (primary)");
    for (Band band : study.comparisons().stream().map(Comparison::band).distinct().toList()) {
      List<Object> row = row(band, study.primary());
      if (band.kind() == Band.Kind.POOLED) {
        table.strongRow(row);
      } else {
        table.row(row);
      }
    }
    return table
        .group(Names.estimandTitle(study.secondary()))
        .row(row(pooled.get(0).band(), study.secondary()))
        .build();
  }

  private List<Object> row(Band band, Estimand estimand) {
    List<Object> row = new ArrayList<>(List.of(Names.band(band)));
    for (Comparison comparison : study.comparisons()) {
      if (comparison.band().equals(band)) {
        row.add(EstimateCells.interval(comparison, estimand));
      }
    }
    return row;
  }

  private Table pooledOnly() {
    Table.Builder table =
        table(" Each is pooled over the birth bands.")
            .columns(
                "Comparison",
                Names.estimandTitle(study.primary()) + " (primary)",
                Names.estimandTitle(study.secondary()),
                "Bands pooled")
            .note(Text.table(EstimatesSection.TABLE), " gives every band.");
    for (Comparison comparison : study.pooled()) {
      table
          .group(study.heading(comparison.enrollment()))
          .row(
              Names.pair(comparison.pair()),
              EstimateCells.interval(comparison, study.primary()),
              EstimateCells.interval(comparison, study.secondary()),
              EstimateCells.bandsPooled(comparison));
    }
    return table.build();
  }

  private Paragraph estimands() {
    long opposed = study.pooled().stream().filter(Findings::estimandsDisagree).count();
    return Paragraph.of(
        "The ",
        Text.strong("plain ratio"),
        " is above 1 when the first group’s corrected mortality is the higher; it keeps any lasting"
            + " difference between the groups, selection included. The ",
        Text.strong("anchored ratio"),
        " is above 1 when that ratio has risen since the first ",
        Words.plural(study.settings().anchorWeeks(), "week"),
        " counted; it removes the starting difference, and with it any true effect already present.",
        opposed == 0
            ? ""
            : " The two fall on opposite sides of 1 in "
                + Words.plural(opposed, "pooled comparison")
                + ".");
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
    String count = failed.size() + " of " + study.comparisons().size() + " comparisons ";
    String were = failed.size() == 1 ? "was" : "were";
    Text lead =
        failed.isEmpty()
            ? Text.of(Text.strong("No comparison was withheld"), " by the diagnostic gates")
            : Text.of(
                Text.strong(
                    count
                        + (study.isExploratory() ? "did not pass the gates" : were + " withheld")),
                reasons(failed));
    return Paragraph.of(
        lead, " (", Text.section(GatesSection.ID), ").", partialPools(), warnings());
  }

  private String reasons(List<Comparison> failed) {
    if (failed.size() <= MOST_NAMED) {
      return ": "
          + String.join(
              "; ",
              failed.stream()
                  .map(each -> study.inSentence(each) + ", for " + GateWording.reason(each))
                  .toList());
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Comparison comparison : failed) {
      GateWording.reasons(comparison).forEach(reason -> counts.merge(reason, 1, Integer::sum));
    }
    List<String> reasons = new ArrayList<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(each -> reasons.add(each.getValue() + " for " + each.getKey()));
    boolean overlap = counts.values().stream().mapToInt(Integer::intValue).sum() > failed.size();
    return ": " + Words.list(reasons) + (overlap ? ", some for more than one reason" : "");
  }

  private String partialPools() {
    long partial =
        study.reported().stream()
            .filter(each -> each.diagnostics().weights().stream().anyMatch(band -> !band.pooled()))
            .count();
    return partial == 0
        ? ""
        : " "
            + Words.plural(partial, "pooled estimate rests", "pooled estimates rest")
            + " on only some of the bands.";
  }

  private String warnings() {
    List<Comparison.Reported> passed =
        study.reported().stream().filter(Comparison::passesGates).toList();
    List<String> gates = new ArrayList<>();
    for (Gate gate : Gate.values()) {
      long warned =
          passed.stream().filter(each -> each.gates().verdicts().get(gate) == Verdict.WARN).count();
      if (warned > 0) {
        gates.add(warned + " on " + Names.gate(gate));
      }
    }
    return gates.isEmpty()
        ? ""
        : " Of the "
            + passed.size()
            + " that passed, there are warnings for "
            + Words.list(gates)
            + ".";
  }
}
