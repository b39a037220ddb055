package kcor.report.kcor.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.kcor.Study;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Fits run by band (1940, 1950, 1960, all), and within each by group (0, 1). */
class DisclosureTest {
  private static final CountMask TEN = new CountMask(10);
  private static final CohortCounts LARGE = Cohorts.gamma(200_000, 0.002, 1);
  private static final CohortCounts SMALLER = Cohorts.gamma(100_000, 0.002, 0.5);

  /** {@code 300 (1 − exp(−150 · 0.00016))} is 7 deaths. */
  private static final CohortCounts SPARSE = Cohorts.gamma(300, 0.00016, 0);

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
    JsonNode open = SharedRun.czech("").comparison("pooled", "2", "0");
    JsonNode masked =
        SharedRun.czech("report: {minimumCellCount: 10}").comparison("pooled", "2", "0");

    assertThat(masked.get("anchored")).isEqualTo(open.get("anchored"));
    assertThat(masked.get("gates")).isEqualTo(open.get("gates"));
    assertThat(masked.get("curves").isNull()).isTrue();
    assertThat(masked.get("weights").findValues("share")).hasSize(4).allMatch(JsonNode::isNull);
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
