package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import java.nio.file.Path;
import java.util.List;
import kcor.SharedFiles;
import org.junit.jupiter.api.Test;

class CompanionMethodsTest extends Journey {
  @Test
  void theCoxBuilderRunsATrial() {
    Path trial = SharedFiles.path("data/gbsg.csv");
    visitor.open("/builder/survival");
    visitor.field("Data file").setInputFiles(trial);
    visitor.press("Read its columns");
    assertThat(visitor.read("#outline")).contains("months, status, hormon");
    visitor.fill(
        "Title",
        "Hormone therapy",
        "Time column",
        "months",
        "Event column",
        "status",
        "Arm column",
        "hormon",
        "Restricted mean horizon",
        "60");
    visitor.page.getByLabel("Late differences").check();
    visitor.page.getByLabel("Max-combo").check();
    visitor.audit("builder-survival");
    visitor.press("Check the protocol");
    assertThat(visitor.download(() -> visitor.press("Download it")))
        .content()
        .contains("maxCombo:", "\"fh(0,1)\"");
    visitor.field("Data files").setInputFiles(trial);
    visitor.press("Run the analysis");

    // The ordinary Cox hazard ratio, from expected/weighted-cox.csv.
    assertThat(visitor.report()).contains("Hormone therapy", "0.695");
  }

  @Test
  void theCoxExampleTakesOneClick() {
    visitor.open("/");
    visitor.press("Run the example : Weighted Cox");

    assertThat(visitor.report()).containsIgnoringCase("simulated");
    visitor.audit("cox-report");
  }

  @Test
  void thePlanningExampleNeedsNoData() {
    visitor.open("/");
    visitor.press("Run the example : Planning a study");

    // The true ratio: (4 + 23 × 1.2) / 27.
    assertThat(visitor.report()).contains("of the assumed sizes", "1.170");
  }

  @Test
  void theFrailtyFormWorksByKeyboardAlone() {
    visitor.open("/");
    Keyboard keyboard = visitor.page.keyboard();
    keyboard.press("Tab");
    assertThat(visitor.read(":focus")).isEqualTo("Skip to the content");
    keyboard.press("Enter");
    tabTo("Open the form");
    keyboard.press("Enter");
    visitor.page.waitForURL("**/builder/frailty");
    tabTo("Get the report");
    keyboard.press("Enter");

    // The gamma family's adjusted ratio, from expected/frailty-adjustment.csv.
    assertThat(visitor.report()).contains("ADH1B", "0.517");
    visitor.audit("frailty-report");
  }

  @Test
  void theFrailtyFormPointsAtAFaultAndCanBeRegistered() {
    visitor.open("/builder/frailty");
    visitor.audit("builder-frailty");
    visitor.fill("Survival", "56");
    visitor.press("Get the report");
    assertThat(visitor.field("Survival").getAttribute("aria-invalid")).isEqualTo("true");
    assertThat(visitor.field("Survival").inputValue()).isEqualTo("56");

    visitor.fill("Survival", "0.6");
    visitor.press("Register or download");
    visitor.press("Change my answers");
    assertThat(visitor.field("Survival").inputValue()).isEqualTo("0.6");
    visitor.press("Register or download");
    visitor.press("Register it");
    visitor.follow("Run this protocol");
    visitor.press("Run the analysis");
    assertThat(visitor.report()).contains("Registered; this analysis uses no data file");
  }

  @Test
  void theOtherFormsAreAccessibleToo() {
    for (String form : List.of("records", "plan")) {
      visitor.open("/builder/" + form);
      visitor.audit("builder-" + form);
    }
  }

  /** Each stop on the way must show that it has the focus. */
  private void tabTo(String text) {
    for (int stops = 0; stops < 40; stops++) {
      visitor.page.keyboard().press("Tab");
      assertThat(visitor.page.evaluate("getComputedStyle(document.activeElement).outlineStyle"))
          .isEqualTo("solid");
      if (text.equals(visitor.page.evaluate("document.activeElement.innerText"))) {
        return;
      }
    }
    throw new AssertionError("The Tab key never reached " + text);
  }
}
