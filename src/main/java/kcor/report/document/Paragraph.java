package kcor.report.document;

import java.util.List;

/** A paragraph. */
public record Paragraph(Text text) implements Block {
  /** The parts are joined as by {@link Text#of}. */
  public static Paragraph of(Object... parts) {
    return new Paragraph(Text.of(parts));
  }

  @Override
  public List<Text> texts() {
    return List.of(text);
  }
}
