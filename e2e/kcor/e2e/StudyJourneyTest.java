package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.web.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's journey, from a data file to an amended report, with no YAML typed. */
class StudyJourneyTest extends Journey {
  private static final int MOST_CLICKS = 7;
  private static final int MOST_TYPED_FIELDS = 4;

  @Test
  void fromCountsToARegisteredPdfThenAnAmendmentAndAComparison(@TempDir Path folder)
      throws IOException {
    Path counts =
        Files.writeString(
            folder.resolve("counts.csv"),
            Studies.national("week,monday,birth_year,doses,at_risk,deaths"));

    String first = toARegisteredPdf(counts);
    assertThat(visitor.report()).contains("Registered before");
    String second = amendAndRerun();

    visitor.open(first);
    assertThat(visitor.read(".news")).contains("superseded");
    visitor.follow("Compare");
    visitor.picture("others");
    visitor.follow("Side by side");
    assertThat(visitor.read("#changes tbody"))
        .isEqualToIgnoringWhitespace("kcor.horizon 2023-01 2023-26");
    assertThat(visitor.read("#estimates")).contains("at 2023-01", "at 2023-26", "pooled");
    assertThat((int) visitor.page.locator("figure img").evaluate("img => img.naturalWidth"))
        .isPositive();
    visitor.audit("compare");

    visitor.follow("Runs");
    visitor.audit("runs");
    visitor.page.locator("#runs input").all().forEach(Locator::check);
    visitor.press("Compare the two ticked");
    assertThat(visitor.page.url()).endsWith("a=" + id(first) + "&b=" + id(second));
    visitor.illustrate("compare", "h1", 910);
  }

  @Test
  @OutsideData
  void theCzechCountsTakeTheSameFewSteps() {
    visitor.takeNoPictures();
    toARegisteredPdf(SharedFiles.path("data/czech-2021_24-counts.csv"));

    assertThat(visitor.report()).contains("Registered before");
    amendAndRerun();
  }

  /** Gives the address of the report. */
  private String toARegisteredPdf(Path counts) {
    visitor.open("/");
    for (String door : List.of(".drop", "#protocol", ".examples")) {
      BoundingBox box = visitor.page.locator(door).boundingBox();
      assertThat(box.y + box.height).as("foot of %s", door).isLessThan(720);
    }
    visitor.illustrate("start", "body", 700);
    visitor.choose("Start from your data", counts);

    assertThat(visitor.read("#outline")).contains("0, 1, 2", "2021-24 to 2024-", "1930 to 1960");
    visitor.fill(
        "Title",
        "Mortality by dose",
        "First quiet week",
        "2022-24",
        "Last quiet week",
        "2024-16",
        "Horizon",
        "2023-01");
    visitor.tick("Anchored ratio");
    visitor.audit("builder-guessed");
    visitor.illustrate("form", ".kicker", 720);
    visitor.press("Review the plan");

    assertThat(visitor.read("#plan"))
        .contains("1930 to 1969", "anchored ratio")
        .doesNotContain("kcor:");
    assertThat(visitor.page.locator("#misfits").count()).isZero();
    visitor.audit("plan");
    visitor.illustrate("plan", ".kicker", 860);
    visitor.press("Register and run");

    visitor.report();
    Path pdf = visitor.download(() -> visitor.follow("Download the PDF"));
    assertThat(pdf).binaryContent().startsWith('%', 'P', 'D', 'F');
    assertThat(pdf)
        .hasFileName("mortality-by-dose-" + id(visitor.page.url()).substring(0, 8) + "-report.pdf");
    assertThat(visitor.clicks()).isLessThanOrEqualTo(MOST_CLICKS);
    assertThat(visitor.typedFields()).isLessThanOrEqualTo(MOST_TYPED_FIELDS);
    return visitor.page.url();
  }

  private String amendAndRerun() {
    visitor.follow("Change and rerun");
    assertThat(visitor.read("#stored")).contains("no upload is needed");
    visitor.fill("Horizon", "2023-26");
    visitor.press("Review the plan");
    assertThat(visitor.read("#changes tbody"))
        .isEqualToIgnoringWhitespace("kcor.horizon 2023-01 2023-26");
    visitor.fill("Reason for the amendment", "A reviewer asked for longer follow-up");
    visitor.picture("amendment");
    visitor.press("Register the amendment and run");

    assertThat(visitor.report()).contains("after this archive saw these data");
    return visitor.page.url();
  }

  private static String id(String address) {
    return address.substring(address.lastIndexOf('/') + 1);
  }

  @Test
  void aDroppedFileOpensTheFormAndADraftOutlastsAReload() {
    visitor.open("/");
    visitor.page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "dropped.csv"));
          document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
        }""",
        Studies.counts(5));
    assertThat(visitor.read("#outline")).contains("dropped.csv");
    visitor.fill("Title", "Half typed");
    visitor.tick("Window fit");

    visitor.page.reload();
    assertThat(visitor.read("#draft")).contains("put back");
    assertThat(visitor.field("Title").inputValue()).isEqualTo("Half typed");
    assertThat(visitor.field("Window fit").isChecked()).isTrue();
    assertThat(visitor.read("#outline")).contains("dropped.csv");

    visitor.press("Discard them");
    visitor.page.reload();
    assertThat(visitor.field("Title").inputValue()).isEmpty();
  }

  @Test
  void withoutJavaScriptAnAmbiguityIsAskedAndAnswered(Chromium chromium) {
    // No day is above 12, so these could be in either order.
    String people =
        "born,first_dose,date_of_death\n"
            + "1941,01/02/2021,\n1942,,03/04/2022\n1943,05/06/2021,07/08/2022\n1944,,\n";
    try (Visitor plain = new Visitor(chromium, server.url(), false)) {
      plain.open("/");
      plain.choose("Start from your data", "people.csv", people);
      plain.press("Continue");
      assertThat(plain.read("h1")).isEqualTo("KCOR on person-level records");
      visitor.open(plain.page.url());
      visitor.audit("builder-question");

      plain.page.locator("#questions").getByLabel("Order of dates").selectOption("dayFirst");
      plain.press("Read the file with this answer");
      assertThat(plain.page.locator("#questions").count()).isZero();
      assertThat(plain.read("#outline")).contains("2021-05 to 2022-31");
      plain.fill(
          "Title",
          "No scripts",
          "Enrollment week",
          "2021-24",
          "First quiet week",
          "2021-40",
          "Last quiet week",
          "2022-20",
          "Horizon",
          "2022-10");
      plain.tick("Plain ratio");
      plain.press("Review the plan");
      plain.press("Register and run");
      assertThat(plain.report()).contains("No scripts");

      plain.follow("Runs");
      assertThat(plain.read("#runs")).contains("All withheld").doesNotContain("Done");
    }
  }

  @Test
  void theManualIsAccessibleAndFieldsLeadIntoIt() {
    visitor.open("/builder/counts");
    Page help =
        visitor.page.waitForPopup(() -> visitor.page.locator("a[href$='#quiet-window']").click());
    assertThat(help.locator(":target").innerText()).isEqualTo("Quiet window");

    visitor.follow("Help");
    visitor.audit("help");
    visitor.open("/help/protocol");
    visitor.audit("help-protocol");
  }
}
