package kcor.analysis.validation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.MonteCarlo;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Trial;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.validation.ScenarioResult.CurvePoint;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
import kcor.method.kcor.gate.Gate;
import kcor.model.CountTable;
import kcor.model.Keys;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import kcor.protocol.Protocol;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;
import kcor.simulation.ScenarioProtocol;
import kcor.simulation.SimulatedStudy;
import kcor.simulation.TrueCurve;
import org.jspecify.annotations.Nullable;

/** Runs one scenario's protocol, the one that {@code kcor simulate} writes, on many data sets. */
final class ScenarioTrials {
  /** So many that rounding the expected counts to whole people leaves no trace. */
  private static final int PEOPLE_WITHOUT_NOISE = 100_000_000;

  private static final Uncertainty FEWEST_REPLICATES = new Uncertainty(10, 0, ValidationPlan.LEVEL);

  private record Outcome(
      List<Gate> blocking, boolean passes, @Nullable Estimate ratio, @Nullable Estimate anchored) {}

  private final Scenario scenario;
  private final SimulatedStudy study;
  private final TrueCurve truth;
  private final KcorSettings settings;

  ScenarioTrials(Scenario scenario, TimeOrigin timeOrigin) {
    this.scenario = scenario;
    this.study = scenario.study();
    this.truth = study.truths().get(0);
    // The gates still give their verdicts; unenforced, they also show what they would have hidden.
    String text =
        ScenarioProtocol.forCounts(scenario, "Simulated")
            + ("  timeOrigin: " + Keys.of(timeOrigin) + "\n")
            + "  sensitivity: {enabled: false}\ngates: {enforce: false}\n";
    this.settings =
        Objects.requireNonNull(
            Protocol.read(scenario.name(), text.getBytes(StandardCharsets.UTF_8)).kcor());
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
        curveWithoutNoise());
  }

  private static Outcome outcome(KcorResults results) {
    Comparison comparison = results.comparisons().get(0);
    List<Gate> blocking = comparison.gates().blocking();
    return comparison instanceof Comparison.Reported shown
        ? new Outcome(blocking, shown.passesGates(), shown.ratio(), shown.anchored())
        : new Outcome(blocking, false, null, null);
  }

  private ScenarioResult.Measures measures(List<Outcome> outcomes, Estimand estimand) {
    int horizon = scenario.parameters().whole(Parameter.HORIZON);
    boolean plain = estimand == Estimand.RATIO;
    double value = plain ? truth.ratio(horizon) : truth.anchored(horizon);
    List<Trial> bootstrap = new ArrayList<>();
    List<Trial> delta = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Estimate estimate = plain ? outcome.ratio() : outcome.anchored();
      bootstrap.add(
          new Trial(
              value,
              outcome.passes(),
              estimate == null ? null : estimate.interval(),
              outcome.blocking()));
      delta.add(new Trial(value, outcome.passes(), estimate == null ? null : estimate.delta()));
    }
    double effect = scenario.parameters().number(Parameter.EFFECT);
    return new ScenarioResult.Measures(Performance.of(bootstrap, effect), Accuracy.of(delta));
  }

  private List<CurvePoint> curveWithoutNoise() {
    CountTable counts =
        scenario
            .with(Parameters.USUAL.with(Parameter.SIZE, PEOPLE_WITHOUT_NOISE))
            .study()
            .expected();
    Estimate anchored =
        outcome(KcorAnalysis.run(settings, FEWEST_REPLICATES, counts, Progress.NONE)).anchored();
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
