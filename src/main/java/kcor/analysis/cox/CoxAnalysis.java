package kcor.analysis.cox;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.KcorResults;
import kcor.input.survival.SurvivalData;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Pooling;
import kcor.method.cox.RiskSets;
import kcor.method.cox.SurvivalStudy;
import kcor.method.cox.WeightedCox;
import kcor.method.kcor.GroupPair;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/** Runs a protocol's {@code weightedCox} section. */
public final class CoxAnalysis {
  private static final String STAGE = "Fitting the conventional estimates";

  private CoxAnalysis() {}

  private record Key(IsoWeek enrollment, Band band, GroupPair pair) {}

  /** The survival layout. */
  public static CoxResults.OfSubjects ofSubjects(
      CoxSettings settings, Uncertainty uncertainty, SurvivalData data, Progress progress) {
    SurvivalStudy study =
        SurvivalStudy.of(
            data.subjects(), data.strata(), data.covariates(), settings, uncertainty, progress);
    return new CoxResults.OfSubjects(settings, data.arms(), data.account(), study);
  }

  /**
   * The conventional estimates of each pair that KCOR reported, over the weeks that KCOR
   * accumulates: from the end of the skip to the horizon. A pair that it withheld gets none.
   */
  public static CoxResults.BesideKcor besideKcor(
      CoxSettings settings, KcorResults kcor, Progress progress) {
    List<CoxResults.Pair> pairs = new ArrayList<>();
    Map<Key, ArmComparison> done = new HashMap<>();
    for (Comparison each : kcor.comparisons()) {
      double fraction = (double) pairs.size() / kcor.comparisons().size();
      ArmComparison conventional;
      if (each instanceof Comparison.Withheld) {
        conventional = ArmComparison.notMade(settings, Reason.KCOR_WITHHELD);
      } else if (each.band().kind() == Band.Kind.POOLED) {
        conventional = Pooling.of(pooledBands(each, done), settings, kcor.uncertainty());
      } else {
        Progress overall = (stage, part) -> progress.report(STAGE, fraction);
        conventional =
            WeightedCox.compare(riskSets(kcor, each), settings, kcor.uncertainty(), overall);
      }
      done.put(new Key(each.enrollment(), each.band(), each.pair()), conventional);
      pairs.add(new CoxResults.Pair(each, conventional));
    }
    return new CoxResults.BesideKcor(settings, kcor.settings(), List.copyOf(pairs));
  }

  private static RiskSets riskSets(KcorResults kcor, Comparison pair) {
    String band = pair.band().label();
    CohortCounts numerator = kcor.cohort(pair.enrollment(), band, pair.pair().numerator()).counts();
    CohortCounts denominator =
        kcor.cohort(pair.enrollment(), band, pair.pair().denominator()).counts();
    int horizon = kcor.settings().horizon().weeksSince(pair.enrollment());
    return RiskSets.ofWeeks(numerator, denominator, kcor.settings().skipWeeks(), horizon);
  }

  /** The very bands and shares of KCOR's pooled estimate, which its list puts after them. */
  private static List<Pooling.Part> pooledBands(Comparison pooled, Map<Key, ArmComparison> done) {
    return pooled.diagnostics().weights().stream()
        .filter(weight -> weight.pooled() && weight.share() > 0)
        .map(
            weight ->
                new Pooling.Part(
                    requireNonNull(
                        done.get(new Key(pooled.enrollment(), weight.band(), pooled.pair()))),
                    weight.share()))
        .toList();
  }
}
