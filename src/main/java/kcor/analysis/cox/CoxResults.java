package kcor.analysis.cox;

import java.util.List;
import java.util.Optional;
import kcor.analysis.kcor.Comparison;
import kcor.input.account.DataAccount;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.SurvivalStudy;
import kcor.method.kcor.KcorSettings;
import kcor.model.Interval;

/** What a protocol's {@code weightedCox} section found. */
public sealed interface CoxResults {
  /**
   * From the survival layout.
   *
   * @param arms the labels of the reference arm, then of the other
   */
  record OfSubjects(
      CoxSettings settings, List<String> arms, DataAccount account, SurvivalStudy study)
      implements CoxResults {

    /** The ratio under the weight of this name, unless it is withheld. */
    public Optional<Interval> hazardRatio(String weightName) {
      return study.comparison().hazardRatio(weightName);
    }
  }

  /** From counts or records: one pair for each of KCOR's comparisons, in their order. */
  record BesideKcor(CoxSettings settings, KcorSettings kcorSettings, List<Pair> pairs)
      implements CoxResults {}

  /** Two cohorts by both methods. The numerator is arm 1, and the denominator the reference. */
  record Pair(Comparison kcor, ArmComparison conventional) {
    /** What both methods' gates said, whether or not they are enforced. */
    public boolean passesGates() {
      return kcor.passesGates() && conventional.passesGates();
    }
  }
}
