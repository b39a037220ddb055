package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.web.Studies;
import org.apache.pdfbox.Loader;
import org.junit.jupiter.api.Test;

class UploadTest extends Journey {
  @Test
  @OutsideData
  void theCzechFilesGiveTheGateTableAndThePdf() throws IOException {
    visitor.open("/");
    visitor.field("Protocol file").setInputFiles(SharedFiles.path("protocols/czech-counts.yaml"));
    visitor.field("Data files").setInputFiles(SharedFiles.path("data/czech-2021_24-counts.csv"));
    visitor.press("Run the analysis");

    assertThat(visitor.report()).contains("Czech cohorts of 2021-W24", "Not registered");
    List<String> rows =
        visitor.page.locator("table:has(th:text-is('Result')) tr:has(td)").allInnerTexts();
    // The three comparisons that expected/czech-comparisons.csv withholds.
    assertThat(rows)
        .filteredOn(row -> row.contains("Withheld"))
        .allMatch(row -> row.contains("Fail"))
        .extracting(row -> row.strip().substring(0, 3))
        .containsExactly("196", "All", "196");
    assertThat(rows)
        .filteredOn(row -> row.startsWith("1930"))
        .hasSize(3)
        .allMatch(row -> row.contains("Reported"));
    Path pdf = visitor.download(() -> visitor.follow("Download the PDF"));
    try (var document = Loader.loadPDF(pdf.toFile())) {
      assertThat(document.getDocumentInformation().getTitle())
          .contains("Czech cohorts of 2021-W24");
    }
  }

  @Test
  void theKcorExampleTakesOneClick() throws IOException {
    visitor.open("/");
    visitor.audit("upload");
    visitor.press("Run the example: KCOR");

    assertThat(visitor.report()).contains("Simulated");
    visitor.audit("kcor-report");

    assertThat(visitor.download(() -> visitor.page.locator("a[download$='.svg']").first().click()))
        .content()
        .contains("<svg");
    visitor.follow("Downloads");
    visitor.audit("downloads");
    assertThat(
            ImageIO.read(visitor.download(() -> visitor.follow("Figure 1 as PNG")).toFile())
                .getWidth())
        .isGreaterThan(1500);
    assertThat(visitor.download(() -> visitor.follow("Table 1 as CSV")))
        .content()
        .contains("Pooled");
    visitor.follow("Runs");
    assertThat(visitor.read("#runs")).contains("kcor-example.csv", "anchored ratio at 2022-52");
  }

  @Test
  void aFaultyUploadComesBackToTheFormToBeMended() {
    visitor.open("/");
    visitor.choose(
        "Protocol file", "plan.yaml", Studies.protocol("Mended").replace("horizon", "horizn"));
    visitor.choose("Data files", "counts.csv", Studies.counts(5));
    visitor.press("Run the analysis");

    assertThat(visitor.read("#problems")).contains("plan.yaml, line 10", "horizon");
    visitor.audit("upload-faulty");
    visitor.press("Show line 10");
    visitor.page.keyboard().type("  horizon: 2021-40");
    visitor.choose("Data files", "counts.csv", Studies.counts(5).replace("99995", "many"));
    visitor.press("Run the analysis");

    assertThat(visitor.read("#problems:has-text('counts.csv')")).contains("row 3", "\"many\"");
    visitor.picture("run-failed");
    visitor.choose("Data files", "counts.csv", Studies.counts(5));
    visitor.press("Run the analysis");
    assertThat(visitor.report()).contains("Mended");
  }

  @Test
  void aLargeUploadShowsItsProgressAndThenItsAnswer() {
    String large = Studies.counts(5) + "\n".repeat(6 << 20);
    visitor.open("/");
    visitor.choose("Data files", "large.csv", large);
    visitor.limitUploads(100_000);
    visitor.press("Run the analysis");
    visitor.page.locator("progress[value]").waitFor();
    assertThat(visitor.read(".busy:not(:empty)")).startsWith("Uploading");
    visitor.audit("uploading");
    visitor.limitUploads(-1);

    assertThat(visitor.read("#problems:focus")).contains("No protocol was sent");
    visitor.choose("Protocol file", "plan.yaml", Studies.protocol("Sent at length"));
    visitor.choose("Data files", "large.csv", large);
    visitor.press("Run the analysis");
    visitor.page.waitForURL("**/runs/*");
    assertThat(visitor.report()).contains("Sent at length");
  }

  @Test
  void aRunShowsItsProgressAndCanBeCancelled() {
    String first = server.start(Studies.endless());
    visitor.open("/runs/" + server.start(Studies.endless()));

    assertThat(visitor.read("#stage")).isEqualTo("Waiting for 1 earlier run");
    visitor.audit("progress");
    visitor.press("Cancel the run");
    assertThat(visitor.read("h1")).isEqualTo("Run cancelled");
    visitor.open("/runs/" + first);
    visitor.press("Cancel the run");
    visitor.audit("cancelled");
  }

  @Test
  void runningBuildingAndRegisteringNeedNoJavaScript(Chromium chromium) {
    try (Visitor plain = new Visitor(chromium, server.url(), false)) {
      plain.open("/");
      plain.choose("Protocol file", "plan.yaml", Studies.protocol("Without scripts"));
      plain.choose("Data files", "counts.csv", Studies.counts(5));
      plain.press("Run the analysis");

      assertThat(plain.report()).contains("Without scripts");
      plain.follow("Builder");
      plain.follow("Frailty-adjusted hazard ratio");
      plain.press("Fill in a published example");
      plain.press("Review the plan");
      plain.press("Register only");
      assertThat(plain.read("h1")).startsWith("ADH1B");
    }
  }

  @Test
  void emptyAndMissingPagesSayWhatToDoNext() {
    for (String name : List.of("runs", "registrations")) {
      visitor.open("/" + name);
      assertThat(visitor.read(".empty")).startsWith("No " + name + " yet.");
      assertThat(visitor.page.locator(".empty a").count()).isPositive();
      visitor.audit(name + "-empty");
    }
    visitor.open("/runs/none");
    assertThat(visitor.read("main")).contains("no such run", "start a new run");
    visitor.audit("not-found");
  }
}
