package kcor.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Font;
import kcor.report.chart.Typeface;

/** Draws a chart as vectors and real text, in the fonts that the rest of the PDF embeds. */
final class ChartGraphics extends PdfGraphics2D {
  /** Stands for a character that cannot be printed. A chart has no room for its code. */
  private static final int REPLACEMENT = 0xFFFD;

  private ChartGraphics(PdfTemplate template) {
    super(template, template.getWidth(), template.getHeight(), new Fonts(), false, false, 0);
    setCompositeFontDrawerEnabled(false);
  }

  static void paint(Mark.Picture picture, PdfContentByte page, float left, float top) {
    float height = (float) picture.drawing().height();
    PdfTemplate template = page.createTemplate(Galley.WIDTH, height);
    ChartGraphics graphics = new ChartGraphics(template);
    picture.drawing().paint(graphics);
    graphics.dispose();
    float scale = picture.scale();
    page.addTemplate(template, scale, 0, 0, scale, left, top - height * scale);
  }

  @Override
  public void drawString(String text, float x, float y) {
    Typeface face = Typeface.of(getFont());
    StringBuilder printable = new StringBuilder();
    text.codePoints()
        .forEach(
            each ->
                printable.appendCodePoint(EmbeddedFonts.prints(face, each) ? each : REPLACEMENT));
    super.drawString(printable.toString(), x, y);
  }

  private static final class Fonts implements FontMapper {
    @Override
    public BaseFont awtToPdf(Font font) {
      return EmbeddedFonts.of(Typeface.of(font));
    }

    @Override
    public Font pdfToAwt(BaseFont font, int size) {
      throw new UnsupportedOperationException("Charts choose their own fonts");
    }
  }
}
