package kcor.run;

import java.util.List;
import kcor.model.Resources;
import kcor.protocol.Protocol;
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
 * @param planning the operating characteristics on assumed cohorts; empty if it assumes none
 */
record RegistrationDocument(
    Protocol protocol, Version version, List<Version> history, ReportPart planning) {

  Document document() {
    Document.Builder document =
        Document.of(protocol.title(), "Registered protocol", version.registeredAt())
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
    if (protocol.question() != null) {
      document.summary(Section.of("Question").paragraph(protocol.question()).build());
    }
    return document
        .summary(standing())
        .summary(planning.findings())
        .sections(
            Section.of("The protocol’s settings").add(ProtocolSection.settings(protocol)).build())
        .sections(planning.sections())
        .sections(
            Section.of("history", "History")
                .add(new HistoryReport(history, version.id()).sections())
                .build(),
            text())
        .build();
  }

  private Section standing() {
    Section.Builder section =
        Section.of("What is registered")
            .paragraph(
                "The protocol’s exact bytes are frozen in an append-only archive. The protocol is"
                    + " executable: a report made from this registration bears its id, and can be"
                    + " rerun to show that it followed these settings. ",
                HistoryReport.timeSource(version));
    if (version.reason() != null) {
      section.paragraph("This is an amendment. Reason: ", version.reason());
    }
    long later = history.stream().filter(each -> each.entry() > version.entry()).count();
    if (later > 0) {
      section.add(
          Callout.warning(
              "Amended since",
              Words.plural(later, "later amendment is", "later amendments are"),
              " listed in ",
              Text.section("history"),
              "."));
    }
    return section
        .paragraph(
            "A registration does not show that its authors had not seen the data. Each report says"
                + " whether this archive had; no archive can know what was seen elsewhere.")
        .bullets(planning.limits())
        .build();
  }

  private Section text() {
    boolean redacted = !protocol.sha256().equals(version.sha256());
    return Section.of("The protocol’s text")
        .add(
            Paragraph.of(
                redacted
                    ? "For blind review, the authors and all comments are left out. The hash on the"
                        + " first page is the original’s."
                    : "The PDF carries the exact bytes as an attachment."),
            new Listing(protocol.text().strip()))
        .build();
  }
}
