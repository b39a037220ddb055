package kcor.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import kcor.report.document.SampleDocuments;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static final Document PAGE =
      Jsoup.parse(new String(HtmlReport.bytes(SampleDocuments.everything().build()), UTF_8));

  @Test
  void usersTextStaysText() {
    assertThat(PAGE.select("h1").text()).isEqualTo(SampleDocuments.TITLE);
    assertThat(PAGE.select("th[scope=row]").eachText()).contains(SampleDocuments.HOSTILE);
    assertThat(PAGE.select("script, b")).isEmpty();
  }

  @Test
  void needsNoOtherFileAndSuitsAStrictPolicy() {
    assertThat(PAGE.select("[src], link, [style]")).isEmpty();
    assertThat(PAGE.select("style"))
        .singleElement()
        .extracting(Element::data)
        .asString()
        .doesNotContain("url(", "@import");
    assertThat(PAGE.select("[href]").eachAttr("href"))
        .allMatch(href -> href.matches("(#|data:).*"));
  }

  @Test
  void everyLinkAndLabelHasItsTarget() {
    List<String> ids = PAGE.select("[id]").eachAttr("id");

    assertThat(ids)
        .doesNotHaveDuplicates()
        .containsAll(PAGE.select("[aria-labelledby]").eachAttr("aria-labelledby"));
    assertThat(PAGE.select("a[href^=#]").eachAttr("href"))
        .allMatch(href -> ids.contains(href.substring(1)));
    assertThat(PAGE.select("nav a").eachText())
        .containsExactly("1 Methods", "2 Results", "2.1 Gates", "2.2 Curves");
    assertThat(PAGE.select("figcaption strong").eachText())
        .containsExactly("Table 1. Estimates.", "Table 2. Many rows.", "Figure 1. Curves.");
  }

  @Test
  void verdictsAndChartsAreAlsoInWords() {
    assertThat(PAGE.select("#table-1 td:last-child").eachText())
        .containsExactly("✓Pass", "✗Fail", "○Not evaluated");
    assertThat(PAGE.select("#figure-1 svg").outerHtml()).contains("Each curve rises.");
  }

  @Test
  void eachTableAndFigureCarriesItsFile() {
    assertThat(PAGE.select("a[download]").eachAttr("download"))
        .containsExactly("table-01-estimates.csv", "table-02-long.csv", "figure-01-curves.svg");
    String address = PAGE.select("a[download]").attr("href");
    byte[] csv = Base64.getDecoder().decode(address.replace("data:text/csv;base64,", ""));

    assertThat(new String(csv, UTF_8)).contains("Pooled,1.3333333333333333,");
  }

  @Test
  void authorsAppearOnlyWhenNamed() {
    byte[] named =
        HtmlReport.bytes(SampleDocuments.titled("T").authors(List.of("Author \"One\"")).build());

    assertThat(Jsoup.parse(new String(named, UTF_8)).select("meta[name=author]").attr("content"))
        .isEqualTo("Author \"One\"");
    assertThat(PAGE.select("meta[name=author], .authors")).isEmpty();
  }
}
