package kcor.report.pdf;

import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** A document laid out: each page with its running head and foot, and where each anchor fell. */
final class Pages {
  private static final float TOP_MARGIN = 60;
  private static final float BOTTOM_MARGIN = 56;
  private static final float HEAD_TOP = 33;
  private static final float FOOT_BELOW_TEXT = 16;

  private final Document document;
  private final Outline outline;
  private final Rectangle paper;
  private final List<Strip> bodies;
  private final Map<String, Place> places = new HashMap<>();

  /** A page, from 1, and a distance from its top edge. */
  record Place(int page, float y) {}

  Pages(Document document, Outline outline) {
    this.document = document;
    this.outline = outline;
    paper = document.letterPaper() ? PageSize.LETTER : PageSize.A4;
    float height = paper.getHeight() - TOP_MARGIN - BOTTOM_MARGIN;
    Galley galley = FrontMatter.set(document, outline, height);
    new BlockSetter(galley, outline, Pen.BODY).set(document.sections());
    bodies = Pagination.pages(galley.items(), height);
    for (int page = 1; page <= count(); page++) {
      findAnchors(bodies.get(page - 1), page, TOP_MARGIN);
    }
  }

  private void findAnchors(Strip strip, int page, float top) {
    for (Mark mark : strip.marks()) {
      if (mark instanceof Mark.Anchor anchor) {
        places.put(anchor.name(), new Place(page, top));
      } else if (mark instanceof Mark.Placed placed) {
        findAnchors(placed.strip(), page, top + placed.y());
      }
    }
  }

  Rectangle paper() {
    return paper;
  }

  int count() {
    return bodies.size();
  }

  Place place(String anchor) {
    return Objects.requireNonNull(places.get(anchor), anchor);
  }

  /** All that is on a page, from the paper's top left corner. */
  Strip page(int number) {
    List<Mark> marks = new ArrayList<>();
    float left = (paper.getWidth() - Galley.WIDTH) / 2;
    if (number > 1) {
      marks.add(new Mark.Placed(left, HEAD_TOP, head(number)));
    }
    marks.add(new Mark.Placed(left, TOP_MARGIN, bodies.get(number - 1)));
    marks.add(
        new Mark.Placed(left, paper.getHeight() - BOTTOM_MARGIN + FOOT_BELOW_TEXT, foot(number)));
    return new Strip(paper.getHeight(), marks);
  }

  private Strip head(int page) {
    float titleWidth = Galley.WIDTH * 0.6f;
    Strip title = oneLine(document.title(), Pen.NOTE, titleWidth, Lines.LEFT);
    Strip chapter = oneLine(chapterOn(page), Pen.NOTE, Galley.WIDTH - titleWidth - 10, Lines.RIGHT);
    return title.with(
        new Mark.Placed(titleWidth + 10, 0, chapter),
        new Mark.Box(0, title.height() + 2, Galley.WIDTH, 0.4f, Ink.RULE));
  }

  private Strip foot(int page) {
    String made = document.kind() + " · " + Words.time(document.created());
    Pen warning = Pen.NOTE.bold().colored(Ink.WARN);
    Strip label = oneLine(document.label(), warning, Galley.WIDTH * 0.3f, Lines.CENTRE);
    Strip number = oneLine("Page " + page + " of " + count(), Pen.NOTE, Galley.WIDTH, Lines.RIGHT);
    return oneLine(made, Pen.NOTE, Galley.WIDTH * 0.5f, Lines.LEFT)
        .with(new Mark.Placed(Galley.WIDTH * 0.5f, 0, label), new Mark.Placed(0, 0, number));
  }

  /** The chapter in force a third of the way down a page. */
  private String chapterOn(int page) {
    String chapter = "";
    for (Section section : document.sections()) {
      Outline.Entry entry = outline.entry(section);
      Place start = place(entry.anchor());
      if (start.page < page || (start.page == page && start.y < paper.getHeight() / 3)) {
        chapter = entry.number() + "  " + section.title();
      }
    }
    return chapter;
  }

  /** Cut short, with an ellipsis, if the words need more than one line. */
  private Strip oneLine(String words, Pen pen, float width, float alignment) {
    List<Strip> lines = new Lines(Text.of(words), pen, outline).set(width, alignment);
    String kept = words;
    while (lines.size() > 1) {
      int length = kept.codePointCount(0, kept.length());
      int shorter = lines.size() > 3 ? 3 * length / lines.size() : length - 1;
      kept = kept.substring(0, kept.offsetByCodePoints(0, shorter));
      kept = kept.substring(0, kept.lastIndexOf(' ') > 0 ? kept.lastIndexOf(' ') : kept.length());
      lines = new Lines(Text.of(kept, "…"), pen, outline).set(width, alignment);
    }
    return lines.get(0);
  }
}
