package kcor.report.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import kcor.report.pdf.Galley.Floating;
import kcor.report.pdf.Galley.Flowing;
import kcor.report.pdf.Galley.Item;
import kcor.report.pdf.Galley.SectionEnd;
import kcor.report.pdf.Galley.TitlePageEnd;

/**
 * Cuts a galley into pages. A figure that does not fit shrinks a little or, failing that, waits for
 * the next page while the text behind it fills this one. Figures keep their order, and interrupt a
 * table only if it would keep them waiting for pages.
 */
final class Pagination {
  /** Below this scale a chart's labels are too small to read. */
  private static final float SMALLEST_SCALE = 0.84f;

  private static final float AROUND_FIGURE = 14;

  /** A last page with less than this share of text is saved, if tighter spacing can do it. */
  private static final float STUB = 0.15f;

  private static final float TIGHT_SPACING = 0.7f;

  /** The share of the title page that may be left empty. */
  private static final float TITLE_PAGE_SLACK = 0.4f;

  private final float height;
  private final float spacing;
  private final List<Strip> pages = new ArrayList<>();
  private final Deque<Floating> waiting = new ArrayDeque<>();
  private List<Mark> page = new ArrayList<>();
  private float used;
  private boolean afterFigure;

  private Pagination(float height, float spacing) {
    this.height = height;
    this.spacing = spacing;
  }

  static List<Strip> pages(List<Item> items, float height) {
    List<Strip> pages = pages(items, height, 1);
    if (pages.get(pages.size() - 1).height() > STUB * height) {
      return pages;
    }
    List<Strip> tighter = pages(items, height, TIGHT_SPACING);
    return tighter.size() < pages.size() ? tighter : pages;
  }

  private static List<Strip> pages(List<Item> items, float height, float spacing) {
    Pagination pagination = new Pagination(height, spacing);
    for (int start = 0, end = 0; start < items.size(); start = ++end) {
      while (end < items.size() - 1 && items.get(end) instanceof Flowing each && each.tied()) {
        end++;
      }
      pagination.add(items.subList(start, end + 1), items.subList(start, items.size()));
    }
    pagination.placeAllWaiting();
    pagination.turnPage();
    return pagination.pages;
  }

  /** Items that belong on one page. Only the last can be a figure. */
  private void add(List<Item> group, List<Item> toTheEnd) {
    Item first = group.get(0);
    if (first instanceof Floating figure) {
      waiting.add(figure);
      placeWaiting();
    } else if (first instanceof TitlePageEnd) {
      if (pages.isEmpty() && room() < TITLE_PAGE_SLACK * height) {
        turnPage();
      }
    } else if (first instanceof SectionEnd end) {
      endSection(end);
    } else {
      addText((Flowing) first, group, toTheEnd);
    }
  }

  private void endSection(SectionEnd end) {
    placeWaiting();
    while (!waiting.isEmpty() && room() <= end.emptyShare() * height) {
      turnPage();
      placeWaiting();
    }
  }

  private void addText(Flowing first, List<Item> group, List<Item> toTheEnd) {
    Strip tableHead = first.resumption();
    if (group.get(group.size() - 1) instanceof Floating) {
      // A heading must not lose the figure that is its only content.
      placeAllWaiting();
    }
    float needed = leastHeight(group);
    while (!page.isEmpty() && gapAbove(first) + needed > room()) {
      if (needed > height && gapAbove(first) + height / 4 < room()) {
        break;
      }
      turnPage();
      if (tableHead == null) {
        placeWaiting();
      } else if (!waiting.isEmpty() && restOfTable(toTheEnd) > height) {
        placeAllWaiting();
        needed += tableHead.height() + AROUND_FIGURE;
      }
    }
    group.forEach(this::place);
  }

  private static float restOfTable(List<Item> items) {
    float rest = 0;
    for (Item item : items) {
      if (!(item instanceof Flowing row) || row.resumption() == null) {
        break;
      }
      rest += row.strip().height();
    }
    return rest;
  }

  private float leastHeight(List<Item> group) {
    float least = -spacing * group.get(0).gap();
    for (Item item : group) {
      Strip strip =
          item instanceof Flowing each ? each.strip() : ((Floating) item).at(SMALLEST_SCALE);
      least += spacing * item.gap() + strip.height();
    }
    return least;
  }

  private void place(Item item) {
    if (item instanceof Flowing flowing) {
      if (gapAbove(item) + flowing.strip().height() > room()) {
        turnPage();
      }
      if ((page.isEmpty() || afterFigure) && flowing.resumption() != null) {
        put(flowing.resumption(), gapAbove(item));
      }
      put(flowing.strip(), gapAbove(item));
    } else {
      waiting.add((Floating) item);
      placeAllWaiting();
    }
  }

  private void placeWaiting() {
    while (!waiting.isEmpty()) {
      Floating figure = waiting.element();
      float scale = figure.scaleFor(room() - gapAbove(figure));
      if (scale < SMALLEST_SCALE && !page.isEmpty()) {
        return;
      }
      put(waiting.remove().at(scale), gapAbove(figure));
      afterFigure = true;
    }
  }

  private void placeAllWaiting() {
    for (placeWaiting(); !waiting.isEmpty(); placeWaiting()) {
      turnPage();
    }
  }

  private float room() {
    return height - used;
  }

  private float gapAbove(Item item) {
    return page.isEmpty() ? 0 : spacing * Math.max(item.gap(), afterFigure ? AROUND_FIGURE : 0);
  }

  private void put(Strip strip, float gap) {
    page.add(new Mark.Placed(0, used + gap, strip));
    used += gap + strip.height();
    afterFigure = false;
  }

  private void turnPage() {
    if (!page.isEmpty()) {
      pages.add(new Strip(used, page));
      page = new ArrayList<>();
      used = 0;
    }
  }
}
