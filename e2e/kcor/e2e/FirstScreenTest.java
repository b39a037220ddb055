package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kcor.run.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** report.html as someone sees it who was sent the file. */
@ExtendWith(Browsing.class)
class FirstScreenTest {
  private static String report;

  private Visitor visitor;
  private Page page;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    Path examples = Path.of("reports", "examples");
    Path protocol =
        Files.writeString(
            folder.resolve("plan.yaml"),
            Files.readString(examples.resolve("fading-advantage.yaml"))
                + "uncertainty: {replicates: 100}\n");
    Studies.Answer answer =
        Studies.kcor(
            "run",
            "--protocol",
            protocol,
            "--data",
            examples.resolve("fading-advantage.csv"),
            "--out",
            folder.resolve("run"));
    assertThat(answer.status()).as(answer.err()).isZero();
    report = folder.resolve("run/report.html").toUri().toString();
  }

  @BeforeEach
  void open(Chromium chromium) {
    visitor = new Visitor(chromium, report, true);
    page = visitor.page;
    page.navigate(report);
  }

  @AfterEach
  void close() {
    visitor.close();
  }

  private static double bottom(Locator element) {
    BoundingBox box = element.boundingBox();
    return box.y + box.height;
  }

  /** What a browser leaves of a screen of 1366 by 768. */
  @Test
  void aLaptopShowsTheFindingAndItsTableWithoutScrolling() {
    page.setViewportSize(1366, 650);

    assertThat(page.locator(".finding").innerText()).contains("depends on the reference period");
    assertThat(bottom(page.locator(".finding"))).isLessThan(bottom(page.locator("#table-1 table")));
    assertThat(bottom(page.locator("#table-1 table"))).isLessThan(650);
  }

  @Test
  void aPhoneShowsTheFindingWithoutScrolling() {
    page.setViewportSize(375, 640);

    assertThat(bottom(page.locator(".finding"))).isLessThan(640);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
  }

  @Test
  void appendicesAreFoldedUntilALinkOrAPrinterNeedsThem() {
    Locator settings =
        page.locator("figure", new Page.LocatorOptions().setHasText("Every setting in force"));
    assertThat(settings.isVisible()).isFalse();

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(settings.evaluate("figure => figure.checkVisibility()")).isEqualTo(true);

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    page.locator("#contents a", new Page.LocatorOptions().setHasText("The protocol as run"))
        .click();
    settings.waitFor();
    assertThat(page.locator("#contents").boundingBox().y).isBetween(-1.0, 100.0);
  }

  @Test
  void theContentsMarkTheSectionInView() {
    page.locator("#section-2").evaluate("section => section.scrollIntoView()");

    page.waitForFunction(
        "document.querySelector('#contents a:target-current')?.hash == '#section-2'");
    assertThat(page.locator("#contents").boundingBox().y).isBetween(-1.0, 1.0);
  }
}
