package kcor.report.kcor.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.kcor.Study;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.KcorSettings;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Fits run by band (1940, 1950, 1960, all), and within each by group (0, 1). */
class DisclosureTest {
  private static final CountMask TEN = new CountMask(10);
  private static final CohortCounts LARGE = Cohorts.gamma(200_000, 0.002, 1);
  private static final CohortCounts SMALLER = Cohorts.gamma(100_000, 0.002, 0.5);

  /** {@code 300 (1 − exp(−150 · 0.00016))} is 7 deaths. */
  private static final CohortCounts SPARSE = Cohorts.gamma(300, 0.00016, 0);

  /** Six deaths in the four anchor weeks, and over a hundred in the window. */
  private static final CohortCounts FEW_EARLY = Cohorts.gamma(3000, 0.0005, 0);

  @Test
  void aSmallCountTakesTheSmallestOtherBandWithIt() {
    JsonNode fits = KcorJson.of(with(SPARSE).run(), TEN).get("fits");

    assertThat(hidden(fits, "deaths")).containsExactly("1950/1", "1960/1");
    assertThat(hidden(fits, "enrolled")).isEmpty();
  }

  @Test
  void fewSurvivorsHideTheDeaths() {
    // 1000 · exp(−150 · 0.035) is 5 survivors.
    JsonNode fits = KcorJson.of(with(Cohorts.gamma(1000, 0.035, 0)).run(), TEN).get("fits");

    assertThat(hidden(fits, "deaths")).containsExactly("1950/1", "1960/1");
  }

  @Test
  void aFitOnAFewDeathsIsHiddenWithItsChecksButNotItsVerdicts() {
    KcorResults results = with(SPARSE).run();
    JsonNode fits = KcorJson.of(results, TEN).get("fits");
    JsonNode sparse = fits.get(5);

    for (String field : List.of("k", "theta", "rmse", "trend", "trendSe", "autocorrelation")) {
      assertThat(hidden(fits, field)).containsExactly("1960/1");
    }
    assertThat(sparse.at("/gates/quietWindow").asString()).isEqualTo("fail");
    assertThat(sparse.get("checks").valueStream())
        .filteredOn(check -> check.get("value").asDouble(0) != 0)
        .extracting(check -> check.get("measure").asString())
        .containsExactly("windowWeeks");
    assertThat(SummaryLog.lines(results, TEN).get(5))
        .endsWith("k_hat=,theta_hat=,RMSE_Hobs=,n_obs=97,success=1,note=masked");
  }

  @Test
  void curvesAndWeightsFromDeathsAreLeftOutAndEstimatesStay() {
    JsonNode open = SharedRun.simulated("").comparison("pooled", "1", "0");
    JsonNode masked =
        SharedRun.simulated("report: {minimumCellCount: 10}").comparison("pooled", "1", "0");

    assertThat(masked.get("anchored")).isEqualTo(open.get("anchored"));
    assertThat(masked.get("gates")).isEqualTo(open.get("gates"));
    assertThat(masked.get("curves").isNull()).isTrue();
    assertThat(masked.get("weights").findValues("share")).hasSize(3).allMatch(JsonNode::isNull);
  }

  /** A trend's variance is near 12/D, and a pair's is the sum of its two cohorts'. */
  @Test
  void aPairsTrendIsHiddenSinceItsErrorGivesFewDeathsBack() {
    KcorResults results = with(SPARSE).run();
    double se = KcorJson.of(results, CountMask.NONE).at("/comparisons/2/driftSe").asDouble();
    JsonNode masked = KcorJson.of(results, TEN).get("comparisons");

    assertThat(12 / (se * se)).isCloseTo(SPARSE.deathsBetween(52, 148), within(1.0));
    assertThat(masked.valueStream().map(each -> each.get("driftSe").isNull()))
        .containsExactly(false, false, true, false, true);
    assertThat(masked.at("/2/checks").findValues("condition")).allMatch(JsonNode::isNull);
  }

  /** The plain ratio's variance is near 1/D + 1/D′, over the deaths to the horizon. */
  @Test
  void aDeltaIntervalIsHiddenSinceItsWidthGivesFewDeathsBack() {
    KcorResults results = with(SPARSE).gates("enforce: false").run();
    JsonNode open = KcorJson.of(results, CountMask.NONE).at("/comparisons/2/delta/ratio");
    double se = Math.log(open.get("upper").asDouble() / open.get("lower").asDouble()) / 2 / 1.96;
    JsonNode masked = KcorJson.of(results, TEN).get("comparisons");

    assertThat(1 / (se * se)).isCloseTo(SPARSE.deathsBetween(2, 80), within(0.5));
    assertThat(masked.at("/0/delta").isNull()).isFalse();
    assertThat(List.of(masked.at("/2/delta"), masked.at("/2/raw"))).allMatch(JsonNode::isNull);
  }

  @Test
  void theWeekInWhichAFewPeopleDiedOutIsHidden() {
    long[] atRisk = new long[LARGE.weeks()];
    long[] deaths = new long[LARGE.weeks()];
    Arrays.fill(atRisk, 0, 41, 1);
    deaths[40] = 1;
    JsonNode fits = KcorJson.of(with(CohortCounts.of(atRisk, deaths)).run(), TEN).get("fits");

    assertThat(hidden(fits, "seriesWeeks")).containsExactly("1960/1");
    assertThat(hidden(fits, "seriesEnd")).containsExactly("1960/1");
  }

  @Test
  void aRiskIsHiddenWithTheCountsThatItWouldGiveBack() {
    KcorResults results = with(SPARSE).gates("enforce: false").replicates(20).run();
    JsonNode open = KcorJson.of(results, CountMask.NONE);
    JsonNode masked = KcorJson.of(results, TEN);

    assertThat(300 * open.at("/fits/5/risk/estimate").asDouble())
        .isCloseTo(SPARSE.deathsBetween(0, 80), within(1e-9));
    assertThat(hidden(masked.get("fits"), "risk")).containsExactly("1950/1", "1960/1", "all/1");
    assertThat(nulls(open, "/riskDifference")).containsExactly("pooled");
    assertThat(nulls(masked, "/riskDifference")).containsExactly("1950", "1960", "all", "pooled");
  }

  @Test
  void aPeriodWithFewDeathsIsHiddenInItsBandAndInTheSumsOfBands() {
    KcorResults results = with(FEW_EARLY).gates("enforce: false").run();
    JsonNode masked = KcorJson.of(results, TEN);

    assertThat(nulls(KcorJson.of(results, CountMask.NONE), "/periods/0/crude")).isEmpty();
    for (String ratio : List.of("/periods/0/crude", "/periods/0/normalized", "/delta")) {
      assertThat(nulls(masked, ratio)).contains("1960", "pooled").doesNotContain("1940", "1950");
    }
    assertThat(nulls(masked, "/periods/0/crude")).contains("all");
    assertThat(nulls(masked, "/periods/2/crude")).isEmpty();
    assertThat(nulls(masked, "/bins")).hasSize(5);
  }

  @Test
  void kcor7sLevelIsHiddenSinceItIsTheAnchorsDeathRate() {
    KcorSettings settings = Study.of(FEW_EARLY, LARGE).run().settings();
    KcorResults results =
        KcorAnalysis.run(
            settings.toBuilder().fit(FitMethod.KCOR7).build(),
            new Uncertainty(0, 42, 0.95),
            table(FEW_EARLY, LARGE),
            Progress.NONE);
    double k = KcorJson.of(results, CountMask.NONE).at("/fits/1/k").asDouble();

    assertThat(4 * 3000 * k).isCloseTo(FEW_EARLY.deathsBetween(2, 5), within(0.1));
    assertThat(hidden(KcorJson.of(results, TEN).get("fits"), "k"))
        .containsExactly("1950/1", "all/1");
  }

  /** Of group 1's hundreds of deaths in the anchor, 4 have the cause, or all but 4. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRareCauseIsHiddenAndSoIsTheRest(boolean allButFew) {
    KcorSettings settings = Study.of(SMALLER, LARGE).run().settings();
    CohortCounts ofOne = withCause(SMALLER, deaths -> allButFew ? deaths - 1 : 1);
    KcorResults results =
        KcorAnalysis.run(
            settings,
            new Uncertainty(0, 42, 0.95),
            table(SMALLER, LARGE),
            table(ofOne, withCause(LARGE, deaths -> deaths / 2)),
            Progress.NONE);
    JsonNode masked = KcorJson.of(results, TEN);

    for (String ratio : List.of("/periods/0/crudeControlOutcome", "/periods/0/crudeOther")) {
      assertThat(nulls(KcorJson.of(results, CountMask.NONE), ratio)).isEmpty();
      assertThat(nulls(masked, ratio)).containsExactly("1950", "all", "pooled");
    }
    assertThat(nulls(masked, "/periods/0/crude")).isEmpty();
    assertThat(nulls(masked, "/periods/2/crudeOther")).isEmpty();
    assertThat(hidden(masked.get("fits"), "anchorCauseShare")).containsExactly("1950/1", "all/1");
  }

  private static CohortCounts withCause(CohortCounts all, LongUnaryOperator ofDeaths) {
    return CohortCounts.of(
        IntStream.range(0, all.weeks()).mapToLong(all::atRisk).toArray(),
        IntStream.range(0, all.weeks()).mapToLong(all::deaths).map(ofDeaths).toArray());
  }

  private static CountTable table(CohortCounts one, CohortCounts zero) {
    return CountTable.of(
        Map.of(
            new Stratum(Study.ENROLLMENT, 1950, "1"), one,
            new Stratum(Study.ENROLLMENT, 1950, "0"), zero));
  }

  /** The bands whose comparison has null here. */
  private static List<String> nulls(JsonNode kcor, String pointer) {
    return kcor.get("comparisons")
        .valueStream()
        .filter(each -> each.requiredAt(pointer).isNull())
        .map(each -> each.get("band").asString())
        .toList();
  }

  @Test
  void withoutAMinimumNothingIsHidden() {
    JsonNode fits = KcorJson.of(with(SPARSE).run(), CountMask.NONE).get("fits");

    assertThat(fits.at("/5/deaths").longValue()).isEqualTo(7);
    assertThat(hidden(fits, "k")).isEmpty();
  }

  private static Study with(CohortCounts youngest) {
    return new Study()
        .born(1940, 1969, 10)
        .band(1940, LARGE, LARGE)
        .band(1950, SMALLER, LARGE)
        .band(1960, youngest, LARGE);
  }

  private static List<String> hidden(JsonNode fits, String field) {
    return fits.valueStream()
        .filter(fit -> fit.required(field).isNull())
        .map(fit -> fit.get("band").asString() + "/" + fit.get("group").asString())
        .toList();
  }
}
