package kcor.report.document;

import java.util.List;
import kcor.report.chart.Chart;

/**
 * A numbered chart.
 *
 * @param id unique among a document's figures; it also names the figure's files
 * @param title a few words with no full stop, set in bold after the number
 * @param caption the sentences after the title, which let the figure stand alone
 * @param alternative what the chart shows, for a reader who cannot see it
 */
public record Figure(String id, String title, Text caption, String alternative, Chart chart)
    implements Block {
  public static Figure of(
      String id, String title, Chart chart, String alternative, Object... caption) {
    return new Figure(id, title, Text.of(caption), alternative, chart);
  }

  @Override
  public List<Text> texts() {
    return List.of(Text.of(title), caption, Text.of(alternative));
  }
}
