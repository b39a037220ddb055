package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.dying;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.CohortCounts;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Cohorts of five weeks, worked out on paper. Week 0 is skipped, and week 1 is the anchor. */
class PaperCohortsTest {
  private static final Offset<Double> ROUNDING = within(1e-9);
  private static final double LN_2 = Math.log(2);
  private static final double Z = 1.959963984540054;

  /** Half die each week, so H is ln 2 a week. */
  private static final CohortCounts HALVING = dying(64, 32, 16, 8, 4, 2);

  /** 1/(1 + t) of the 60 survive week t, so H = ln(1 + t), and k = θ = 1. */
  private static final CohortCounts FRAIL = dying(70, 10, 30, 10, 5, 3);

  private static Study study(CohortCounts numerator, CohortCounts denominator) {
    return Study.of(numerator, denominator)
        .set("skipWeeks", 1)
        .set("anchorWeeks", 1)
        .window(0, 4)
        .horizon(3)
        .gates("enforce: false");
  }

  @Test
  void midpointHazardOfAHalfIsLnThreeAndAccumulatesAfterTheSkip() {
    HazardSeries series =
        study(HALVING, FRAIL)
            .set("hazard", "midpoint")
            .run()
            .cohort(ENROLLMENT, "1950", "1")
            .series();

    assertThat(series.hazard(0)).isCloseTo(Math.log(3), ROUNDING);
    assertThat(series.cumulative(0)).isZero();
    assertThat(series.cumulative(2)).isCloseTo(2 * Math.log(3), ROUNDING);
  }

  @Test
  void normalizationStraightensTheFrailCohort() {
    CohortFit fit = study(HALVING, FRAIL).run().cohort(ENROLLMENT, "1950", "0").fit();

    assertThat(fit.k()).isCloseTo(1, ROUNDING);
    assertThat(fit.theta()).isCloseTo(1, ROUNDING);
    assertThat(fit.window().weeks()).isEqualTo(4);
    assertThat(fit.rmse()).isCloseTo(0, ROUNDING);
    assertThat(fit.normalized(3)).isCloseTo(3, ROUNDING);
    assertThat(fit.adjustedHazard(3)).isCloseTo(1, ROUNDING);
  }

  @Test
  void ratiosAreThoseOfTheNormalizedHazards() {
    Comparison.Reported reported = study(HALVING, FRAIL).reported("1950");

    assertThat(reported.ratio().interval().estimate()).isCloseTo(3 * LN_2 / 3, ROUNDING);
    assertThat(reported.anchored().interval().estimate()).isCloseTo(1, ROUNDING);
    assertThat(reported.ratio().raw()).isCloseTo(3 * LN_2 / Math.log(4), ROUNDING);
    assertThat(reported.anchored().raw()).isCloseTo(1.5, ROUNDING);
    assertThat(reported.ratio().curve())
        .extracting(point -> point.week().weeksSince(ENROLLMENT))
        .containsExactly(1, 2, 3, 4);
    assertThat(reported.ratio().curve().get(3).raw()).isCloseTo(4 * LN_2 / Math.log(5), ROUNDING);
  }

  /**
   * By Greenwood, a week's variance is D/(N(N − D)): 1/32, 1/16, 1/8 for the halving cohort, whose
   * ∂ ln H0/∂H is 1/H, and 1/60, 1/60, 1/60 for the frail one, whose is (1 + t)/t.
   */
  @Test
  void deltaIntervalHoldsTheAnchorsVarianceAndCovariance() {
    Comparison.Reported reported = study(HALVING, FRAIL).reported("1950");
    double plain = (7.0 / 32) / Math.pow(3 * LN_2, 2) + (16.0 / 9) * (3.0 / 60);
    double anchor = (1.0 / 32) / (LN_2 * LN_2) + 4.0 / 60;
    double covariance = (1.0 / 32) / (3 * LN_2 * LN_2) + (4.0 / 3) * 2 / 60;

    assertThat(reported.ratio().delta().upper())
        .isCloseTo(LN_2 * Math.exp(Z * Math.sqrt(plain)), ROUNDING);
    assertThat(reported.anchored().delta().lower())
        .isCloseTo(Math.exp(-Z * Math.sqrt(plain + anchor - 2 * covariance)), ROUNDING);
  }

  /** The midpoint transform's derivative at a half is 16/3, and the exact one's is 2. */
  @Test
  void deltaIntervalFollowsTheMidpointTransform() {
    Estimate ratio = study(HALVING, HALVING).set("hazard", "midpoint").reported("1950").ratio();
    double variance = 2 * Math.pow(8.0 / 3, 2) * (7.0 / 32) / Math.pow(3 * Math.log(3), 2);

    assertThat(ratio.delta().upper()).isCloseTo(Math.exp(Z * Math.sqrt(variance)), ROUNDING);
  }

  /**
   * With a skip of 2, H is 1, 2, 3 times ln 2 at t = 2, 3, 4. That bends up, so θ = 0 and k is (2 +
   * 6 + 12)/(4 + 9 + 16) times ln 2. The residuals are −11, −2 and 7 times ln 2/29.
   */
  @Test
  void enrollmentOriginFitsAgainstWeeksSinceEnrollment() {
    CohortFit fit =
        study(HALVING, HALVING)
            .set("skipWeeks", 2)
            .set("timeOrigin", "enrollment")
            .run()
            .cohort(ENROLLMENT, "1950", "1")
            .fit();

    assertThat(fit.theta()).isZero();
    assertThat(fit.k()).isCloseTo(LN_2 * 20 / 29, ROUNDING);
    assertThat(fit.residual(2)).isCloseTo(-11 * LN_2 / 29, ROUNDING);
    assertThat(fit.rmse()).isCloseTo(Math.sqrt(174.0 / 3) * LN_2 / 29, ROUNDING);
    assertThat(fit.incrementAutocorrelation()).isNull();
  }

  /** Hazards 0, ln 2, 0, ln 2: the three increments lie 1, −2, 1 from their mean, giving −4/6. */
  @Test
  void autocorrelationIsThatOfWeeklyIncrements() {
    Cohort cohort = study(dying(8, 0, 0, 4, 0, 2), HALVING).run().cohort(ENROLLMENT, "1950", "1");

    assertThat(cohort.fit().incrementAutocorrelation()).isCloseTo(-2.0 / 3, ROUNDING);
  }
}
