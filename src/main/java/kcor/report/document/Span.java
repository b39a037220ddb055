package kcor.report.document;

/** A run of text in one style. A reference holds the id of what it points to. */
public record Span(Style style, String text) {
  /** How a span is set. */
  public enum Style {
    PLAIN,
    STRONG,
    CODE,
    SUBSCRIPT,
    SUPERSCRIPT,
    TABLE_REFERENCE,
    FIGURE_REFERENCE,
    SECTION_REFERENCE
  }

  boolean isReference() {
    return style == Style.TABLE_REFERENCE
        || style == Style.FIGURE_REFERENCE
        || style == Style.SECTION_REFERENCE;
  }
}
