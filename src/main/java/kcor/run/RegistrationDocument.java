package kcor.run;

import java.util.ArrayList;
import java.util.List;
import kcor.model.Resources;
import kcor.protocol.Protocol;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Listing;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.study.ProtocolSection;
import kcor.run.status.HistoryReport;
import kcor.run.status.Version;

/**
 * A registration as a document of its own, to attach to a grant or an ethics application.
 *
 * @param protocol for the anonymous form, the redacted one
 * @param earlierRuns runs on data of any of its versions, accepted before it was registered
 * @param planning the operating characteristics on assumed cohorts; empty if it assumes none
 */
record RegistrationDocument(
    Protocol protocol,
    Version version,
    List<Version> history,
    long earlierRuns,
    ReportPart planning) {

  Document document() {
    Document.Builder document =
        Document.of(
                protocol.title(),
                version.amends() == null ? "Registered protocol" : "Registered amendment",
                version.registeredAt())
            .authors(protocol.authors())
            .letterPaper(protocol.report().letterPaper())
            .label(version.withdrawal() == null ? "" : "Withdrawn")
            .fact("Registration", Text.code(version.id()))
            .fact("Registered", Words.time(version.registeredAt()))
            .fact("Protocol SHA-256", Text.code(version.sha256()))
            .fact("Software", "KCOR Workbench ", Resources.version());
    if (version.withdrawal() != null) {
      document.summary(
          Callout.failure(
              "Withdrawn",
              "This registration was withdrawn on ",
              Words.time(version.withdrawal().withdrawnAt()),
              ". Reason: ",
              version.withdrawal().reason()));
    }
    return document
        .summary(changes())
        .summary(Section.of("The plan").add(PlanSummary.of(protocol)).build())
        .summary(planning.firstPage())
        .summary(meaning())
        .sections(
            Section.of("history", "History")
                .add(new HistoryReport(history, version.id()).sections())
                .build())
        .sections(planning.sections())
        .sections(
            text(),
            Section.of("The settings in force").add(ProtocolSection.settings(protocol)).build())
        .build();
  }

  private List<Block> changes() {
    List<Block> callouts = new ArrayList<>();
    if (version.reason() != null) {
      Text why = Text.of("Reason: ", version.reason());
      callouts.add(
          earlierRuns == 0
              ? Callout.note("Amended before this archive ran any version on data", why)
              : Callout.warning(
                  "Amended after " + Words.plural(earlierRuns, "run") + " on data", why));
    }
    long later = history.stream().filter(each -> each.entry() > version.entry()).count();
    if (later > 0) {
      callouts.add(
          Callout.warning(
              "Amended since",
              Words.plural(later, "later amendment is", "later amendments are"),
              " listed in ",
              Text.section("history"),
              "."));
    }
    return callouts;
  }

  private Section meaning() {
    Section.Builder section =
        Section.of("What this registration shows")
            .paragraph(
                "The protocol’s exact bytes are frozen in an append-only archive. The protocol is"
                    + " executable: a report made from this registration bears its id, and can be"
                    + " rerun to show that it followed these settings. ",
                HistoryReport.timeSource(version))
            .paragraph(
                "A registration does not show that its authors had not seen the data. Each report"
                    + " says whether this archive had; no archive can know what was seen"
                    + " elsewhere.");
    return (planning.limits().isEmpty() ? section : section.bullets(planning.limits())).build();
  }

  private Section text() {
    boolean redacted = !protocol.sha256().equals(version.sha256());
    return Section.of("The protocol’s text")
        .add(
            new Listing(protocol.text().strip()),
            Paragraph.of(
                redacted
                    ? "For blind review, the authors and all comments are left out. The hash on the"
                        + " first page is the original’s."
                    : "The PDF carries the exact bytes as an attachment."))
        .build();
  }
}
