package kcor.simulation;

import java.util.Locale;

/** The text of the protocol that a scenario is judged under. */
public final class ScenarioProtocol {
  private static final String HEAD =
      """
      format: 1
      title: "Simulated data: %s"
      question: Do depletion-neutralized cumulative hazards differ between the two simulated groups?
      data:
        source: "%s"
      """;
  private static final String COUNTS = "  layout: counts\n";
  private static final String RECORDS =
      """
        layout: records
        columns: {id: Id, birthYear: YearOfBirth, group: Dose, death: DateOfDeath}
        followUpEnd: %s
      """;
  private static final String LABELS = "  labels: {0: Unexposed, 1: Exposed}\n";
  private static final String KCOR =
      """
      kcor:
        enrollment: [%s]
        birthYears: {from: %d, to: %d, band: %d}
        comparisons:
          - {numerator: %s, denominator: %s}
        quietWindow:
          from: %s
          to: %s
          justification: The scenario fixes this window.
        skipWeeks: %d
        anchorWeeks: %d
        horizon: %s
        estimand: anchored
      """;
  private static final String CONTROLS =
      """
        controls:
          ageShift:
            - {group: %1$s, numerator: %3$d, denominator: %2$d}
          randomSplit:
            - {band: %2$d, group: %1$s}
      """;

  private ScenarioProtocol() {}

  /**
   * The protocol for weekly counts. It ends in its {@code kcor} section, so more keys can follow.
   *
   * @param source where the data come from, without quotes or backslashes
   */
  public static String forCounts(Scenario scenario, String source) {
    return text(scenario, source, COUNTS);
  }

  /** The same protocol for one row a person. */
  public static String forRecords(Scenario scenario, String source) {
    int lastWeek = scenario.parameters().whole(Parameter.WEEKS) - 1;
    return text(scenario, source, fill(RECORDS, SimulatedStudy.ENROLLMENT.plus(lastWeek)));
  }

  private static String text(Scenario scenario, String source, String layout) {
    SimulatedStudy study = scenario.study();
    int oldest = study.birthYears().from();
    String kcor =
        fill(
            KCOR,
            SimulatedStudy.ENROLLMENT,
            oldest,
            study.birthYears().to(),
            SimulatedStudy.BAND_WIDTH,
            SimulatedStudy.NUMERATOR,
            SimulatedStudy.DENOMINATOR,
            study.week(Parameter.WINDOW_FROM),
            study.week(Parameter.WINDOW_TO),
            scenario.parameters().whole(Parameter.SKIP_WEEKS),
            scenario.parameters().whole(Parameter.ANCHOR_WEEKS),
            study.week(Parameter.HORIZON));
    String controls =
        study.truths().size() > 1
            ? fill(CONTROLS, SimulatedStudy.DENOMINATOR, oldest, oldest + SimulatedStudy.BAND_WIDTH)
            : "";
    boolean example = scenario.family() == Scenario.Family.EXAMPLE;
    String title = example ? scenario.title() : scenario.name() + " scenario";
    return fill(HEAD, title, source) + layout + (example ? LABELS : "") + kcor + controls;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
