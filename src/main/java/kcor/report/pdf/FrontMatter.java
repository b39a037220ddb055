package kcor.report.pdf;

import java.util.List;
import kcor.report.document.Block;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Sets the title page: the title, the summary under it, and then the contents. */
final class FrontMatter {
  private static final float[] SMALLER_TYPE = {8.9f, 8.5f, 8.1f};

  private final Document document;
  private final Outline outline;
  private final Galley galley = new Galley();
  private final BlockSetter blocks;
  private int blocksOnFirstPage;

  private FrontMatter(Document document, Outline outline, Pen body, float pageHeight) {
    this.document = document;
    this.outline = outline;
    blocks = new BlockSetter(galley, outline, body);
    title();
    for (Block block : document.summary()) {
      blocks.set(List.of(block));
      blocksOnFirstPage += galley.height() <= pageHeight ? 1 : 0;
    }
  }

  /** In the largest type at which the first page holds as much of the summary as it can. */
  static Galley set(Document document, Outline outline, float pageHeight) {
    FrontMatter best = new FrontMatter(document, outline, Pen.BODY, pageHeight);
    for (float size : SMALLER_TYPE) {
      if (best.blocksOnFirstPage < document.summary().size()) {
        FrontMatter smaller = new FrontMatter(document, outline, Pen.BODY.sized(size), pageHeight);
        best = smaller.blocksOnFirstPage > best.blocksOnFirstPage ? smaller : best;
      }
    }
    if (!document.sections().isEmpty()) {
      best.contents();
    }
    return best.galley;
  }

  private void title() {
    kindAndLabel();
    line(document.title(), Pen.BODY.bold().sized(titleSize()));
    if (!document.authors().isEmpty()) {
      line(Words.list(document.authors()), Pen.BODY.sized(10.5f));
    }
    galley.space(6);
    galley.add(Strip.of(1.2f, new Mark.Box(0, 0, Galley.WIDTH, 1.2f, Ink.ACCENT)), false);
    galley.space(7);
    blocks.set(List.of(document.facts()));
  }

  private void contents() {
    galley.space(18);
    blocks.heading(Contents.ENTRY, Contents.ENTRY.label());
    new Contents(outline).strips(document.sections()).forEach(strip -> galley.add(strip, false));
    galley.endTitlePage();
  }

  /** A long title must not push the findings off the first page. */
  private float titleSize() {
    int length = document.title().length();
    return length <= 50 ? 16 : length <= 72 ? 12.5f : 11.5f;
  }

  private void kindAndLabel() {
    Pen pen = Pen.BODY.bold().sized(10);
    float half = Galley.WIDTH / 2;
    Lines kind = new Lines(Text.of(document.kind()), pen.colored(Ink.ACCENT), outline);
    Lines label = new Lines(Text.of(document.label()), pen.colored(Ink.WARN), outline);
    galley.addLines(Strip.abreast(List.of(kind.set(half), label.set(half, Lines.RIGHT)), 0, half));
    galley.space(3);
  }

  private void line(String words, Pen pen) {
    galley.addLines(new Lines(Text.of(words), pen, outline).set(Galley.WIDTH));
    galley.space(3);
  }
}
