package kcor.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;

import kcor.analysis.controls.Share;
import kcor.analysis.validation.Criterion.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriterionTest {
  /** From R: qbinom(0.001, 1000, 0.92) = 892, qbinom(0.999, 1000, 0.97) = 985, and 39 of 50. */
  @ParameterizedTest
  @CsvSource({
    "950, 1000, true, true",
    "892, 1000, true, false",
    "891, 1000, false, false",
    "985, 1000, true, false",
    "986, 1000, false, false",
    "39, 50, true, false",
    "38, 50, false, false",
    "0, 0, false, false"
  })
  void aShareIsAllowedItsBinomialTails(int count, int of, boolean met, boolean outright) {
    Criterion criterion = Criterion.share("", "", new Share(count, of), new Range(0.92, 0.97));

    assertThat(criterion.isMet()).isEqualTo(met);
    assertThat(criterion.isMetOutright()).isEqualTo(outright);
  }
}
