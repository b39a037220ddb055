package kcor.web;

import java.nio.file.Path;
import kcor.model.IsoWeek;

/** Small studies that run in a moment. */
public final class Studies {
  public static final String AUTHOR = "Author One";

  private Studies() {}

  /** One band and two groups, with little to draw. */
  public static String protocol(String title) {
    return """
        format: 1
        title: %s
        authors: [%s]
        data: {layout: counts}
        kcor:
          enrollment: [2021-24]
          birthYears: {from: 1940, to: 1949, band: 10}
          comparisons: [{numerator: 1, denominator: 0}]
          quietWindow: {from: 2021-30, to: 2021-40}
          horizon: 2021-40
          estimand: ratio
          sensitivity: {enabled: false}
        uncertainty: {replicates: 10}
        """
        .formatted(title, AUTHOR);
  }

  /** Twenty weeks, in each of which so many of each group's 100,000 die. */
  public static String counts(int weeklyDeaths) {
    StringBuilder csv = new StringBuilder("ISOweekDied,YearOfBirth,Dose,Alive,Dead\n");
    for (int group = 0; group < 2; group++) {
      for (int week = 0; week < 20; week++) {
        csv.append(
            "%s,1940,%s,%s,%s\n"
                .formatted(
                    IsoWeek.of(2021, 24).plus(week),
                    group,
                    100_000 - week * weeklyDeaths,
                    weeklyDeaths));
      }
    }
    return csv.toString();
  }

  public static Upload small(String title, int weeklyDeaths) {
    return new Upload().protocol(protocol(title)).data(counts(weeklyDeaths));
  }

  /** A planning run that would go on for hours, and so is still there when a test looks. */
  public static Upload endless() {
    return new Upload()
        .protocol(
            """
            format: 1
            title: A long simulation
            kcor:
              enrollment: [2021-24]
              birthYears: {from: 1940, to: 1949, band: 10}
              comparisons: [{numerator: 1, denominator: 0}]
              horizon: 2023-01
              estimand: ratio
              controls:
                operatingCharacteristics:
                  dataSets: 2000
                  replicates: 2000
                  assumed:
                    - {band: 1940, group: 0, size: 500000, k: 0.001, theta: 1}
                    - {band: 1940, group: 1, size: 500000, k: 0.001, theta: 1}
            """);
  }

  /**
   * Simulated counts in the shape of the Czech ones: seven five-year bands and three dose groups
   * over 170 weeks. The groups differ in frailty alone, and deaths are the model's, rounded.
   *
   * @param header names the week, its Monday, the birth year, the group, those at risk and deaths
   */
  public static String national(String header) {
    StringBuilder csv = new StringBuilder(header + "\n");
    for (int born = 1930; born <= 1960; born += 5) {
      for (int dose = 0; dose <= 2; dose++) {
        double k = 0.003 * Math.exp(-0.07 * (born - 1930));
        double theta = 2 - 0.6 * dose;
        long alive = 40_000L * (born - 1925) / 5;
        for (int t = 0; t < 170; t++) {
          IsoWeek week = IsoWeek.of(2021, 24).plus(t);
          long dead = Math.round(-alive * Math.expm1(-k / (1 + theta * k * (t + 0.5))));
          csv.append("%s,%s,%s,%s,%s,%s\n".formatted(week, week.monday(), born, dose, alive, dead));
          alive -= dead;
        }
      }
    }
    return csv.toString();
  }

  /** A file of the shipped examples, which are simulated. */
  public static Path example(String name) {
    return Path.of("reports/examples", name);
  }
}
