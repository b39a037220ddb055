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

/** The questions of a frailty adjustment, filled in with the ADH1B example of Stensrud (2018). */
final class FrailtySteps {
  private static final String KEY = "frailtyAdjustment.";

  private static final Field FAMILIES =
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
          .starting("gamma", "inverseGaussian", "hougaard", "compoundPoisson")
          .needed();
  private static final Field SHAPE =
      Field.of(NUMBER, "_m", "Hougaard shape", "Between −1 and 0.").starting("-0.125");
  private static final Field NON_SUSCEPTIBLE =
      Field.of(NUMBER, "_nonSusceptible", "Share with no risk", "Between 0 and 1.").starting("0.1");
  private static final Map<String, Field> PARAMETERS =
      Map.of("hougaard", SHAPE, "compoundPoisson", NON_SUSCEPTIBLE);

  static final Step FIGURES =
      Step.of(
          "The published figures",
          "The form holds the example of Stensrud (2018): a variant of the ADH1B gene and mortality at age 75. Replace its title and figures with yours. Limits are those of 95% intervals, and may be left empty.",
          Group.of(
              CommonSteps.TITLE.starting(
                  "ADH1B variant and mortality at age 75, adjusted for survival bias")),
          Group.named(
              "Hazard ratio",
              "The ratio observed among those who survived to some age.",
              figure("hazardRatio.estimate", "Hazard ratio", "0.68").needed(),
              figure("hazardRatio.lower", "Lower limit", "0.54"),
              figure("hazardRatio.upper", "Upper limit", "0.87")),
          twinRecurrence("1.27", "1.20", "1.34"),
          Group.of(
              Field.of(
                      NUMBER,
                      KEY + "survival.estimate",
                      "Survival",
                      "The share of the unexposed who survive to that age, between 0 and 1.")
                  .starting("0.56")
                  .needed(),
              Field.of(
                  NUMBER,
                  KEY + "frailtyVariance.estimate",
                  "Frailty variance",
                  "If you know it, give it here and empty the twin ratio and its limits.")),
          Group.named(
              "Instrument",
              "For Mendelian randomization: the change in exposure that the instrument brings. Empty both if your ratio is not that of an instrument.",
              figure("instrument.effectOnExposure", "Effect on exposure", "-2.4424"),
              Field.of(WORD, KEY + "instrument.unit", "Unit of exposure", "")
                  .starting("drinks a week")));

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
          twinRecurrence("", "", ""),
          Group.of(
              Field.of(
                  NUMBER,
                  KEY + "frailtyVariance.estimate",
                  "Frailty variance",
                  "In place of the twin ratio.")));

  static final Step MORE =
      Step.optional(
          "Distributions, authors and draws",
          "",
          Group.of(FAMILIES),
          Group.of(SHAPE, NON_SUSCEPTIBLE),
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

  private static Group twinRecurrence(String estimate, String lower, String upper) {
    return Group.named(
        "Twin recurrence",
        "How much likelier an identical twin is to survive to that age if the co-twin did. It measures how much people differ in frailty.",
        figure("twinRecurrence.estimate", "Twin ratio", estimate),
        figure("twinRecurrence.lower", "Lower limit", lower),
        figure("twinRecurrence.upper", "Upper limit", upper));
  }

  private static Field figure(String key, String label, String example) {
    Field field = Field.of(NUMBER, KEY + key, label, "");
    return example.isEmpty() ? field : field.starting(example);
  }
}
