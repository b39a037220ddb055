package kcor.method.kcor.gate;

import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Regression;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * The clearest step in a pair's ratio within the quiet windows, beside a straight trend.
 *
 * @param z its score statistic
 * @param size on the log scale, without its sign
 * @param week the first fitted week after it
 */
@Internal
public record Step(double z, double size, IsoWeek week) {
  private static final int FEWEST_WEEKS_A_SIDE = 8;

  /**
   * Tries every cut; null where the weeks are too few for one.
   *
   * @param trend the binomial regression of the numerator's deaths on these weeks' scaled times
   */
  static @Nullable Step clearest(
      Regression trend, double[] deaths, Windows fitted, IsoWeek enrollment) {
    double[] times = fitted.scaledTimes();
    double total = 0;
    double moment = 0;
    for (int i = 0; i < times.length; i++) {
      total += trend.variance(i);
      moment += trend.variance(i) * times[i];
    }
    double spread = 0;
    for (int i = 0; i < times.length; i++) {
      times[i] -= moment / total;
      spread += trend.variance(i) * times[i] * times[i];
    }
    int[] weeks = fitted.toArray();
    double dispersion = trend.dispersion();
    Step clearest = null;
    double score = 0;
    double weight = 0;
    double lever = 0;
    for (int i = 0; i < weeks.length - FEWEST_WEEKS_A_SIDE; i++) {
      score += deaths[i] - trend.fitted(i);
      weight += trend.variance(i);
      lever += trend.variance(i) * times[i];
      double variance = weight - weight * weight / total - lever * lever / spread;
      double z = Math.abs(score) / Math.sqrt(dispersion * variance);
      if (i + 1 >= FEWEST_WEEKS_A_SIDE
          && Double.isFinite(z)
          && (clearest == null || z > clearest.z)) {
        clearest = new Step(z, Math.abs(score / variance), enrollment.plus(weeks[i + 1]));
      }
    }
    return clearest;
  }
}
