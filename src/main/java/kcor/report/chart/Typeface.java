package kcor.report.chart;

import java.awt.Font;
import kcor.model.Resources;

/** The bundled DejaVu faces, which charts and the PDF share. */
public enum Typeface {
  REGULAR("DejaVuSans"),
  BOLD("DejaVuSans-Bold"),
  MONO("DejaVuSansMono");

  private final String name;

  Typeface(String name) {
    this.name = name;
  }

  /** The face of a font that a {@link Drawing} sets: always regular or bold. */
  public static Typeface of(Font font) {
    return font.getName().endsWith("Bold") ? BOLD : REGULAR;
  }

  /** The name of the TrueType file. */
  public String fileName() {
    return name + ".ttf";
  }

  /** The TrueType file. Reading it does not start AWT. */
  public byte[] bytes() {
    return Resources.bytes("/net/sf/jasperreports/fonts/dejavu/" + fileName());
  }
}
