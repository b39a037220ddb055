package kcor.analysis.controls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kcor.analysis.controls.NegativeControl.Kind;
import kcor.analysis.kcor.Band;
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
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Uncertainty;
import kcor.simulation.RandomHalves;

/** Runs the protocol's own method on comparisons that should show no difference. */
final class NegativeControls {
  private static final GroupPair HALVES = new GroupPair("first half", "second half");

  private final KcorResults primary;
  private final KcorSettings settings;
  private final Uncertainty uncertainty;
  private final CountTable counts;
  private final Progress progress;

  NegativeControls(KcorResults primary, CountTable counts, Progress progress) {
    this.primary = primary;
    this.settings = primary.settings();
    this.uncertainty = primary.uncertainty();
    this.counts = counts;
    this.progress = progress;
  }

  List<NegativeControl> ageShift(AgeShift shift) {
    GroupPair bands =
        new GroupPair(Integer.toString(shift.numerator()), Integer.toString(shift.denominator()));
    return compare(
            new Band(Band.Kind.BIRTH_YEARS, settings.birthYears()),
            bands,
            enrollment ->
                List.of(
                    counts.cohort(enrollment, band(bands.numerator()).years(), shift.group()),
                    counts.cohort(enrollment, band(bands.denominator()).years(), shift.group())))
        .stream()
        .map(c -> new NegativeControl(Kind.AGE_SHIFT, shift.group(), Estimand.ANCHORED, c, false))
        .toList();
  }

  List<NegativeControl> randomSplit(RandomSplit split) {
    Band band = band(split.band());
    Estimand estimand = settings.estimand();
    return compare(
            band,
            HALVES,
            enrollment -> {
              String name = String.join("/", "split", "" + enrollment, split.band(), split.group());
              CohortCounts whole = counts.cohort(enrollment, band.years(), split.group());
              RandomHalves halves = RandomHalves.of(whole, uncertainty.stream(name, 0));
              return List.of(halves.first(), halves.second());
            })
        .stream()
        .map(each -> new NegativeControl(Kind.RANDOM_SPLIT, split.group(), estimand, each, false))
        .toList();
  }

  /** Each band and the pooled estimate. All ages is confounded by age, so it is no control. */
  List<NegativeControl> controlOutcome(CountTable column, ControlSettings.Use use) {
    CountTable outcome = use == ControlSettings.Use.ONLY ? column : without(column);
    return KcorAnalysis.atHorizon(settings, uncertainty, outcome, counts, progress)
        .comparisons()
        .stream()
        .filter(each -> Controls.isOwnFinding(each.band(), settings))
        .map(this::withheldWithItsPrimary)
        .toList();
  }

  /** A control outcome can be nearly all of the deaths, and would give a withheld ratio away. */
  private NegativeControl withheldWithItsPrimary(Comparison control) {
    boolean withheld =
        primary.comparison(control.enrollment(), control.band().label(), control.pair())
            instanceof Comparison.Withheld;
    Comparison shown =
        withheld
            ? new Comparison.Withheld(
                control.enrollment(), control.band(), control.pair(), control.diagnostics())
            : control;
    return new NegativeControl(Kind.CONTROL_OUTCOME, null, settings.estimand(), shown, withheld);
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
  private List<Comparison> compare(
      Band band, GroupPair pair, Function<IsoWeek, List<CohortCounts>> sides) {
    BirthYears years = band.years();
    Map<Stratum, CohortCounts> strata = new HashMap<>();
    for (IsoWeek enrollment : settings.enrollments()) {
      List<CohortCounts> both = sides.apply(enrollment);
      strata.put(new Stratum(enrollment, years.from(), pair.numerator()), both.get(0));
      strata.put(new Stratum(enrollment, years.from(), pair.denominator()), both.get(1));
    }
    KcorSettings onePair = settings.forCohorts(years, years.to() - years.from() + 1, List.of(pair));
    CountTable table = CountTable.of(strata);
    return KcorAnalysis.atHorizon(onePair, uncertainty, table, table, progress)
        .comparisons()
        .stream()
        .filter(each -> each.band().kind() == band.kind())
        .toList();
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
