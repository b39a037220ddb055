package kcor.report.document;

import java.util.List;

/** A boxed remark. Its title must carry its tone in words, since colour may be lost. */
public record Callout(Tone tone, String title, Text text) implements Block {
  /** How much attention a callout asks for. */
  public enum Tone {
    NOTE,
    WARNING,
    FAILURE,
    /** The sentences that open a report. */
    FINDING
  }

  public static Callout note(String title, Object... parts) {
    return new Callout(Tone.NOTE, title, Text.of(parts));
  }

  public static Callout warning(String title, Object... parts) {
    return new Callout(Tone.WARNING, title, Text.of(parts));
  }

  public static Callout failure(String title, Object... parts) {
    return new Callout(Tone.FAILURE, title, Text.of(parts));
  }

  @Override
  public List<Text> texts() {
    return List.of(Text.of(title), text);
  }
}
