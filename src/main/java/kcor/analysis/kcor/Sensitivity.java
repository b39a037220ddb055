package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.Baseline;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.interval.Contrast;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.Progress;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The variants of one enrollment's comparisons. Variants with the same plan share their fits. A
 * withheld comparison has none, and enters no pooled variant, from which it could be worked back.
 */
final class Sensitivity {
  private final Enrollment enrollment;
  private final KcorSettings settings;
  private final FitPlan own;
  private final Set<Row> shown;
  private final Map<FitPlan, Fitting> fittings = new HashMap<>();
  private final Map<BirthYears, Optional<Baseline>> seasons = new HashMap<>();

  Sensitivity(EnrollmentAnalysis primary) {
    enrollment = primary.enrollment();
    settings = enrollment.settings();
    own = primary.fitting().plan();
    shown = primary.shownRows();
    fittings.put(own, primary.fitting());
  }

  Map<Row, List<VariantEstimate>> estimates(Progress progress) {
    Map<Row, List<VariantEstimate>> estimates = new HashMap<>();
    List<Recipe> recipes = Recipe.all(enrollment, own);
    Map<FitPlan, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < recipes.size(); i++) {
      lastUse.put(recipes.get(i).plan(), i);
    }
    for (int i = 0; i < recipes.size(); i++) {
      progress.report("Trying variants", (double) i / recipes.size());
      Trial trial = new Trial(recipes.get(i));
      for (Row row : shown) {
        if (trial.appliesTo(row.band())) {
          estimates.computeIfAbsent(row, key -> new ArrayList<>()).add(trial.estimate(row));
        }
      }
      int done = i;
      fittings.keySet().removeIf(plan -> lastUse.getOrDefault(plan, done) <= done);
    }
    return estimates;
  }

  /** Whether none of these years lies in a band whose comparison is withheld. */
  private boolean mayShow(BirthYears years, GroupPair pair) {
    for (BirthYears band : settings.bands()) {
      boolean overlaps = band.from() <= years.to() && years.from() <= band.to();
      if (overlaps
          && enrollment.enrolled(band, pair) > 0
          && !shown.contains(new Row(new Band(Band.Kind.BIRTH_YEARS, band), pair))) {
        return false;
      }
    }
    return true;
  }

  private Optional<Baseline> season(BirthYears years) {
    List<CohortCounts> cohorts =
        settings.groups().stream().map(group -> enrollment.counts(years, group)).toList();
    return Optional.ofNullable(
        Baseline.seasonalGompertz(
            cohorts,
            own.usableWindow(enrollment.followUpWeeks()),
            settings.sensitivity().gompertzRate()));
  }

  /** One variant, on every comparison. */
  private final class Trial {
    private final Recipe recipe;
    private final int bandWidth;
    private final boolean isPrimary;
    private final boolean resolved;
    private final Map<Row, Candidate> compared = new HashMap<>();

    Trial(Recipe recipe) {
      this.recipe = recipe;
      bandWidth =
          recipe.variant() instanceof Variant.BandWidth width
              ? width.years()
              : settings.bandWidth();
      resolved = bandWidth == settings.bandWidth() || enrollment.resolves(bandWidth);
      isPrimary =
          own.equals(recipe.plan())
              && recipe.anchorWeeks() == settings.anchorWeeks()
              && bandWidth == settings.bandWidth();
    }

    /** All ages has no bands, and wider bands would hold other people than a band's own. */
    boolean appliesTo(Band band) {
      return !(recipe.variant() instanceof Variant.BandWidth)
          || band.kind() == Band.Kind.POOLED
          || (band.kind() == Band.Kind.BIRTH_YEARS && bandWidth <= settings.bandWidth());
    }

    VariantEstimate estimate(Row row) {
      FitPlan plan = recipe.plan();
      boolean rebanded = bandWidth != settings.bandWidth();
      if (plan == null) {
        return impossible(Obstacle.BASELINE_NOT_POSITIVE);
      }
      if (!resolved) {
        return impossible(Obstacle.BANDS_NOT_RESOLVED);
      }
      Candidate candidate =
          rebanded || row.band().kind() == Band.Kind.POOLED
              ? pooled(row, plan)
              : compare(row.band().years(), row.pair(), plan);
      return candidate == null ? impossible(Obstacle.SEASON_NOT_IDENTIFIED) : read(candidate);
    }

    /** Null, as is {@link #compare}, when no season could be estimated. */
    private @Nullable Candidate pooled(Row row, FitPlan plan) {
      Pool pool = new Pool(enrollment, row.pair(), plan.skipWeeks(), anchor(plan));
      boolean anyCompared = false;
      for (BirthYears years : row.band().years().bands(bandWidth)) {
        Candidate candidate = mayShow(years, row.pair()) ? compare(years, row.pair(), plan) : null;
        pool.add(years, candidate);
        anyCompared |= candidate != null;
      }
      return recipe.isSeasonal() && !anyCompared ? null : pool.pooled();
    }

    private @Nullable Candidate compare(BirthYears years, GroupPair pair, FitPlan plan) {
      Row row = new Row(new Band(Band.Kind.BIRTH_YEARS, years), pair);
      Candidate known = compared.get(row);
      FitPlan bandPlan = recipe.isSeasonal() ? withSeason(plan, years) : plan;
      if (known != null || bandPlan == null) {
        return known;
      }
      Candidate candidate =
          fittings
              .computeIfAbsent(bandPlan, key -> new Fitting(enrollment, key))
              .compare(years, pair, anchor(plan));
      compared.put(row, candidate);
      return candidate;
    }

    private @Nullable FitPlan withSeason(FitPlan plan, BirthYears years) {
      return seasons.computeIfAbsent(years, Sensitivity.this::season).map(plan::with).orElse(null);
    }

    private int anchor(FitPlan plan) {
      return plan.skipWeeks() + recipe.anchorWeeks() - 1;
    }

    private VariantEstimate read(Candidate candidate) {
      Contrast contrast = candidate.contrast();
      return new VariantEstimate(
          recipe.variant(),
          isPrimary,
          value(contrast, Estimand.RATIO),
          value(candidate.hasAnchored() ? contrast : null, Estimand.ANCHORED),
          candidate.gates().verdict(),
          candidate.gates().blocking(),
          candidate.obstacle());
    }

    private @Nullable Double value(@Nullable Contrast contrast, Estimand estimand) {
      return contrast == null ? null : StrictMath.exp(contrast.log(estimand, enrollment.horizon()));
    }

    private VariantEstimate impossible(Obstacle obstacle) {
      return new VariantEstimate(
          recipe.variant(), false, null, null, Verdict.NOT_EVALUATED, List.of(), obstacle);
    }
  }
}
