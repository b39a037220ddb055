package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import kcor.web.LoopbackServer;
import kcor.web.ServerSettings;
import kcor.web.Studies;
import kcor.web.access.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationTest extends Journey {
  private static final String COUNTS = Studies.counts(30);

  @Test
  void buildRegisterAmendRunAndVerify() {
    build();
    visitor.press("Register only");
    String original = visitor.read("#registration-id");
    String amendment = amend();
    assertThat(visitor.read("#history"))
        .contains(original.substring(0, 12), amendment.substring(0, 12));

    visitor.follow("Run this protocol");
    visitor.audit("run-registration");
    visitor.choose("Data files", "counts.csv", COUNTS);
    visitor.press("Run the analysis");
    assertThat(visitor.report())
        .contains(
            "Registered before this archive first saw these data",
            amendment.substring(0, 8),
            "A shorter follow-up");
    String report = visitor.page.url();

    visitor.follow("Downloads");
    Path bundle = visitor.download(() -> visitor.follow("bundle-with-counts.zip"));
    visitor.follow("Verify");
    visitor.field("Bundle or PDF").setInputFiles(bundle);
    visitor.press("Verify");
    assertThat(visitor.read("#outcome"))
        .startsWith("✓ Verified: built-in-a-browser-")
        .endsWith("-bundle-with-counts.zip");
    visitor.audit("verified");

    visitor.open(report);
    share();
  }

  private void build() {
    visitor.open("/builder");
    visitor.audit("builder");
    visitor.follow("KCOR on weekly counts");
    visitor.unfold("Authors and source");
    visitor.fill("Title", "Built in a browser", "Authors", Studies.AUTHOR);
    visitor.choose("Data file", "counts.csv", COUNTS);
    visitor.press("Read its columns");
    assertThat(visitor.read("#outline")).contains("0, 1", "2021-24 to 2021-43");
    visitor.fill("First quiet week", "2021-30", "Last quiet week", "2021-40", "Horizon", "2021-54");
    visitor.field("Plain ratio").check();
    visitor.press("Add another comparison");
    assertThat(visitor.field("Group").count()).isEqualTo(2);
    visitor.press("Review the plan");
    assertThat(visitor.read("#problems")).contains("Horizon", "2021-54");
    visitor.page.locator("details").evaluateAll("all => all.forEach(step => step.open = true)");
    visitor.audit("builder-faulty");

    visitor.follow("Horizon");
    visitor.page.keyboard().press("ControlOrMeta+a");
    visitor.page.keyboard().type("2021-50\n");
    assertThat(visitor.read("#misfits")).contains("Horizon: The file ends in 2021-43");
    visitor.picture("plan-misfit");
    visitor.press("Change my answers");
    visitor.fill("Horizon", "2021-42");
    visitor.press("Review the plan");
    visitor.unfold("The protocol as YAML");
    assertThat(visitor.read("#built")).contains("horizon: \"2021-42\"", "Built in a browser");
  }

  private String amend() {
    visitor.follow("Amend it as text");
    Locator editor = visitor.field("Text of the protocol");
    editor.fill(editor.inputValue().replace("2021-42", "2021-41"));
    visitor.press("Show the difference");
    assertThat(visitor.read("#changes tbody"))
        .isEqualToIgnoringWhitespace("kcor.horizon 2021-42 2021-41");
    visitor.audit("amend");
    visitor.fill("Reason for the amendment", "A shorter follow-up");
    visitor.press("Register the amendment");
    String id = visitor.read("#registration-id");
    visitor.audit("registration");
    return id;
  }

  private void share() {
    visitor.follow("Reviewer links");
    visitor.field("Leave out the authors’ names").check();
    visitor.fill("Whom it is for", "Reviewer 2");
    visitor.press("Make a link");
    String links = visitor.page.url();
    String link = visitor.field("Your new link").inputValue();
    visitor.audit("links");
    visitor.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    visitor.press("Copy");
    visitor.read("button:text-is('Copied')");
    assertThat(visitor.page.evaluate("navigator.clipboard.readText()")).isEqualTo(link);
    visitor.page.reload();
    assertThat(visitor.page.locator("#links tbody th").allInnerTexts())
        .containsExactly("Reviewer 2");

    visitor.open(link);
    assertThat(visitor.report()).contains("Built in a browser").doesNotContain(Studies.AUTHOR);
    visitor.follow("Registration");
    visitor.audit("review-registration");

    visitor.open(links);
    visitor.press("Revoke");
    visitor.open(link);
    assertThat(visitor.read("main")).contains("revoked");
  }

  @Test
  void aRegistrationIsWithdrawnButStaysVisible() {
    visitor.open("/register");
    visitor.audit("register");
    visitor.choose("Protocol file", "plan.yaml", Studies.protocol("Given up"));
    visitor.press("Review the plan");
    assertThat(visitor.read("#plan")).contains("plain ratio");
    visitor.picture("register-plan");
    visitor.press("Register it");
    assertThat(visitor.download(() -> visitor.follow("Download the PDF")))
        .binaryContent()
        .startsWith('%', 'P', 'D', 'F');
    visitor.follow("Withdraw");
    visitor.audit("withdraw");
    visitor.fill("Reason for the withdrawal", "The data will not be released");
    visitor.press("Withdraw for good");

    assertThat(visitor.read("#tombstone")).contains("The data will not be released");
    visitor.audit("withdrawn");
    visitor.follow("Registrations");
    assertThat(visitor.read("#registrations")).contains("Given up", "Withdrawn");
    visitor.audit("registrations");
  }

  @Test
  void aPrivateServerAsksForItsToken(Chromium chromium, @TempDir Path archive) {
    String token = "a-token-of-twenty-characters";
    ServerSettings settings =
        new ServerSettings(Address.of("127.0.0.1", 0, null, token), archive, null, 1 << 20, 1, 1);
    try (LoopbackServer guarded = new LoopbackServer(settings, Clock.systemUTC());
        Visitor guest = new Visitor(chromium, guarded.url(), true)) {
      guest.open("/registrations");
      guest.audit("sign-in");
      guest.fill("Access token", token);
      guest.press("Sign in");
      assertThat(guest.read("h1")).isEqualTo("Registrations");

      guest.follow("Start");
      guest.choose("Data files", "large.csv", "x".repeat(2 << 20));
      guest.press("Run the analysis");
      assertThat(guest.read(".busy:not(:empty)")).contains("larger than this server accepts");
      guest.press("Sign out");
      guest.open("/runs");
      assertThat(guest.read("h1")).isEqualTo("Sign in");
    }
  }
}
