package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.Variant;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.gate.Gates;
import kcor.model.BirthYears;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Verdict;
import org.junit.jupiter.api.Test;

class SpreadTest {
  private static VariantEstimate variant(boolean primary, Double ratio, Verdict verdict) {
    return new VariantEstimate(new Variant.Skip(1), primary, ratio, null, verdict, List.of(), null);
  }

  @Test
  void onlyVariantsThatPassTheirGatesCountAsReversals() {
    Interval interval = Interval.withoutLimits(1.2);
    Comparison.Reported comparison =
        new Comparison.Reported(
            IsoWeek.of(2021, 24),
            new Band(Band.Kind.POOLED, new BirthYears(1930, 1939)),
            new GroupPair("1", "0"),
            new Comparison.Diagnostics(Gates.of(List.of()), null, null, List.of()),
            new Estimate(interval, interval, 0, 1.2, List.of()),
            null,
            List.of(
                variant(true, 1.2, Verdict.PASS),
                variant(false, 0.5, Verdict.FAIL),
                variant(false, 0.9, Verdict.WARN),
                variant(false, 1.1, Verdict.PASS),
                variant(false, null, Verdict.NOT_EVALUATED)));
    Spread spread = Spread.of(comparison, Estimand.RATIO).orElseThrow();
    assertThat(spread.range(spread.variants())).isEqualTo("0.500 to 1.100");
    assertThat(spread.range(spread.passing())).isEqualTo("0.900 to 1.100");
    assertThat(spread.reversals()).isEqualTo(1);
    assertThat(Spread.of(comparison, Estimand.ANCHORED)).isEmpty();
  }
}
