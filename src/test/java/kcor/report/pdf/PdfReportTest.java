package kcor.report.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.report.pdf.PdfReading.pageTexts;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import kcor.report.document.Document;
import kcor.report.document.Paragraph;
import kcor.report.document.SampleDocuments;
import kcor.report.document.Text;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.Test;

/** The PDF is read back by PDFBox and veraPDF, which share no code with its writer. */
class PdfReportTest {
  private static final List<Attachment> ATTACHMENTS =
      List.of(
          new Attachment("results.json", "application/json", "Results", "{}".getBytes(UTF_8)),
          new Attachment("protocol.yaml", "application/yaml", "Protocol", "θ".getBytes(UTF_8)));
  private static final byte[] PDF = render();

  private static byte[] render() {
    Document document =
        SampleDocuments.everything().authors(List.of("Author Čtyři", "Author <Two>")).build();
    return PdfReport.bytes(document, ATTACHMENTS);
  }

  @Test
  void conformsToPdfA3b() throws Exception {
    PdfReading.assertArchival(PDF);
  }

  @Test
  void theFirstPageHasTheTitleThenTheSummaryThenTheContents() throws IOException {
    assertThat(pageTexts(PDF).get(0))
        .containsSubsequence(
            SampleDocuments.TITLE,
            "Author Čtyři and Author <Two>",
            SampleDocuments.HASH,
            "See Table 2 and Figure 1",
            "1.333 (1.250 to 1.500)",
            "Příliš žluťoučký kůň",
            "Contents");
  }

  @Test
  void everyPageIsNumberedAndLabelled() throws IOException {
    List<String> pages = pageTexts(PDF);
    assertThat(pages).hasSizeGreaterThan(3);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains(
              "Page " + (i + 1) + " of " + pages.size(), "Exploratory", SampleDocuments.TITLE);
    }
  }

  @Test
  void aLongTableKeepsEveryRowUnderItsHeader() throws IOException {
    List<String> pages = pageTexts(PDF).stream().filter(page -> page.contains(" row")).toList();
    String[] rows =
        IntStream.range(0, SampleDocuments.LONG_TABLE_ROWS)
            .mapToObj(i -> "row" + i + " ")
            .toArray(String[]::new);

    assertThat(String.join("", pages)).containsSubsequence(rows);
    assertThat(pages)
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Cohort Hash Remark Gate"));
    assertThat(pages.get(1)).contains("Table 2 (continued)");
  }

  @Test
  void bookmarksContentsAndLinksAgreeWithThePages() throws IOException {
    List<String> pages = pageTexts(PDF);
    int curves =
        IntStream.range(1, pages.size())
            .filter(i -> pages.get(i).contains("2.2 Curves"))
            .findFirst()
            .orElseThrow();
    try (PDDocument document = Loader.loadPDF(PDF)) {
      List<String> titles = new ArrayList<>();
      checkBookmarks(document.getDocumentCatalog().getDocumentOutline(), pages, titles);
      List<Integer> linked = new ArrayList<>();
      for (PDAnnotation link : document.getPage(0).getAnnotations()) {
        linked.add(
            ((PDPageDestination) ((PDAnnotationLink) link).getDestination()).retrievePageNumber());
      }

      assertThat(titles)
          .containsSubsequence("Findings", "Contents", "2.1 Gates", "Figure 1. Curves");
      assertThat(pages.get(0)).contains("2.2 Curves " + (curves + 1));
      assertThat(linked).last().isEqualTo(curves);
    }
  }

  private static void checkBookmarks(PDOutlineNode parent, List<String> pages, List<String> titles)
      throws IOException {
    for (PDOutlineItem item : parent.children()) {
      int page = ((PDPageDestination) item.getDestination()).retrievePageNumber();
      assertThat(pages.get(page)).contains(item.getTitle());
      titles.add(item.getTitle());
      checkBookmarks(item, pages, titles);
    }
  }

  @Test
  void chartsAreVectorsWithRealText() throws IOException {
    assertThat(String.join("", pageTexts(PDF))).contains("Panel 3", "Dávka θ \uFFFD");
    assertThat(new String(PDF, UTF_8)).doesNotContain("/Subtype/Image");
  }

  @Test
  void whatCannotBePrintedIsFlagged() throws IOException {
    Paragraph odd = Paragraph.of("a中b 𠀀 א c\u030c ", Text.code("✓ℵ"), " \u0007");

    assertThat(pageTexts(PdfReport.bytes(SampleDocuments.holding(odd), List.of())).get(0))
        .contains("a[U+4E2D]b [U+20000] [U+05D0] č ✓ℵ [U+0007]");
  }

  @Test
  void anAnonymousDocumentNamesNoAuthor() throws IOException {
    byte[] anonymous =
        PdfReport.bytes(SampleDocuments.titled("T").letterPaper(true).build(), List.of());
    try (PDDocument named = Loader.loadPDF(PDF);
        PDDocument unnamed = Loader.loadPDF(anonymous)) {
      assertThat(named.getDocumentInformation().getAuthor())
          .isEqualTo("Author Čtyři; Author <Two>");
      assertThat(new String(PDF, UTF_8)).contains("dc:creator");
      assertThat(new String(anonymous, UTF_8)).doesNotContain("Author", "dc:creator");
      assertThat(named.getPage(0).getMediaBox().getHeight()).isEqualTo(842);
      assertThat(unnamed.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
    }
  }

  @Test
  void theBytesAreTheSameInAnyLocaleZoneAndThread() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));

      assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> render()).toList())
          .allSatisfy(again -> assertThat(again).isEqualTo(PDF));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
