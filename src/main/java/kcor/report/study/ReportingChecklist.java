package kcor.report.study;

import java.util.ArrayList;
import java.util.List;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/**
 * Maps a report to the STROBE and RECORD items that it covers, and lists those left to the author.
 */
public final class ReportingChecklist {
  private static final String FIRST_PAGE = "First page";
  private static final Text PROTOCOL = Text.section(ProtocolSection.ID);
  private static final Text DATA = Text.section(DataPart.ID);
  private static final Text METHODS = Text.section(MethodsSection.ID);

  private final Protocol protocol;
  private final List<String> resultIds;
  private final Table.Builder table =
      Table.of("reporting-items", "STROBE and RECORD items that this report covers")
          .caption(
              "Items of the STROBE checklist for cohort studies (von Elm et al. 2007), and of its RECORD extension for routinely collected data (Benchimol et al. 2015).")
          .columns("Item", "What the report gives", "Where", "Still for the author");
  private final List<String> leftToAuthor = new ArrayList<>();

  private ReportingChecklist(Protocol protocol, List<Section> resultSections) {
    this.protocol = protocol;
    this.resultIds = resultSections.stream().map(Section::id).toList();
  }

  /** Links to those of the sections that this report has. */
  private Text where(String... ids) {
    List<Object> links = new ArrayList<>();
    for (String id : ids) {
      if (resultIds.contains(id)) {
        links.addAll(List.of(links.isEmpty() ? "" : "; ", Text.section(id)));
      }
    }
    return links.isEmpty() ? Text.of(FIRST_PAGE) : Text.of(links.toArray());
  }

  /**
   * The checklist for a report on data.
   *
   * @param resultSections the analyses' sections
   */
  public static ReportPart of(Protocol protocol, List<Section> resultSections) {
    ReportingChecklist checklist = new ReportingChecklist(protocol, resultSections);
    checklist.design();
    checklist.methods();
    checklist.findings();
    return ReportPart.builder()
        .sections(
            Section.of("STROBE and RECORD")
                .at(Place.APPENDIX)
                .paragraph(
                    "A program can report what it did, but not why the study was done or what its result means. These items are left wholly to the author: ",
                    Words.list(checklist.leftToAuthor),
                    ".")
                .add(checklist.table.build())
                .build())
        .references(
            "von Elm E, Altman DG, Egger M, Pocock SJ, Gøtzsche PC, Vandenbroucke JP. The Strengthening the Reporting of Observational Studies in Epidemiology (STROBE) statement. PLoS Medicine 2007;4(10):e296.",
            "Benchimol EI, Smeeth L, Guttmann A, et al. The REporting of studies Conducted using Observational Routinely-collected health Data (RECORD) statement. PLoS Medicine 2015;12(10):e1001885.")
        .build();
  }

  private void design() {
    leftToAuthor.add("the title and abstract (STROBE 1, RECORD 1.1 to 1.3)");
    leftToAuthor.add("the background (STROBE 2)");
    covers(
        protocol.question() != null,
        "STROBE 3",
        "the objectives",
        "The question",
        FIRST_PAGE,
        "Prior hypotheses");
    table.row("STROBE 4", "The design", METHODS, "");
    covers(
        protocol.kcor() != null,
        "STROBE 5",
        "the setting",
        "Dates of enrollment and follow-up",
        where("kcor-cohorts"),
        "Places and data collection");
    table.row(
        "STROBE 6, RECORD 6.1",
        "Who was included and excluded",
        Text.of(PROTOCOL, "; ", DATA),
        "How the source population was formed");
    leftToAuthor.add("the validation of codes (RECORD 6.2)");
    leftToAuthor.add("any linkage (RECORD 6.3 and 12.3)");
    table.row(
        "STROBE 7",
        "The columns used as outcome and exposure",
        PROTOCOL,
        "Their definitions, and the codes behind them (RECORD 7.1)");
    covers(
        protocol.data() != null && protocol.data().source() != null,
        "STROBE 8",
        "the data sources",
        "The source, and the data’s hash",
        Text.of(PROTOCOL, "; ", DATA),
        "How each variable was measured");
  }

  private void methods() {
    table.row(
        "STROBE 9",
        "Diagnostic gates against bias",
        where("kcor-gates", "cox-checks"),
        "Biases that no gate can see");
    boolean planned =
        protocol.controls() != null && protocol.controls().operatingCharacteristics() != null;
    covers(
        planned,
        "STROBE 10",
        "the study size",
        "Power at these cohort sizes",
        where("controls-characteristics"),
        "How the size came about");
    covers(
        protocol.kcor() != null,
        "STROBE 11",
        "the handling of quantitative variables",
        "The birth bands and groups",
        PROTOCOL,
        "Why they were chosen");
    table.row("STROBE 12", "The statistical methods", METHODS, "");
    leftToAuthor.add("the investigators’ access to the database (RECORD 12.1)");
    table.row(
        "RECORD 12.2", "What this program recognized and left out", DATA, "Any cleaning before it");
  }

  private void findings() {
    boolean people =
        protocol.data() != null && !(protocol.data().layout() instanceof Layout.Counts);
    table.row(
        "STROBE 13, RECORD 13.1",
        people ? "The flow of people" : "The flow of rows of counts",
        DATA,
        people ? "Selection before this file" : "The flow of people into the counts");
    table.row(
        "STROBE 14",
        "Group sizes and follow-up",
        where("kcor-cohorts", "cox-survival"),
        "Other characteristics, and missing values in them");
    table.row("STROBE 15", "Numbers of events", where("kcor-cohorts", "cox-survival"), "");
    table.row(
        "STROBE 16",
        protocol.kcor() != null
            ? "Estimates with their intervals, and absolute risks"
            : "Estimates with their intervals",
        where("kcor-estimates", "cox-ratios"),
        "");
    boolean varied =
        (protocol.kcor() != null && protocol.kcor().sensitivity().enabled())
            || (protocol.weightedCox() != null && protocol.weightedCox().weights().size() > 1)
            || protocol.frailtyAdjustment() != null;
    covers(
        varied,
        "STROBE 17",
        "other analyses",
        "Sensitivity analyses",
        where("kcor-sensitivity", "cox-beside-kcor", "cox-ratios", "frailty"),
        "Any made outside this protocol");
    table.row("STROBE 18", "The key results", FIRST_PAGE, "Their bearing on the objectives");
    table.row(
        "STROBE 19",
        "The limits of the method",
        FIRST_PAGE,
        "The limits of these data (RECORD 19.1)");
    table.row(
        "RECORD 22.1",
        "The protocol and results, attached to the PDF",
        PROTOCOL,
        "How to obtain the data");
    leftToAuthor.addAll(
        List.of(
            "the interpretation (STROBE 20)",
            "generalizability (STROBE 21)",
            "funding (STROBE 22)"));
  }

  /** An item that only some protocols give the report the means to cover. */
  private void covers(
      boolean covered, String item, String topic, String given, Object where, String remaining) {
    if (covered) {
      table.row(item, given, where, remaining);
    } else {
      leftToAuthor.add(topic + " (" + item + ")");
    }
  }
}
