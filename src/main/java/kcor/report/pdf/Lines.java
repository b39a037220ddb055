package kcor.report.pdf;

import java.util.ArrayList;
import java.util.List;
import kcor.report.document.Outline;
import kcor.report.document.Text;

/** A text, measured once, that can be broken into lines of any width. Nothing ever overflows. */
final class Lines {
  static final float LEFT = 0;
  static final float CENTRE = 0.5f;
  static final float RIGHT = 1;

  /** Absorbs rounding, so that a text fits the width that it asked for. */
  private static final float SLACK = 0.01f;

  /** Shorter words, such as dates and ranges, are not broken at their punctuation. */
  private static final int LONG_WORD = 16;

  private final Pen pen;
  private final List<Word> words = new ArrayList<>();

  /** What stands between two places where a line may break, and the space after it. */
  private static final class Word {
    final List<Run> runs = new ArrayList<>(2);
    float width;
    float space;

    void add(Run run) {
      String inked = run.text().stripTrailing();
      if (!inked.isEmpty()) {
        width += space + run.pen().width(inked);
        space = 0;
      }
      space += run.pen().width(run.text().substring(inked.length()));
      runs.add(run);
    }
  }

  Lines(Text text, Pen pen, Outline outline) {
    this.pen = pen;
    Word word = new Word();
    for (Run run : Run.of(text, pen, outline)) {
      String characters = run.text();
      int start = 0;
      for (int end = 1; end <= characters.length(); end++) {
        boolean breaks = mayBreak(characters, end);
        if (breaks || end == characters.length()) {
          word.add(run.saying(characters.substring(start, end)));
          start = end;
        }
        if (breaks) {
          words.add(word);
          word = new Word();
        }
      }
    }
    words.add(word);
  }

  /** After spaces, but not in "p < 0.001"; and after the punctuation in a long key or address. */
  private static boolean mayBreak(String text, int at) {
    char before = text.charAt(at - 1);
    if (at == text.length()) {
      return before == ' ';
    }
    char after = text.charAt(at);
    if (before == ' ') {
      return after != ' '
          && after != '='
          && !(at >= 2 && "<>≤≥=▲✗○".indexOf(text.charAt(at - 2)) >= 0);
    }
    if ("-/._,".indexOf(before) < 0 || !Character.isLetter(after)) {
      return false;
    }
    int end = text.indexOf(' ', at);
    return (end < 0 ? text.length() : end) - text.lastIndexOf(' ', at) > LONG_WORD;
  }

  /** The width of the whole text on one line. */
  float naturalWidth() {
    float width = 0;
    for (Word word : words) {
      width += word.width + word.space;
    }
    return width;
  }

  /** The least width at which no word is cut. */
  float widestWord() {
    float widest = 0;
    for (Word word : words) {
      widest = Math.max(widest, word.width);
    }
    return widest;
  }

  List<Strip> set(float width) {
    return set(width, LEFT);
  }

  /** At least one line. The alignment is the share of the spare room that goes on the left. */
  List<Strip> set(float width, float alignment) {
    List<Strip> lines = new ArrayList<>();
    List<Run> line = new ArrayList<>();
    float used = 0;
    float space = 0;
    for (Word whole : words) {
      for (Word word : whole.width > width + SLACK ? letters(whole) : List.of(whole)) {
        if (used > 0 && word.width > 0 && used + space + word.width > width + SLACK) {
          lines.add(strip(line, (width - used) * alignment));
          line.clear();
          used = 0;
          space = 0;
        }
        word.runs.forEach(run -> append(line, run));
        used += space + word.width;
        space = word.space;
      }
    }
    lines.add(strip(line, (width - used) * alignment));
    return lines;
  }

  private static List<Word> letters(Word word) {
    List<Word> letters = new ArrayList<>();
    for (Run run : word.runs) {
      for (int character : run.text().codePoints().toArray()) {
        Word letter = new Word();
        letter.add(run.saying(Character.toString(character)));
        letters.add(letter);
      }
    }
    return letters;
  }

  private static void append(List<Run> line, Run run) {
    int last = line.size() - 1;
    if (last >= 0 && line.get(last).isSetLike(run)) {
      line.set(last, run.saying(line.get(last).text() + run.text()));
    } else {
      line.add(run);
    }
  }

  private Strip strip(List<Run> line, float indent) {
    List<Mark> marks = new ArrayList<>();
    float x = indent;
    for (Run run : line) {
      float width = run.pen().width(run.text());
      String text = run.text().replace(Run.NO_BREAK_SPACE, ' ');
      marks.add(new Mark.Glyphs(x, pen.ascent() - run.rise(), run.pen(), text));
      if (!run.anchor().isEmpty()) {
        marks.add(new Mark.Link(x, 0, width, pen.lineHeight(), run.anchor()));
      }
      x += width;
    }
    return new Strip(pen.lineHeight(), marks);
  }
}
