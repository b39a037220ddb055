package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import java.util.List;
import kcor.web.Studies;
import org.junit.jupiter.api.Test;

class CompanionMethodsTest extends Journey {
  @Test
  void theCoxBuilderRunsATrial() {
    visitor.open("/");
    visitor.choose("Start from your data", Studies.example("late-separation.csv"));
    assertThat(visitor.read("#outline")).contains("months, event, arm", "control");
    visitor.fill("Title", "A late effect", "In the report", "Usual care");
    visitor.page.getByLabel("Late differences").check();
    visitor.page.getByLabel("Max-combo").check();
    assertThat(visitor.page.locator("main").textContent()).doesNotContainIgnoringCase("enrollment");
    visitor.audit("builder-survival");
    visitor.press("Review the plan");

    assertThat(visitor.read("#plan")).contains("max-combo test of fh(0,0) and fh(0,1)", "Efron");
    assertThat(visitor.download(() -> visitor.press("Download the protocol")))
        .content()
        .contains("maxCombo:", "ties: \"efron\"");
    visitor.press("Run without registering");
    assertThat(visitor.report()).contains("A late effect", "Usual care");
  }

  @Test
  void theCoxExampleTakesOneClick() {
    visitor.open("/");
    visitor.press("Run the example: Weighted Cox");

    assertThat(visitor.report()).containsIgnoringCase("simulated");
    visitor.audit("cox-report");
  }

  @Test
  void thePlanningExampleNeedsNoData() {
    visitor.open("/");
    visitor.press("Run the example: Planning a study");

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
    tabTo("Frailty adjustment");
    keyboard.press("Enter");
    visitor.page.waitForURL("**/builder/frailty");
    tabTo("Fill in a published example");
    keyboard.press("Enter");
    visitor.read(".notice");
    tabTo("Get the report");
    keyboard.press("Enter");

    // The gamma family's adjusted ratio, as an independent implementation gives it.
    assertThat(visitor.report()).contains("ADH1B", "0.517");
    visitor.audit("frailty-report");
  }

  @Test
  void theFrailtyFormPointsAtAFaultAndCanBeRegistered() {
    visitor.open("/builder/frailty");
    visitor.audit("builder-frailty");
    visitor.fill("Title", "Statins", "Hazard ratio", "0.8", "Twin ratio", "1.15", "Survival", "56");
    visitor.press("Get the report");
    assertThat(visitor.field("Survival").getAttribute("aria-invalid")).isEqualTo("true");
    assertThat(visitor.field("Survival").inputValue()).isEqualTo("56");

    visitor.fill("Survival", "0.6");
    visitor.press("Review the plan");
    visitor.press("Change my answers");
    assertThat(visitor.field("Survival").inputValue()).isEqualTo("0.6");
    visitor.press("Review the plan");
    visitor.press("Register only");
    visitor.follow("Run this protocol");
    visitor.press("Run the analysis");
    assertThat(visitor.report())
        .contains("Registered; this analysis uses no data file")
        .doesNotContain("drinks");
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
    for (int stops = 0; stops < 60; stops++) {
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
