package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.AssessedCohort;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Contrast;
import kcor.method.kcor.interval.ResampledGroup;
import kcor.method.kcor.interval.Risk;
import kcor.method.kcor.interval.Wanted;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;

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
    if (settings.hasBirthYears()) {
      settings.bands().forEach(years -> bands.add(new Band(Band.Kind.BIRTH_YEARS, years)));
    }
    bands.add(new Band(Band.Kind.ALL, settings.birthYears()));
    for (Band band : bands) {
      for (GroupPair pair : settings.comparisons()) {
        add(new Row(band, pair), fitting.compare(band.years(), pair));
      }
    }
    if (settings.hasBirthYears()) {
      Band pooled = new Band(Band.Kind.POOLED, settings.birthYears());
      settings.comparisons().forEach(pair -> add(new Row(pooled, pair), pooled(pair)));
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

  List<Cohort> cohorts(double criticalValue) {
    List<Cohort> cohorts = new ArrayList<>();
    for (Band band : bands) {
      List<Integer> present = enrollment.birthYearsPresent(band.years());
      for (String group : settings.groups()) {
        AssessedCohort cohort = fitting.cohort(band.years(), group);
        CohortCounts counts = cohort.series().counts();
        CohortCounts ofCause = enrollment.controlOutcome(band.years(), group);
        Windows anchor = Windows.of(settings.skipWeeks(), settings.anchorWeek());
        cohorts.add(
            new Cohort(
                enrollment.week(),
                band,
                group,
                present,
                cohort.series(),
                fitting.plan().fittedWeeks(cohort.series().weeks()),
                cohort.outcome(),
                cohort.trend(),
                Gates.of(cohort.checks()),
                Risk.through(enrollment.horizon(), counts, criticalValue),
                ofCause,
                ofCause == null || anchor.deaths(counts) == 0
                    ? null
                    : (double) anchor.deaths(ofCause) / anchor.deaths(counts)));
      }
    }
    return cohorts;
  }

  Bootstrap.Found resample(Bootstrap bootstrap, Wanted wanted) {
    List<ResampledGroup> groups = settings.groups().stream().map(this::resampled).toList();
    return bootstrap.run(groups, shown.values(), wanted, 1.0 / settings.enrollments().size());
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

  List<Comparison> comparisons(Estimates estimates, Map<Row, Alternatives> alternatives) {
    List<Comparison> comparisons = new ArrayList<>();
    candidates.forEach(
        (row, candidate) -> {
          Contrast contrast = shown.get(row);
          comparisons.add(
              contrast == null
                  ? new Comparison.Withheld(
                      enrollment.week(), row.band(), row.pair(), candidate.diagnostics())
                  : estimates.of(
                      row, candidate, contrast, alternatives.getOrDefault(row, Alternatives.NONE)));
        });
    return comparisons;
  }
}
