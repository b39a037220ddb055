package kcor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import kcor.simulation.CohortModel;
import kcor.simulation.Frailty;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Simulated weekly counts with the shape and size of the Czech registry's, and their protocol. */
record NationalStudy(Path protocol, Path data) {
  static final int REPLICATES = 2000;

  private static final IsoWeek LAST_WEEK = IsoWeek.of(2024, 40);
  private static final int STRATUM_YEARS = 5;
  private static final String PROTOCOL =
      """
      format: 1
      title: A simulated national study
      data: {layout: counts}
      uncertainty: {replicates: %s}
      kcor:
        enrollment: %s
        birthYears: {from: %s, to: %s, band: 10}
        comparisons: [%s]
        horizon: 2023-01
        estimand: anchored
      """;

  /** An enrollment, and the share of people at each dose. */
  private record Enrollment(IsoWeek week, double... shares) {}

  /** One enrollment, four bands and three pairs of doses: 18 comparisons. */
  static NationalStudy ofTheOld(int replicates, Path scratch, String... kcorKeys)
      throws IOException {
    String pairs = String.join(", ", pair(1, 0), pair(2, 0), pair(2, 1));
    return write(
        PROTOCOL.formatted(replicates, "[2021-24]", 1930, 1969, pairs)
            + String.join("\n", kcorKeys).indent(2),
        counts(1930, 1964, new Enrollment(IsoWeek.of(2021, 24), 0.3, 0.2, 0.5)),
        scratch);
  }

  /** Two enrollments, nine bands, and each of four doses against none: 88 comparisons. */
  static NationalStudy whole(int replicates, Path scratch) throws IOException {
    String pairs =
        IntStream.rangeClosed(1, 4)
            .mapToObj(dose -> pair(dose, 0))
            .collect(Collectors.joining(", "));
    return write(
        PROTOCOL.formatted(replicates, "[2021-24, 2022-06]", 1920, 2009, pairs),
        counts(
            1920,
            2009,
            new Enrollment(IsoWeek.of(2021, 24), 0.45, 0.25, 0.3, 0.0001, 0.0001),
            new Enrollment(IsoWeek.of(2022, 6), 0.3, 0.02, 0.25, 0.43, 0.0001)),
        scratch);
  }

  private static String pair(int numerator, int denominator) {
    return "{numerator: " + numerator + ", denominator: " + denominator + "}";
  }

  private static String counts(int from, int to, Enrollment... enrollments) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    StringBuilder rows = new StringBuilder("Enrollment,ISOweekDied,YearOfBirth,Dose,Alive,Dead\n");
    for (Enrollment enrollment : enrollments) {
      for (int born = from; born <= to; born += STRATUM_YEARS) {
        for (int dose = 0; dose < enrollment.shares().length; dose++) {
          append(rows, enrollment.week(), born, dose, model(enrollment, born, dose).draw(random));
        }
      }
    }
    return rows.toString();
  }

  /** Mortality doubles in eight years of age, and is higher and more varied with no dose. */
  private static CohortModel model(Enrollment enrollment, int born, int dose) {
    double people = 700_000 / (1 + Math.exp((1945 - born) / 6.0)) * enrollment.shares()[dose];
    double hazard = 0.0025 * Math.pow(2, (1930 - born) / 8.0) * (dose == 0 ? 2 : 1);
    int weeks = LAST_WEEK.weeksSince(enrollment.week()) + 1;
    return CohortModel.of(
        Math.round(people) + 1, new Frailty.Gamma(dose == 0 ? 2 : 0.5), weeks, t -> hazard);
  }

  private static void append(
      StringBuilder rows, IsoWeek start, int born, int dose, CohortCounts counts) {
    for (int t = 0; t < counts.weeks(); t++) {
      List<?> cells = List.of(start, start.plus(t), born, dose, counts.atRisk(t), counts.deaths(t));
      rows.append(cells.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }
  }

  private static NationalStudy write(String protocol, String counts, Path scratch)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "study");
    return new NationalStudy(
        Files.writeString(folder.resolve("study.yaml"), protocol),
        Files.writeString(folder.resolve("counts.csv"), counts));
  }

  /** The command line that runs it. */
  Object[] arguments() {
    return new Object[] {
      "run", "--protocol", protocol, "--data", data, "--out", protocol.resolveSibling("out")
    };
  }
}
