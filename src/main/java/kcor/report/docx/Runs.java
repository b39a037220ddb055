package kcor.report.docx;

import java.math.BigInteger;
import kcor.report.document.Outline;
import kcor.report.document.Span;
import kcor.report.document.Text;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/** What stands within a paragraph: styled text, fields, bookmarks and links. */
final class Runs {
  private final Outline outline;
  private int bookmarks;

  Runs(Outline outline) {
    this.outline = outline;
  }

  /** References to tables and figures are fields, which follow when an editor renumbers them. */
  void write(XWPFParagraph paragraph, Text text) {
    for (Span span : text.spans()) {
      switch (span.style()) {
        case PLAIN -> plain(paragraph, span.text());
        case STRONG -> plain(paragraph, span.text()).setStyle("Strong");
        case CODE -> plain(paragraph, span.text()).setStyle("Code");
        case SUBSCRIPT -> plain(paragraph, span.text()).setSubscript(VerticalAlign.SUBSCRIPT);
        case SUPERSCRIPT -> plain(paragraph, span.text()).setSubscript(VerticalAlign.SUPERSCRIPT);
        case TABLE_REFERENCE, FIGURE_REFERENCE -> {
          Outline.Entry target = outline.target(span);
          field(paragraph, "REF " + bookmarkOf(target) + " \\h \\* CHARFORMAT", target.label());
        }
        case SECTION_REFERENCE ->
            link(paragraph, outline.target(span), outline.target(span).label());
      }
    }
  }

  /** A caption's first words, such as "Table 3. Estimates.", numbered by Word's own counter. */
  void caption(XWPFParagraph paragraph, String noun, Outline.Entry entry, String title, Text rest) {
    bookmark(
        paragraph,
        entry,
        () -> {
          plain(paragraph, noun + " ");
          field(paragraph, "SEQ " + noun + " \\* ARABIC", entry.number());
        });
    plain(paragraph, ". " + title + ". ");
    paragraph.getRuns().forEach(run -> run.setStyle("Strong"));
    write(paragraph, rest);
  }

  void bookmark(XWPFParagraph paragraph, Outline.Entry entry, Runnable content) {
    BigInteger id = BigInteger.valueOf(++bookmarks);
    CTBookmark start = paragraph.getCTP().addNewBookmarkStart();
    start.setId(id);
    start.setName(bookmarkOf(entry));
    content.run();
    paragraph.getCTP().addNewBookmarkEnd().setId(id);
  }

  static XWPFRun plain(XWPFParagraph paragraph, String text) {
    XWPFRun run = paragraph.createRun();
    String[] lines = legal(text).split("\\R", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        run.addBreak();
      }
      run.setText(lines[i]);
    }
    return run;
  }

  static void link(XWPFParagraph paragraph, Outline.Entry target, String words) {
    CTHyperlink link = paragraph.getCTP().addNewHyperlink();
    link.setAnchor(bookmarkOf(target));
    set(link.addNewR().addNewT(), legal(words));
  }

  static void field(XWPFParagraph paragraph, String instruction, String shown) {
    startField(paragraph, instruction);
    plain(paragraph, shown);
    fieldMark(paragraph, STFldCharType.END);
  }

  static void startField(XWPFParagraph paragraph, String instruction) {
    fieldMark(paragraph, STFldCharType.BEGIN);
    set(paragraph.createRun().getCTR().addNewInstrText(), " " + instruction + " ");
    fieldMark(paragraph, STFldCharType.SEPARATE);
  }

  static void fieldMark(XWPFParagraph paragraph, STFldCharType.Enum mark) {
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(mark);
  }

  /** What XML cannot hold becomes U+FFFD, as in the HTML. */
  static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n\\r]]", "\ufffd");
  }

  private static void set(CTText element, String text) {
    element.setStringValue(text);
    element.setSpace(SpaceAttribute.Space.PRESERVE);
  }

  private static String bookmarkOf(Outline.Entry entry) {
    return entry.anchor().replace('-', '_');
  }
}
