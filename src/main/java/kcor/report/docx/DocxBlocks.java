package kcor.report.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import kcor.report.chart.Drawing;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Facts;
import kcor.report.document.Figure;
import kcor.report.document.Formula;
import kcor.report.document.Listing;
import kcor.report.document.Outline;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTNonVisualDrawingProps;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumLvl;

/** Writes each kind of block, in the styles of {@code styles.xml}. */
final class DocxBlocks {
  private static final int DEEPEST_HEADING = 3;

  /** The last id in {@code numbering.xml}, that of the list that counts. */
  private static final BigInteger COUNTED = BigInteger.TWO;

  private final XWPFDocument word;
  private final Outline outline;
  private final Runs runs;
  private BigInteger lastList = COUNTED;

  DocxBlocks(XWPFDocument word, Outline outline, Runs runs) {
    this.word = word;
    this.outline = outline;
    this.runs = runs;
  }

  void write(List<? extends Block> blocks) {
    blocks.forEach(this::write);
  }

  private void write(Block block) {
    if (block instanceof Section section) {
      section(section);
    } else if (block instanceof Paragraph paragraph) {
      body(paragraph.text());
    } else if (block instanceof Bullets bullets) {
      bullets(bullets);
    } else if (block instanceof Callout callout) {
      callout(callout);
    } else if (block instanceof Facts facts) {
      facts.facts().forEach(this::fact);
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Figure figure) {
      figure(figure);
    } else if (block instanceof Listing listing) {
      Runs.plain(paragraph("Listing"), listing.code().stripTrailing());
    } else {
      runs.write(paragraph("Formula"), ((Formula) block).text());
    }
  }

  XWPFParagraph paragraph(String style) {
    XWPFParagraph paragraph = word.createParagraph();
    paragraph.setStyle(style);
    return paragraph;
  }

  /** Numbered as in the PDF, so that both can be cited alike. */
  String heading(Section section) {
    String number = outline.entry(section).number();
    return number.isEmpty() ? section.title() : number + "\u2002" + section.title();
  }

  private void section(Section section) {
    Outline.Entry entry = outline.entry(section);
    XWPFParagraph heading = paragraph("Heading" + Math.min(entry.depth(), DEEPEST_HEADING));
    runs.bookmark(heading, entry, () -> Runs.plain(heading, heading(section)));
    write(section.blocks());
  }

  private void body(Text text) {
    XWPFParagraph paragraph = paragraph("BodyText");
    if (text.toString().endsWith(":")) {
      paragraph.setKeepNext(true);
    }
    runs.write(paragraph, text);
  }

  private void bullets(Bullets bullets) {
    if (!bullets.numbered()) {
      bullets.items().forEach(item -> runs.write(paragraph("ListBullet"), item));
      return;
    }
    lastList = lastList.add(BigInteger.ONE);
    BigInteger list = lastList;
    word.getNumbering().addNum(COUNTED, list);
    CTNumLvl restart = word.getNumbering().getNum(list).getCTNum().addNewLvlOverride();
    restart.setIlvl(BigInteger.ZERO);
    restart.addNewStartOverride().setVal(BigInteger.ONE);
    for (Text item : bullets.items()) {
      XWPFParagraph paragraph = paragraph("ListNumber");
      paragraph.setNumID(list);
      runs.write(paragraph, item);
    }
  }

  private void callout(Callout callout) {
    XWPFParagraph box =
        paragraph(
            switch (callout.tone()) {
              case FINDING -> "Finding";
              case NOTE -> "Note";
              case WARNING -> "Warning";
              case FAILURE -> "Failure";
            });
    XWPFRun title = Runs.plain(box, callout.title());
    title.setStyle("Strong");
    title.addBreak();
    runs.write(box, callout.text());
  }

  private void fact(Facts.Fact fact) {
    XWPFParagraph line = paragraph("Fact");
    Runs.plain(line, fact.name() + ": ").setStyle("Strong");
    runs.write(line, fact.value());
  }

  private void table(Table table) {
    XWPFParagraph caption = paragraph("Caption");
    caption.setKeepNext(true);
    runs.caption(caption, "Table", outline.entry(table), table.title(), table.caption());
    new DocxTable(table, outline, runs).addTo(word);
    table.notes().forEach(note -> runs.write(paragraph("TableNote"), note));
    if (table.notes().isEmpty()) {
      // Word has no space after a table.
      paragraph("AfterTable");
    }
  }

  private void figure(Figure figure) {
    Outline.Entry entry = outline.entry(figure);
    Drawing drawing = figure.drawing();
    XWPFRun run = paragraph("Figure").createRun();
    try {
      run.addPicture(
          new ByteArrayInputStream(drawing.png()),
          PictureType.PNG,
          entry.anchor() + ".png",
          Units.toEMU(Drawing.WIDTH),
          Units.toEMU(drawing.height()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InvalidFormatException e) {
      throw new IllegalStateException(e);
    }
    CTNonVisualDrawingProps picture = run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr();
    picture.setName(entry.label());
    picture.setDescr(Runs.legal(figure.alternative()));
    runs.caption(paragraph("Caption"), "Figure", entry, figure.title(), figure.caption());
  }
}
