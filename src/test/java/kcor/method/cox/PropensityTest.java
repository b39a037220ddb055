package kcor.method.cox;

import static kcor.method.cox.Trials.gate;
import static kcor.method.cox.Trials.study;
import static kcor.method.cox.Trials.subjects;
import static kcor.method.cox.Trials.ungated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Verdict;
import org.junit.jupiter.api.Test;

class PropensityTest {
  private static final Subjects EIGHT = subjects("1 3 5 7+", "2 4 6 8+");
  private static final Covariate SITE = factor("site", 0, 0, 0, 1, 0, 1, 1, 1);

  private static Covariate factor(String name, int... codes) {
    int levels = Arrays.stream(codes).max().orElseThrow() + 1;
    return Covariate.factor(name, List.of("a", "b", "c").subList(0, levels), codes);
  }

  private static Covariate numeric(String name, double... values) {
    return Covariate.numeric(name, values);
  }

  /**
   * The fitted chances are the shares 1/4 and 3/4, so the weights are (1/2)/(3/4) and (1/2)/(1/4).
   * Level b's share is 1/4 against 3/4 before, with variance 3/16, and 1/2 in both arms after. An
   * arm's weights sum to 4, and their squares to 16/3.
   */
  @Test
  void oneFactorIsBalancedExactly() {
    SurvivalStudy study = study(EIGHT, ungated(""), SITE);

    assertThat(study.weightRange().smallest()).isCloseTo(2.0 / 3, within(1e-10));
    assertThat(study.weightRange().largest()).isCloseTo(2, within(1e-10));
    assertThat(study.arms().get(0).effectiveSize()).isCloseTo(3, within(1e-10));
    Balance levelB = ((Propensity.Fitted) study.propensity()).balance().get(1);
    assertThat(levelB.before()).isCloseTo(2 / Math.sqrt(3), within(1e-10));
    assertThat(levelB.after()).isCloseTo(0, within(1e-10));
    assertThat(gate(study.comparison(), Gate.BALANCE).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void constantAndRepeatedCovariatesChangeNothing() {
    Covariate constant = numeric("year", 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1);
    Covariate again = numeric("code", 1e9, 1e9, 1e9, 3e9, 1e9, 3e9, 3e9, 3e9);

    assertThat(study(EIGHT, ungated(""), constant, again, SITE).weightRange().largest())
        .isCloseTo(2, within(1e-10));
  }

  @Test
  void completeSeparationWithholdsEvenWithoutEnforcedGates() {
    SurvivalStudy study = study(EIGHT, ungated(""), SITE, numeric("dose", 1, 2, 3, 4, 5, 6, 7, 8));

    assertThat(study.propensity()).isEqualTo(new Propensity.Separated("dose"));
    assertThat(study.comparison().estimates().get(0).outcome().withheld())
        .contains(Reason.PROPENSITY_FAILED);
    assertThat(gate(study.comparison(), Gate.PROPENSITY_MODEL).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(gate(study.comparison(), Gate.BALANCE).verdict()).isEqualTo(Verdict.NOT_EVALUATED);
  }

  @Test
  void levelFoundInOneArmIsSeparationWhereverItStandsAndHoweverRare() {
    Subjects many = EIGHT.withFrequencies(new double[] {1, 1e6, 1e6, 1e6, 1e6, 1e6, 1e6, 1e6});

    for (Subjects subjects : List.of(EIGHT, many)) {
      for (Covariate ward :
          List.of(factor("ward", 0, 1, 2, 1, 2, 1, 2, 1), factor("ward", 2, 1, 0, 1, 0, 1, 0, 1))) {
        assertThat(study(subjects, ungated(""), ward).propensity())
            .isEqualTo(new Propensity.Separated("ward"));
      }
    }
  }

  @Test
  void outlierWithAChanceNearOneIsNoSeparation() {
    Covariate marker = numeric("marker", 1, 2, 3, 5, 2, 4, 6, 5000);

    assertThat(study(EIGHT, ungated(""), marker).propensity())
        .isInstanceOf(Propensity.Fitted.class);
  }
}
