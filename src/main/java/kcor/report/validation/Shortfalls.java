package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.FitMethod;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Text;
import org.jspecify.annotations.Nullable;

/** Where a fit does worse than the default one, on the same data sets. */
record Shortfalls(Runs runs, FitMethod fit) {
  private static final double SHARE_GAP = 0.05;
  private static final double BIAS_GAP = 0.02;
  private static final int STANDARD_ERRORS = 3;

  Section section() {
    List<Text> items = new ArrayList<>();
    add(items, "Reported yet wrong more often", shares(ScenarioResult::mostWrong, 1));
    add(items, "Withheld more often", shares(ScenarioResult::withheld, 1));
    add(
        items,
        "Less power with the anchored ratio",
        shares(each -> each.anchored().bootstrap().power(), -1));
    add(items, "More bias in the plain ratio, whatever the gates said", Shortfalls::bias);
    Section.Builder section =
        Section.of("Where " + Runs.name(fit) + " does worse than the default")
            .paragraph(
                "A difference counts when it passes " + STANDARD_ERRORS + " Monte Carlo standard",
                " errors and " + Numbers.plain(100 * SHARE_GAP) + " percentage points (for bias, ",
                Numbers.plain(100 * BIAS_GAP) + "). ",
                items.isEmpty()
                    ? "This run has none."
                    : "Brackets hold its figure, then that of "
                        + Runs.name(FitMethod.CUMULATIVE)
                        + ".");
    return (items.isEmpty() ? section : section.bullets(items)).build();
  }

  /** Gives both figures in words, if the first result's is the worse. */
  private interface Worse extends BiFunction<ScenarioResult, ScenarioResult, Optional<String>> {}

  private void add(List<Text> items, String title, Worse worse) {
    List<String> found = new ArrayList<>();
    for (ScenarioResult own : runs.under(fit)) {
      runs.labelled(own.scenario().name())
          .flatMap(standard -> worse.apply(own, standard))
          .ifPresent(figures -> found.add(Runs.title(own) + " (" + figures + ")"));
    }
    if (!found.isEmpty()) {
      items.add(Text.of(Text.strong(title + ". "), String.join("; ", found), "."));
    }
  }

  /** The sign is 1 where more is worse, and −1 where less is. */
  private static Worse shares(Function<ScenarioResult, @Nullable Share> measure, int sign) {
    return (own, standard) -> {
      Share ours = measure.apply(own);
      Share theirs = measure.apply(standard);
      if (ours == null || theirs == null) {
        return Optional.empty();
      }
      double gap = sign * (double) (ours.count() - theirs.count()) / ours.of();
      return isClear(gap, SHARE_GAP, ours.error(), theirs.error())
          ? Optional.of(rounded(ours) + " against " + rounded(theirs))
          : Optional.empty();
    };
  }

  private static Optional<String> bias(ScenarioResult own, ScenarioResult standard) {
    Accuracy ours = own.ratio().bootstrap().ungated();
    Accuracy theirs = standard.ratio().bootstrap().ungated();
    if (ours.bias() == null || theirs.bias() == null) {
      return Optional.empty();
    }
    double gap = Math.abs(ours.bias()) - Math.abs(theirs.bias());
    return isClear(gap, BIAS_GAP, ours.biasError(), theirs.biasError())
        ? Optional.of(
            Numbers.percent(ours.bias(), 1) + " against " + Numbers.percent(theirs.bias(), 1))
        : Optional.empty();
  }

  private static boolean isClear(
      double gap, double least, @Nullable Double error, @Nullable Double otherError) {
    double both =
        Math.hypot(
            Objects.requireNonNullElse(error, 1.0), Objects.requireNonNullElse(otherError, 1.0));
    return gap > Math.max(least, STANDARD_ERRORS * both);
  }
}
