package kcor.method.cox;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import kcor.model.Interval;
import kcor.model.Uncertainty;

/**
 * The mean {@code Σ a β} of independent bands' log hazard ratios under fixed shares a that sum to
 * 1, with variance {@code Σ a² se²}. Its z is minus that mean over its standard error.
 */
public final class Pooling {
  private Pooling() {}

  /** One band's comparison, and its positive share on any scale. */
  public record Part(ArmComparison comparison, double share) {}

  /** Pools each weight's ratio. Combination tests and restricted means are not pooled. */
  public static ArmComparison of(List<Part> parts, CoxSettings settings, Uncertainty uncertainty) {
    List<ArmComparison.Weighted> estimates =
        IntStream.range(0, settings.weights().size())
            .mapToObj(
                j ->
                    new ArmComparison.Weighted(
                        settings.weights().get(j), mean(parts, j, uncertainty.criticalValue())))
            .toList();
    return new ArmComparison(List.of(), null, estimates, null, null);
  }

  private static Outcome<Estimate> mean(List<Part> parts, int weight, double criticalValue) {
    double total = parts.stream().mapToDouble(Part::share).sum();
    double logRatio = 0;
    double variance = 0;
    double resampledVariance = 0;
    for (Part part : parts) {
      Optional<Estimate> band = part.comparison().estimates().get(weight).outcome().reported();
      if (band.isEmpty()) {
        return new Outcome.Withheld<>(Outcome.Reason.BAND_WITHHELD);
      }
      double share = part.share() / total;
      double resampledSe = band.get().resampledSe();
      double se = Objects.requireNonNullElse(band.get().se(), resampledSe);
      logRatio += share * StrictMath.log(band.get().hazardRatio().estimate());
      variance += share * share * se * se;
      resampledVariance += share * share * resampledSe * resampledSe;
    }
    double se = Math.sqrt(variance);
    double resampledSe = Math.sqrt(resampledVariance);
    return new Outcome.Reported<>(
        new Estimate(
            Interval.aroundLog(logRatio, criticalValue * se),
            Interval.aroundLog(logRatio, criticalValue * resampledSe),
            se,
            resampledSe,
            -logRatio / se));
  }
}
