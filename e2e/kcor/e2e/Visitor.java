package kcor.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One person at a browser. Closing fails if a page broke its policy, threw, or called another site.
 */
final class Visitor implements AutoCloseable {
  private static final List<String> WCAG_21_AA =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa");

  private static final int LAPTOP = 1280;
  private static final int TUTORIAL_WIDTH = 1024;
  private static final int PHONE = 320;
  private static final int HEIGHT = 800;
  private static final int PATIENCE_MILLISECONDS = 180_000;

  final Page page;
  private final BrowserContext context;
  private final List<String> offences = new ArrayList<>();
  private final Set<String> typedFields = new HashSet<>();
  private @Nullable String pictures = System.getenv("KCOR_SCREENSHOTS");
  private int clicks;
  private @Nullable CDPSession network;

  Visitor(Chromium chromium, String site, boolean javaScript) {
    context =
        chromium
            .browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setBaseURL(site)
                    .setJavaScriptEnabled(javaScript)
                    .setViewportSize(LAPTOP, HEIGHT));
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page = context.newPage();
    page.onPageError(offences::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            offences.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(site) && !request.url().startsWith("data:")) {
            offences.add("Asked for " + request.url());
          }
        });
  }

  void open(String path) {
    page.navigate(path);
  }

  /** The control with this label, with or without its "(required)". */
  Locator field(String label) {
    return page.getByLabel(Pattern.compile("^" + label + "( \\(required\\))?$"));
  }

  /** Fills in fields, given as label, text, label, text. */
  void fill(String... labelsAndTexts) {
    for (int i = 0; i < labelsAndTexts.length; i += 2) {
      field(labelsAndTexts[i]).first().fill(labelsAndTexts[i + 1]);
      typedFields.add(labelsAndTexts[i]);
    }
  }

  /** How many buttons, links, ticks and file boxes have been used. */
  int clicks() {
    return clicks;
  }

  int typedFields() {
    return typedFields.size();
  }

  void tick(String label) {
    clicks++;
    field(label).check();
  }

  void choose(String label, Path file) {
    clicks++;
    field(label).setInputFiles(file);
  }

  /** Opens a folded part of the page. */
  void unfold(String summary) {
    clicks++;
    page.locator("summary", new Page.LocatorOptions().setHasText(summary)).click();
  }

  void choose(String label, String fileName, String content) {
    clicks++;
    field(label)
        .setInputFiles(
            new FilePayload(fileName, "text/plain", content.getBytes(StandardCharsets.UTF_8)));
  }

  void press(String button) {
    clicks++;
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
    page.waitForLoadState();
  }

  void follow(String link) {
    clicks++;
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
        .first()
        .click();
    page.waitForLoadState();
  }

  /** The file, under the name that the browser would save it as. */
  Path download(Runnable click) {
    Download download = page.waitForDownload(click::run);
    Path named = download.path().resolveSibling(download.suggestedFilename());
    download.saveAs(named);
    return named;
  }

  /** Slows uploads to so many bytes a second; -1 lifts the limit. */
  void limitUploads(int bytesASecond) {
    if (network == null) {
      network = context.newCDPSession(page);
      network.send("Network.enable");
    }
    JsonObject conditions = new JsonObject();
    conditions.addProperty("offline", false);
    conditions.addProperty("latency", 0);
    conditions.addProperty("downloadThroughput", -1);
    conditions.addProperty("uploadThroughput", bytesASecond);
    network.send("Network.emulateNetworkConditions", conditions);
  }

  /** The text of an element, once it is there. */
  String read(String selector) {
    return page.locator(selector).first().innerText();
  }

  /** Waits out a run, and gives the text of its report. */
  String report() {
    page.locator("main.report, #problems").waitFor();
    page.waitForLoadState();
    assertThat(page.locator("#problems").allInnerTexts()).isEmpty();
    return read("main.report");
  }

  /**
   * Holds the page to WCAG 2.1 AA, to a phone's width and to print. KCOR_SCREENSHOTS names a folder
   * for pictures.
   */
  void audit(String name) {
    page.waitForLoadState();
    picture(name);
    assertAccessible(name, new AxeBuilder(page).withTags(WCAG_21_AA));
    page.setViewportSize(PHONE, HEIGHT);

    assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as("width of %s on a phone", name)
        .isEqualTo(PHONE);
    if (page.locator(".scroll").count() > 0) {
      assertAccessible(
          name, new AxeBuilder(page).withRules(List.of("scrollable-region-focusable")));
    }
    page.setViewportSize(LAPTOP, HEIGHT);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator(".masthead:visible, .tabs:visible, button:visible").count())
        .as("controls on %s in print", name)
        .isZero();

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
  }

  /** Takes a picture for the tutorial, of the page from the top of one element down. */
  void illustrate(String name, String from, int height) {
    if (pictures != null) {
      page.setViewportSize(TUTORIAL_WIDTH, HEIGHT);
      double top =
          ((Number)
                  page.locator(from)
                      .first()
                      .evaluate("part => part.getBoundingClientRect().top + scrollY"))
              .doubleValue();
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setClip(0, Math.max(0, top - 8), TUTORIAL_WIDTH, height)
              .setPath(Path.of(pictures, "tutorial", name + ".png")));
      page.setViewportSize(LAPTOP, HEIGHT);
    }
  }

  /** Axe is injected once more if the page's script context was replaced under it. */
  private AxeResults analyse(AxeBuilder axe) {
    try {
      return axe.analyze();
    } catch (RuntimeException e) {
      if (!String.valueOf(e.getCause()).contains("Execution context was destroyed")) {
        throw e;
      }
      page.waitForLoadState();
      return axe.analyze();
    }
  }

  private void assertAccessible(String name, AxeBuilder axe) {
    AxeResults results = analyse(axe.setLegacyMode(true));
    assertThat(results.isErrored()).as("axe failed on %s", name).isFalse();
    assertThat(
            results.getViolations().stream()
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
        .as("WCAG violations on %s", name)
        .isEmpty();
  }

  /** For data that the manual may not show. */
  void takeNoPictures() {
    pictures = null;
  }

  /** Takes pictures of the page on a laptop, on a phone and in print, if they were asked for. */
  void picture(String name) {
    if (pictures != null) {
      for (int width : List.of(PHONE, LAPTOP)) {
        page.setViewportSize(width, HEIGHT);
        page.screenshot(
            new Page.ScreenshotOptions()
                .setFullPage(true)
                .setClip(0, 0, LAPTOP, 5 * HEIGHT)
                .setPath(
                    Path.of(pictures, name + (width == PHONE ? "-phone.png" : "-laptop.png"))));
      }
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      page.pdf(new Page.PdfOptions().setPath(Path.of(pictures, name + ".pdf")));
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    }
  }

  @Override
  public void close() {
    context.close();
    assertThat(offences).isEmpty();
  }
}
