package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.report.pdf.PdfReading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The report on the Czech counts, against the independently computed answers. */
@OutsideData
class CzechReportTest {
  private static PrintedRun run;

  @BeforeAll
  static void run() throws IOException {
    run = run(protocol());
  }

  private static String protocol() throws IOException {
    return Files.readString(SharedFiles.path("protocols/czech-counts.yaml"));
  }

  private static PrintedRun run(String protocol) throws IOException {
    return PrintedRun.of(protocol, SharedFiles.path("data/czech-2021_24-counts.csv"));
  }

  private static String band(Map<String, String> expected) {
    String band = expected.get("band");
    return band.equals("all") ? "All ages" : band + "–" + (Integer.parseInt(band) + 9);
  }

  private static String pair(Map<String, String> expected) {
    return "Group " + expected.get("numerator") + " against " + expected.get("denominator");
  }

  private static String rounded(String number) {
    return String.format(Locale.ROOT, "%.3f", Double.parseDouble(number));
  }

  @Test
  void theFirstPageHasAllThatAReviewerActsOn() {
    assertThat(run.pages().get(0))
        .containsSubsequence(
            "Do depletion-neutralized cumulative hazards differ",
            "was 1.008 times",
            "The answer depends on the reference period",
            "Group 2 against 0 ▲ 1.158 (",
            "Group 2 against 1 ▲ 1.195 (",
            "quiet window, 2022-W24 to 2024-W16",
            "Where the estimate comes from",
            "3 of 18 comparisons were withheld",
            "Sensitivity.",
            "other side of 1",
            "no causal claim",
            "Passing the gates is not proof",
            "KCOR is a young method");
  }

  @Test
  void estimatesAndVerdictsAreTheExpectedOnes() {
    List<Map<String, String>> comparisons = SharedFiles.rows("expected/czech-comparisons.csv");

    assertThat(comparisons).hasSize(15);
    for (Map<String, String> expected : comparisons) {
      boolean reported = expected.get("reported").equals("True");
      String band = band(expected);
      List<String> estimates =
          run.row("KCOR at the horizon", pair(expected), band.replace("ages", "ages (crude)"));
      List<String> verdicts = run.row("Gate verdicts", pair(expected), band);

      assertThat(estimates.get(0))
          .startsWith(reported ? rounded(expected.get("anchored")) + " (" : "Withheld");
      assertThat(estimates.get(2))
          .startsWith(reported ? rounded(expected.get("ratio")) + " (" : "Withheld");
      assertThat(verdicts.subList(2, 7))
          .map(verdict -> verdict.toLowerCase(Locale.ROOT))
          .isEqualTo(
              Stream.of("quietWindow", "linearity", "stability", "drift", "timeAxis")
                  .map(expected::get)
                  .toList());
      assertThat(verdicts).last().isEqualTo(reported ? "Reported" : "Withheld");
    }
  }

  @Test
  void printedLimitsAreWithinTheToleranceOfTheExpectedOnes() {
    int checked = 0;
    for (Map<String, String> expected : SharedFiles.rows("expected/czech-comparisons.csv")) {
      if (expected.get("reported").equals("True")) {
        List<String> cells =
            run.row(
                "KCOR at the horizon",
                pair(expected),
                band(expected).replace("ages", "ages (crude)"));
        assertLimits(cells.get(0), expected, "anchored");
        assertLimits(cells.get(2), expected, "ratio");
        checked++;
      }
    }
    assertThat(checked).isEqualTo(12);
  }

  private static void assertLimits(String cell, Map<String, String> expected, String estimand) {
    List<Double> printed = PrintedRun.numbers(cell).map(Math::log).toList();
    double lower = Math.log(Double.parseDouble(expected.get(estimand + "Lower")));
    double upper = Math.log(Double.parseDouble(expected.get(estimand + "Upper")));
    assertThat(printed.get(1)).as(cell).isCloseTo(lower, within(0.08 * (upper - lower)));
    assertThat(printed.get(2)).as(cell).isCloseTo(upper, within(0.08 * (upper - lower)));
  }

  @Test
  void theLastBandIsSaidToEndWithTheData() {
    String caveat = "band 1960–1969 holds only those born in 1960–1964.";

    assertThat(run.pages().get(0)).contains(caveat);
    assertThat(run.exhibit("The cohorts").text()).contains(caveat);
    assertThat(run.html().select("p:contains(We compared mortality)").text()).contains(caveat);
  }

  @Test
  void oneFigureOrdersTheVariantsOfEveryPooledEstimate() {
    assertThat(run.html().select("figcaption:contains(Specification curve)")).hasSize(1);
    assertThat(run.exhibit("Specification curve").select("svg text").eachText())
        .contains("Pooled: 1 against 0", "Pooled: 2 against 0", "Pooled: 2 against 1");
  }

  @Test
  void aFailedControlAndFurtherAnalysesLeaveTheLimitsOnTheFirstPage() throws IOException {
    String more =
        """
          controls:
            ageShift: [{group: 2, numerator: 1950, denominator: 1930}]
            operatingCharacteristics: {dataSets: 10, replicates: 40, effect: {multiplier: 1.2}}
        weightedCox: {weights: [{scheme: fh, rho: 0, gamma: 0}]}
        uncertainty: {replicates: 100}
        """;
    List<String> pages = run(protocol().replaceAll("(?m)^uncertainty:.*", more)).pages();

    assertThat(pages.get(0))
        .containsSubsequence(
            "was 1.008 times",
            "negative control failed",
            "1.238 (",
            "Sensitivity.",
            "no causal claim",
            "KCOR is a young method");
    assertThat(pages.get(1))
        .containsSubsequence(
            "Further findings", "coverage", "a best case", "Conventional estimates");
  }

  @Test
  void fitsAreTheExpectedOnes() {
    List<Map<String, String>> fits = SharedFiles.rows("expected/czech-fits.csv");

    assertThat(fits).hasSize(15);
    for (Map<String, String> expected : fits) {
      List<String> fit =
          run.row("Gamma-frailty fits", "Group " + expected.get("group"), band(expected));
      String k = String.format(Locale.ROOT, "%.3e", Double.parseDouble(expected.get("k")));

      assertThat(fit.get(0)).startsWith(k.substring(0, 5) + "×10⁻");
      assertThat(fit.get(1)).isEqualTo(rounded(expected.get("theta")));
    }
  }

  @Test
  void theNationalReportShowsWhatItsAnswerRestsOnInTwentyPages() throws IOException {
    PrintedRun national =
        PrintedRun.of(
            Files.readString(SharedFiles.path("protocols/czech-national.yaml")),
            SharedFiles.path("data/czech-2021_24-national.csv"));
    List<Map<String, String>> pooled =
        SharedFiles.rows("expected/national-comparisons.csv").stream()
            .filter(row -> row.get("band").equals("pooled"))
            .toList();
    List<String> pairs =
        List.of(
            "One dose against Unvaccinated",
            "Two or more doses against Unvaccinated",
            "Two or more doses against One dose");

    for (int i = 0; i < pairs.size(); i++) {
      Map<String, String> expected = pooled.get(i);
      List<String> primary = national.row("Primary KCOR", "", pairs.get(i));
      String periods = "Pooled: " + pairs.get(i);
      assertThat(
              List.of(
                  primary.get(0),
                  primary.get(1),
                  primary.get(2),
                  national.row("The level shift", "", "Pooled").get(i),
                  national.row("The ratio in each period", periods, "Anchor weeks").get(1),
                  national.row("The ratio in each period", periods, "Quiet window").get(1)))
          .map(cell -> cell.substring(0, 5))
          .isEqualTo(
              Stream.of(
                      "anchored",
                      "windowReferenced",
                      "ratio",
                      "levelShift",
                      "anchorLevel",
                      "windowLevel")
                  .map(column -> rounded(expected.get(column)))
                  .toList());
    }
    // The risk of group 0 of the 1930s is 0.2712982 in expected/national-fits.csv.
    assertThat(national.row("Risk of death", "", "1930–1939").get(0)).startsWith("271.3 (");
    assertThat(national.pages().get(0)).contains("negative control failed", "a young method");
    assertThat(national.pages()).hasSizeLessThanOrEqualTo(20);
    assertThat(run.pages()).hasSizeLessThanOrEqualTo(20);
  }

  @Test
  void theChecklistHasEightStepsFilledIn() {
    List<List<String>> steps = run.rows("The KCOR algorithm");

    assertThat(steps)
        .map(step -> step.get(3))
        .containsExactly(
            "Protocol",
            "Default",
            "Protocol",
            "Protocol",
            "Default",
            "The method",
            "Protocol",
            "Partly default");
    assertThat(steps.get(3).get(2)).contains("2022-W24 to 2024-W16", "No large epidemic wave");
    // Counted in expected/czech-fits.csv and czech-comparisons.csv.
    assertThat(steps.get(5).get(4))
        .contains("10 of 15 cohorts had θ = 0", "9 pass, 5 warn, 1 fail");
    assertThat(steps.get(6).get(4)).contains("Drift (pairs): 12 pass, 3 fail.");
  }

  @Test
  void aFailureHasItsValueThresholdAssumptionAndAdvice() {
    // The expected slope is 0.2653945 with a standard error of 0.093482.
    assertThat(run.rows("The checks that failed"))
        .contains(
            List.of(
                "Drift (A5): “Pair trend” fails if > 10% and |z| > 2.5758",
                "Group 1 against 0, born 1960–1969", "30.4% (|z| 2.84)"));
    assertThat(run.html().select(".callout.failure").eachText())
        .hasSize(2)
        .allMatch(advice -> advice.contains("What to do:"));
  }

  @Test
  void everyKindOfChartIsThereWithATextAlternative() {
    for (String title :
        List.of(
            "Anchored ratio at the horizon",
            "Anchored ratio over time",
            "Where the estimate comes from",
            "Weekly hazards",
            "Observed and fitted",
            "Residuals",
            "Observed and normalized",
            "Anchored ratio by anchor weeks",
            "Specification curve")) {
      assertThat(run.exhibit(title).selectFirst("svg").attr("aria-label")).hasSizeGreaterThan(40);
    }
  }

  @Test
  void thePdfIsArchivalAndHasNoHalfEmptyPage() throws Exception {
    double[] fullness = PdfReading.fullness(run.pdf());

    PdfReading.assertArchival(run.pdf());
    assertThat(Arrays.stream(fullness, 0, fullness.length - 1)).allMatch(share -> share > 0.55);
  }
}
