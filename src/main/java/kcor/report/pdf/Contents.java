package kcor.report.pdf;

import java.util.ArrayList;
import java.util.List;
import kcor.report.document.Block;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Text;

/** Sets the linked table of contents, in two columns. */
final class Contents {
  static final Outline.Entry ENTRY = new Outline.Entry("", "Contents", "contents", 1);

  private static final float COLUMN = 228;
  private static final float NUMBER_WIDTH = 16;
  private static final float SUBNUMBER_WIDTH = 24;
  private static final float PAGE_NUMBER_WIDTH = 20;

  /** So many entries fit a page even if each of them wraps. */
  private static final int ENTRIES_TOGETHER = 48;

  private final Outline outline;

  Contents(Outline outline) {
    this.outline = outline;
  }

  List<Strip> strips(List<Section> chapters) {
    List<Section> listed = new ArrayList<>();
    list(chapters, listed);
    List<Strip> strips = new ArrayList<>();
    for (int from = 0; from < listed.size(); from += ENTRIES_TOGETHER) {
      List<Section> some = listed.subList(from, Math.min(listed.size(), from + ENTRIES_TOGETHER));
      int middle = secondColumn(some);
      List<List<Strip>> columns =
          List.of(column(some.subList(0, middle)), column(some.subList(middle, some.size())));
      strips.addAll(Strip.abreast(columns, 0, Galley.WIDTH - COLUMN));
    }
    return strips;
  }

  /** The second column starts with a chapter, if there is one near the middle. */
  private int secondColumn(List<Section> entries) {
    int middle = (entries.size() + 1) / 2;
    for (int offset : new int[] {0, 1, -1, 2, -2}) {
      int start = middle + offset;
      if (start > 0 && start < entries.size() && isChapter(entries.get(start))) {
        return start;
      }
    }
    return middle;
  }

  private void list(List<? extends Block> blocks, List<Section> listed) {
    for (Section section : outline.inContents(blocks)) {
      listed.add(section);
      list(section.blocks(), listed);
    }
  }

  private boolean isChapter(Section section) {
    return outline.entry(section).depth() == 1;
  }

  private List<Strip> column(List<Section> sections) {
    return List.of(Strip.stack(sections.stream().map(this::entry).toList()));
  }

  private Strip entry(Section section) {
    Outline.Entry entry = outline.entry(section);
    boolean chapter = isChapter(section);
    Pen pen = chapter ? Pen.CAPTION.bold() : Pen.CAPTION;
    float numberX = chapter ? 0 : NUMBER_WIDTH;
    float titleX = NUMBER_WIDTH + (chapter ? 0 : SUBNUMBER_WIDTH);
    float titleEnd = COLUMN - PAGE_NUMBER_WIDTH;
    Lines words = new Lines(Text.of(section.title()), pen, outline);
    Strip title = Strip.stack(words.set(titleEnd - titleX)).padded(titleX, 0, 0);
    float baseline = pen.ascent();
    float leaderX = Math.min(titleEnd, titleX + words.naturalWidth()) + 4;
    return title
        .over(new Mark.Glyphs(numberX, baseline, pen, entry.number()))
        .with(
            new Mark.Box(leaderX, baseline, titleEnd + 4 - leaderX, 0.4f, Ink.RULE),
            new Mark.PageNumber(COLUMN, baseline, pen, entry.anchor()),
            new Mark.Link(0, 0, COLUMN, title.height(), entry.anchor()))
        .padded(0, chapter ? 2.5f : 0, 0);
  }
}
