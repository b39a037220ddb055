package kcor.method.kcor.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kcor.method.kcor.GateThresholds;
import kcor.model.Verdict;

/**
 * What the gates said of a cohort or a comparison.
 *
 * @param verdicts of the gates that apply, in their order: each the worst of its checks
 * @param checks for a comparison, those of both cohorts and then those of the pair
 */
public record Gates(Map<Gate, Verdict> verdicts, List<Check> checks) {
  private static final Gate[] GATES = Gate.values();

  public static Gates of(List<Check> checks) {
    Map<Gate, Verdict> verdicts = new EnumMap<>(Gate.class);
    for (Check check : checks) {
      verdicts.merge(check.gate(), check.verdict(), Verdict::worse);
    }
    return new Gates(Collections.unmodifiableMap(verdicts), List.copyOf(checks));
  }

  /**
   * The gates of a pooled estimate: its own one check, and the worst verdicts of its bands.
   *
   * @param reportedWeight the share of the weight in bands that pass; NaN if there is no weight
   */
  public static Gates pooled(List<Gates> bands, double reportedWeight, GateThresholds limits) {
    Check weight =
        Check.pending(Measure.REPORTED_WEIGHT, null, null, limits.minPooledWeight())
            .seeing(reportedWeight);
    Map<Gate, Verdict> verdicts = new EnumMap<>(Gate.class);
    verdicts.put(weight.gate(), weight.verdict());
    for (Gates band : bands) {
      for (Gate gate : GATES) {
        Verdict verdict = band.verdicts().get(gate);
        if (verdict != null) {
          verdicts.merge(gate, verdict, Verdict::worse);
        }
      }
    }
    return new Gates(Collections.unmodifiableMap(verdicts), List.of(weight));
  }

  public List<Check> checks(Gate gate) {
    return checks.stream().filter(check -> check.gate() == gate).toList();
  }

  /** The gates, advisory ones aside, that failed or could not be evaluated. */
  public List<Gate> blocking() {
    List<Gate> blocking = new ArrayList<>();
    for (Gate gate : GATES) {
      if (binding(gate).withholds()) {
        blocking.add(gate);
      }
    }
    return Collections.unmodifiableList(blocking);
  }

  /** The worst verdict, advisory gates aside. */
  public Verdict verdict() {
    Verdict worst = Verdict.PASS;
    for (Gate gate : GATES) {
      worst = worst.worse(binding(gate));
    }
    return worst;
  }

  public boolean pass() {
    return !verdict().withholds();
  }

  private Verdict binding(Gate gate) {
    Verdict verdict = verdicts.get(gate);
    return verdict == null || gate.isAdvisory() ? Verdict.PASS : verdict;
  }
}
