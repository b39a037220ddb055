package kcor.report.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kcor.report.chart.Typeface;
import kcor.report.document.Outline;
import kcor.report.document.Span;
import kcor.report.document.Text;

/**
 * Characters that one pen can print.
 *
 * @param rise above the baseline
 * @param anchor what it links to, or an empty string
 */
record Run(String text, Pen pen, float rise, String anchor) {
  static final char NO_BREAK_SPACE = '\u00a0';

  private static final float SCRIPT_SIZE = 0.72f;
  private static final float CODE_SIZE = 0.95f;

  /** A character that no face has is shown in red by its code, such as [U+4E2D]. */
  static List<Run> of(Text text, Pen pen, Outline outline) {
    List<Run> runs = new ArrayList<>();
    for (Span span : text.spans()) {
      styled(span, pen, outline).addPrintable(runs);
    }
    return runs;
  }

  private static Run styled(Span span, Pen pen, Outline outline) {
    String text = span.text();
    float size = pen.size();
    return switch (span.style()) {
      case PLAIN -> new Run(text, pen, 0, "");
      case STRONG -> new Run(text, pen.bold(), 0, "");
      case CODE -> new Run(text, pen.in(Typeface.MONO).sized(size * CODE_SIZE), 0, "");
      case SUBSCRIPT -> new Run(text, pen.sized(size * SCRIPT_SIZE), -0.18f * size, "");
      case SUPERSCRIPT -> new Run(text, pen.sized(size * SCRIPT_SIZE), 0.36f * size, "");
      case TABLE_REFERENCE, FIGURE_REFERENCE, SECTION_REFERENCE -> {
        Outline.Entry target = outline.target(span);
        String label = target.label().replace(' ', NO_BREAK_SPACE);
        yield new Run(label, pen.colored(Ink.ACCENT), 0, target.anchor());
      }
    };
  }

  private void addPrintable(List<Run> runs) {
    String composed = isAscii() ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    StringBuilder printable = new StringBuilder();
    for (int i = 0; i < composed.length(); ) {
      int character = composed.codePointAt(i);
      i += Character.charCount(character);
      if (Character.isWhitespace(character)) {
        printable.append(' ');
      } else if (EmbeddedFonts.prints(pen.face(), character)) {
        printable.appendCodePoint(character);
      } else {
        runs.add(saying(printable.toString()));
        printable.setLength(0);
        runs.add(substitute(character));
      }
    }
    runs.add(saying(printable.toString()));
  }

  private boolean isAscii() {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private Run substitute(int character) {
    Pen regular = pen.in(Typeface.REGULAR);
    if (EmbeddedFonts.prints(Typeface.REGULAR, character)) {
      return new Run(Character.toString(character), regular, rise, anchor);
    }
    String code = String.format(Locale.ROOT, "[U+%04X]", character);
    return new Run(code, regular.colored(Ink.FAIL), rise, anchor);
  }

  boolean isSetLike(Run other) {
    return rise == other.rise && anchor.equals(other.anchor) && pen.equals(other.pen);
  }

  Run saying(String other) {
    return new Run(other, pen, rise, anchor);
  }
}
