package kcor.report.chart;

import java.util.List;

/**
 * Kaplan–Meier curves over a table of the numbers at risk.
 *
 * @param ticks the times that the axis marks, such as {@link #ticksUpTo}
 * @param atRisk the table's rows, each with a cell for every tick
 */
public record SurvivalChart(
    Axis time, Axis survival, List<Layer> layers, List<Double> ticks, List<AtRisk> atRisk)
    implements Chart {
  /** One arm's numbers at risk, as text so that they can be rounded or masked. */
  public record AtRisk(Series series, List<String> counts) {
    public AtRisk {
      counts = List.copyOf(counts);
    }
  }

  public SurvivalChart {
    layers = List.copyOf(layers);
    ticks = List.copyOf(ticks);
    atRisk = List.copyOf(atRisk);
    for (AtRisk row : atRisk) {
      if (row.counts().size() != ticks.size()) {
        throw new IllegalArgumentException("Each tick needs one number at risk");
      }
    }
  }

  /** At most eight round times, from 0 to no later than the last time. */
  public static List<Double> ticksUpTo(double lastTime) {
    return lastTime > 0 ? RoundNumbers.between(0, lastTime, 8) : List.of(0.0);
  }
}
