package kcor.web.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.web.LoopbackServer;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpPagesTest {
  private static LoopbackServer server;

  @BeforeAll
  static void start(@TempDir Path archive) {
    server = new LoopbackServer(archive);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void everyPageIsReachedFromTheContentsAndEveryLinkAndPictureWorks() throws Exception {
    Map<String, Document> read = new HashMap<>();
    Deque<String> links = new ArrayDeque<>(List.of("/help"));
    while (!links.isEmpty()) {
      String[] link = links.pop().split("#");
      if (!read.containsKey(link[0])) {
        Document page = server.get(link[0]).expect(200).page();
        read.put(link[0], page);
        page.select(".manual a:not([href^=http])").eachAttr("href").stream()
            .map(href -> href.startsWith("#") ? link[0] + href : href)
            .forEach(links::add);
        for (String picture : page.select("article img").eachAttr("src")) {
          assertThat(server.get(picture).expect(200).header("Content-Type")).isEqualTo("image/png");
        }
      }
      if (link.length > 1) {
        assertThat(read.get(link[0]).getElementById(link[1]))
            .as(String.join("#", link))
            .isNotNull();
      }
    }

    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      assertThat(read.keySet())
          .containsAll(
              docs.map(page -> page.getFileName().toString())
                  .filter(name -> name.endsWith(".md"))
                  .map(name -> "/help/" + name.replace(".md", ""))
                  .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/help/nothing", "/help/README", "/help/kcor.md", "/help/none.png"})
  void anythingElseIsNotFound(String path) {
    assertThat(server.get(path).expect(404).text()).contains("no such page of the manual");
  }

  @Test
  void markupStaysTextAndLinksOutOfTheManualKeepTheirWords() {
    ManualPage page =
        ManualPage.of(
            "# T\n## The `fit` key\n<b>x</b> [the *licence*](../LICENSE), [gates](kcor.md#gates)");

    assertThat(page.sections()).containsExactly(Map.entry("the-fit-key", "The fit key"));
    assertThat(page.html())
        .contains(
            "<h2 id=\"the-fit-key\">",
            "&lt;b&gt;x&lt;/b&gt; the <em>licence</em>, <a href=\"/help/kcor#gates\">gates</a>");
  }
}
