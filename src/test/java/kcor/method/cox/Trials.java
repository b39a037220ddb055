package kcor.method.cox;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import kcor.protocol.Protocol;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.LateSeparationTrial.Subject;
import org.apache.commons.rng.UniformRandomProvider;

/** Short ways to write subjects and settings. */
final class Trials {
  static final Uncertainty UNCERTAINTY = new Uncertainty(1000, 42, 0.95);

  static final String FOUR_WEIGHTS =
      """
      weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 0, gamma: 1},
        {scheme: fh, rho: 1, gamma: 0}, {scheme: fh, rho: 1, gamma: 1}],
        maxCombo: ["fh(0,0)", "fh(0,1)", "fh(1,0)", "fh(1,1)"]""";

  private Trials() {}

  /** Each arm's times, with + after a censored one: {@code "1 3+ 4"}. */
  static Subjects subjects(String reference, String compared) {
    List<Subject> rows = new ArrayList<>();
    for (boolean treated : new boolean[] {false, true}) {
      for (String time : (treated ? compared : reference).split(" ")) {
        rows.add(
            new Subject(Double.parseDouble(time.replace("+", "")), !time.endsWith("+"), treated));
      }
    }
    return subjects(rows);
  }

  static Subjects subjects(List<Subject> rows) {
    BitSet events = new BitSet();
    BitSet treated = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      events.set(row, rows.get(row).event());
      treated.set(row, rows.get(row).treated());
    }
    return Subjects.of(rows.stream().mapToDouble(Subject::months).toArray(), events, treated);
  }

  static List<Subject> draw(LateSeparationTrial trial, UniformRandomProvider random) {
    List<Subject> rows = new ArrayList<>();
    trial.draw(random, rows::add);
    return rows;
  }

  /** The keys of {@code weightedCox}, with the usual gates. */
  static CoxSettings settings(String keys) {
    return settings(keys, "");
  }

  /** The same for a handful of subjects, whom the gates would withhold. */
  static CoxSettings ungated(String keys) {
    return settings(keys, "enforce: false");
  }

  private static CoxSettings settings(String keys, String gates) {
    String text =
        """
        format: 1
        title: A test
        data: {layout: survival, columns: {time: t, event: e, arm: a}}
        weightedCox: {%s}
        gates: {%s}
        """
            .formatted(keys, gates);
    return Protocol.read("test.yaml", text.getBytes(StandardCharsets.UTF_8)).weightedCox();
  }

  static SurvivalStudy study(Subjects subjects, CoxSettings settings, Covariate... covariates) {
    return SurvivalStudy.of(subjects, List.of(covariates), settings, UNCERTAINTY, Progress.NONE);
  }

  static ArmComparison compare(Subjects subjects, CoxSettings settings) {
    return WeightedCox.compare(RiskSets.of(subjects), settings, UNCERTAINTY, Progress.NONE);
  }

  static Estimate estimate(ArmComparison comparison, int weight) {
    return comparison.estimates().get(weight).outcome().reported().orElseThrow();
  }

  static GateCheck gate(ArmComparison comparison, GateCheck.Gate gate) {
    return comparison.gates().stream().filter(each -> each.gate() == gate).findAny().orElseThrow();
  }
}
