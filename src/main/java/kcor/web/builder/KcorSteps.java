package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.ONE_OF;
import static kcor.web.builder.Field.Kind.PARAGRAPH;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;
import static kcor.web.builder.Field.Kind.WORDS;

import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;

/** The questions of a KCOR analysis. */
final class KcorSteps {
  private static final String SIMULATION = "kcor.controls.operatingCharacteristics";

  private static final String SIMULATE = "_simulate";

  private static final Group FOLLOW_UP =
      Group.of(
          Field.week(
              "data.followUpEnd",
              "Last week of follow-up",
              "Set it to drop late weeks in which deaths are still being reported. Otherwise all are used."),
          Field.of(
              NUMBER,
              "data.maxDose",
              "Highest dose group",
              "With 2, people who had three or more doses join group 2."));

  static final Step COUNTS =
      Step.of(
          "The weekly counts",
          "Each row is one week of one cohort. Name the column that holds each of these.",
          Group.of(
              Field.column("week", "Week column", "The week that the row describes.")
                  .starting("ISOweekDied")
                  .needed(),
              Field.column("birthYear", "Birth year column", "A year, or the first year of a band.")
                  .starting("YearOfBirth")
                  .needed()),
          Group.of(
              Field.column(
                      "group",
                      "Group column",
                      "The group, fixed at enrollment, such as the number of doses.")
                  .starting("Dose")
                  .needed()),
          Group.of(
              Field.column("atRisk", "At-risk column", "People alive at the start of the week.")
                  .starting("Alive")
                  .needed(),
              Field.column("deaths", "Deaths column", "Deaths during the week.")
                  .starting("Dead")
                  .needed()),
          FOLLOW_UP,
          CommonSteps.SOURCE);

  static final Step RECORDS =
      Step.of(
          "The records",
          "Each row is one person. The Czech registry and the KCOR record format are recognized: for those, leave the columns empty.",
          Group.named(
              "Age",
              "Name a column of birth years, or a column of ages and the year in which they were taken.",
              Field.column("birthYear", "Birth year column", ""),
              Field.column("age", "Age column", ""),
              Field.of(NUMBER, "data.ageYear", "Year of the ages", "")),
          Group.named(
              "Group",
              "Name the dose dates, so that a person's group is the number of doses before enrollment, or a column that gives the group.",
              Field.of(
                      LINES,
                      "data.columns.doses",
                      "Dose date columns",
                      "First to last, one a line.")
                  .offering(Offer.COLUMNS),
              Field.column("group", "Group column", "It must be known at enrollment.")),
          Group.of(
              Field.column("death", "Death column", "The date or week of death, from any cause."),
              Field.column("censor", "Censoring column", "When follow-up ended without death.")),
          Group.of(
              Field.column(
                  "id", "Id column", "If you name it, a person who appears twice is an error.")),
          FOLLOW_UP,
          CommonSteps.SOURCE);

  static final Step COHORTS =
      Step.of(
          "The cohorts",
          "People are put into groups in the enrollment week, and never change group.",
          Group.of(
              Field.of(
                      WORDS,
                      "kcor.enrollment",
                      "Enrollment week",
                      "An ISO week such as 2021-24, or a date such as 2021-06-14. Put commas between several.")
                  .offering(Offer.WEEKS)
                  .needed()),
          Group.named(
              "Birth years",
              "Groups are compared within bands of birth years, so that like ages meet.",
              Field.of(NUMBER, "kcor.birthYears.from", "First birth year", "")
                  .offering(Offer.BIRTH_YEARS)
                  .needed(),
              Field.of(NUMBER, "kcor.birthYears.to", "Last birth year", "")
                  .offering(Offer.BIRTH_YEARS)
                  .needed(),
              Field.of(NUMBER, "kcor.birthYears.band", "Years in a band", "")
                  .starting("10")
                  .needed()),
          Group.rows(
              "kcor.comparisons",
              "Comparison",
              "Write groups as the data do. A ratio above 1 means a higher cumulative hazard than in the reference group.",
              group("numerator", "Group"),
              group("denominator", "Reference group")));

  static final Step ESTIMATE =
      Step.of(
          "The estimate",
          "Choose these from what you know of the period, before you look at deaths by group.",
          Group.named(
              "Quiet window",
              "The weeks in which frailty is fitted. They must be free of epidemic waves and of any effect under study. The KCOR paper uses 2022-24 to 2024-16.",
              Field.week("kcor.quietWindow.from", "First quiet week", "").needed(),
              Field.week("kcor.quietWindow.to", "Last quiet week", "").needed()),
          Group.of(
              Field.of(
                  PARAGRAPH,
                  "kcor.quietWindow.justification",
                  "Why these weeks are quiet",
                  "A reviewer will ask. The report prints your answer.")),
          Group.of(
              Field.week(
                      "kcor.horizon",
                      "Horizon",
                      "The week at which the ratios are read, such as 2023-01.")
                  .needed()),
          Group.of(
              Field.of(
                      ONE_OF,
                      "kcor.estimand",
                      "Primary estimate",
                      "The report shows both, and leads with this one.")
                  .choosing(
                      new Option(
                          "anchored",
                          "Anchored ratio",
                          "Set to 1 at the end of the anchor weeks. It removes a lasting difference in level, and with it any effect already present then."),
                      new Option(
                          "ratio",
                          "Plain ratio",
                          "Keeps any lasting difference in level between the groups, selection included."))
                  .needed()),
          Group.of(
              Field.of(NUMBER, "kcor.skipWeeks", "Weeks to skip"),
              Field.of(NUMBER, "kcor.anchorWeeks", "Anchor weeks")));

  private static final Group EFFECT =
      Group.named(
          "Simulated effect",
          "The hazard of each comparison's first group is multiplied, from the week after the anchor to the horizon unless you name other weeks.",
          Field.of(NUMBER, SIMULATION + ".effect.multiplier", "Factor on the hazard", ""),
          Field.of(WORD, SIMULATION + ".effect.from", "First week of the effect", ""),
          Field.of(WORD, SIMULATION + ".effect.to", "Last week of the effect", ""));

  static final Step CONTROLS =
      Step.optional(
          "Controls",
          "Checks of the method on these very data. They are reported beside the estimates.",
          Group.rows(
              "kcor.controls.randomSplit",
              "Random split",
              "A cohort is split at random and compared with itself, so the ratio should be near 1. Give a band's first year, or the word all.",
              Field.of(WORD, "band", "Band", "").needed(),
              group("group", "Group to split")),
          Group.rows(
              "kcor.controls.ageShift",
              "Age shift",
              "Two bands of one group are compared, so the anchored ratio should be near 1. Give each band's first year.",
              group("group", "Within group"),
              Field.of(NUMBER, "numerator", "One band", "").needed(),
              Field.of(NUMBER, "denominator", "The other band", "").needed()),
          Group.named(
              "Control outcome",
              "The same analysis on a second column of deaths, from a cause that the exposure should not affect.",
              Field.of(TEXT, "kcor.controls.controlOutcome.column", "Control column", "")
                  .offering(Offer.COLUMNS),
              Field.of(MENU, "kcor.controls.controlOutcome.use", "Deaths to analyse", "")
                  .choosing(
                      item("", "Only those deaths"), item("excluding", "All deaths but those"))),
          Group.of(
              Field.of(ANY_OF, SIMULATE, "Simulation", "")
                  .choosing(
                      new Option(
                          "yes",
                          "Run this protocol on simulated cohorts of the same sizes",
                          "Shows how often it would report, and how often it would be right, with and without an effect. It takes longer."))),
          EFFECT);

  static final Step PLAN =
      Step.of(
          "The cohorts you expect",
          "Your protocol is run on simulated cohorts like these, with and without an effect, to show how often it reports, and how often it is right.",
          Group.rows(
              SIMULATION + ".assumed",
              "Cohort",
              "One for each band and each group compared. Give the band's first year. A weekly hazard of 0.0002 is about 1% a year; a frailty variance of 0 means that all are alike.",
              Field.of(NUMBER, "band", "Band", "").needed(),
              Field.of(WORD, "group", "Group label", "").needed(),
              Field.of(NUMBER, "size", "People", "").needed(),
              Field.of(NUMBER, "k", "Weekly hazard", "").needed(),
              Field.of(NUMBER, "theta", "Frailty variance", "").needed()),
          EFFECT,
          Group.of(Field.of(NUMBER, SIMULATION + ".dataSets", "Simulated data sets")));

  private KcorSteps() {}

  /** Asks for the simulation even where none of its settings was given. */
  static void write(Answers answers, Draft draft) {
    if (!answers.all(SIMULATE).isEmpty()) {
      draft.section(SIMULATION, SIMULATE);
    }
  }

  private static Field group(String name, String label) {
    return Field.of(WORD, name, label, "").offering(Offer.GROUPS).needed();
  }
}
