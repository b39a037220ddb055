package kcor.report.document;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;

/** Made-up documents that the renderers' tests share. */
public final class SampleDocuments {
  public static final Instant CREATED = Instant.parse("2024-03-05T09:30:15.123Z");
  public static final String TITLE = "Úmrtnost v Česku, <b>θ</b> & “dávky”";
  public static final String HASH = "0123456789abcdef".repeat(4);
  public static final String HOSTILE = "=1+1 <script>alert(\"x\")</script>";
  public static final int LONG_TABLE_ROWS = 90;

  private SampleDocuments() {}

  public static Document.Builder titled(String title) {
    return Document.of(title, "Analysis report", CREATED);
  }

  /** A document with one section of these blocks. */
  public static Document holding(Block... blocks) {
    return titled("Sample").sections(Section.of("Only").add(blocks).build()).build();
  }

  /** Every kind of block, cell and span. */
  public static Document.Builder everything() {
    Figure figure = figure("curves", 2);
    return titled(TITLE)
        .label("Exploratory")
        .fact("Protocol", Text.code(HASH))
        .summary(
            Section.of("Findings")
                .paragraph("See ", Text.table("long"), " and ", figure)
                .add(estimates())
                .build(),
            Callout.warning("Two comparisons were withheld", Text.section("gates"), " says why."),
            Bullets.of(List.of(prose(30), Text.strong("Příliš žluťoučký kůň"))))
        .sections(
            Section.of("Methods")
                .paragraph(prose(120))
                .add(Formula.of("H_{0}(t) = (e^{θH(t)} − 1) / θ"))
                .add(new Listing("kcor:\n  horizon: 2024-16\n" + HASH.repeat(3)))
                .add(Bullets.numbered(List.of("First work", "Second work")))
                .add(Callout.note("Note", HOSTILE), Callout.failure("Failed", prose(20)))
                .build(),
            Section.of("Results")
                .add(Section.of("gates", "Gates").add(longTable()).build())
                .add(Section.of("Curves").paragraph(prose(60)).add(figure).build())
                .build())
        .series(
            List.of(
                Series.of("Weekly hazards", "By week.", "week", "hazard")
                    .row("2021-24", 1.0 / 3)
                    .row("2021-25", null)
                    .build()));
  }

  private static Table estimates() {
    return Table.of("estimates", "Estimates")
        .caption("At the horizon.")
        .columns("Group", "Ratio (95% CI)", "Deaths", "Verdict")
        .strongRow("Pooled", Interval.of(4.0 / 3, 1.25, 1.5), Cell.count(12345), Verdict.PASS)
        .row(HOSTILE, Cell.text("withheld"), Cell.fixed(-2.5, 1), Verdict.FAIL)
        .row("Other, small", null, 7, Verdict.NOT_EVALUATED)
        .note("A note.")
        .build();
  }

  private static Table longTable() {
    Table.Builder table = Table.of("long", "Many rows").columns("Cohort", "Hash", "Remark", "Gate");
    for (int i = 0; i < LONG_TABLE_ROWS; i++) {
      table.group("Enrollment " + (1 + i / 40));
      table.row(
          "row" + i, i == 3 ? Text.code(HASH) : "none", prose(i % 7 == 0 ? 25 : 2), Verdict.WARN);
    }
    return table.build();
  }

  /** A figure whose height grows with its rows of panels. */
  public static Figure figure(String id, int rows) {
    Points points = Points.of(20, i -> i, i -> 1 + 0.01 * i * i);
    Layer line = new Layer.Line(new kcor.report.chart.Series("Dávka θ 中", 0), points);
    Layer band = new Layer.Span("Quiet window", 5, 10);
    List<Panel> panels =
        IntStream.range(0, 2 * rows)
            .mapToObj(i -> new Panel("Panel " + i, List.of(line, band)))
            .toList();
    PanelChart chart = new PanelChart(Axis.linear("Week"), Axis.log("Ratio"), panels, 2, true);
    return Figure.of(id, "Curves", chart, "Each curve rises.", "One panel a band.");
  }

  public static String prose(int words) {
    List<String> some = List.of("the", "cohort", "was", "followed", "until", "its", "horizon");
    return String.join(
        " ", IntStream.range(0, words).mapToObj(i -> some.get(i % some.size())).toList());
  }
}
