package kcor.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;

import kcor.analysis.controls.Share;
import kcor.analysis.validation.Criterion.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriterionTest {
  /** From R: qbinom(0.001, 400, 0.92) = 350, qbinom(0.999, 400, 0.97) = 397, and 39 of 50. */
  @ParameterizedTest
  @CsvSource({
    "920, 1000, true, true",
    "919, 1000, false, false",
    "970, 1000, true, true",
    "971, 1000, false, false",
    "350, 400, true, false",
    "349, 400, false, false",
    "397, 400, true, false",
    "398, 400, false, false",
    "39, 50, true, false",
    "38, 50, false, false",
    "0, 0, false, false"
  })
  void onlyAShortRunIsAllowedItsBinomialTails(int count, int of, boolean met, boolean outright) {
    Criterion criterion = Criterion.share("", "", new Share(count, of), new Range(0.92, 0.97));

    assertThat(criterion.isMet()).isEqualTo(met);
    assertThat(criterion.isMetOutright()).isEqualTo(outright);
  }
}
