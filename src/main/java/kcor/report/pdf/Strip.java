package kcor.report.pdf;

import java.util.ArrayList;
import java.util.List;

/** A slice of a page that is never split, such as a line of text or a table's row. */
record Strip(float height, List<Mark> marks) {
  static Strip of(float height, Mark... marks) {
    return new Strip(height, List.of(marks));
  }

  /** One below the other. */
  static Strip stack(List<Strip> strips) {
    List<Mark> marks = new ArrayList<>();
    float height = 0;
    for (Strip strip : strips) {
      marks.add(new Mark.Placed(0, height, strip));
      height += strip.height;
    }
    return new Strip(height, marks);
  }

  /** Columns of lines side by side, line by line. Each column starts at its own x. */
  static List<Strip> abreast(List<List<Strip>> columns, float... starts) {
    List<Strip> lines = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      List<Strip> column = columns.get(i);
      for (int line = 0; line < column.size(); line++) {
        if (line == lines.size()) {
          lines.add(of(0));
        }
        Strip added = column.get(line);
        Strip joined = lines.get(line).with(new Mark.Placed(starts[i], 0, added));
        lines.set(line, new Strip(Math.max(joined.height, added.height), joined.marks));
      }
    }
    return lines;
  }

  static float heightOf(List<Strip> strips) {
    float height = 0;
    for (Strip strip : strips) {
      height += strip.height;
    }
    return height;
  }

  /** With more marks over these. */
  Strip with(Mark... more) {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(List.of(more));
    return new Strip(height, all);
  }

  /** With more marks behind these. */
  Strip over(Mark... behind) {
    return of(height, behind).with(new Mark.Placed(0, 0, this));
  }

  Strip padded(float left, float above, float below) {
    return of(above + height + below, new Mark.Placed(left, above, this));
  }
}
