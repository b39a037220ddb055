package kcor.analysis.validation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.MonteCarlo;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.controls.Trial;
import kcor.analysis.controls.Truth;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.validation.ScenarioResult.CurvePoint;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
import kcor.method.kcor.gate.Gate;
import kcor.model.CountTable;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import kcor.model.Verdict;
import kcor.protocol.Protocol;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;
import kcor.simulation.ScenarioProtocol;
import kcor.simulation.SimulatedStudy;
import kcor.simulation.TrueCurve;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Runs one scenario's protocol, the one that {@code kcor simulate} writes, on many data sets. They
 * are the same under every fit.
 */
final class ScenarioTrials {
  /** So many that rounding the expected counts to whole people leaves no trace. */
  private static final int PEOPLE_WITHOUT_NOISE = 100_000_000;

  private static final Uncertainty FEWEST_REPLICATES = new Uncertainty(10, 0, ValidationPlan.LEVEL);

  /** One data set's comparison; null where not even the plain ratio could be computed. */
  private record Outcome(List<Gate> blocking, Comparison.@Nullable Reported shown) {
    boolean passes() {
      return shown != null && shown.passesGates();
    }

    boolean isFlagged() {
      return shown != null && shown.referenceCheck().verdict() == Verdict.FAIL;
    }

    @Nullable Interval interval(Estimand estimand, Function<Estimate, Interval> kind) {
      Estimate estimate = shown == null ? null : shown.estimate(estimand);
      return estimate == null ? null : kind.apply(estimate);
    }
  }

  private final Scenario scenario;
  private final SimulatedStudy study;
  private final TrueCurve truth;
  private final KcorSettings settings;

  ScenarioTrials(Scenario scenario, FitMethod fit, TimeOrigin timeOrigin) {
    this.scenario = scenario;
    this.study = scenario.study();
    this.truth = study.truths().get(0);
    // The gates still give their verdicts; unenforced, they also show what they would have hidden.
    String text =
        ScenarioProtocol.forCounts(scenario, "Simulated")
            + "  sensitivity: {enabled: false}\ngates: {enforce: false}\n";
    Protocol protocol = Protocol.read(scenario.name(), text.getBytes(StandardCharsets.UTF_8));
    KcorSettings written = Objects.requireNonNull(protocol.kcor());
    this.settings =
        written.toBuilder()
            .fit(fit)
            .hazard(fit.hazard(written.hazard()))
            .timeOrigin(timeOrigin)
            .build();
  }

  ScenarioResult run(MonteCarlo monteCarlo, Progress progress) {
    List<Outcome> outcomes =
        monteCarlo.repeat(
            scenario.name(),
            (random, own) -> outcome(KcorAnalysis.atHorizon(settings, own, study.draw(random))),
            progress,
            scenario.name());
    return new ScenarioResult(
        scenario,
        settings.timeOrigin(),
        measures(outcomes, Estimand.RATIO),
        measures(outcomes, Estimand.ANCHORED),
        curveWithoutNoise(),
        settings.fit(),
        measures(outcomes, Estimand.WINDOW_REFERENCED),
        Share.among(outcomes, Outcome::isFlagged));
  }

  private static Outcome outcome(KcorResults results) {
    Comparison comparison = results.comparisons().get(0);
    return new Outcome(
        comparison.gates().blocking(),
        comparison instanceof Comparison.Reported shown ? shown : null);
  }

  private ScenarioResult.Measures measures(List<Outcome> outcomes, Estimand estimand) {
    int horizon = scenario.parameters().whole(Parameter.HORIZON);
    double value = Truth.of(truth, estimand, horizon, study.fittedWeeks());
    List<Trial> bootstrap = new ArrayList<>();
    List<Trial> delta = new ArrayList<>();
    int unflagged = 0;
    for (Outcome outcome : outcomes) {
      Interval interval = outcome.interval(estimand, Estimate::interval);
      Trial trial = new Trial(value, outcome.passes(), interval, outcome.blocking());
      bootstrap.add(trial);
      delta.add(new Trial(value, outcome.passes(), outcome.interval(estimand, Estimate::delta)));
      unflagged += trial.isReportedYetWrong() && !outcome.isFlagged() ? 1 : 0;
    }
    return new ScenarioResult.Measures(
        Performance.of(bootstrap, scenario.parameters().number(Parameter.EFFECT)),
        Accuracy.of(delta),
        new Share(unflagged, outcomes.size()),
        margin(bootstrap));
  }

  /** The median, since a fit that sometimes falls back has a few very wide intervals. */
  private static @Nullable Double margin(List<Trial> trials) {
    DescriptiveStatistics margins = new DescriptiveStatistics();
    for (Trial trial : trials) {
      Interval interval = trial.interval();
      if (interval != null && interval.lower() != null && interval.upper() != null) {
        margins.addValue(Math.sqrt(interval.upper() / interval.lower()) - 1);
      }
    }
    return margins.getN() == 0 ? null : margins.getPercentile(50);
  }

  private List<CurvePoint> curveWithoutNoise() {
    CountTable counts =
        scenario
            .with(Parameters.USUAL.with(Parameter.SIZE, PEOPLE_WITHOUT_NOISE))
            .study()
            .expected();
    Comparison.Reported shown =
        outcome(KcorAnalysis.run(settings, FEWEST_REPLICATES, counts, Progress.NONE)).shown();
    Estimate anchored = shown == null ? null : shown.anchored();
    Map<Integer, Double> estimates = new HashMap<>();
    if (anchored != null) {
      for (Estimate.Point point : anchored.curve()) {
        estimates.put(
            point.week().weeksSince(SimulatedStudy.ENROLLMENT), point.interval().estimate());
      }
    }
    return IntStream.range(truth.anchorWeek(), scenario.parameters().whole(Parameter.WEEKS))
        .mapToObj(week -> new CurvePoint(week, truth.anchored(week), estimates.get(week)))
        .toList();
  }
}
