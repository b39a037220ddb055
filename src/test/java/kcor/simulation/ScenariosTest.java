package kcor.simulation;

import static kcor.simulation.Parameters.USUAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kcor.model.CohortCounts;
import kcor.model.InputException;
import kcor.model.Uncertainty;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper from the scenarios' definitions, unless noted. */
class ScenariosTest {
  private static TrueCurve truth(String name) {
    return Scenarios.named(name).orElseThrow().study().truths().get(0);
  }

  @Test
  void withNoEffectThePlainTruthIsTheRatioOfMeanFrailtiesAfterTheSkip() {
    assertThat(truth("gamma-null").ratio(80)).isCloseTo(1.002 / 1.004, within(1e-12));
    assertThat(truth("early-window").ratio(148)).isCloseTo(1 / 1.008, within(1e-12));
  }

  /** The mean factor in weeks 2 to the horizon; a ramp or pulse of n weeks sums to (n + 1) / 2. */
  @ParameterizedTest
  @CsvSource({
    "gamma-null, 80, 0, 79",
    "mixture, 249, 0, 248",
    "ageing-seasonality, 80, 0, 79",
    "wave-in-window, 80, 0, 79",
    "harm, 80, 12.2, 79",
    "tail-benefit, 80, -12.2, 79",
    "leak, 148, 6.2, 147",
    "lasting-harm, 80, 14.2, 79",
    "step-harm-apart, 80, 3.2, 79",
    "ramp-benefit-apart, 80, -1.7, 79",
    "pulse-harm-overlap, 80, 4.2, 79"
  })
  void theAnchoredTruthIsTheMeanFactor(String name, int week, double excess, int weeks) {
    assertThat(truth(name).anchored(week)).isCloseTo(1 + excess / weeks, within(1e-12));
  }

  /** The mean factor in weeks 2 to 80, over that in weeks 52 to 148. */
  @ParameterizedTest
  @CsvSource({
    "mixture, 0, 0",
    "ageing-seasonality, 0, 0",
    "harm, 12.2, 5.8",
    "lasting-harm, 14.2, 19.4",
    "anchor-benefit, -3.3, 0"
  })
  void theWindowReferencedTruthLosesWhatLastsThroughTheWindow(
      String name, double excess, double excessInWindow) {
    int[] window = Scenarios.named(name).orElseThrow().study().fittedWeeks();

    assertThat(truth(name).windowReferenced(80, window))
        .isCloseTo((1 + excess / 79) / (1 + excessInWindow / 97), within(1e-12));
  }

  @Test
  void aBenefitInTheAnchorWeeksMakesTheTrueAnchoredRatioLookLikeHarm() {
    assertThat(truth("anchor-benefit").anchored(80)).isCloseTo((1 - 3.3 / 79) / 0.7, within(1e-12));
  }

  @Test
  void anUnequalWaveAndAFadingAdvantageAreInTheTruth() {
    assertThat(truth("unequal-wave").anchored(80))
        .isCloseTo((79 + 0.5 * 8.5) / (79 + 2 * 8.5), within(1e-12));
    double q = Math.pow(0.5, 1 / 8.0);
    double toAnchor = 1 - 0.5 * (q * q - Math.pow(q, 6)) / (1 - q) / 4;
    double toHorizon = 1 - 0.5 * (q * q - Math.pow(q, 81)) / (1 - q) / 79;
    assertThat(truth("healthy-vaccinee").anchored(80))
        .isCloseTo(toHorizon / toAnchor, within(1e-12));
  }

  @Test
  void expectedSurvivorsFollowTheGammaLaplaceTransform() {
    CohortCounts counts = truth("gamma-null").denominator().expected();
    assertThat(counts.atRisk(100)).isEqualTo(Math.round(100_000 / (1.1 * 1.1)));
  }

  @Test
  void drawnSurvivorsAreBinomialAroundThem() {
    CohortModel cohort = truth("gamma-null").numerator();
    SummaryStatistics survivors = new SummaryStatistics();
    for (int i = 0; i < 1000; i++) {
      survivors.addValue(cohort.draw(new Uncertainty(0, 1, 0).stream("cohort", i)).atRisk(125));
    }
    double spread = Math.sqrt(100_000 * 0.8 * 0.2);
    assertThat(survivors.getMean()).isCloseTo(80_000, within(4 * spread / Math.sqrt(1000)));
    assertThat(survivors.getStandardDeviation()).isCloseTo(spread, within(0.09 * spread));
  }

  @Test
  void aMixtureSurvivesAsItsGroupsDo() {
    Frailty mixture = new FrailtyMixture(List.of(1.0, 3.0, 0.1), List.of(3.0, 1.0, 0.0));
    double alive = 0.75 * Math.exp(-0.5) + 0.25 * Math.exp(-1.5);
    assertThat(mixture.cumulativeHazard(0.5)).isCloseTo(-Math.log(alive), within(1e-12));
    assertThat(mixture.meanAmongSurvivors(0)).isCloseTo(1.5, within(1e-12));
    assertThat(mixture.cumulativeHazard(5000)).isCloseTo(5000 - Math.log(0.75), within(1e-9));
  }

  /** The supplement's groups die with the probabilities 0.01, 0.02, 0.04, 0.06 and 0.1. */
  @Test
  void theMixturesFirstWeekHasItsMeanProbabilityOfDeath() {
    assertThat(truth("mixture").numerator().expected().deaths(0)).isEqualTo(3700);
    assertThat(truth("mixture").denominator().expected().deaths(0)).isEqualTo(4600);
  }

  /** From R: integrate() over dlnorm(z, -log(1.5)/2, sqrt(log(1.5))) between its quantiles. */
  @Test
  void logNormalSlicesMatchNumericalIntegration() {
    assertThat(Selection.TAILS.numerator(USUAL).cumulativeHazard(0.3))
        .isCloseTo(0.268411321, within(1e-7));
    assertThat(Selection.TAILS.denominator(USUAL).cumulativeHazard(0.3))
        .isCloseTo(0.297441643, within(1e-7));
  }

  @Test
  void everyScenarioIsSoundAndHasItsOwnName() {
    assertThat(Scenarios.all()).extracting(Scenario::name).doesNotHaveDuplicates();
    assertThat(Scenarios.all())
        .allSatisfy(each -> assertThat(each.parameters().contradictions()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "gamma-null, SIZE, 0.5, Give a whole number from 1 to 1000000000",
    "gamma-null, K, NaN, Give a number from",
    "gamma-null, WEEKS, 100, '--window-to: Week 148 is past the last week of follow-up, 99'",
    "gamma-null, HORIZON, 5, Give at least 6",
    "gamma-null, EFFECT_FROM, 5, give --effect too",
    "harm, EFFECT_FROM, 90, Give at least 90",
    "mixture, THETA_NUMERATOR, 2, It would change nothing in mixture",
    "mixture, K, 0.1, probability of death would be 1 or more",
    "mixture, MIXTURE_NUMERATOR, 1, Give 5 weights"
  })
  void refusesChangesThatMakeNoSense(String name, Parameter parameter, double value, String says) {
    Scenario scenario = Scenarios.named(name).orElseThrow();
    assertThatThrownBy(() -> scenario.with(USUAL.with(parameter, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(says);
  }
}
