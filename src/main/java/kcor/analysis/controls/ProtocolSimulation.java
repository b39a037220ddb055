package kcor.analysis.controls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.ControlSettings.Effect;
import kcor.method.kcor.ControlSettings.OperatingCharacteristics;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Uncertainty;
import kcor.simulation.CohortModel;
import kcor.simulation.Episode;
import kcor.simulation.Frailty;
import kcor.simulation.TrueCurve;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Runs a protocol on simulated cohorts. A group can be one pair's numerator and another's
 * denominator, so each numerator is simulated twice, as two groups: without the effect and with it.
 */
final class ProtocolSimulation {
  // Every group gets one prefix or the other, so no user's label can collide with a made one.
  private static final String AS_IS = "as is ";
  private static final String AFFECTED = "affected ";

  private record Target(IsoWeek enrollment, Band band, GroupPair pair) {}

  private record Outcome(Trial noEffect, Trial effect) {}

  private final KcorSettings settings;
  private final OperatingCharacteristics plan;
  private final List<Characteristics.Cohort> cohorts;
  private final SortedMap<Stratum, CohortModel> models = new TreeMap<>();
  private final Map<IsoWeek, int[]> fittedWeeks = new HashMap<>();

  ProtocolSimulation(
      KcorSettings settings,
      OperatingCharacteristics plan,
      List<Characteristics.Cohort> cohorts,
      Function<IsoWeek, IsoWeek> lastWeek) {
    this.settings = settings;
    this.plan = plan;
    this.cohorts = cohorts;
    for (Characteristics.Cohort cohort : cohorts) {
      IsoWeek enrollment = cohort.enrollment();
      int weeks = lastWeek.apply(enrollment).weeksSince(enrollment) + 1;
      fittedWeeks.put(
          enrollment,
          IntStream.range(settings.skipWeeks(), weeks)
              .filter(t -> isQuiet(enrollment.plus(t)))
              .toArray());
      IntToDoubleFunction baseline = t -> cohort.k() * FittedCohorts.ageing(settings, t);
      Frailty frailty = new Frailty.Gamma(cohort.theta());
      models.put(
          new Stratum(enrollment, cohort.band().from(), AS_IS + cohort.group()),
          CohortModel.of(cohort.size(), frailty, weeks, baseline));
      if (settings.comparisons().stream().anyMatch(p -> p.numerator().equals(cohort.group()))) {
        Episode effect = effect(enrollment);
        models.put(
            new Stratum(enrollment, cohort.band().from(), AFFECTED + cohort.group()),
            CohortModel.of(
                cohort.size(), frailty, weeks, t -> baseline.applyAsDouble(t) * effect.factor(t)));
      }
    }
  }

  private int[] fittedWeeks(IsoWeek enrollment) {
    return Objects.requireNonNull(fittedWeeks.get(enrollment));
  }

  private boolean isQuiet(IsoWeek week) {
    return settings.quietWindows().stream().anyMatch(window -> window.contains(week));
  }

  private Episode effect(IsoWeek enrollment) {
    Effect effect = plan.effect();
    IsoWeek afterAnchor = enrollment.plus(settings.anchorWeek() + 1);
    return new Episode(
        Episode.Shape.STEP,
        effect.multiplier(),
        Objects.requireNonNullElse(effect.from(), afterAnchor).weeksSince(enrollment),
        Objects.requireNonNullElse(effect.to(), settings.horizon()).weeksSince(enrollment));
  }

  Characteristics run(Uncertainty uncertainty, Progress progress) {
    List<Target> targets = targets();
    if (targets.isEmpty()) {
      return new Characteristics(plan, cohorts, List.of());
    }
    KcorSettings bothCases = bothCases(targets);
    Uncertainty each = new Uncertainty(plan.replicates(), uncertainty.seed(), uncertainty.level());
    List<List<Outcome>> dataSets =
        new MonteCarlo(plan.dataSets(), each)
            .repeat(
                "operatingCharacteristics",
                (random, own) -> {
                  KcorResults results = KcorAnalysis.atHorizon(bothCases, own, draw(random));
                  return targets.stream().map(target -> outcome(results, target)).toList();
                },
                progress,
                "Simulating the protocol");
    List<Characteristics.Row> rows = new ArrayList<>();
    for (Target target : targets) {
      int index = rows.size();
      List<Outcome> outcomes = dataSets.stream().map(dataSet -> dataSet.get(index)).toList();
      rows.add(
          new Characteristics.Row(
              target.enrollment(),
              target.band(),
              target.pair(),
              Performance.of(outcomes.stream().map(Outcome::noEffect).toList(), 1),
              Performance.of(
                  outcomes.stream().map(Outcome::effect).toList(), plan.effect().multiplier())));
    }
    return new Characteristics(plan, cohorts, rows);
  }

  private List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    Band pooled = new Band(Band.Kind.POOLED, settings.birthYears());
    for (IsoWeek enrollment : settings.enrollments()) {
      for (GroupPair pair : settings.comparisons()) {
        List<BirthYears> bands = simulatedBands(enrollment, pair);
        if (!bands.isEmpty() && Controls.isOwnFinding(pooled, settings)) {
          targets.add(new Target(enrollment, pooled, pair));
        }
        for (BirthYears band : bands) {
          targets.add(
              new Target(
                  enrollment,
                  new Band(settings.hasBirthYears() ? Band.Kind.BIRTH_YEARS : Band.Kind.ALL, band),
                  pair));
        }
      }
    }
    return targets;
  }

  private List<BirthYears> simulatedBands(IsoWeek enrollment, GroupPair pair) {
    return settings.bands().stream()
        .filter(
            b -> models.containsKey(new Stratum(enrollment, b.from(), AS_IS + pair.numerator())))
        .filter(
            b -> models.containsKey(new Stratum(enrollment, b.from(), AS_IS + pair.denominator())))
        .toList();
  }

  private KcorSettings bothCases(List<Target> targets) {
    List<GroupPair> pairs = new ArrayList<>();
    for (GroupPair pair : settings.comparisons()) {
      pairs.addAll(List.of(labelled(AS_IS, pair), labelled(AFFECTED, pair)));
    }
    return settings.toBuilder()
        .enrollments(targets.stream().map(Target::enrollment).distinct().toList())
        .comparisons(pairs)
        .build();
  }

  private static GroupPair labelled(String numeratorPrefix, GroupPair pair) {
    return new GroupPair(numeratorPrefix + pair.numerator(), AS_IS + pair.denominator());
  }

  private CountTable draw(UniformRandomProvider random) {
    Map<Stratum, CohortCounts> strata = new HashMap<>();
    models.forEach((stratum, model) -> strata.put(stratum, model.draw(random)));
    return CountTable.of(strata);
  }

  private Outcome outcome(KcorResults results, Target target) {
    return new Outcome(trial(results, target, AS_IS), trial(results, target, AFFECTED));
  }

  private Trial trial(KcorResults results, Target target, String prefix) {
    GroupPair pair = labelled(prefix, target.pair());
    Comparison comparison = results.comparison(target.enrollment(), target.band().label(), pair);
    Estimate estimate =
        comparison instanceof Comparison.Reported reported
            ? reported.estimate(settings.estimand())
            : null;
    Map<BirthYears, Double> weights = weights(target, comparison, estimate != null);
    double noEffect = truth(target.enrollment(), labelled(AS_IS, target.pair()), weights);
    Interval relative = estimate == null ? null : estimate.interval().map(x -> x / noEffect);
    return new Trial(
        truth(target.enrollment(), pair, weights) / noEffect,
        estimate != null,
        relative,
        comparison.gates().blocking());
  }

  /** The truth is pooled over the bands, and with the weights, that the estimate was. */
  private Map<BirthYears, Double> weights(Target target, Comparison comparison, boolean reported) {
    Map<BirthYears, Double> weights = new TreeMap<>((a, b) -> Integer.compare(a.from(), b.from()));
    if (target.band().kind() != Band.Kind.POOLED) {
      weights.put(target.band().years(), 1.0);
    } else if (reported) {
      comparison.diagnostics().weights().stream()
          .filter(Comparison.Weight::pooled)
          .forEach(weight -> weights.put(weight.band().years(), weight.share()));
    } else {
      simulatedBands(target.enrollment(), target.pair()).forEach(band -> weights.put(band, 1.0));
    }
    return weights;
  }

  private double truth(IsoWeek enrollment, GroupPair pair, Map<BirthYears, Double> weights) {
    int horizon = settings.horizon().weeksSince(enrollment);
    double sum = 0;
    double total = 0;
    for (Map.Entry<BirthYears, Double> weight : weights.entrySet()) {
      int year = weight.getKey().from();
      TrueCurve curve =
          new TrueCurve(
              Objects.requireNonNull(models.get(new Stratum(enrollment, year, pair.numerator()))),
              Objects.requireNonNull(models.get(new Stratum(enrollment, year, pair.denominator()))),
              settings.skipWeeks(),
              settings.anchorWeeks());
      double value = Truth.of(curve, settings.estimand(), horizon, fittedWeeks(enrollment));
      sum += weight.getValue() * Math.log(value);
      total += weight.getValue();
    }
    return Math.exp(sum / total);
  }
}
