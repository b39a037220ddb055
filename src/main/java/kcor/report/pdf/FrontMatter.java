package kcor.report.pdf;

import java.util.List;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Sets the title, the summary under it, and then the contents. */
final class FrontMatter {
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
    line(document.title(), Pen.BODY.bold().sized(titleSize()));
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
      blocks.heading(Contents.ENTRY, Contents.ENTRY.label());
      new Contents(outline).strips(document.sections()).forEach(strip -> galley.add(strip, false));
    }
  }

  /** A long title must not push the findings off the first page. */
  private float titleSize() {
    int length = document.title().length();
    return length <= 90 ? 16 : length <= 170 ? 13.5f : 11.5f;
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
