package kcor.report.pdf;

import java.awt.Color;
import kcor.model.Verdict;

/** The colours, which are those of static/report.css. */
final class Ink {
  static final Color TEXT = new Color(0x1c2630);
  static final Color MUTED = new Color(0x55626e);
  static final Color ACCENT = new Color(0x17557a);
  static final Color RULE = new Color(0xd9dee3);
  static final Color TINT = new Color(0xf4f6f9);
  static final Color PASS = new Color(0x1b6b3a);
  static final Color WARN = new Color(0x8a5a00);
  static final Color WARN_TINT = new Color(0xfff7e6);
  static final Color FAIL = new Color(0xb3261e);
  static final Color FAIL_TINT = new Color(0xfdf0ee);

  private Ink() {}

  static Color of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> PASS;
      case WARN -> WARN;
      case NOT_EVALUATED -> MUTED;
      case FAIL -> FAIL;
    };
  }
}
