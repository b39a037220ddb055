package kcor.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A heading and what stands under it. A section among the blocks is a subsection. Those in the body
 * are numbered; those in the summary are not.
 *
 * @param id unique among a document's sections, for {@link Text#section}; empty if none is needed
 */
public record Section(String id, String title, List<Block> blocks, Place place) implements Block {
  public Section {
    blocks = List.copyOf(blocks);
    // A document stored by release 1.0 names no place.
    place = Objects.requireNonNullElse(place, Place.RESULTS);
  }

  public Section(String id, String title, List<Block> blocks) {
    this(id, title, blocks, Place.RESULTS);
  }

  /** The same section in another place. */
  public Section at(Place other) {
    return new Section(id, title, blocks, other);
  }

  public static Builder of(String title) {
    return new Builder("", title);
  }

  public static Builder of(String id, String title) {
    return new Builder(id, title);
  }

  @Override
  public List<Text> texts() {
    return List.of(Text.of(title));
  }

  /** Builds a section from the top down. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private Place place = Place.RESULTS;

    private Builder(String id, String title) {
      this.id = id;
      this.title = title;
    }

    public Builder at(Place other) {
      place = other;
      return this;
    }

    /** The parts are joined as by {@link Text#of}. */
    public Builder paragraph(Object... parts) {
      return add(Paragraph.of(parts));
    }

    /** Adds nothing if there are no items. */
    public Builder bullets(List<?> items) {
      return items.isEmpty() ? this : add(Bullets.of(items));
    }

    public Builder add(Block... more) {
      return add(List.of(more));
    }

    public Builder add(List<? extends Block> more) {
      blocks.addAll(more);
      return this;
    }

    public Section build() {
      return new Section(id, title, blocks, place);
    }
  }
}
