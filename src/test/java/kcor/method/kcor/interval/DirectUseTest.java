package kcor.method.kcor.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.kcor.Study;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Fitter;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.gate.AssessedCohort;
import kcor.method.kcor.gate.CohortGates;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The method's public classes, as a Java caller uses them without the analysis. */
class DirectUseTest {
  private static final CohortCounts FRAIL = Cohorts.gamma(100_000, 0.002, 2);
  private static final CohortCounts STURDY = Cohorts.gamma(100_000, 0.002, 0);

  private final KcorResults results = Study.of(FRAIL, STURDY).run();
  private final Cohort frail = results.cohort(Study.ENROLLMENT, "1950", "1");

  /**
   * Least squares reads about 0.99 here and no frailty 0.86, so neither interval suits the other.
   */
  @ParameterizedTest
  @EnumSource(FitPlan.Model.class)
  void theBootstrapRefitsThePlansOwnModel(FitPlan.Model model) {
    FitPlan plan = frail.fit().plan().with(model);
    CohortFit top = (CohortFit) Fitter.fit(HazardSeries.of(FRAIL, plan), plan);
    CohortFit bottom = (CohortFit) Fitter.fit(HazardSeries.of(STURDY, plan), plan);
    Contrast contrast = Contrast.of(top, bottom, 5);
    Bootstrap.Both limits =
        new Bootstrap(
                plan,
                new Uncertainty(100, 1, 0.95),
                new Tasks(false, Progress.NONE),
                Long.MAX_VALUE)
            .limits(
                List.of(group("top", top), group("bottom", bottom)),
                List.of(contrast),
                new int[] {80},
                1)
            .get(contrast);

    for (Interval interval :
        List.of(
            limits.ratio().around(contrast.log(Estimand.RATIO, 80), 80),
            limits.anchored().around(contrast.log(Estimand.ANCHORED, 80), 80))) {
      double width = Math.log(interval.upper() / interval.lower());
      assertThat(Math.log(interval.estimate() / interval.lower()))
          .isCloseTo(width / 2, within(width / 4));
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void cohortGatesAgreeWithTheAnalysis() {
    AssessedCohort assessed =
        new CohortGates("1", results.settings().gates())
            .assess(FRAIL, FRAIL, frail.fit().plan(), 80);

    assertThat(assessed.checks()).isEqualTo(frail.gates().checks());
  }

  private static ResampledGroup group(String name, CohortFit fit) {
    return new ResampledGroup(
        List.of(new ResampledGroup.Part(name, fit.series().counts(), fit)), fit);
  }
}
