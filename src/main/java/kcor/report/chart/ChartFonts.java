package kcor.report.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bundled faces as AWT fonts, on any machine: one with no display and no fonts will do. */
final class ChartFonts {
  private static final String FONT_CONFIGURATION = "sun.awt.fontconfig";

  static {
    configureAwt();
  }

  static final Font REGULAR = load(Typeface.REGULAR);
  static final Font BOLD = load(Typeface.BOLD);

  private ChartFonts() {}

  /** Must come before any use of AWT, which reads its settings once. */
  static void prepareAwt() {
    // Initializing this class has done it.
  }

  private static void configureAwt() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    String system = System.getProperty("os.name", "");
    boolean shipsWithFonts = system.startsWith("Windows") || system.startsWith("Mac");
    if (shipsWithFonts || System.getProperty(FONT_CONFIGURATION) != null) {
      return;
    }
    // Without this file AWT scans the machine's fonts, and crashes if it finds none.
    try {
      Path configuration = Files.createTempFile("kcor-fonts", ".properties");
      configuration.toFile().deleteOnExit();
      Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
      System.setProperty(FONT_CONFIGURATION, configuration.toString());
    } catch (IOException e) {
      throw new UncheckedIOException("Charts need a writable temporary directory", e);
    }
  }

  private static Font load(Typeface face) {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.bytes()));
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Cannot load " + face.fileName(), e);
    }
  }
}
