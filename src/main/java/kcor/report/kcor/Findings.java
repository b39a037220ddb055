package kcor.report.kcor;

import java.util.List;
import kcor.analysis.kcor.Comparison;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;

/** The first page: the opening, its table and figure, and what was withheld. */
final class Findings {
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
        ".",
        new CalibrationSection(study).finding());
  }
}
