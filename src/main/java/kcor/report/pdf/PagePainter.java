package kcor.report.pdf;

import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfRectangle;
import com.lowagie.text.pdf.PdfWriter;

/** Paints marks on the writer's current page, whose y runs up. */
final class PagePainter {
  /** A link shows a little of the page above its target. */
  private static final float ABOVE_TARGET = 12;

  private final PdfWriter writer;
  private final PdfContentByte content;
  private final Pages pages;

  PagePainter(PdfWriter writer, Pages pages) {
    this.writer = writer;
    this.pages = pages;
    content = writer.getDirectContent();
  }

  void paint(int page) {
    paint(pages.page(page), 0, pages.paper().getHeight());
  }

  PdfDestination destination(String anchor) {
    Pages.Place place = pages.place(anchor);
    float top = pages.paper().getHeight() - place.y() + ABOVE_TARGET;
    PdfDestination destination = new PdfDestination(PdfDestination.XYZ, -1, top, 0);
    destination.addPage(writer.getPageReference(place.page()));
    return destination;
  }

  private void paint(Strip strip, float left, float top) {
    for (Mark mark : strip.marks()) {
      if (mark instanceof Mark.Placed placed) {
        paint(placed.strip(), left + placed.x(), top - placed.y());
      } else if (mark instanceof Mark.Glyphs glyphs) {
        write(glyphs.text(), glyphs.pen(), left + glyphs.x(), top - glyphs.y());
      } else if (mark instanceof Mark.PageNumber number) {
        String page = Integer.toString(pages.place(number.anchor()).page());
        write(page, number.pen(), left + number.x() - number.pen().width(page), top - number.y());
      } else if (mark instanceof Mark.Box box) {
        content.setColorFill(box.color());
        content.rectangle(left + box.x(), top - box.y() - box.height(), box.width(), box.height());
        content.fill();
      } else if (mark instanceof Mark.Link link) {
        link(link, left + link.x(), top - link.y());
      } else if (mark instanceof Mark.Picture picture) {
        ChartGraphics.paint(picture, content, left, top);
      }
    }
  }

  private void write(String text, Pen pen, float x, float baseline) {
    if (!text.isEmpty()) {
      content.setColorFill(pen.color());
      content.beginText();
      content.setFontAndSize(EmbeddedFonts.of(pen.face()), pen.size());
      content.setTextMatrix(Pen.CONDENSED, 0, 0, 1, x, baseline);
      content.showText(text);
      content.endText();
    }
  }

  private void link(Mark.Link link, float left, float top) {
    PdfAnnotation annotation = new PdfAnnotation(writer, null);
    annotation.put(PdfName.TYPE, PdfName.ANNOT);
    annotation.put(PdfName.SUBTYPE, PdfName.LINK);
    annotation.put(
        PdfName.RECT, new PdfRectangle(left, top - link.height(), left + link.width(), top));
    annotation.put(PdfName.BORDER, new PdfArray(new int[] {0, 0, 0}));
    annotation.put(PdfName.DEST, destination(link.anchor()));
    // PDF/A wants every annotation marked as printable.
    annotation.put(PdfName.F, new PdfNumber(PdfAnnotation.FLAGS_PRINT));
    writer.addAnnotation(annotation);
  }
}
