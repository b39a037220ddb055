package kcor.report.study;

import java.util.List;
import kcor.input.account.DataAccount;
import kcor.input.account.DateSpan;
import kcor.input.account.Tally;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import kcor.report.chart.FlowDiagram;
import kcor.report.document.Callout;
import kcor.report.document.Cell;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Words;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The account of the data: where every row went, and what reading them found. */
public final class DataPart {
  static final String ID = "data";

  private static final String MASKED = "masked";

  private final DataSpec spec;
  private final DataAccount account;
  private final CountMask mask;
  private final boolean rowsArePeople;
  private final List<MaskedFlow> flows;
  private final List<DateSpan> dates;
  private final @Nullable CountTable counts;

  /** The counts are null for the survival layout. */
  public DataPart(
      Protocol protocol, DataSpec spec, DataAccount account, @Nullable CountTable counts) {
    this.spec = spec;
    this.account = account;
    this.mask = protocol.report().mask();
    this.rowsArePeople = !(spec.layout() instanceof Layout.Counts);
    this.counts = counts;
    boolean coarse = rowsArePeople && mask.isActive();
    this.dates = account.dates().stream().map(span -> coarse ? span.inMonths() : span).toList();
    this.flows =
        MaskedFlow.all(
            account.flows(), rowsArePeople ? mask : CountMask.NONE, protocol.kcor(), counts);
  }

  public ReportPart part() {
    ReportPart.Builder part = ReportPart.builder().sections(section());
    if (!account.warnings().isEmpty()) {
      part.warning(
          Callout.warning("A caution about the data", String.join(" ", account.warnings())));
    }
    if (mask.isActive()) {
      part.limit(
          "Counts from 1 to ",
          Numbers.count(mask.minimum() - 1),
          " are masked, with others that would give them back. Weekly series and curves are left out for the same reason.");
    }
    return part.build();
  }

  private Section section() {
    Section.Builder section = Section.of(ID, "The data");
    section.paragraph(
        layoutWords(),
        peopleWords(),
        spec.source() == null
            ? " The protocol names no source."
            : " Source: " + sentence(spec.source()));
    if (!account.notes().isEmpty()) {
      section.bullets(account.notes());
    }
    if (!dates.isEmpty()) {
      section.add(datesTable());
    }
    section.add(flowTable());
    if (rowsArePeople && !flows.get(0).leftOut().isEmpty()) {
      section.add(flowFigure(flows.get(0)));
    }
    if (!account.doubtful().isEmpty()) {
      Table.Builder doubtful =
          Table.of("doubtful", "Doubtful records that were kept")
              .caption(
                  "Something in these records is odd. They stay in the analysis, and one record may count on several lines.")
              .columns("What is odd", "Records");
      account
          .doubtful()
          .forEach(tally -> doubtful.row(tally.label(), Cell.count(tally.count(), mask)));
      section.add(doubtful.build());
    }
    return section.build();
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  private String layoutWords() {
    if (spec.layout() instanceof Layout.Counts) {
      return "The data are weekly counts of people at risk and of deaths.";
    }
    return spec.layout() instanceof Layout.Records
        ? "The protocol reads person-level records, and folds them into weekly counts."
        : "The data give each subject a time, an event and an arm.";
  }

  /** Under a mask, the difference between rows and people could be a small count. */
  private @Nullable Long people() {
    return mask.isActive() ? null : account.people();
  }

  private String peopleWords() {
    Long people = people();
    String rows = " The " + Words.plural(account.flows().get(0).rowsRead(), "row") + " read hold ";
    if (people != null) {
      return rows + Words.plural(people, "person", "people") + " whom no rule excludes.";
    } else if (rowsArePeople || counts == null || mask.isActive()) {
      return "";
    }
    return rows
        + Words.list(counts.enrollments().stream().map(week -> enrolledIn(counts, week)).toList())
        + ", over all groups in the birth years studied.";
  }

  private static String enrolledIn(CountTable counts, IsoWeek enrollment) {
    long people =
        counts.strata().entrySet().stream()
            .filter(each -> each.getKey().enrollment().equals(enrollment))
            .mapToLong(each -> each.getValue().enrolled())
            .sum();
    return Words.plural(people, "person", "people") + " at risk in " + enrollment.inProse();
  }

  private Table datesTable() {
    Table.Builder table =
        Table.of("dates", "The dates as they were read")
            .caption(
                "A span that cannot be right points to a placeholder, or to dates that were misread.",
                rowsArePeople && mask.isActive()
                    ? " Days are left out, since each would be one person’s."
                    : "")
            .columns("Column", "Earliest", "Latest");
    dates.forEach(
        span ->
            table.row(span.column(), span.written(span.earliest()), span.written(span.latest())));
    return table.build();
  }

  private Table flowTable() {
    Table.Builder table =
        Table.of("flow", "Where every row went")
            .caption(
                flows.stream().allMatch(flow -> flow.leftOut().isEmpty())
                    ? "No row was left out."
                    : "Each row left out is counted once, under the first reason that applies. Those left out and those kept add up to the rows read.")
            .columns("Step", "Rows");
    for (MaskedFlow flow : flows) {
      table
          .group(flows.size() > 1 ? flow.scope() : "")
          .strongRow(flow.read().label(), cell(flow.read()));
      flow.leftOut().forEach(line -> table.row("Left out: " + line.label(), cell(line)));
      table.strongRow(flow.kept().label(), cell(flow.kept()));
    }
    return table.build();
  }

  private Figure flowFigure(MaskedFlow flow) {
    FlowDiagram diagram =
        new FlowDiagram(
            List.of(
                new FlowDiagram.Stage(
                    box(flow.read()), flow.leftOut().stream().map(DataPart::box).toList()),
                new FlowDiagram.Stage(box(flow.kept()), List.of())),
            List.of());
    return Figure.of(
        "flow",
        "Cohort flow",
        diagram,
        "Rows read: "
            + printed(flow.read())
            + ". "
            + flow.kept().label()
            + ": "
            + printed(flow.kept())
            + ".",
        "From the rows read to those analysed, with each reason for leaving a row out",
        flows.size() > 1 ? " (" + flow.scope() + "; the table has the others)." : ".");
  }

  private static FlowDiagram.Count box(MaskedFlow.Line line) {
    return new FlowDiagram.Count(line.label(), printed(line));
  }

  private static String printed(MaskedFlow.Line line) {
    return line.count() == null ? MASKED : Numbers.count(line.count());
  }

  private static Cell cell(MaskedFlow.Line line) {
    return line.count() == null ? Cell.text(MASKED) : Cell.count(line.count());
  }

  /** The {@code data} node of results.json. */
  public ObjectNode json() {
    return Json.object()
        .set("flows", Json.array(flows, DataPart::json))
        .set("doubtful", Json.array(account.doubtful(), this::json))
        .put("people", people())
        .set("dates", Json.array(dates, DataPart::json))
        .set("notes", Json.texts(account.notes()))
        .set("warnings", Json.texts(account.warnings()));
  }

  private static JsonNode json(MaskedFlow flow) {
    return Json.object()
        .put("scope", flow.scope())
        .put("rowsRead", flow.read().count())
        .set(
            "leftOut",
            Json.array(
                flow.leftOut(),
                line -> Json.object().put("reason", line.label()).put("count", line.count())))
        .put("kept", flow.kept().count());
  }

  private static JsonNode json(DateSpan span) {
    return Json.object()
        .put("column", span.column())
        .put("earliest", span.written(span.earliest()))
        .put("latest", span.written(span.latest()));
  }

  private JsonNode json(Tally doubt) {
    return Json.object().put("reason", doubt.label()).set("count", Json.count(doubt.count(), mask));
  }
}
