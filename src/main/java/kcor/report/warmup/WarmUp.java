package kcor.report.warmup;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import kcor.model.Verdict;
import kcor.report.chart.Drawing;
import kcor.report.document.Document;
import kcor.report.document.Figure;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.html.HtmlReport;
import kcor.report.pdf.PdfReport;
import kcor.report.workbook.WorkbookReport;

/** Loads the fonts and the libraries that rendering needs, on a core that would be idle. */
public final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Returns at once. Only the first call does anything, and nothing has to wait for it. */
  public static void start() {
    if (STARTED.compareAndSet(false, true)) {
      Thread thread = new Thread(WarmUp::renderSample, "warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  static void renderSample() {
    Figure figure = Figure.of("f", "Figure", Drawing.sampleChart(), "A line");
    Table table =
        Table.of("t", "Table").columns("A", "B").row(Text.code("θ"), Verdict.PASS).build();
    Section section = Section.of("Section").paragraph(table).add(table).add(figure).build();
    Document document = Document.of("Title", "Sample", Instant.EPOCH).sections(section).build();
    PdfReport.bytes(document, List.of());
    WorkbookReport.bytes(document);
    HtmlReport.bytes(document);
  }
}
