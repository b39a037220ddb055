package kcor.report.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import kcor.model.Internal;
import kcor.model.Resources;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Words;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/**
 * A document as a Word file. All of its looks are styles, so a journal's template can replace them.
 */
@Internal
public final class DocxReport {
  private static final String COPY_NOTICE =
      "This is an editable copy of the report, for manuscripts. The PDF is the verifiable record.";

  private static final String WORD_XML =
      "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

  // In twentieths of a point.
  private static final int[] A4 = {11906, 16838};
  private static final int[] LETTER = {12240, 15840};
  private static final int TOP_AND_BOTTOM = 1200;
  private static final int HEADER_AND_FOOTER = 640;

  private final Document document;
  private final Outline outline;
  private final XWPFDocument word;
  private final Runs runs;
  private final DocxBlocks blocks;

  private DocxReport(Document document, XWPFDocument word) {
    this.document = document;
    this.word = word;
    outline = new Outline(document);
    runs = new Runs(outline);
    blocks = new DocxBlocks(word, outline, runs);
  }

  public static byte[] render(Document document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XWPFDocument word = new XWPFDocument()) {
      word.createStyles().setStyles(StylesDocument.Factory.parse(part("styles")).getStyles());
      word.createNumbering()
          .setNumbering(NumberingDocument.Factory.parse(part("numbering")).getNumbering());
      new DocxReport(document, word).fill();
      word.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (XmlException e) {
      throw new IllegalStateException("The Word styles are faulty", e);
    }
    return bytes.toByteArray();
  }

  private static InputStream part(String name) {
    return new ByteArrayInputStream(Resources.bytes("/kcor/docx/" + name + ".xml"));
  }

  private void fill() {
    properties();
    askForCurrentWord();
    frontMatter();
    blocks.write(document.summary());
    contents();
    blocks.write(document.sections());
    headerAndFooter();
    paper();
  }

  @SuppressWarnings("JavaUtilDate")
  private void properties() {
    POIXMLProperties.CoreProperties core = word.getProperties().getCoreProperties();
    core.setTitle(Runs.legal(document.title()));
    core.setCreator(Runs.legal(String.join("; ", document.authors())));
    core.setCreated(Optional.of(Date.from(document.created())));
  }

  /** Otherwise Word opens the file in the mode of Word 2007. POI has no class for this setting. */
  private void askForCurrentWord() {
    try (XmlCursor settings = word.getSettings().getCTSettings().newCursor()) {
      settings.toEndToken();
      settings.beginElement("compat", WORD_XML);
      settings.beginElement("compatSetting", WORD_XML);
      settings.insertAttributeWithValue("name", WORD_XML, "compatibilityMode");
      settings.insertAttributeWithValue(
          "uri", WORD_XML, "http://schemas.microsoft.com/office/word");
      settings.insertAttributeWithValue("val", WORD_XML, "15");
    }
  }

  private void frontMatter() {
    Runs.plain(blocks.paragraph("ReportKind"), kind());
    Runs.plain(blocks.paragraph("Title"), document.title());
    if (!document.authors().isEmpty()) {
      Runs.plain(blocks.paragraph("Subtitle"), Words.list(document.authors()));
    }
    Runs.plain(blocks.paragraph("TableNote"), COPY_NOTICE);
    blocks.write(List.of(document.facts()));
  }

  private String kind() {
    return document.label().isEmpty()
        ? document.kind()
        : document.label() + " · " + document.kind();
  }

  /** Without page numbers, which only the program that opens the file can know. */
  private void contents() {
    if (document.sections().isEmpty()) {
      return;
    }
    Runs.plain(blocks.paragraph("TOCHeading"), "Contents");
    XWPFParagraph last = null;
    for (Section section : outline.inContents(document.sections())) {
      XWPFParagraph line = blocks.paragraph("TOC1");
      if (last == null) {
        Runs.startField(line, "TOC \\o \"1-1\" \\n \\h");
      }
      Runs.link(line, outline.entry(section), blocks.heading(section));
      last = line;
    }
    if (last != null) {
      Runs.fieldMark(last, STFldCharType.END);
    }
  }

  private void headerAndFooter() {
    XWPFParagraph header = word.createHeader(HeaderFooterType.DEFAULT).createParagraph();
    header.setStyle("Header");
    Runs.plain(header, kind() + " · " + Words.time(document.created()));
    XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
    footer.setStyle("Footer");
    Runs.plain(footer, "Editable copy. The PDF is the verifiable record.");
    footer.createRun().addTab();
    Runs.field(footer, "PAGE", "1");
  }

  private void paper() {
    int[] paper = document.letterPaper() ? LETTER : A4;
    CTSectPr section = word.getDocument().getBody().getSectPr();
    CTPageSz size = section.addNewPgSz();
    size.setW(BigInteger.valueOf(paper[0]));
    size.setH(BigInteger.valueOf(paper[1]));
    BigInteger side = BigInteger.valueOf((paper[0] - DocxTable.TEXT_WIDTH) / 2);
    CTPageMar margins = section.addNewPgMar();
    margins.setLeft(side);
    margins.setRight(side);
    margins.setTop(BigInteger.valueOf(TOP_AND_BOTTOM));
    margins.setBottom(BigInteger.valueOf(TOP_AND_BOTTOM));
    margins.setHeader(BigInteger.valueOf(HEADER_AND_FOOTER));
    margins.setFooter(BigInteger.valueOf(HEADER_AND_FOOTER));
    margins.setGutter(BigInteger.ZERO);
  }
}
