package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.gate.AssessedCohort;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Contrast;
import kcor.method.kcor.interval.ResampledGroup;
import kcor.model.BirthYears;

/** The protocol's own analysis of one enrollment: its fits, its gates, and what may be shown. */
final class EnrollmentAnalysis {
  private final Enrollment enrollment;
  private final KcorSettings settings;
  private final Fitting fitting;
  private final List<Band> bands = new ArrayList<>();
  private final Map<Row, Candidate> candidates = new LinkedHashMap<>();
  private final Map<Row, Contrast> shown = new LinkedHashMap<>();

  EnrollmentAnalysis(Enrollment enrollment) {
    this.enrollment = enrollment;
    settings = enrollment.settings();
    fitting = new Fitting(enrollment, enrollment.plan());
    for (BirthYears years : settings.bands()) {
      bands.add(new Band(Band.Kind.BIRTH_YEARS, years));
    }
    bands.add(new Band(Band.Kind.ALL, settings.birthYears()));
    for (Band band : bands) {
      for (GroupPair pair : settings.comparisons()) {
        add(new Row(band, pair), fitting.compare(band.years(), pair));
      }
    }
    for (GroupPair pair : settings.comparisons()) {
      add(new Row(new Band(Band.Kind.POOLED, settings.birthYears()), pair), pooled(pair));
    }
  }

  private void add(Row row, Candidate candidate) {
    candidates.put(row, candidate);
    Contrast contrast = candidate.shown(settings.gates().enforce());
    if (contrast != null) {
      shown.put(row, contrast);
    }
  }

  private Candidate pooled(GroupPair pair) {
    Pool pool = new Pool(enrollment, pair, settings.skipWeeks(), settings.anchorWeek());
    for (BirthYears years : settings.bands()) {
      pool.add(years, candidates.get(new Row(new Band(Band.Kind.BIRTH_YEARS, years), pair)));
    }
    return pool.pooled();
  }

  Enrollment enrollment() {
    return enrollment;
  }

  Fitting fitting() {
    return fitting;
  }

  /** The comparisons that are not withheld. */
  Set<Row> shownRows() {
    return shown.keySet();
  }

  List<Cohort> cohorts() {
    List<Cohort> cohorts = new ArrayList<>();
    for (Band band : bands) {
      List<Integer> present = enrollment.birthYearsPresent(band.years());
      for (String group : settings.groups()) {
        AssessedCohort cohort = fitting.cohort(band.years(), group);
        cohorts.add(
            new Cohort(
                enrollment.week(),
                band,
                group,
                present,
                cohort.series(),
                fitting.plan().usableWindow(cohort.series().weeks()),
                cohort.outcome(),
                cohort.trend(),
                Gates.of(cohort.checks())));
      }
    }
    return cohorts;
  }

  Map<Contrast, Bootstrap.Both> limits(Bootstrap bootstrap, int[] weeks) {
    List<ResampledGroup> groups = settings.groups().stream().map(this::resampled).toList();
    return bootstrap.limits(groups, shown.values(), weeks, 1.0 / settings.enrollments().size());
  }

  private ResampledGroup resampled(String group) {
    List<ResampledGroup.Part> parts = new ArrayList<>();
    for (BirthYears years : settings.bands()) {
      String name = "kcor/" + enrollment.week() + "/" + years.from() + "/" + group;
      parts.add(
          new ResampledGroup.Part(
              name, enrollment.counts(years, group), fitting.cohort(years, group).outcome()));
    }
    return new ResampledGroup(parts, fitting.cohort(settings.birthYears(), group).outcome());
  }

  List<Comparison> comparisons(
      Map<Contrast, Bootstrap.Both> limits,
      Estimates estimates,
      Map<Row, List<VariantEstimate>> variants) {
    List<Comparison> comparisons = new ArrayList<>();
    candidates.forEach(
        (row, candidate) -> {
          Contrast contrast = shown.get(row);
          if (contrast == null) {
            comparisons.add(
                new Comparison.Withheld(
                    enrollment.week(), row.band(), row.pair(), candidate.diagnostics()));
            return;
          }
          Bootstrap.Both both = Objects.requireNonNull(limits.get(contrast));
          comparisons.add(
              new Comparison.Reported(
                  enrollment.week(),
                  row.band(),
                  row.pair(),
                  candidate.diagnostics(),
                  estimates.of(contrast, Estimand.RATIO, both.ratio()),
                  candidate.hasAnchored()
                      ? estimates.of(contrast, Estimand.ANCHORED, both.anchored())
                      : null,
                  List.copyOf(variants.getOrDefault(row, List.of()))));
        });
    return comparisons;
  }
}
