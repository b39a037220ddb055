package kcor.report.pdf;

import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import kcor.report.document.Block;
import kcor.report.document.Document;
import kcor.report.document.Figure;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Table;

/** A document as a PDF/A-3b file. The same document and attachments give the same bytes. */
public final class PdfReport {
  private final Outline outline;
  private final Pages pages;

  private PdfReport(Document document) {
    outline = new Outline(document);
    pages = new Pages(document, outline);
  }

  public static byte[] bytes(Document document, List<Attachment> attachments) {
    try {
      return new PdfReport(document).write(document, attachments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] write(Document document, List<Attachment> attachments) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 18);
    var pdf = new com.lowagie.text.Document(pages.paper());
    PdfWriter writer = PdfWriter.getInstance(pdf, bytes);
    writer.setPdfVersion(PdfWriter.VERSION_1_7);
    writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
    pdf.open();
    PagePainter painter = new PagePainter(writer, pages);
    for (int page = 1; page <= pages.count(); page++) {
      pdf.newPage();
      painter.paint(page);
    }
    PdfOutline root = writer.getRootOutline();
    bookmark(root, document.summary(), painter);
    if (!document.sections().isEmpty()) {
      bookmark(root, Contents.ENTRY, Contents.ENTRY.label(), painter);
    }
    bookmark(root, document.sections(), painter);
    new Archival(writer, document).write(attachments);
    pdf.close();
    return bytes.toByteArray();
  }

  private void bookmark(PdfOutline parent, List<? extends Block> blocks, PagePainter painter) {
    for (Block block : blocks) {
      if (block instanceof Section section) {
        Outline.Entry entry = outline.entry(section);
        String title = (entry.number() + " " + section.title()).strip();
        bookmark(bookmark(parent, entry, title, painter), section.blocks(), painter);
      } else if (block instanceof Table table) {
        Outline.Entry entry = outline.entry(table);
        bookmark(parent, entry, entry.label() + ". " + table.title(), painter);
      } else if (block instanceof Figure figure) {
        Outline.Entry entry = outline.entry(figure);
        bookmark(parent, entry, entry.label() + ". " + figure.title(), painter);
      }
    }
  }

  private static PdfOutline bookmark(
      PdfOutline parent, Outline.Entry entry, String title, PagePainter painter) {
    return new PdfOutline(parent, painter.destination(entry.anchor()), title, false);
  }
}
