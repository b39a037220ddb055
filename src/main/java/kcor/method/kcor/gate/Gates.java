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
      band.verdicts().forEach((gate, verdict) -> verdicts.merge(gate, verdict, Verdict::worse));
    }
    return new Gates(Collections.unmodifiableMap(verdicts), List.of(weight));
  }

  public List<Check> checks(Gate gate) {
    return checks.stream().filter(check -> check.gate() == gate).toList();
  }

  /** The gates, advisory ones aside, that failed or could not be evaluated. */
  public List<Gate> blocking() {
    List<Gate> blocking = new ArrayList<>();
    for (Map.Entry<Gate, Verdict> entry : verdicts.entrySet()) {
      if (!entry.getKey().isAdvisory() && entry.getValue().withholds()) {
        blocking.add(entry.getKey());
      }
    }
    return Collections.unmodifiableList(blocking);
  }

  /** The worst verdict, advisory gates aside. */
  public Verdict verdict() {
    Verdict worst = Verdict.PASS;
    for (Map.Entry<Gate, Verdict> entry : verdicts.entrySet()) {
      worst = entry.getKey().isAdvisory() ? worst : worst.worse(entry.getValue());
    }
    return worst;
  }

  public boolean pass() {
    return !verdict().withholds();
  }
}
