package kcor.report.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import kcor.report.document.Bullets;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Paragraph;
import kcor.report.document.SampleDocuments;
import kcor.report.document.Table;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFPicture;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class DocxReportTest {
  private static final Document EVERYTHING = SampleDocuments.everything().build();
  private static final XWPFDocument WORD = read(EVERYTHING);
  private static final org.jsoup.nodes.Document XML =
      Jsoup.parse(WORD.getDocument().xmlText(new XmlOptions().setSaveOuter()), Parser.xmlParser());

  private static XWPFDocument read(Document document) {
    try {
      return new XWPFDocument(new ByteArrayInputStream(DocxReport.render(document)));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> inStyle(XWPFDocument word, String style) {
    return word.getParagraphs().stream()
        .filter(paragraph -> style.equals(paragraph.getStyle()))
        .map(XWPFParagraph::getText)
        .toList();
  }

  @Test
  void obeysTheOfficeSchemaAndDefinesEveryStyleThatItUses() {
    List<XmlError> errors = new ArrayList<>();
    XmlOptions listening = new XmlOptions().setErrorListener(errors);
    WORD.getDocument().validate(listening);

    assertThat(errors).isEmpty();
    assertThat(XML.select("*|pStyle, *|rStyle, *|tblStyle").eachAttr("w:val"))
        .contains("Heading2", "Code", "ReportTable")
        .allMatch(WORD.getStyles()::styleExist);
  }

  @Test
  void headingsAndCaptionsAreWordsOwn() {
    assertThat(WORD.getStyles().getStyle("Heading1").getName()).isEqualTo("heading 1");
    assertThat(inStyle(WORD, "Title")).containsExactly(SampleDocuments.TITLE);
    assertThat(inStyle(WORD, "Heading2")).containsExactly("2.1\u2002Gates", "2.2\u2002Curves");
    assertThat(inStyle(WORD, "Caption").get(0)).isEqualTo("Table 1. Estimates. At the horizon.");
    assertThat(XML.select("*|instrText").eachText())
        .contains("SEQ Table \\* ARABIC", "SEQ Figure \\* ARABIC");
  }

  @Test
  void everyReferenceLeadsToABookmark() {
    List<String> bookmarks = XML.select("*|bookmarkStart").eachAttr("w:name");

    assertThat(inStyle(WORD, "BodyText")).contains("See Table 2 and Figure 1");
    assertThat(bookmarks).doesNotHaveDuplicates();
    assertThat(XML.select("*|hyperlink").eachAttr("w:anchor")).isNotEmpty().isSubsetOf(bookmarks);
    assertThat(XML.select("*|instrText:contains(REF)").eachText())
        .map(field -> field.split(" ")[1])
        .containsExactly("table_2", "figure_1")
        .isSubsetOf(bookmarks);
  }

  @Test
  void tablesHoldEveryCellAndRepeatTheirHeadings() {
    XWPFTable estimates = WORD.getTables().get(0);
    XWPFTable many = WORD.getTables().get(1);

    assertThat(WORD.getTables()).hasSameSizeAs(new Outline(EVERYTHING).all(Table.class));
    assertThat(estimates.getRow(1).getTableCells())
        .map(XWPFTableCell::getText)
        .containsExactly("Pooled", "1.333 (1.250 to 1.500)", "12,345", "✓\u00a0Pass");
    assertThat(estimates.getRow(2).getCell(0).getText()).isEqualTo(SampleDocuments.HOSTILE);
    // The headings, the rows, and a subheading over every forty.
    assertThat(many.getRows()).hasSize(1 + SampleDocuments.LONG_TABLE_ROWS + 3);
    assertThat(many.getRows())
        .filteredOn(XWPFTableRow::isRepeatHeader)
        .containsExactly(many.getRow(0));
  }

  @Test
  void figuresHavePrintResolutionAndATextAlternative() throws IOException {
    XWPFPicture picture =
        WORD.getParagraphs().stream()
            .flatMap(paragraph -> paragraph.getRuns().stream())
            .flatMap(run -> run.getEmbeddedPictures().stream())
            .findFirst()
            .orElseThrow();
    int dots =
        ImageIO.read(new ByteArrayInputStream(picture.getPictureData().getData())).getWidth();

    assertThat(dots / (picture.getWidth() / 72)).isCloseTo(300, within(1.0));
    assertThat(XML.select("*|docPr").eachAttr("descr"))
        .containsExactly(SampleDocuments.figure("curves", 2).alternative());
  }

  @Test
  void saysOnEveryPageWhatItIs() {
    assertThat(WORD.getFooterList().get(0).getText()).contains("The PDF is the verifiable record");
    assertThat(WORD.getHeaderList().get(0).getText()).contains("Exploratory");
    assertThat(WORD.getProperties().getCoreProperties().getCreator()).isNullOrEmpty();
  }

  @Test
  void eachNumberedListStartsAgainAndControlCharactersAreMarked() {
    XWPFDocument word =
        read(
            SampleDocuments.holding(
                Bullets.numbered(List.of("a")),
                Paragraph.of("bell\u0007 😀"),
                Bullets.numbered(List.of("b"))));

    assertThat(inStyle(word, "BodyText")).containsExactly("bell\ufffd 😀");
    assertThat(word.getParagraphs())
        .filteredOn(paragraph -> "ListNumber".equals(paragraph.getStyle()))
        .map(XWPFParagraph::getNumID)
        .allMatch(
            list -> word.getNumbering().getNum(list).getCTNum().xmlText().contains("startOverride"))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }
}
