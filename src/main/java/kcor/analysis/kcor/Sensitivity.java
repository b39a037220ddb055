package kcor.analysis.kcor;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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
  private final Fitting primaryFitting;
  private final FitPlan own;
  private final Set<Row> shown;
  private final Map<BirthYears, Optional<Baseline>> seasons = new ConcurrentHashMap<>();

  Sensitivity(EnrollmentAnalysis primary) {
    enrollment = primary.enrollment();
    settings = enrollment.settings();
    primaryFitting = primary.fitting();
    own = primaryFitting.plan();
    shown = primary.shownRows();
  }

  Map<Row, Alternatives> alternatives(Progress progress) {
    List<Recipe> recipes = Recipe.all(enrollment, own);
    Map<Recipe, Map<Row, VariantEstimate>> variants = variants(recipes, progress);
    List<Map<Row, VariantEstimate>> inOrder = recipes.stream().map(variants::get).toList();
    List<Map<Row, OtherFit>> otherFits =
        Stream.of(FitMethod.values())
            .parallel()
            .filter(fit -> fit != own.fit())
            .map(this::otherFit)
            .toList();
    Map<Row, VariantEstimate> uncorrected =
        own.choice().wave() == null
            ? Map.of()
            : variants.computeIfAbsent(
                Recipe.withoutWaveCorrection(own), recipe -> estimates(recipe, new HashMap<>()));
    Map<Row, Alternatives> alternatives = new HashMap<>();
    for (Row row : shown) {
      alternatives.put(
          row,
          new Alternatives(column(inOrder, row), column(otherFits, row), uncorrected.get(row)));
    }
    return alternatives;
  }

  private static <T> List<T> column(List<Map<Row, T>> byRow, Row row) {
    return byRow.stream().map(values -> values.get(row)).filter(Objects::nonNull).toList();
  }

  /** Each plan's variants are one task, whose fits no other thread sees and which end with it. */
  private Map<Recipe, Map<Row, VariantEstimate>> variants(List<Recipe> recipes, Progress progress) {
    Map<Recipe, Map<Row, VariantEstimate>> variants = new ConcurrentHashMap<>();
    List.copyOf(
            recipes.stream().collect(groupingBy(each -> Optional.ofNullable(each.plan()))).values())
        .parallelStream()
        .forEach(
            sharingPlan -> {
              Map<FitPlan, Fitting> fittings = new HashMap<>();
              for (Recipe recipe : sharingPlan) {
                synchronized (variants) {
                  progress.report("Trying variants", (double) variants.size() / recipes.size());
                }
                variants.put(recipe, estimates(recipe, fittings));
              }
            });
    return variants;
  }

  private Map<Row, VariantEstimate> estimates(Recipe recipe, Map<FitPlan, Fitting> fittings) {
    return shown.stream()
        .filter(row -> applies(recipe.variant(), row.band()))
        .collect(toMap(row -> row, row -> estimate(recipe, row, fittings)));
  }

  private Map<Row, OtherFit> otherFit(FitMethod fit) {
    Trial trial =
        new Trial(
            own.with(FitChoice.of(fit, settings)),
            settings.anchorWeeks(),
            settings.bandWidth(),
            false,
            new HashMap<>());
    return shown.stream().collect(toMap(row -> row, row -> trial.otherFit(fit, row)));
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

  private VariantEstimate estimate(Recipe recipe, Row row, Map<FitPlan, Fitting> fittings) {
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
        new Trial(plan, recipe.anchorWeeks(), bandWidth, recipe.isSeasonal(), fittings)
            .candidate(row);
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
    private final Map<FitPlan, Fitting> fittings;

    Trial(
        FitPlan plan,
        int anchorWeeks,
        int bandWidth,
        boolean seasonal,
        Map<FitPlan, Fitting> fittings) {
      this.plan = plan;
      this.anchor = plan.skipWeeks() + anchorWeeks - 1;
      this.bandWidth = bandWidth;
      this.seasonal = seasonal;
      this.fittings = fittings;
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
              .computeIfAbsent(
                  bandPlan, key -> key.equals(own) ? primaryFitting : new Fitting(enrollment, key))
              .compare(years, pair, anchor);
    }
  }
}
