package kcor.run.status;

import kcor.report.document.Callout;
import kcor.report.document.Facts;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** What a report says of its registration: the status on the first page, the record behind it. */
public final class StatusReport {
  static final String SECTION = "registration";

  private final Standing standing;
  private final HistoryReport history;

  private StatusReport(Standing standing) {
    this.standing = standing;
    this.history = new HistoryReport(standing.history(), String.valueOf(standing.registration()));
  }

  /** The part for a run in an archive or, given null, for a run without one. */
  public static ReportPart of(@Nullable Standing standing) {
    if (standing == null) {
      return ReportPart.builder()
          .warning(
              Callout.warning(
                  Standing.Kind.NOT_REGISTERED.headline(),
                  "This run used no archive, so nothing shows when its protocol was written or what"
                      + " else was tried."))
          .build();
    }
    return new StatusReport(standing).part();
  }

  private ReportPart part() {
    ReportPart.Builder part = ReportPart.builder();
    new StatusLine(standing, history).addTo(part);
    standing.version().ifPresent(version -> part.methods(methods(version)));
    return part.sections(section()).build();
  }

  private Paragraph methods(Version version) {
    String order =
        switch (standing.kind()) {
          case REGISTERED_BEFORE -> ", before the archive that holds it first saw the data";
          case REGISTERED_AFTER -> ", after the archive that holds it had seen the data";
          case REGISTERED_WITHOUT_DATA, NOT_REGISTERED -> "";
        };
    return Paragraph.of(
        "The protocol was registered",
        version.amends() == null ? "" : " as an amendment",
        " on ",
        Words.time(version.registeredAt()),
        order,
        " (registration ",
        Text.code(version.id()),
        ").");
  }

  private Section section() {
    Facts facts = Facts.of("Status", standing.headline()).and("Run", Text.code(standing.run()));
    Standing.FirstSeen seen = standing.firstSeen();
    if (seen != null) {
      facts = facts.and("Data first seen", Words.time(seen.at()), ", as entry ", seen.entry());
    }
    Standing.PriorLooks prior = standing.priorLooks();
    if (prior != null && !prior.parts().isEmpty()) {
      facts =
          facts.and(
              "Seen before registration", "Some or all of the ", String.join("; ", prior.parts()));
    }
    for (String id : standing.identicalRegistrations()) {
      facts = facts.and("Same bytes registered as", Text.code(id));
    }
    facts =
        facts.and(
            "Chain’s head",
            Text.code(standing.head().hash()),
            ", entry ",
            standing.head().entries());
    Section.Builder section =
        Section.of(SECTION, "Registration")
            .paragraph(
                "This is the archive’s record when the report was made. Before and after mean the"
                    + " order of entries in its hash chain, not the times on a clock. The archive"
                    + " has seen data once it has accepted a run on them or rerun a report on its"
                    + " verify page, unless that was refused before any row was read. It knows data"
                    + " again by their bytes, their cells, their weekly deaths or their survival"
                    + " times. It cannot know what was seen elsewhere. With the head below, ",
                Text.code("kcor verify --archive DIR --head HASH"),
                " shows whether anything up to it has since been changed or removed.")
            .add(facts);
    standing.version().ifPresent(version -> section.paragraph(HistoryReport.timeSource(version)));
    if (!standing.otherProtocols().isEmpty()) {
      section.add(OtherProtocols.table(standing.otherProtocols()));
    }
    return section.add(history.sections()).build();
  }
}
