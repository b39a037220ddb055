package kcor.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.Uncertainty;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class TwinScenarioTest {
  private final UniformRandomProvider random = new Uncertainty(0, 1, 0).stream("twins", 0);

  /** Stensrud (2018), appendix B.1, gives TRR = 1.029 and S = 0.931 for the first scenario. */
  @Test
  void theAuxiliaryStudiesCoverThePapersExactValues() {
    TwinScenario first = TwinScenario.ALL.get(0);
    double survival = Math.pow(1.9, -1 / 9.0);
    double recurrence = Math.pow(2.8, -1 / 9.0) / (survival * survival);
    assertThat(survival).isCloseTo(0.931, within(0.0005));
    assertThat(recurrence).isCloseTo(1.029, within(0.0005));

    List<Interval> twins =
        Stream.generate(() -> first.drawTwinRecurrence(1.96, random)).limit(4000).toList();
    List<Interval> survivors =
        Stream.generate(() -> first.drawSurvival(1.96, random)).limit(4000).toList();

    assertThat(twins.stream().filter(each -> each.covers(recurrence))).hasSizeBetween(3750, 3850);
    assertThat(survivors.stream().filter(each -> each.covers(survival))).hasSizeBetween(3750, 3850);
  }

  /** On paper: S(t) = (1 + 5 × 0.7 × 0.03 t)^(−1/5), and 0.7 × 8.5 / 6.25 = 0.952. */
  @Test
  void anArmSurvivesAsTheGammaModelSays() {
    TwinScenario third = TwinScenario.ALL.get(2);
    double entering = 1e6 * Math.pow(6.25, -0.2);
    double dying = entering - 1e6 * Math.pow(6.355, -0.2);
    List<CohortCounts> arms =
        Stream.generate(() -> third.drawArm(true, random)).limit(400).toList();

    assertThat(arms.stream().mapToLong(CohortCounts::enrolled).average().orElseThrow())
        .isCloseTo(entering, within(100.0));
    assertThat(arms.stream().mapToLong(CohortCounts::totalDeaths).average().orElseThrow())
        .isCloseTo(dying, within(10.0));
    assertThat(third.marginalHazardRatio()).isCloseTo(0.952, within(1e-12));
  }
}
