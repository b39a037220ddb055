package kcor.report.document;

import java.util.List;

/** Lines of code or of a log, in a fixed-width font. Long lines wrap. */
public record Listing(String code) implements Block {
  @Override
  public List<Text> texts() {
    return List.of(Text.code(code));
  }
}
