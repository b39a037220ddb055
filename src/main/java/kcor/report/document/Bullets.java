package kcor.report.document;

import java.util.List;

/** A list, with bullets or numbers. */
public record Bullets(List<Text> items, boolean numbered) implements Block {
  public Bullets {
    items = List.copyOf(items);
  }

  /** Each item is a string or a {@link Text}. */
  public static Bullets of(List<?> items) {
    return new Bullets(items.stream().map(Text::from).toList(), false);
  }

  public static Bullets numbered(List<?> items) {
    return new Bullets(of(items).items, true);
  }

  @Override
  public List<Text> texts() {
    return items;
  }
}
