package kcor.analysis.controls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import kcor.analysis.controls.NegativeControl.Kind;
import kcor.analysis.controls.NegativeControl.Reason;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.ControlSettings.AgeShift;
import kcor.method.kcor.ControlSettings.RandomSplit;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Uncertainty;
import kcor.simulation.RandomHalves;
import org.jspecify.annotations.Nullable;

/** Runs the protocol's own method on comparisons that should show no difference. */
final class NegativeControls {
  private static final GroupPair HALVES = new GroupPair("first half", "second half");

  private final KcorResults primary;
  private final KcorSettings settings;
  private final Uncertainty uncertainty;
  private final CountTable counts;
  private final CountMask mask;
  private final Progress progress;

  NegativeControls(KcorResults primary, CountTable counts, CountMask mask, Progress progress) {
    this.primary = primary;
    this.settings = primary.settings();
    this.uncertainty = primary.uncertainty();
    this.counts = counts;
    this.mask = mask;
    this.progress = progress;
  }

  List<NegativeControl> ageShift(AgeShift shift) {
    GroupPair bands =
        new GroupPair(Integer.toString(shift.numerator()), Integer.toString(shift.denominator()));
    KcorResults results =
        compare(
            settings.birthYears(),
            bands,
            enrollment ->
                List.of(
                    counts.cohort(enrollment, band(bands.numerator()).years(), shift.group()),
                    counts.cohort(enrollment, band(bands.denominator()).years(), shift.group())));
    return controls(Kind.AGE_SHIFT, shift.group(), results, b -> b.kind() == Band.Kind.BIRTH_YEARS);
  }

  List<NegativeControl> randomSplit(RandomSplit split) {
    Band band = band(split.band());
    KcorResults results =
        compare(
            band.years(),
            HALVES,
            enrollment -> {
              String name = String.join("/", "split", "" + enrollment, split.band(), split.group());
              CohortCounts whole = counts.cohort(enrollment, band.years(), split.group());
              RandomHalves halves = RandomHalves.of(whole, uncertainty.stream(name, 0));
              return List.of(halves.first(), halves.second());
            });
    return controls(Kind.RANDOM_SPLIT, split.group(), results, band::equals);
  }

  /** Each band and the pooled estimate; all ages only where there are no bands. */
  List<NegativeControl> controlOutcome(CountTable column, ControlSettings.Use use) {
    CountTable outcome = use == ControlSettings.Use.ONLY ? column : without(column);
    KcorResults results = KcorAnalysis.atHorizon(settings, uncertainty, outcome, counts, progress);
    return controls(Kind.CONTROL_OUTCOME, null, results, b -> Controls.isOwnFinding(b, settings));
  }

  private List<NegativeControl> controls(
      Kind kind, @Nullable String within, KcorResults results, Predicate<Band> wanted) {
    // The plain ratio of two bands holds their difference in age.
    boolean keepsAge = kind == Kind.AGE_SHIFT && settings.estimand() == Estimand.RATIO;
    Estimand judgedOn = keepsAge ? Estimand.ANCHORED : settings.estimand();
    List<NegativeControl> controls = new ArrayList<>();
    for (Comparison each : results.comparisons()) {
      if (wanted.test(each.band())) {
        Reason reason = reasonToWithhold(kind, each, results);
        Comparison shown =
            reason == null
                ? each
                : new Comparison.Withheld(
                    each.enrollment(), each.band(), each.pair(), each.diagnostics());
        controls.add(new NegativeControl(kind, within, judgedOn, shown, reason));
      }
    }
    return controls;
  }

  private @Nullable Reason reasonToWithhold(Kind kind, Comparison control, KcorResults results) {
    if (control instanceof Comparison.Withheld) {
      return null;
    }
    if (kind == Kind.CONTROL_OUTCOME
        && primary.comparison(control.enrollment(), control.band().label(), control.pair())
            instanceof Comparison.Withheld) {
      return Reason.PRIMARY_WITHHELD;
    }
    int horizon = settings.horizon().weeksSince(control.enrollment());
    boolean small =
        results.cohorts().stream()
            .filter(cohort -> restsOn(control, cohort))
            .anyMatch(c -> mask.hides(c.counts().deathsBetween(settings.skipWeeks(), horizon)));
    return small ? Reason.SMALL_COUNT : null;
  }

  private static boolean restsOn(Comparison control, Cohort cohort) {
    GroupPair pair = control.pair();
    return cohort.enrollment().equals(control.enrollment())
        && List.of(pair.numerator(), pair.denominator()).contains(cohort.group())
        && (cohort.band().equals(control.band())
            || control.diagnostics().weights().stream()
                .anyMatch(weight -> weight.pooled() && weight.band().equals(cohort.band())));
  }

  private CountTable without(CountTable column) {
    Map<Stratum, CohortCounts> rest = new HashMap<>();
    counts
        .strata()
        .forEach(
            (stratum, all) -> {
              CohortCounts part =
                  column.strata().getOrDefault(stratum, CohortCounts.empty(all.weeks()));
              long[] atRisk = new long[all.weeks()];
              long[] deaths = new long[all.weeks()];
              for (int t = 0; t < atRisk.length; t++) {
                atRisk[t] = all.atRisk(t);
                deaths[t] = all.deaths(t) - part.deaths(t);
              }
              rest.put(stratum, CohortCounts.of(atRisk, deaths));
            });
    return CountTable.of(rest);
  }

  /** Compares a numerator and a denominator in each enrollment, as two groups of one band. */
  private KcorResults compare(
      BirthYears years, GroupPair pair, Function<IsoWeek, List<CohortCounts>> sides) {
    Map<Stratum, CohortCounts> strata = new HashMap<>();
    for (IsoWeek enrollment : settings.enrollments()) {
      List<CohortCounts> both = sides.apply(enrollment);
      strata.put(new Stratum(enrollment, years.from(), pair.numerator()), both.get(0));
      strata.put(new Stratum(enrollment, years.from(), pair.denominator()), both.get(1));
    }
    KcorSettings onePair = settings.forCohorts(years, years.to() - years.from() + 1, List.of(pair));
    CountTable table = CountTable.of(strata);
    return KcorAnalysis.atHorizon(onePair, uncertainty, table, table, progress);
  }

  /** The band with this first year; for {@code all}, every birth year. */
  private Band band(String label) {
    return settings.bands().stream()
        .filter(band -> Integer.toString(band.from()).equals(label))
        .findFirst()
        .map(years -> new Band(Band.Kind.BIRTH_YEARS, years))
        .orElse(new Band(Band.Kind.ALL, settings.birthYears()));
  }
}
