package kcor.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.concurrent.ConcurrentHashMap;
import kcor.report.chart.Typeface;

/**
 * The typefaces as OpenPDF fonts, each parsed once. Documents may share them: a writer keeps its
 * own list of the glyphs used, and reads the font's file through a view of its own.
 */
final class EmbeddedFonts {
  private static final ConcurrentHashMap<Typeface, BaseFont> LOADED = new ConcurrentHashMap<>();

  private EmbeddedFonts() {}

  static BaseFont of(Typeface face) {
    BaseFont font = LOADED.get(face);
    return font != null ? font : LOADED.computeIfAbsent(face, EmbeddedFonts::load);
  }

  /**
   * Whether a face prints a character properly. Text is set from left to right, so Hebrew and
   * Arabic would come out backwards even where there are glyphs.
   */
  static boolean prints(Typeface face, int character) {
    if (character >= ' ' && character <= '~') {
      return true;
    }
    byte direction = Character.getDirectionality(character);
    return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        && Character.getType(character) != Character.FORMAT
        && !Character.isISOControl(character)
        && of(face).charExists(character);
  }

  private static BaseFont load(Typeface face) {
    try {
      BaseFont font =
          BaseFont.createFont(
              face.fileName(), BaseFont.IDENTITY_H, true, false, face.bytes(), null, true);
      // OpenPDF's CIDSet omits the parts of composite glyphs, which PDF/A forbids.
      font.setIncludeCidSet(false);
      font.setSecureRandom(new FixedSubsetTag(face));
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** OpenPDF draws the six letters that tag a font's subset. Fixing them makes bytes repeatable. */
  private static final class FixedSubsetTag extends SecureRandom {
    private static final long serialVersionUID = 1L;
    private static final int LETTERS = 26;

    private final Typeface face;

    FixedSubsetTag(Typeface face) {
      // With no provider, none has to be started.
      super(null, null);
      this.face = face;
    }

    @Override
    public double nextDouble() {
      return (face.name().charAt(0) - 'A' + 0.5) / LETTERS;
    }
  }
}
