package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import kcor.report.pdf.PdfReading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Six enrollments, ten bands and six comparisons. */
class LargeStudyTest {
  private static PrintedRun run;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    ModelCounts counts = new ModelCounts();
    for (int week = 0; week < 6; week++) {
      for (int cohort = 0; cohort < 40; cohort++) {
        int group = cohort % 4;
        // One cohort has too few deaths, which withholds its three comparisons.
        long people = week == 5 && cohort == 39 ? 2000 : 100_000;
        counts.add(
            ModelCounts.ENROLLMENT.plus(week),
            1920 + 5 * (cohort / 4),
            "" + group,
            people,
            t -> 0.002 - 0.0002 * group);
      }
    }
    String protocol =
        ModelCounts.PROTOCOL
            + """
              enrollment: [2021-24, 2021-25, 2021-26, 2021-27, 2021-28, 2021-29]
              birthYears: {from: 1920, to: 1969, band: 5}
              comparisons:
                - {numerator: 1, denominator: 0}
                - {numerator: 2, denominator: 0}
                - {numerator: 3, denominator: 0}
                - {numerator: 2, denominator: 1}
                - {numerator: 3, denominator: 1}
                - {numerator: 3, denominator: 2}
            title: A large study
            report: {pageSize: Letter}
            """;
    run = PrintedRun.of(protocol, counts.writeIn(folder));
  }

  @Test
  void theFirstPageLeadsWithTheFirstComparisonAndPointsToTheRest() {
    assertThat(run.rows("Primary KCOR estimates")).hasSize(6);
    assertThat(run.pages().get(0))
        .containsSubsequence(
            "In the first of 36 comparisons",
            "mortality in group 1 relative to group 0",
            "Enrolled 2021-W24",
            "has 30 more comparisons",
            "Where the estimate comes from",
            "3 of 432 comparisons were withheld",
            "no causal claim");
  }

  @Test
  void theDetailIsBehindThem() {
    assertThat(run.rows("KCOR at the horizon")).hasSize(432);
    assertThat(run.rows("Gamma-frailty fits")).hasSize(6 * 11 * 4);
    assertThat(run.rows("Gate verdicts"))
        .hasSize(36 + 3)
        .filteredOn(row -> row.contains("Withheld"))
        .hasSize(3);
  }

  @Test
  void noPageIsHalfEmpty() throws IOException {
    double[] fullness = PdfReading.fullness(run.pdf());

    assertThat(Arrays.stream(fullness, 0, fullness.length - 1)).allMatch(share -> share > 0.55);
  }
}
