package kcor.web.builder;

import java.util.Map;

/** The glossary's entry for each field that uses one of its words. */
final class HelpTopics {
  private static final Map<String, String> ENTRIES =
      Map.ofEntries(
          Map.entry("data.columns.week", "layout"),
          Map.entry("data.columns.time", "layout"),
          Map.entry("kcor.enrollment", "enrollment"),
          Map.entry("kcor.birthYears.from", "band"),
          Map.entry("kcor.comparisons[1].numerator", "comparison"),
          Map.entry("kcor.quietWindow.from", "quiet-window"),
          Map.entry("kcor.horizon", "horizon"),
          Map.entry("kcor.estimand", "estimand"),
          Map.entry("kcor.fit", "fit"),
          Map.entry("kcor.anchorWeeks", "anchor-weeks"),
          Map.entry("kcor.controls.randomSplit[1].band", "control"),
          Map.entry("_exploratory", "gates"),
          Map.entry("_weights", "time-weight"),
          Map.entry("_maxCombo", "max-combo"),
          Map.entry("_ties", "ties"),
          Map.entry("weightedCox.strata", "strata"),
          Map.entry("data.columns.entry", "delayed-entry"),
          Map.entry("data.columns.weight", "case-weight"),
          Map.entry("frailtyAdjustment.twinRecurrence.estimate", "twin-recurrence"),
          Map.entry("_families", "frailty"));

  private HelpTopics() {}

  /** The entry's anchor; empty for none. */
  static String of(Field field) {
    return ENTRIES.getOrDefault(field.name(), "");
  }
}
