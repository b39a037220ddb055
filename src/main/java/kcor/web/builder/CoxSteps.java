package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.NUMBERS;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.List;
import java.util.Map;
import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The questions of a weighted Cox analysis, alone or beside KCOR. */
final class CoxSteps {
  private static final String WEIGHTS_KEY = "weightedCox.weights";

  /** Rho and gamma, by the name that a protocol gives the weight. */
  private static final Map<String, List<Integer>> FLEMING_HARRINGTON =
      Map.of(
          "fh(0,0)",
          List.of(0, 0),
          "fh(0,1)",
          List.of(0, 1),
          "fh(1,0)",
          List.of(1, 0),
          "fh(1,1)",
          List.of(1, 1));

  private static final Field WEIGHTS =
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
  private static final Field MAGIRR_BURMAN =
      Field.of(
          NUMBER,
          "_magirrBurman",
          "Magirr–Burman cutoff",
          "Adds a weight that rises modestly until this time, then stays level.");
  private static final Field STEP =
      Field.of(
          NUMBER,
          "_step",
          "Step cutoff",
          "Adds a weight that ignores events up to and including this time.");
  private static final Field MAX_COMBO =
      Field.of(ANY_OF, "_maxCombo", "Combination test", "")
          .choosing(
              new Option(
                  "yes",
                  "Max-combo of the fh weights ticked above",
                  "Takes the strongest of them and allows for having looked at several. Use it when you cannot say when an effect would show."));
  private static final Field RMST =
      Field.of(
          NUMBER,
          "weightedCox.rmst.horizon",
          "Restricted mean horizon",
          "Adds the mean survival time up to this time, which needs no proportional hazards.");

  static final Step SUBJECTS =
      Step.of(
          "The subjects",
          "Each row is one subject, with a time, an event and one of two arms.",
          Group.of(
              Field.column("time", "Time column", "Time to the event or to censoring.").needed(),
              Field.of(WORD, "data.timeUnit", "Unit of time", "For the report, such as months.")),
          Group.of(
              Field.column("event", "Event column", "Whether the event happened.").needed(),
              Field.of(
                      WORD,
                      "data.eventValue",
                      "Value that marks an event",
                      "Needed unless the column holds 0 and 1, or true and false.")
                  .offering(Offer.EVENTS)),
          Group.of(
              Field.column("arm", "Arm column", "The two arms to compare.").needed(),
              Field.of(
                      WORD,
                      "data.reference",
                      "Reference arm",
                      "A ratio above 1 means a higher hazard than in this arm.")
                  .offering(Offer.GROUPS)),
          CommonSteps.SOURCE);

  static final Step ESTIMATES =
      Step.of(
          "The estimates",
          "Choose the weights before you look at the survival curves. Times are in the data's unit.",
          Group.of(WEIGHTS.starting("fh(0,0)").needed()),
          Group.of(MAX_COMBO),
          Group.of(MAGIRR_BURMAN, STEP),
          Group.of(
              RMST,
              Field.of(
                  NUMBERS,
                  "weightedCox.survivalAt",
                  "Times to tabulate",
                  "Survival and its difference are given at these times. Put commas between them.")));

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
          Group.of(RMST));

  private CoxSteps() {}

  /** Turns ticks and cutoffs into the list of weights. */
  static void write(Answers answers, Draft draft) {
    List<String> ticked = answers.all(WEIGHTS.name());
    for (String name : ticked) {
      List<Integer> powers = FLEMING_HARRINGTON.get(name);
      ObjectNode weight =
          powers == null
              ? scheme(name)
              : scheme("fh").put("rho", powers.get(0)).put("gamma", powers.get(1));
      draft.add(WEIGHTS_KEY, weight, WEIGHTS.name());
    }
    answers
        .number(MAGIRR_BURMAN.name())
        .ifPresent(
            cutoff ->
                draft.add(WEIGHTS_KEY, scheme("mb").put("cutoff", cutoff), MAGIRR_BURMAN.name()));
    answers
        .number(STEP.name())
        .ifPresent(
            cutoff ->
                draft.add(
                    WEIGHTS_KEY,
                    scheme("step").put("cutoff", cutoff).put("before", 0).put("after", 1),
                    STEP.name()));
    if (!answers.all(MAX_COMBO.name()).isEmpty()) {
      List<String> combined = ticked.stream().filter(FLEMING_HARRINGTON::containsKey).toList();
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

  private static ObjectNode scheme(String name) {
    return JsonNodeFactory.instance.objectNode().put("scheme", name);
  }
}
