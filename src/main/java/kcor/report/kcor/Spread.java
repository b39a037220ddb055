package kcor.report.kcor;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.Estimand;
import kcor.report.document.Numbers;

/**
 * How far the variants of the analysis move one comparison's estimate.
 *
 * @param variants those with an estimate, but for any that are just the protocol's analysis
 */
record Spread(
    Reported comparison, Estimand estimand, double primary, List<VariantEstimate> variants) {
  /** Empty if the comparison lacks this estimand, or any variant of it. */
  static Optional<Spread> of(Reported comparison, Estimand estimand) {
    Estimate estimate = comparison.estimate(estimand);
    List<VariantEstimate> variants =
        comparison.sensitivity().stream()
            .filter(each -> !each.isPrimary() && each.estimate(estimand) != null)
            .toList();
    return estimate == null || variants.isEmpty()
        ? Optional.empty()
        : Optional.of(new Spread(comparison, estimand, estimate.interval().estimate(), variants));
  }

  double value(VariantEstimate variant) {
    return Objects.requireNonNull(variant.estimate(estimand));
  }

  List<VariantEstimate> passing() {
    return variants.stream().filter(VariantEstimate::passesGates).toList();
  }

  /** The variants that pass their gates, and fall on the other side of 1 from the primary. */
  long reversals() {
    return passing().stream().filter(each -> (value(each) - 1) * (primary - 1) < 0).count();
  }

  /** Such as "0.912 to 1.204". */
  String range(List<VariantEstimate> some) {
    DoubleSummaryStatistics range = some.stream().mapToDouble(this::value).summaryStatistics();
    return some.isEmpty()
        ? Numbers.MISSING
        : Numbers.ratio(range.getMin()) + " to " + Numbers.ratio(range.getMax());
  }
}
