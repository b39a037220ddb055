package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Measure;
import kcor.model.IsoWeek;

/**
 * A cohort or a comparison, with the checks that are its own: a comparison's leave out those of its
 * two cohorts.
 *
 * @param groups the cohort's group, or the two that are compared, as the data write them
 * @param heading the subheading over its row
 */
record Checked(
    IsoWeek enrollment,
    Band band,
    String groups,
    String heading,
    String inSentence,
    List<Check> checks) {
  static List<Checked> all(Study study) {
    List<Checked> all = new ArrayList<>();
    for (Cohort cohort : CohortsSection.byGroup(study)) {
      all.add(
          new Checked(
              cohort.enrollment(),
              cohort.band(),
              cohort.group(),
              CohortsSection.heading(study, cohort),
              study.inSentence(cohort),
              cohort.gates().checks()));
    }
    for (Comparison comparison : study.comparisons()) {
      all.add(
          new Checked(
              comparison.enrollment(),
              comparison.band(),
              comparison.pair().numerator() + " against " + comparison.pair().denominator(),
              study.heading(comparison),
              study.inSentence(comparison),
              comparison.gates().checks().stream().filter(each -> each.group() == null).toList()));
    }
    return all;
  }

  Optional<Check> check(Measure measure) {
    return checks.stream().filter(each -> each.measure() == measure).findFirst();
  }
}
