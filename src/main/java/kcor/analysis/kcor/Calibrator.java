package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.interval.ExcessSpread;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.IsoWeek;

/** Picks the cohorts that calibrate an enrollment's intervals, and makes its calibration. */
final class Calibrator {
  private record Member(String group, CohortFit fit, double growth) {}

  private final IsoWeek enrollment;
  private final List<Member> members = new ArrayList<>();

  /** Takes every band's cohort that passes its own gates and has an anchored value. */
  Calibrator(Enrollment enrollment, List<Cohort> cohorts) {
    this.enrollment = enrollment.week();
    int horizon = enrollment.horizon();
    int anchor = enrollment.settings().anchorWeek();
    for (Cohort cohort : cohorts) {
      CohortFit fit = cohort.fit();
      boolean reaches = anchor <= horizon && horizon < cohort.series().weeks();
      if (cohort.band().kind() == Band.Kind.BIRTH_YEARS
          && cohort.gates().pass()
          && fit != null
          && reaches
          && fit.normalized(anchor) > 0) {
        members.add(
            new Member(
                cohort.group(),
                fit,
                Logarithm.of(fit.normalized(horizon) / fit.normalized(anchor))));
      }
    }
  }

  /** The cohorts whose variance the bootstrap must give: none where there are too few. */
  List<CohortFit> needed() {
    long groups = members.stream().map(Member::group).distinct().count();
    return members.size() - groups < Calibration.FEWEST_DEGREES
        ? List.of()
        : members.stream().map(Member::fit).toList();
  }

  /** From the variances of the {@link #needed} cohorts. One that has none is left out. */
  Calibration calibration(List<Double> variances) {
    boolean measured = variances.stream().anyMatch(variance -> variance > 0);
    Map<String, List<ExcessSpread.Observation>> groups = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      double variance = measured ? variances.get(i) : Double.NaN;
      if (!measured || variance > 0) {
        groups
            .computeIfAbsent(members.get(i).group, group -> new ArrayList<>())
            .add(new ExcessSpread.Observation(members.get(i).growth, variance));
      }
    }
    return Calibration.of(enrollment, groups.values());
  }
}
