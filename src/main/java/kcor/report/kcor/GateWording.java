package kcor.report.kcor;

import java.util.List;
import java.util.stream.Stream;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import kcor.report.document.Words;

/** What a gate is called, what it guards, and what to make of its failure. */
record GateWording(String name, String assumptions, String meaning, String nextStep) {
  static final List<String> ASSUMPTIONS =
      List.of(
          "A1. Cohorts are fixed at enrollment: nobody joins, switches or is censored selectively.",
          "A2. Outside hazards, such as epidemic waves, fall on the cohorts alike.",
          "A3. Selection acts through a frailty that does not change over a person’s follow-up.",
          "A4. A gamma distribution describes that frailty well enough.",
          "A5. In the quiet window, only the depletion of the frail, and any ageing or season that the fit allows for, bends the cumulative hazard.");

  static final GateWording UNEVALUATED =
      new GateWording(
          "Not evaluated",
          "",
          "A check could not be computed, and so counts as not passed. This is usual when a cohort is"
              + " empty or has very few deaths.",
          "Check that the groups and birth years exist in the data. Then plan wider bands, a longer"
              + " anchor or a larger study.");

  private static final GateWording FIXED_COHORT =
      new GateWording(
          "Fixed cohort",
          "A1",
          "People joined a cohort after enrollment, or too many left it alive. KCOR is not defined"
              + " for cohorts that change.",
          "Rebuild the counts so that everybody stays in the group they were in at enrollment, and"
              + " find out why people were lost.");
  private static final GateWording SHARED_ENVIRONMENT =
      new GateWording(
          "Shared environment",
          "A2",
          "For some weeks the two groups’ death rates moved apart, or together, more than chance"
              + " allows. An outside shock may have hit one harder, or an effect may have shown"
              + " itself then; the data cannot say which. The difference stays in every later ratio.",
          "Compare the weeks named with known waves and reporting changes, and say in the"
              + " manuscript how much of the estimate arose in them.");
  private static final GateWording QUIET_WINDOW =
      new GateWording(
          "Quiet window",
          "A5",
          "The window is too short, has too few deaths, holds a shock, or is fitted poorly, so θ"
              + " cannot be trusted.",
          "With too few deaths, plan wider bands or longer follow-up. With a shock, choose a window"
              + " from outside evidence, such as surveillance data, in an amended protocol.");
  private static final GateWording LINEARITY =
      new GateWording(
          "Linearity",
          "A3, A4",
          "A cohort’s normalized hazard still rises or falls across the window. Something other"
              + " than gamma frailty, such as ageing or a fading selection effect, is shaping it.",
          "Look at the residuals for the pattern. Narrower bands or a later window may suit an"
              + " amended protocol; otherwise report that the model does not fit this cohort.");
  private static final GateWording STABILITY =
      new GateWording(
          "Stability",
          "A4, A5",
          "The fit changes when an end of the window moves a few weeks, so the data do not"
              + " determine it.",
          "Plan a longer window or larger cohorts. Do not pick the window that happens to pass.");
  private static final GateWording DRIFT =
      new GateWording(
          "Drift",
          "A5",
          "The ratio of the two normalized hazards changes across the window, where it should be"
              + " level. A real effect there would do this, and so would selection that"
              + " normalization did not remove; KCOR cannot tell them apart.",
          "Report the comparison as not identified. If there are outside grounds for a window in"
              + " which no effect acts, state them in an amended protocol.");
  private static final GateWording TIME_AXIS =
      new GateWording(
          "Time axis",
          "",
          "The anchored estimate depends on whether the model’s clock starts at enrollment or after"
              + " the skipped weeks, which is a matter of convention.",
          "This is usual with an early window or a long skip. Plan a later window or a shorter"
              + " skip in an amended protocol.");
  private static final GateWording IDENTIFIED =
      new GateWording(
          "Identification",
          "A4",
          "The data do not determine a cohort’s θ, or the primary estimate does not exist.",
          "Plan wider bands, a longer anchor or longer quiet windows.");

  private static final GateWording POOLED_WEIGHT =
      new GateWording(
          "Pooled weight",
          "",
          "The bands that passed their gates carry too little of the weight to stand for the whole"
              + " population.",
          "Report any bands that passed one by one, and say which did not.");

  static GateWording of(Gate gate) {
    return switch (gate) {
      case FIXED_COHORT -> FIXED_COHORT;
      case SHARED_ENVIRONMENT -> SHARED_ENVIRONMENT;
      case QUIET_WINDOW -> QUIET_WINDOW;
      case LINEARITY -> LINEARITY;
      case STABILITY -> STABILITY;
      case DRIFT -> DRIFT;
      case TIME_AXIS -> TIME_AXIS;
      case IDENTIFIED -> IDENTIFIED;
      case POOLED_WEIGHT -> POOLED_WEIGHT;
    };
  }

  /** As {@link #of(Gate)}, where this fit gives the gate a rule of its own. */
  static GateWording of(Gate gate, FitMethod fit) {
    if (fit.has(FitFeature.CUMULATIVE_CURVE)) {
      return of(gate);
    } else if (gate == Gate.QUIET_WINDOW) {
      return QUIET_WINDOW.saying(
          "The window is too short or has too few deaths, so θ cannot be trusted.",
          "Plan wider bands, a longer window or longer follow-up.");
    } else if (gate == Gate.LINEARITY) {
      return LINEARITY.saying(
          "A cohort’s hazard rises across the window much faster than the assumed ageing, which no frailty can explain. A fading selection effect would do this.",
          LINEARITY.nextStep);
    }
    return of(gate);
  }

  private GateWording saying(String otherMeaning, String otherStep) {
    return new GateWording(name, assumptions, otherMeaning, otherStep);
  }

  /** What it means when a gate that can also fail only warns. */
  static String warning(Gate gate, FitMethod fit) {
    boolean curve = fit.has(FitFeature.CUMULATIVE_CURVE);
    return switch (gate) {
      case FIXED_COHORT ->
          "some people left a cohort alive, which biases it if they differed from those who stayed.";
      case QUIET_WINDOW ->
          curve
              ? "the model fits a cohort’s cumulative hazard only loosely."
              : "some weeks of the window hold a shock, which matters if the groups did not share it.";
      case LINEARITY ->
          curve
              ? "a cohort’s normalized hazard has a trend in the window, though not enough to fail."
              : "a cohort’s hazard rose faster than the assumed ageing, though not enough to fail.";
      case STABILITY ->
          "a cohort’s θ is so large that it may be fitting something other than frailty.";
      case TIME_AXIS -> "the estimate moves somewhat with the choice of the time origin.";
      case IDENTIFIED ->
          "a cohort’s fit fell back to θ = 0, so its hazard is not corrected for frailty. The table of fits says why.";
      case SHARED_ENVIRONMENT, DRIFT, POOLED_WEIGHT -> of(gate).meaning();
    };
  }

  /** Such as "linearity and drift". */
  static String list(List<Gate> gates) {
    return Words.list(gates.stream().map(Names::gate).toList());
  }

  static List<Gate> withVerdict(Comparison comparison, Verdict verdict) {
    return Stream.of(Gate.values())
        .filter(gate -> comparison.gates().verdicts().get(gate) == verdict)
        .toList();
  }

  /** Such as "Drift (A5)". */
  String title() {
    return assumptions.isEmpty() ? name : name + " (" + assumptions + ")";
  }
}
