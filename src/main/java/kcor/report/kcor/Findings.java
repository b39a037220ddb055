package kcor.report.kcor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Comparison;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page: the opening, its table and figure, and what was withheld. */
final class Findings {
  private static final int MOST_REASONS = 4;

  private final Study study;

  Findings(Study study) {
    this.study = study;
  }

  ReportPart part() {
    ReportPart.Builder part =
        ReportPart.builder()
            .opening(new Opening(study).text())
            .table(new PrimaryTable(study).table());
    CourseFigure.of(study).ifPresent(part::figure);
    if (study.isExploratory()) {
      part.warning(
          Callout.warning(
              "Exploratory: the gates were not enforced",
              "Estimates marked “failed gates” should not be quoted as findings."));
    }
    return part.findings(withholding()).findings(new OtherFitsSection(study).finding()).build();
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
        reasons(failed),
        ".",
        new CalibrationSection(study).finding());
  }

  private static String reasons(List<Comparison> failed) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Comparison comparison : failed) {
      Reasons.plain(comparison).forEach(reason -> counts.merge(reason, 1, Integer::sum));
    }
    if (failed.size() <= 1) {
      return failed.isEmpty() ? "" : ", for " + Words.list(List.copyOf(counts.keySet()));
    }
    List<String> commonest =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_REASONS)
            .map(each -> each.getValue() + " for " + each.getKey())
            .toList();
    boolean overlap = counts.values().stream().mapToInt(Integer::intValue).sum() > failed.size();
    return (counts.size() > MOST_REASONS ? ". The commonest reasons: " : ": ")
        + Words.list(commonest)
        + (overlap ? ", some for several" : "");
  }
}
