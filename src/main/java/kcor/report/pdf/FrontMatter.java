package kcor.report.pdf;

import java.util.List;
import kcor.report.document.Block;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Sets the title, the summary under it, and then the contents. */
final class FrontMatter {
  static final Outline.Entry CONTENTS = new Outline.Entry("", "Contents", "contents", 1);

  private static final float NUMBER_WIDTH = 20;
  private static final float PAGE_NUMBER_WIDTH = 30;

  private final Document document;
  private final Outline outline;
  private final Galley galley;

  FrontMatter(Document document, Outline outline, Galley galley) {
    this.document = document;
    this.outline = outline;
    this.galley = galley;
  }

  void set() {
    kindAndLabel();
    line(document.title(), Pen.BODY.bold().sized(document.title().length() > 90 ? 14 : 17));
    if (!document.authors().isEmpty()) {
      line(Words.list(document.authors()), Pen.BODY.sized(10.5f));
    }
    galley.space(6);
    galley.add(Strip.of(1.2f, new Mark.Box(0, 0, Galley.WIDTH, 1.2f, Ink.ACCENT)), false);
    galley.space(7);
    BlockSetter blocks = new BlockSetter(galley, outline);
    blocks.set(List.of(document.facts()));
    blocks.set(document.summary());
    if (!document.sections().isEmpty()) {
      galley.space(18);
      blocks.heading(CONTENTS, CONTENTS.label());
      contents(document.sections());
    }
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

  private void contents(List<? extends Block> blocks) {
    for (Section section : outline.inContents(blocks)) {
      Outline.Entry entry = outline.entry(section);
      galley.space(entry.depth() == 1 ? 2.5f : 0);
      galley.add(contentsLine(entry, section.title()), false);
      if (!outline.inContents(section.blocks()).isEmpty()) {
        galley.tieLast();
        contents(section.blocks());
      }
    }
  }

  private Strip contentsLine(Outline.Entry entry, String title) {
    boolean chapter = entry.depth() == 1;
    Pen pen = chapter ? Pen.CAPTION.bold() : Pen.CAPTION;
    float numberX = chapter ? 0 : NUMBER_WIDTH;
    float titleX = chapter ? NUMBER_WIDTH : 2.4f * NUMBER_WIDTH;
    float end = Galley.WIDTH - PAGE_NUMBER_WIDTH;
    Lines words = new Lines(Text.of(title), pen, outline);
    Strip line = Strip.stack(words.set(end - titleX)).padded(titleX, 0, 0);
    float baseline = pen.ascent();
    float leaderX = Math.min(end, titleX + words.naturalWidth() + 5);
    return line.over(new Mark.Glyphs(numberX, baseline, pen, entry.number()))
        .with(
            new Mark.Box(leaderX, baseline, end + 10 - leaderX, 0.4f, Ink.RULE),
            new Mark.PageNumber(Galley.WIDTH, baseline, pen, entry.anchor()),
            new Mark.Link(0, 0, Galley.WIDTH, line.height(), entry.anchor()));
  }
}
