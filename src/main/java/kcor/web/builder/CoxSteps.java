package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.NUMBERS;
import static kcor.web.builder.Field.Kind.WORD;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Problem;
import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The questions of a weighted Cox analysis, alone or beside KCOR. */
final class CoxSteps {
  private static final String WEIGHTS_KEY = "weightedCox.weights";

  private static final Pattern WEIGHT = Pattern.compile("(\\w+)(?:\\((.*)\\))?");
  private static final Map<String, List<String>> PARAMETERS =
      Map.of(
          "fh",
          List.of("rho", "gamma"),
          "mb",
          List.of("cutoff"),
          "step",
          List.of("cutoff", "before", "after"),
          "schemper",
          List.of(),
          "xo",
          List.of());

  static final Field WEIGHTS =
      Field.of(
              ANY_OF,
              "_weights",
              "Time weights",
              "Each gives a hazard ratio and a test. The first one ticked is the primary one, unless you ask for max-combo.")
          .choosing(
              new Option("fh(0,0)", "Ordinary Cox model, fh(0,0)", "Every event counts the same."),
              new Option(
                  "fh(0,1)",
                  "Late differences, fh(0,1)",
                  "Later events count more, as suits a delayed effect."),
              new Option(
                  "fh(1,0)",
                  "Early differences, fh(1,0)",
                  "Earlier events count more, as suits an effect that wanes."),
              new Option(
                  "fh(1,1)", "Middle differences, fh(1,1)", "Events near the median count most."),
              new Option(
                  "schemper",
                  "Schemper",
                  "An average hazard ratio, weighted by survival and corrected for censoring."),
              new Option(
                  "xo",
                  "Xu–O'Quigley",
                  "An average effect over the events that would be seen without censoring."));
  static final Field MAGIRR_BURMAN =
      Field.of(
          NUMBER,
          "_magirrBurman",
          "Magirr–Burman cutoff",
          "Adds a weight that rises modestly until this time, then stays level.");
  static final Field STEP =
      Field.of(
          NUMBER,
          "_step",
          "Step cutoff",
          "Adds a weight that ignores events up to and including this time.");
  static final Field MAX_COMBO =
      Field.of(ANY_OF, "_maxCombo", "Combination test", "")
          .choosing(
              new Option(
                  "yes",
                  "Max-combo of the fh weights ticked above",
                  "Takes the strongest of them and allows for having looked at several. Use it when you cannot say when an effect would show."));
  static final Field MORE_WEIGHTS =
      Field.of(
          LINES,
          "_moreWeights",
          "Further weights",
          "One a line, after those above: fh(ρ,γ), mb(cutoff) or step(cutoff,before,after).");
  static final Field TIES =
      Field.of(
              MENU,
              "_ties",
              "Tied times",
              "Efron’s method is R’s default, and the better one when times are coarse.")
          .choosing(item("efron", "Efron"), item("breslow", "Breslow"))
          .starting("efron");
  private static final Field RMST =
      Field.of(
          NUMBER,
          "weightedCox.rmst.horizon",
          "Restricted mean horizon",
          "Adds the mean survival time up to this time, which needs no proportional hazards.");

  static final Step SUBJECTS =
      Step.of(
          "The columns",
          "",
          Group.named(
              "Each row is one subject",
              "The time is that to the event or to censoring, and there must be two arms.",
              Field.column("time", "Time column", ""),
              Field.column("event", "Event column", "").needed(),
              Field.column("arm", "Arm column", "").needed(),
              Field.of(WORD, "data.timeUnit", "Unit of time", "")),
          Group.of(
              Field.of(
                      WORD,
                      "data.eventValue",
                      "Value that marks an event",
                      "Needed unless the column holds 0 and 1, or true and false.")
                  .offering(Offer.EVENTS),
              Field.of(
                      WORD,
                      "data.reference",
                      "Reference arm",
                      "A ratio above 1 means a higher hazard than in this arm.")
                  .offering(Offer.GROUPS)),
          CommonSteps.LABELS);

  static final Step OTHER_SUBJECTS =
      Step.optional(
          "Delayed entry, dates and other events",
          "",
          Group.of(
              Field.column(
                  "entry",
                  "Entry column",
                  "The time after which a row is at risk, for delayed entry or start–stop rows."),
              Field.column("id", "Id column", "Rows with one id are one subject.")),
          Group.named(
              "Dates in place of a time",
              "The time is then their difference in days. Leave the time column empty.",
              Field.column("start", "Start date column", ""),
              Field.column("end", "End date column", "")),
          Group.of(
              Field.of(
                      LINES,
                      "data.censoredValues",
                      "Values that count as censored",
                      "One a line. Competing events among them make the hazard cause-specific.")
                  .offering(Offer.EVENTS)));

  static final Step ESTIMATES =
      Step.of(
          "The estimates",
          "Choose these before you look at the survival curves.",
          Group.of(WEIGHTS.starting("fh(0,0)")),
          Group.of(MAX_COMBO),
          Group.of(
              Field.of(
                      LINES,
                      "weightedCox.strata",
                      "Strata",
                      "Columns such as the trial’s stratification factors, one a line. Arms are compared within each stratum.")
                  .offering(Offer.COLUMNS)));

  static final Step MORE_ESTIMATES =
      Step.optional(
          "More weights, means and ties",
          "Times are in the data's unit.",
          Group.of(MAGIRR_BURMAN, STEP),
          Group.of(MORE_WEIGHTS),
          Group.of(
              RMST,
              Field.of(
                  NUMBERS,
                  "weightedCox.survivalAt",
                  "Times to tabulate",
                  "Survival and its difference are given at these times. Put commas between them.")),
          Group.of(TIES));

  static final Step CASE_WEIGHTS =
      Step.optional(
          "Case weights",
          "For arms that were not randomized, or rows that stand for several subjects.",
          Group.of(
              Field.of(
                      LINES,
                      "weightedCox.propensity.covariates",
                      "Covariates to balance",
                      "One column a line. They give stabilized propensity weights, and must have been measured before treatment.")
                  .offering(Offer.COLUMNS)),
          Group.of(
              Field.column("weight", "Weight column", "A weight that you have worked out already."),
              Field.of(
                      MENU,
                      "data.weightKind",
                      "Kind of weight",
                      "The two kinds give different intervals.")
                  .choosing(
                      item("", "No weight column"),
                      item("frequency", "Frequency: a count of subjects"),
                      item("sampling", "Sampling: an inverse probability"))));

  static final Step BESIDE_KCOR =
      Step.optional(
          "Cox estimates beside KCOR",
          "Tick a weight to give each pair of cohorts the conventional estimates too. Times are in weeks since enrollment.",
          Group.of(WEIGHTS),
          Group.of(MAX_COMBO),
          Group.of(MAGIRR_BURMAN, STEP),
          Group.of(MORE_WEIGHTS),
          Group.of(RMST, TIES));

  private CoxSteps() {}

  /** Turns ticks, cutoffs and names into the list of weights. */
  static void write(Answers answers, Draft draft, boolean needsWeight) {
    List<String> ticked = answers.all(WEIGHTS.name());
    ticked.forEach(name -> add(name, WEIGHTS, draft));
    answers
        .number(MAGIRR_BURMAN.name())
        .ifPresent(cutoff -> add("mb(" + cutoff + ")", MAGIRR_BURMAN, draft));
    answers.number(STEP.name()).ifPresent(cutoff -> add("step(" + cutoff + ",0,1)", STEP, draft));
    Answers.lines(answers.text(MORE_WEIGHTS.name()))
        .forEach(name -> add(name, MORE_WEIGHTS, draft));
    if (needsWeight && !draft.has(WEIGHTS_KEY)) {
      draft.fault(WEIGHTS.name(), "Choose one.");
    }
    if (draft.has("weightedCox") && !answers.all(TIES.name()).isEmpty()) {
      draft.put("weightedCox.ties", answers.text(TIES.name()));
    }
    if (!answers.all(MAX_COMBO.name()).isEmpty()) {
      List<String> combined = combinable(ticked);
      if (combined.size() < 2) {
        draft.fault(
            MAX_COMBO.name(),
            "Max-combo needs at least two fh weights. Tick another, or untick this.");
      } else {
        combined.forEach(
            name ->
                draft.add(
                    "weightedCox.maxCombo",
                    JsonNodeFactory.instance.stringNode(name),
                    MAX_COMBO.name()));
      }
    }
  }

  /** The ticked weights that the max-combo tick stands for. */
  static List<String> combinable(List<String> ticked) {
    return ticked.stream().filter(name -> name.startsWith("fh")).toList();
  }

  /** Adds a weight by the name that reports give it, such as fh(0,1). */
  private static void add(String name, Field field, Draft draft) {
    Matcher parts = WEIGHT.matcher(name);
    List<String> keys = parts.matches() ? PARAMETERS.get(parts.group(1)) : null;
    List<Optional<BigDecimal>> values =
        keys == null || parts.group(2) == null
            ? List.of()
            : Answers.words(parts.group(2)).stream().map(Answers::parse).toList();
    if (keys == null
        || values.size() != keys.size()
        || values.contains(Optional.<BigDecimal>empty())) {
      draft.fault(
          field.name(),
          Problem.quote(name) + " is not a weight. Write one such as fh(0.5,0) or step(6,1,0).");
      return;
    }
    ObjectNode weight = JsonNodeFactory.instance.objectNode().put("scheme", parts.group(1));
    for (int i = 0; i < keys.size(); i++) {
      weight.put(keys.get(i), values.get(i).orElseThrow());
    }
    draft.add(WEIGHTS_KEY, weight, field.name());
  }
}
