package kcor.report.pdf;

import java.util.ArrayList;
import java.util.List;
import kcor.report.chart.Drawing;
import org.jspecify.annotations.Nullable;

/** The whole text as one long column, before it is cut into pages. */
final class Galley {
  static final float WIDTH = (float) Drawing.WIDTH;

  /** A box or a row taller than this may be split between its lines. */
  private static final float TALLEST_UNSPLIT = 170;

  private final List<Item> items = new ArrayList<>();
  private float gap;

  /** What a page is filled with. The gap above it is dropped at the top of a page. */
  sealed interface Item {
    float gap();
  }

  /**
   * The end of a section. Its figures come before the next one, unless that would leave more than
   * this share of a page empty.
   */
  record SectionEnd(float emptyShare) implements Item {
    @Override
    public float gap() {
      return 0;
    }
  }

  /** The end of the front matter. The text starts a new page, unless this one is half empty. */
  record TitlePageEnd() implements Item {
    @Override
    public float gap() {
      return 0;
    }
  }

  /**
   * A strip in the flow of the text.
   *
   * @param tied whether the next item must be on the same page
   * @param resumption what stands above it if it starts a page, such as a table's header
   */
  record Flowing(float gap, Strip strip, boolean tied, @Nullable Strip resumption)
      implements Item {}

  /** A figure, which may shrink a little or wait for the next page. */
  record Floating(float gap, Drawing drawing, Strip caption, String anchor) implements Item {
    Strip at(float scale) {
      Strip picture = Strip.of((float) drawing.height() * scale, new Mark.Picture(drawing, scale));
      return Strip.stack(List.of(picture.padded(WIDTH * (1 - scale) / 2, 0, 0), caption))
          .with(new Mark.Anchor(anchor));
    }

    /** The scale, at most 1, at which it fits a height. */
    float scaleFor(float height) {
      return Math.min(1, (height - caption.height()) / (float) drawing.height());
    }
  }

  List<Item> items() {
    return items;
  }

  /** Of everything, were it on one page. */
  float height() {
    float height = 0;
    for (Item item : items) {
      if (item instanceof Flowing each) {
        height += each.gap + each.strip.height();
      } else if (item instanceof Floating figure) {
        height += 2 * figure.gap + figure.at(1).height();
      }
    }
    return height;
  }

  void endTitlePage() {
    items.add(new TitlePageEnd());
  }

  /** At least this much room above the next item. */
  void space(float points) {
    gap = Math.max(gap, points);
  }

  void add(Strip strip, boolean tied) {
    add(strip, tied, null);
  }

  void add(Strip strip, boolean tied, @Nullable Strip resumption) {
    items.add(new Flowing(gap, strip, tied, resumption));
    gap = 0;
  }

  void addFigure(Drawing drawing, Strip caption, String anchor) {
    items.add(new Floating(gap, drawing, caption, anchor));
    gap = 0;
  }

  void endSection(float emptyShare) {
    // An empty section's heading is still tied to what follows it.
    if (!(items.get(items.size() - 1) instanceof Flowing last && last.tied)) {
      items.add(new SectionEnd(emptyShare));
    }
  }

  /** Lines that leave neither their first nor their last alone on a page. */
  void addLines(List<Strip> lines) {
    for (int i = 0; i < lines.size(); i++) {
      add(lines.get(i), i < lines.size() - 1 && (i == 0 || i == lines.size() - 2));
    }
  }

  /** Lines that stay with each other and with what follows them. */
  void addTied(List<Strip> lines) {
    lines.forEach(line -> add(line, true));
  }

  /** Keeps the last item on the page of the next. */
  void tieLast() {
    int last = items.size() - 1;
    if (last >= 0 && items.get(last) instanceof Flowing flowing) {
      items.set(last, new Flowing(flowing.gap, flowing.strip, true, flowing.resumption));
    }
  }

  /** Lines with room above and below them: as one strip, unless that would be very tall. */
  static List<Strip> padded(List<Strip> lines, float padding) {
    if (Strip.heightOf(lines) <= TALLEST_UNSPLIT) {
      return List.of(Strip.stack(lines).padded(0, padding, padding));
    }
    List<Strip> strips = new ArrayList<>(lines);
    int last = strips.size() - 1;
    strips.set(0, strips.get(0).padded(0, padding, 0));
    strips.set(last, strips.get(last).padded(0, 0, padding));
    return strips;
  }
}
