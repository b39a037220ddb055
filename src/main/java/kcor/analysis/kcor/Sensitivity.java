package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.Baseline;
import kcor.method.kcor.fit.FitChoice;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Obstacle;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.Progress;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The variants and other fits of one enrollment's comparisons. Variants with the same plan share
 * their fits. A withheld comparison has none, and enters no pooled variant, from which it could be
 * worked back.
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

  Map<Row, Alternatives> alternatives(Progress progress) {
    Map<Row, List<VariantEstimate>> variants = variants(progress);
    Map<FitMethod, Trial> otherFits = new EnumMap<>(FitMethod.class);
    for (FitMethod fit : FitMethod.values()) {
      if (fit != own.fit()) {
        otherFits.put(fit, new Trial(own.with(FitChoice.of(fit, settings))));
      }
    }
    Recipe uncorrected = own.choice().wave() == null ? null : Recipe.withoutWaveCorrection(own);
    Map<Row, Alternatives> alternatives = new HashMap<>();
    for (Row row : shown) {
      List<OtherFit> fits = new ArrayList<>();
      otherFits.forEach((fit, trial) -> fits.add(trial.otherFit(fit, row)));
      alternatives.put(
          row,
          new Alternatives(
              List.copyOf(variants.getOrDefault(row, List.of())),
              List.copyOf(fits),
              uncorrected == null ? null : estimate(uncorrected, row)));
    }
    return alternatives;
  }

  private Map<Row, List<VariantEstimate>> variants(Progress progress) {
    Map<Row, List<VariantEstimate>> estimates = new HashMap<>();
    List<Recipe> recipes = Recipe.all(enrollment, own);
    Map<FitPlan, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < recipes.size(); i++) {
      lastUse.put(recipes.get(i).plan(), i);
    }
    for (int i = 0; i < recipes.size(); i++) {
      progress.report("Trying variants", (double) i / recipes.size());
      Recipe recipe = recipes.get(i);
      for (Row row : shown) {
        if (applies(recipe.variant(), row.band())) {
          estimates.computeIfAbsent(row, key -> new ArrayList<>()).add(estimate(recipe, row));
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
            own.fittedWeeks(enrollment.followUpWeeks()),
            settings.sensitivity().gompertzRate()));
  }

  private VariantEstimate estimate(Recipe recipe, Row row) {
    FitPlan plan = recipe.plan();
    int bandWidth =
        recipe.variant() instanceof Variant.BandWidth width ? width.years() : settings.bandWidth();
    if (plan == null) {
      return impossible(recipe, Obstacle.BASELINE_NOT_POSITIVE);
    }
    if (bandWidth != settings.bandWidth() && !enrollment.resolves(bandWidth)) {
      return impossible(recipe, Obstacle.BANDS_NOT_RESOLVED);
    }
    Candidate candidate =
        new Trial(plan, recipe.anchorWeeks(), bandWidth, recipe.isSeasonal()).candidate(row);
    if (candidate == null) {
      return impossible(recipe, Obstacle.SEASON_NOT_IDENTIFIED);
    }
    return new VariantEstimate(
        recipe.variant(),
        own.equals(plan)
            && recipe.anchorWeeks() == settings.anchorWeeks()
            && bandWidth == settings.bandWidth(),
        candidate.estimate(Estimand.RATIO),
        candidate.estimate(Estimand.ANCHORED),
        candidate.gates().verdict(),
        candidate.gates().blocking(),
        candidate.obstacle(),
        candidate.estimate(Estimand.WINDOW_REFERENCED));
  }

  private static VariantEstimate impossible(Recipe recipe, Obstacle obstacle) {
    return new VariantEstimate(
        recipe.variant(), false, null, null, Verdict.NOT_EVALUATED, List.of(), obstacle);
  }

  /** All ages has no bands, and wider bands would hold other people than a band's own. */
  private boolean applies(Variant variant, Band band) {
    return !(variant instanceof Variant.BandWidth width)
        || band.kind() == Band.Kind.POOLED
        || (band.kind() == Band.Kind.BIRTH_YEARS && width.years() <= settings.bandWidth());
  }

  /** One way to analyse every comparison. */
  private final class Trial {
    private final FitPlan plan;
    private final int anchor;
    private final int bandWidth;
    private final boolean seasonal;

    Trial(FitPlan plan) {
      this(plan, settings.anchorWeeks(), settings.bandWidth(), false);
    }

    Trial(FitPlan plan, int anchorWeeks, int bandWidth, boolean seasonal) {
      this.plan = plan;
      this.anchor = plan.skipWeeks() + anchorWeeks - 1;
      this.bandWidth = bandWidth;
      this.seasonal = seasonal;
    }

    OtherFit otherFit(FitMethod fit, Row row) {
      Candidate candidate = Objects.requireNonNull(candidate(row));
      return new OtherFit(
          fit,
          candidate.estimate(Estimand.RATIO),
          candidate.estimate(Estimand.ANCHORED),
          candidate.estimate(Estimand.WINDOW_REFERENCED),
          candidate.gates().verdict(),
          candidate.gates().blocking(),
          candidate.obstacle());
    }

    /** Null when no season could be estimated. */
    @Nullable Candidate candidate(Row row) {
      if (bandWidth == settings.bandWidth() && row.band().kind() != Band.Kind.POOLED) {
        return compare(row.band().years(), row.pair());
      }
      Pool pool = new Pool(enrollment, row.pair(), plan.skipWeeks(), anchor);
      boolean anyCompared = false;
      for (BirthYears years : row.band().years().bands(bandWidth)) {
        Candidate candidate = mayShow(years, row.pair()) ? compare(years, row.pair()) : null;
        pool.add(years, candidate);
        anyCompared |= candidate != null;
      }
      return seasonal && !anyCompared ? null : pool.pooled();
    }

    private @Nullable Candidate compare(BirthYears years, GroupPair pair) {
      FitPlan bandPlan =
          seasonal
              ? seasons
                  .computeIfAbsent(years, Sensitivity.this::season)
                  .map(plan::with)
                  .orElse(null)
              : plan;
      return bandPlan == null
          ? null
          : fittings
              .computeIfAbsent(bandPlan, key -> new Fitting(enrollment, key))
              .compare(years, pair, anchor);
    }
  }
}
