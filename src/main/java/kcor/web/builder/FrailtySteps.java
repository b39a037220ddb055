package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.Map;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The questions of a frailty adjustment. */
final class FrailtySteps {
  private static final String KEY = "frailtyAdjustment.";

  /** The published example of Stensrud (2018), which a button puts in the form. */
  static final String EXAMPLE =
      """
      format: 1
      title: ADH1B variant and mortality at age 75, adjusted for survival bias
      frailtyAdjustment:
        hazardRatio: {estimate: 0.68, lower: 0.54, upper: 0.87}
        twinRecurrence: {estimate: 1.27, lower: 1.20, upper: 1.34}
        survival: {estimate: 0.56}
        families:
          - {family: gamma}
          - {family: inverseGaussian}
          - {family: hougaard, m: -0.125}
          - {family: compoundPoisson, nonSusceptible: 0.1}
        instrument: {effectOnExposure: -2.4424, unit: drinks a week}
      uncertainty: {replicates: 20000}
      """;

  static final Field FAMILIES =
      Field.of(
              ANY_OF,
              "_families",
              "Frailty distributions",
              "The true one is unknown, so try several. The first one ticked is the primary one.")
          .choosing(
              new Option(
                  "gamma", "Gamma", "The usual choice: survivors stay as varied as they began."),
              new Option("inverseGaussian", "Inverse Gaussian", "Survivors grow more alike."),
              new Option(
                  "hougaard", "Hougaard", "A family that spans those two, with the shape below."),
              new Option(
                  "compoundPoisson",
                  "Compound Poisson",
                  "A share of people, given below, has no risk at all."))
          .starting("gamma", "inverseGaussian");
  private static final Field SHAPE = Field.of(NUMBER, "_m", "Hougaard shape", "Between −1 and 0.");
  private static final Field NON_SUSCEPTIBLE =
      Field.of(NUMBER, "_nonSusceptible", "Share with no risk", "Between 0 and 1.");
  static final Map<String, Field> PARAMETERS =
      Map.of("hougaard", SHAPE, "compoundPoisson", NON_SUSCEPTIBLE);

  private static final Group TWINS =
      Group.named(
          "Twin recurrence",
          "How much likelier an identical twin is to survive to that age if the co-twin did. It measures how much people differ in frailty.",
          figure("twinRecurrence.estimate", "Twin ratio"),
          figure("twinRecurrence.lower", "Lower limit"),
          figure("twinRecurrence.upper", "Upper limit"));
  private static final Field VARIANCE =
      Field.of(
          NUMBER,
          KEY + "frailtyVariance.estimate",
          "Frailty variance",
          "If you know it, give it in place of the twin ratio.");

  static final Step FIGURES =
      Step.of(
          "The published figures",
          "Limits are those of 95% intervals, and may be left empty.",
          Group.of(CommonSteps.TITLE),
          Group.named(
              "Hazard ratio",
              "The ratio observed among those who survived to some age.",
              figure("hazardRatio.estimate", "Hazard ratio").needed(),
              figure("hazardRatio.lower", "Lower limit"),
              figure("hazardRatio.upper", "Upper limit")),
          TWINS,
          Group.of(
              Field.of(
                      NUMBER,
                      KEY + "survival.estimate",
                      "Survival",
                      "The share of the unexposed who survive to that age, between 0 and 1.")
                  .needed(),
              VARIANCE));

  static final Step INSTRUMENT =
      Step.optional(
          "Mendelian randomization",
          "For the ratio of an instrument: the change in exposure that the instrument brings.",
          Group.of(
              figure("instrument.effectOnExposure", "Effect on exposure"),
              Field.of(WORD, KEY + "instrument.unit", "Unit of exposure", "")));

  static final Step OF_COX_ESTIMATE =
      Step.optional(
          "Adjustment for survival bias",
          "A sensitivity analysis of one of the hazard ratios above. Give a twin ratio or a frailty variance.",
          Group.of(
              Field.of(
                      MENU,
                      KEY + "hazardRatioFrom",
                      "Hazard ratio to adjust",
                      "Tick its weight above too. Survival is taken at the median event time.")
                  .choosing(
                      item("", "None"),
                      item("fh(0,0)", "Ordinary Cox model"),
                      item("schemper", "Schemper"),
                      item("xo", "Xu–O'Quigley"))),
          TWINS,
          Group.of(VARIANCE));

  static final Step MORE =
      Step.optional(
          "Distributions, authors and draws",
          "",
          Group.of(FAMILIES),
          Group.of(SHAPE, NON_SUSCEPTIBLE),
          Group.of(CommonSteps.QUESTION),
          Group.of(CommonSteps.AUTHORS),
          Group.of(CommonSteps.REPLICATES.starting("20000")));

  private FrailtySteps() {}

  /** Turns ticks and their parameters into the list of families. */
  static void write(Answers answers, Draft draft) {
    for (String name : answers.all(FAMILIES.name())) {
      ObjectNode family = JsonNodeFactory.instance.objectNode().put("family", name);
      Field parameter = PARAMETERS.getOrDefault(name, FAMILIES);
      answers
          .number(parameter.name())
          .ifPresent(value -> family.put(parameter.name().substring(1), value));
      draft.add(KEY + "families", family, parameter.name());
    }
  }

  private static Field figure(String key, String label) {
    return Field.of(NUMBER, KEY + key, label, "");
  }
}
