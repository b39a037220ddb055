package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.ONE_OF;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;
import static kcor.web.builder.Field.Kind.WORDS;

import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;

/** The questions of a KCOR analysis. */
final class KcorSteps {
  static final String SIMULATION = "kcor.controls.operatingCharacteristics";
  static final String SIMULATE = "_simulate";
  static final String WINDOW = "kcor.quietWindow";
  static final String BIRTH_YEARS = "kcor.birthYears";

  private static final Group ENROLLMENT =
      Group.of(
          Field.of(
                  WORDS,
                  "kcor.enrollment",
                  "Enrollment week",
                  "An ISO week such as 2021-24, or a date such as 2021-06-14. Put commas between several.")
              .offering(Offer.WEEKS)
              .needed());

  private static final Group BANDS =
      Group.named(
          "Birth years",
          "Groups are compared within bands, so that like ages meet. With no years, the result is not adjusted for age.",
          Field.of(NUMBER, BIRTH_YEARS + ".from", "First birth year", "")
              .offering(Offer.BIRTH_YEARS),
          Field.of(NUMBER, BIRTH_YEARS + ".to", "Last birth year", "").offering(Offer.BIRTH_YEARS),
          Field.of(NUMBER, BIRTH_YEARS + ".band", "Years in a band", "").starting("10"));

  private static final Group COMPARISONS =
      Group.rows(
          "kcor.comparisons",
          "Comparison",
          "Write groups as the data do. A ratio above 1 means a higher cumulative hazard than in the reference group. The report leads with the first; empty a row to drop it.",
          group("numerator", "Group"),
          group("denominator", "Reference group"));

  private static final String FIXED =
      "People are put into groups in the enrollment week, and never change group.";

  static final Step COHORTS =
      Step.of("The cohorts", FIXED, ENROLLMENT, BANDS, COMPARISONS, CommonSteps.LABELS);

  static final Step PLANNED_COHORTS = Step.of("The cohorts", FIXED, ENROLLMENT, BANDS, COMPARISONS);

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
                  TEXT,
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
                      "The report shows all three, and leads with this one.")
                  .choosing(
                      new Option(
                          "anchored",
                          "Anchored ratio",
                          "Suits an effect that starts after the first weeks. It removes the difference seen in those weeks, and misleads if that difference fades."),
                      new Option(
                          "windowReferenced",
                          "Window-referenced ratio",
                          "Suits an effect that is over by the quiet window. It removes the difference seen there, and with it any lasting effect."),
                      new Option(
                          "ratio",
                          "Plain ratio",
                          "Suits groups that were alike to begin with. It keeps any lasting difference between them, selection included."))
                  .needed()),
          Group.of(
              Field.of(
                      ONE_OF,
                      "kcor.fit",
                      "Fit of frailty",
                      "The report also gives what the other two would say.")
                  .choosing(
                      new Option(
                          "cumulative",
                          "Cumulative fit (KCOR 6.0)",
                          "Suits reproducing published values. A wave or an effect before the window leaks into it."),
                      new Option(
                          "window",
                          "Window fit",
                          "Suits a wave or an effect that is over before a long window. Its intervals are wider, and an effect within the window misleads it."),
                      new Option(
                          "kcor7",
                          "KCOR 7.6",
                          "Suits short quiet spells between waves, or comparing with the method’s authors. Anything in the anchor weeks misleads it."))
                  .starting("cumulative")));

  static final Group MORE_WINDOWS =
      Group.rows(
          "_windows",
          "Further quiet window",
          "Windows may not overlap.",
          Field.week("from", "Window’s first week", "").needed(),
          Field.week("to", "Window’s last week", "").needed(),
          Field.of(TEXT, "justification", "Why it is quiet", ""));

  static final Step PERIODS =
      Step.optional(
          "More windows, and named periods",
          "",
          MORE_WINDOWS,
          Group.rows(
              "kcor.periods",
              "Period",
              "The report gives the rate ratio in each, such as an epidemic wave.",
              Field.of(TEXT, "name", "Period’s name", "").needed(),
              Field.week("from", "Period’s first week", "").needed(),
              Field.week("to", "Period’s last week", "").needed()));

  static final Step FOLLOW_UP =
      Step.optional(
          "Follow-up and dose groups",
          "",
          Group.of(
              Field.week(
                  "data.followUpEnd",
                  "Last week of follow-up",
                  "Set it to drop late weeks in which deaths are still being reported. Otherwise all are used."),
              Field.of(
                  NUMBER,
                  "data.maxDose",
                  "Highest dose group",
                  "With 2, people who had three or more doses join group 2.")));

  static final Step FIT =
      Step.optional(
          "Anchor, ageing and waves",
          "",
          Group.of(
              Field.of(NUMBER, "kcor.skipWeeks", "Weeks to skip"),
              Field.of(NUMBER, "kcor.anchorWeeks", "Anchor weeks")),
          Group.of(
              Field.of(
                  NUMBER,
                  "kcor.ageingRate",
                  "Ageing rate",
                  "For the window fit and KCOR 7.6: the rise of the log hazard with age, a year."),
              Field.of(MENU, "kcor.hazard", "Weekly hazard", "KCOR 7.6 needs the exact one.")
                  .choosing(
                      item("", "As the fit has it"),
                      item("midpoint", "Midpoint"),
                      item("exact", "Exact"))),
          Group.named(
              "Wave correction",
              "For KCOR 7.6: corrects an epidemic wave for falling harder on the frail, by a power α of frailty.",
              Field.week("kcor.waveCorrection.from", "Wave’s first week", ""),
              Field.week("kcor.waveCorrection.to", "Wave’s last week", ""),
              Field.of(NUMBER, "kcor.waveCorrection.alpha", "Power α", "")));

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
                      item("", "Only those deaths (the default)"),
                      item("excluding", "All deaths but those"))),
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

  /** Writes what no one field says. */
  static void write(Answers answers, Draft draft) {
    if (!answers.all(SIMULATE).isEmpty()) {
      draft.section(SIMULATION, SIMULATE);
    }
    if (answers.all(BIRTH_YEARS + ".from").isEmpty()
        && answers.all(BIRTH_YEARS + ".to").isEmpty()) {
      draft.remove(BIRTH_YEARS);
    }
    if (answers.text("kcor.fit").equals("kcor7") && answers.all("kcor.hazard").isEmpty()) {
      draft.put("kcor.hazard", "exact");
    }
    if (answers.rows(MORE_WINDOWS) > 0) {
      draft.remove(WINDOW).ifPresent(first -> draft.add(WINDOW, first, WINDOW + ".from"));
      answers
          .filledRows(MORE_WINDOWS)
          .forEach(row -> draft.add(WINDOW, answers.entries(row), row.get(0).name()));
    }
  }

  private static Field group(String name, String label) {
    return Field.of(WORD, name, label, "").offering(Offer.GROUPS).needed();
  }
}
