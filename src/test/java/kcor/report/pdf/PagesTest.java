package kcor.report.pdf;

import static kcor.report.document.SampleDocuments.figure;
import static kcor.report.document.SampleDocuments.prose;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Facts;
import kcor.report.document.Listing;
import kcor.report.document.Outline;
import kcor.report.document.Paragraph;
import kcor.report.document.SampleDocuments;
import kcor.report.document.Section;
import kcor.report.document.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  private static final float A4_TEXT_BOTTOM = 842 - 56;
  private static final float A4_TEXT_RIGHT = (595 + 480) / 2f;

  private static Pages layOut(Document document) {
    return new Pages(document, new Outline(document));
  }

  /** The text between a page's head and foot, at its place on the paper. */
  private static List<Mark.Glyphs> body(Pages pages, int page) {
    List<Mark.Glyphs> all = new ArrayList<>();
    List<Mark> parts = pages.page(page).marks();
    collect(Strip.of(0, parts.get(parts.size() - 2)), 0, 0, all);
    return all;
  }

  private static void collect(Strip strip, float x, float y, List<Mark.Glyphs> all) {
    for (Mark mark : strip.marks()) {
      if (mark instanceof Mark.Placed placed) {
        collect(placed.strip(), x + placed.x(), y + placed.y(), all);
      } else if (mark instanceof Mark.Glyphs text) {
        all.add(new Mark.Glyphs(x + text.x(), y + text.y(), text.pen(), text.text().strip()));
      }
    }
  }

  private static Pages withSummaryOf(int paragraphs) {
    Document.Builder document = SampleDocuments.titled("Title");
    for (int i = 0; i < paragraphs; i++) {
      document.summary(Paragraph.of("A finding."));
    }
    return layOut(
        document
            .summary(Paragraph.of("Last."))
            .sections(Section.of("Detail").paragraph("Text.").build())
            .build());
  }

  private static List<Float> sizesOfLast(Pages pages, int page) {
    return body(pages, page).stream()
        .filter(each -> each.text().equals("Last."))
        .map(each -> each.pen().size())
        .toList();
  }

  @Test
  void aSummaryShrinksOnlyIfThatKeepsMoreOfItOnTheFirstPage() {
    // A paragraph of one line takes 18.8 points of the 726, and 17.2 in the smallest type.
    assertThat(sizesOfLast(withSummaryOf(25), 1)).containsExactly(Pen.BODY.size());
    assertThat(sizesOfLast(withSummaryOf(36), 1))
        .singleElement()
        .matches(size -> size < Pen.BODY.size());
  }

  @Test
  void theTextLeavesTheTitlePageAloneUnlessThatIsHalfEmpty() {
    assertThat(body(withSummaryOf(2), 1)).anyMatch(each -> each.text().equals("Text."));
    assertThat(body(withSummaryOf(22), 2)).anyMatch(each -> each.text().equals("Text."));
  }

  @Test
  void nothingIsClippedOrLostHoweverLongItIs() {
    String word = "Q".repeat(700);
    List<String> wide = Collections.nCopies(25, "Q".repeat(12));
    Document document =
        SampleDocuments.titled("z".repeat(300))
            .sections(
                Section.of("Long")
                    .paragraph(word)
                    .add(Facts.of(word, word), new Listing(word), Callout.note(word, word))
                    .add(
                        Table.of("tall", "Tall")
                            .columns("a", "b")
                            .row(word.repeat(20), prose(900))
                            .build())
                    .add(
                        Table.of("wide", "Wide")
                            .columns(Collections.nCopies(25, "heading"))
                            .row(wide)
                            .build())
                    .build())
            .build();
    Pages pages = layOut(document);
    long letters = 0;
    for (int page = 1; page <= pages.count(); page++) {
      for (Mark.Glyphs text : body(pages, page)) {
        assertThat(text.x() + text.pen().width(text.text())).isLessThan(A4_TEXT_RIGHT + 0.1f);
        assertThat(text.y()).isLessThan(A4_TEXT_BOTTOM);
        letters += text.text().chars().filter(each -> each == 'Q').count();
      }
    }
    assertThat(letters).isEqualTo(700 * (6 + 20) + 25 * 12);
  }

  @Test
  void aHeadingOrCaptionNeverEndsAPage() {
    Table table = Table.of("t", "Title").columns("a").row("only row").build();
    for (int lines = 35; lines < 55; lines++) {
      Pages pages =
          layOut(
              SampleDocuments.holding(
                  Paragraph.of(prose(17 * lines)), Section.of("Next").add(table).build()));

      assertThat(body(pages, pages.place("section-1-1").page()))
          .extracting(Mark.Glyphs::text)
          .contains("only row");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 200, 350, 500})
  void textFillsTheRoomThatAFigureCannotUse(int wordsBefore) {
    Block[] blocks = {
      Paragraph.of(prose(wordsBefore)), figure("a", 4), figure("b", 1), Paragraph.of(prose(2500))
    };
    Pages pages = layOut(SampleDocuments.holding(blocks));

    for (int page = 1; page < pages.count(); page++) {
      List<Mark.Glyphs> body = body(pages, page);
      assertThat(body.get(body.size() - 1).y()).isGreaterThan(A4_TEXT_BOTTOM - 45);
    }
    assertThat(pages.place("figure-1").page()).isLessThanOrEqualTo(2);
    assertThat(pages.place("figure-2").page())
        .isGreaterThanOrEqualTo(pages.place("figure-1").page());
  }

  @Test
  void figuresComeBeforeTheNextChapterWhenLittleRoomIsLost() {
    Document document =
        SampleDocuments.titled("T")
            .sections(
                Section.of("One").paragraph(prose(600)).add(figure("a", 4)).build(),
                Section.of("Two").paragraph(prose(20)).build())
            .build();
    Pages pages = layOut(document);

    assertThat(pages.place("section-2").page())
        .isEqualTo(pages.place("figure-1").page())
        .isEqualTo(2);
  }

  @Test
  void aFigureDoesNotWaitForTheEndOfALongTableWhichResumesUnderItsHead() {
    Table.Builder table = Table.of("t", "Long").columns("heading").keyRow(List.of("key"));
    IntStream.range(0, 300).forEach(i -> table.row("row"));
    Pages pages =
        layOut(SampleDocuments.holding(Paragraph.of(prose(500)), figure("a", 3), table.build()));

    assertThat(pages.place("table-1").page()).isEqualTo(1);
    assertThat(pages.place("figure-1").page()).isEqualTo(2);
    int rows = 0;
    for (int page = 1; page <= pages.count(); page++) {
      List<String> words = body(pages, page).stream().map(Mark.Glyphs::text).toList();
      assertThat(words).containsSubsequence("heading", "key", "row");
      rows += Collections.frequency(words, "row");
    }
    assertThat(rows).isEqualTo(300);
  }

  @Test
  void aFewLinesDoNotGetALastPageToThemselves() {
    List<Galley.Item> lines =
        Collections.nCopies(36, new Galley.Flowing(10, Strip.of(10), false, null));

    assertThat(Pagination.pages(lines, 700)).as("710 points").hasSize(1);
    assertThat(Pagination.pages(lines, 600)).as("602 points even when tight").hasSize(2);
  }

  @Test
  void aHeadingStaysWithAFigureThatIsItsOnlyContent() {
    Section section = Section.of("Next").add(figure("a", 4)).build();
    Pages pages = layOut(SampleDocuments.holding(Paragraph.of(prose(500)), section));

    assertThat(pages.place("section-1-1").page())
        .isEqualTo(pages.place("figure-1").page())
        .isEqualTo(2);
  }
}
