package kcor.report.document;

import java.util.List;

/** A formula on a line of its own. */
public record Formula(Text text) implements Block {
  /** The source is read by {@link Text#math}. */
  public static Formula of(String source) {
    return new Formula(Text.math(source));
  }

  @Override
  public List<Text> texts() {
    return List.of(text);
  }
}
