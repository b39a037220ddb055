package kcor.analysis.frailty;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtySettings;
import kcor.model.CountMask;
import kcor.model.GateRule;
import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/** What the frailty adjustment found. */
public sealed interface FrailtyResults {
  FrailtySettings settings();

  /**
   * A Cox ratio that is masked leaves nothing to adjust, since the adjustment would give it back.
   */
  @Internal
  default FrailtyResults under(CountMask mask) {
    return this instanceof Computed computed
            && computed.origin() != null
            && mask.hides(computed.origin().smallestEventCount())
        ? new NothingToAdjust(settings(), false)
        : this;
  }

  /**
   * The weighted Cox analysis did not give the figures.
   *
   * @param hasRatio whether there is a ratio, and it is the reference arm's survival at the median
   *     event time that is unknown
   */
  record NothingToAdjust(FrailtySettings settings, boolean hasRatio) implements FrailtyResults {}

  /**
   * The adjustment under each family.
   *
   * @param medianEventTime the time of the survival figure, if it came from the Cox analysis
   * @param marginal the marginal ratio, with its limits at the protocol's level
   * @param grid the first family's adjusted ratio under other figures, by twin ratio then survival
   * @param origin null if the protocol gave the figures
   */
  record Computed(
      FrailtySettings settings,
      FrailtySettings.Figures figures,
      @Nullable Double medianEventTime,
      Interval marginal,
      List<FamilyResult> families,
      List<GridPoint> grid,
      @Nullable Origin origin)
      implements FrailtyResults {
    public Computed(
        FrailtySettings settings,
        FrailtySettings.Figures figures,
        @Nullable Double medianEventTime,
        Interval marginal,
        List<FamilyResult> families,
        List<GridPoint> grid) {
      this(settings, figures, medianEventTime, marginal, families, grid, null);
    }

    public List<FamilyResult.Adjusted> solved() {
      return families.stream()
          .filter(FamilyResult.Adjusted.class::isInstance)
          .map(FamilyResult.Adjusted.class::cast)
          .toList();
    }

    /** How far the largest adjusted ratio lies above the smallest; null without two of them. */
    public @Nullable Double familySpread() {
      DoubleSummaryStatistics ratios =
          solved().stream().mapToDouble(FamilyResult.Adjusted::estimate).summaryStatistics();
      return ratios.getCount() < 2 ? null : ratios.getMax() / ratios.getMin() - 1;
    }

    /** Advisory. Families also disagree when only some of them have a solution. */
    public Verdict familyAgreement() {
      if (families.size() < 2 || solved().isEmpty()) {
        return Verdict.NOT_EVALUATED;
      }
      return solved().size() < families.size()
          ? Verdict.WARN
          : GateRule.warnsAbove(settings.familySpreadWarn()).judge(familySpread());
    }
  }

  /**
   * The Cox analysis that gave the ratio.
   *
   * @param arms the values of the reference arm, then of the other
   */
  @Internal
  record Origin(List<String> arms, long smallestEventCount) {}

  /** An adjusted ratio, or null where these figures have no solution. */
  record GridPoint(double twinRecurrence, double survival, @Nullable Double ratio) {}
}
