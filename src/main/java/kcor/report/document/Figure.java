package kcor.report.document;

import java.util.List;
import kcor.report.chart.Chart;
import kcor.report.chart.Drawing;
import org.jspecify.annotations.Nullable;

/** A numbered chart. It is laid out once, whichever renderers ask for it. */
public final class Figure implements Block {
  private final String id;
  private final String title;
  private final Text caption;
  private final String alternative;
  private final Chart chart;
  private @Nullable Drawing drawing;

  public Figure(String id, String title, Text caption, String alternative, Chart chart) {
    this.id = id;
    this.title = title;
    this.caption = caption;
    this.alternative = alternative;
    this.chart = chart;
  }

  /**
   * A figure.
   *
   * @param id unique among a document's figures; it also names the figure's files
   * @param title a few words with no full stop, set in bold after the number
   * @param alternative what the chart shows, for a reader who cannot see it
   * @param caption the sentences after the title, which let the figure stand alone
   */
  public static Figure of(
      String id, String title, Chart chart, String alternative, Object... caption) {
    return new Figure(id, title, Text.of(caption), alternative, chart);
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Text caption() {
    return caption;
  }

  public String alternative() {
    return alternative;
  }

  public Chart chart() {
    return chart;
  }

  public synchronized Drawing drawing() {
    if (drawing == null) {
      drawing = Drawing.of(chart);
    }
    return drawing;
  }

  @Override
  public List<Text> texts() {
    return List.of(Text.of(title), caption, Text.of(alternative));
  }
}
