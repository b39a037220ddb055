package kcor.web.help;

import io.javalin.http.Context;
import java.util.Map;
import kcor.model.Internal;
import kcor.model.Resources;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;

/** Serves the manual's pages and pictures under {@code /help}. */
@Internal
public final class HelpPages {
  private static final String FOLDER = "/help/";
  private static final String CONTENTS_HEADING = "## Manual\n";

  private final Pages pages;

  public HelpPages(Pages pages) {
    this.pages = pages;
  }

  public void addTo(Routes routes) {
    routes.get("/help", request -> show(request, contents()));
    routes.get("/help/<name>", this::pageOrPicture);
  }

  /** The README's table of pages, so that there is one such list. */
  private static String contents() {
    String readme = Resources.text(FOLDER + "README.md");
    String table = readme.substring(readme.indexOf(CONTENTS_HEADING) + CONTENTS_HEADING.length());
    return "# Help\n" + table.substring(0, table.indexOf("|\n\n") + 1);
  }

  private void pageOrPicture(Context request) {
    String name = request.pathParam("name");
    if (name.matches("[a-z-]+") && isPacked(name + ".md")) {
      show(request, Resources.text(FOLDER + name + ".md"));
    } else if (name.matches("([a-z-]+/)?[a-z0-9-]+\\.png") && isPacked(name)) {
      request.contentType("image/png").result(Resources.bytes(FOLDER + name));
    } else {
      throw Refusal.notFound("page of the manual");
    }
  }

  private static boolean isPacked(String name) {
    return HelpPages.class.getResource(FOLDER + name) != null;
  }

  private void show(Context request, String markdown) {
    ManualPage page = ManualPage.of(markdown);
    pages.show(
        request,
        "help",
        Map.of("heading", page.title(), "sections", page.sections(), "manual", page.html()));
  }
}
