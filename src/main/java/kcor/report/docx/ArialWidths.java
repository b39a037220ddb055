package kcor.report.docx;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** Measures text in the tables' font, Arial, whose widths are those of Helvetica. */
final class ArialWidths {
  private static final BaseFont REGULAR = metrics(BaseFont.HELVETICA);
  private static final BaseFont BOLD = metrics(BaseFont.HELVETICA_BOLD);

  /** In thousandths of the size, for θ, ✓ and whatever else those metrics lack. */
  private static final int OTHER_CHARACTER = 900;

  /** Leaves room for a substituted font. */
  private static final float SLACK = 1.03f;

  private final BaseFont font;
  private final float size;

  ArialWidths(float size, boolean bold) {
    this.font = bold ? BOLD : REGULAR;
    this.size = size;
  }

  float of(String text) {
    int thousandths =
        text.codePoints().map(font::getWidth).map(w -> w == 0 ? OTHER_CHARACTER : w).sum();
    return thousandths * size * SLACK / 1000;
  }

  float widestWord(String text) {
    return Stream.of(text.split(" ", -1)).map(this::of).reduce(0f, Math::max);
  }

  private static BaseFont metrics(String name) {
    try {
      return BaseFont.createFont(name, BaseFont.WINANSI, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
