package kcor.report.kcor.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.OutsideData;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.Study;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import org.junit.jupiter.api.Test;

/** The layout is that of the KCOR 6.0 specification, section 6.4. */
class SummaryLogTest {
  private static final CohortCounts COHORT = Cohorts.gamma(100_000, 0.002, 1);

  @Test
  @OutsideData
  void hasOneLineACohortWithAllAgesAsMinusTwo() {
    byte[] log = SummaryLog.bytes(SharedRun.czech("").results().kcor(), CountMask.NONE);
    String text = new String(log, UTF_8);
    List<String> lines = text.lines().toList();

    assertThat(text).endsWith("\n").doesNotContain("\r");
    assertThat(lines).hasSize(15);
    // The values are those of the independent reference, to its seven digits.
    assertThat(lines.get(0))
        .isEqualTo(
            "KCOR6_FIT,EnrollmentDate=2021_24,YoB=1930,Dose=0,k_hat=4.292027e-03,"
                + "theta_hat=8.021978e-01,RMSE_Hobs=3.371416e-03,n_obs=97,success=1,note=ok");
    assertThat(lines.get(14))
        .isEqualTo(
            "KCOR6_FIT,EnrollmentDate=2021_24,YoB=-2,Dose=2,k_hat=6.042436e-04,"
                + "theta_hat=0.000000e+00,RMSE_Hobs=1.406399e-03,n_obs=97,success=1,note=ok");
  }

  @Test
  void aCohortWithoutAFitHasItsLineAndItsReason() {
    Study study = Study.of(Cohorts.gamma(100_000, 0, 0), COHORT);

    assertThat(SummaryLog.lines(study.run(), CountMask.NONE))
        .contains(
            "KCOR6_FIT,EnrollmentDate=2021_24,YoB=1950,Dose=1,k_hat=,theta_hat=,RMSE_Hobs=,"
                + "n_obs=0,success=0,note=noDeathsInWindow");
  }

  @Test
  void aLabelCannotForgeAField() {
    Study study =
        new Study()
            .set("comparisons", "[{numerator: 'a,success=1 5%', denominator: žádná}]")
            .cohort(ENROLLMENT, 1950, "a,success=1 5%", COHORT)
            .cohort(ENROLLMENT, 1950, "žádná", COHORT);
    List<String> lines = SummaryLog.lines(study.run(), CountMask.NONE);

    assertThat(lines.get(0)).contains(",Dose=žádná,k_hat=");
    assertThat(lines.get(1)).contains(",Dose=a%2Csuccess%3D1 5%25,k_hat=");
  }
}
