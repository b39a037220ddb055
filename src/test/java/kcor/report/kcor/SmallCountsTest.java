package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A minimum cell count hides the same in every output. A run without one finds it all. */
class SmallCountsTest {
  private static final String PROTOCOL =
      ModelCounts.PROTOCOL
          + """
            enrollment: [2021-24]
            birthYears: {from: 1930, to: 1959, band: 10}
            comparisons: [{numerator: 1, denominator: 0}]
          title: One cohort is small
          """;

  private static PrintedRun open;
  private static PrintedRun masked;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    // 877 people, of whom 7 die in each of 51 weeks: 357 in all, and 231 in the window's 33.
    Path counts =
        new ModelCounts()
            .add(1930, "0", 900_000, t -> 0.004)
            .add(1930, "1", 800_000, t -> 0.0031)
            .add(1940, "0", 700_000, t -> 0.002)
            .add(1940, "1", 612_345, t -> 0.0017)
            .add(1950, "0", 400_000, t -> 0.001)
            .add(1950, "1", 877, t -> 7.0 / (877 - 7 * t))
            .writeIn(folder);
    open = PrintedRun.of(PROTOCOL, counts);
    masked = PrintedRun.of(PROTOCOL + "report: {minimumCellCount: 900}\n", counts);
  }

  @Test
  void smallCountsAreInNoOutput() throws IOException {
    Set<Double> small = Set.of(877.0, 357.0, 231.0);

    assertThat(open.row("The cohorts", "Group 1", "1950–1959")).contains("877", "357");
    assertThat(open.outputsWith(Set.of(231.0)))
        .contains("report.html", "report.pdf", "results.xlsx", "results.json")
        .anyMatch(name -> name.endsWith(".csv"));
    assertThat(masked.outputsWith(small)).isEmpty();
  }

  @Test
  void norIsTheCountThatWouldGiveOneBackFromTheTotal() throws IOException {
    assertThat(open.outputsWith(Set.of(612_345.0))).contains("report.pdf", "results.json");
    assertThat(masked.outputsWith(Set.of(612_345.0))).isEmpty();
    assertThat(masked.row("The cohorts", "Group 1", "1930–1939")).contains("800,000");
  }

  @Test
  void norIsAFitToSoFewDeaths() throws IOException {
    double k =
        open.sheets().entrySet().stream()
            .filter(sheet -> sheet.getKey().endsWith("Gamma-frailty fits"))
            .flatMap(sheet -> sheet.getValue().stream())
            .filter(row -> row.subList(0, 2).equals(List.of("Group 1", "1950–1959")))
            .mapToDouble(row -> (Double) row.get(2))
            .findFirst()
            .orElseThrow();

    assertThat(masked.outputsWith(Set.of(k))).isEmpty();
    assertThat(masked.row("Gamma-frailty fits", "Group 1", "1950–1959")).startsWith("Masked");
    assertThat(masked.html().selectFirst("pre").text()).contains("YoB=1950,Dose=1,k_hat=,");
  }

  /** 7 of the 877 die each week: 28 in the anchor, and 273 by the horizon. */
  @Test
  void norIsARiskOrARatioOfSuchCounts() throws IOException {
    var sheets = open.sheets();
    Set<Double> telling =
        Stream.of("KCOR risks", "KCOR period ratios", "KCOR four-week ratios")
            .flatMap(name -> sheets.get(name).stream())
            .filter(row -> row.subList(1, 3).equals(List.of("1950", "1")))
            .flatMap(row -> row.stream().filter(Double.class::isInstance).map(Double.class::cast))
            .collect(Collectors.toSet());

    assertThat(telling).anyMatch(value -> Math.abs(value - 273.0 / 877) < 1e-12);
    assertThat(open.outputsWith(telling)).contains("results.json", "results.xlsx");
    assertThat(masked.outputsWith(telling)).isEmpty();
    assertThat(open.outputs().get("report.html")).containsPattern("31\\.1|311\\.3");
    assertThat(masked.outputs().get("report.html")).doesNotContainPattern("\\b(31\\.1|311\\.3)");
  }

  @Test
  void weeklySeriesAreLeftOutOfTablesFiguresAndTextAlternatives() throws IOException {
    var sheets = open.sheets();
    Set<Double> weekly =
        Stream.of("KCOR weekly hazards", "KCOR weekly ratios")
            .flatMap(name -> sheets.get(name).stream())
            .filter(row -> row.contains("2022-22"))
            .flatMap(row -> row.stream().filter(Double.class::isInstance).map(Double.class::cast))
            .filter(value -> value > 10_000 || value != Math.rint(value))
            .collect(Collectors.toSet());

    assertThat(weekly).hasSizeGreaterThan(40);
    assertThat(masked.outputsWith(weekly)).isEmpty();
    assertThat(masked.sheets().keySet()).noneMatch(name -> name.contains("weekly"));
    assertThat(masked.downloads().keySet())
        .filteredOn(name -> name.endsWith(".svg"))
        .isNotEmpty()
        .allMatch(name -> name.matches(".*(forest|heat-map|specifications).*"));
    assertThat(open.outputs().get("report.html")).contains("by calendar week");
    assertThat(masked.outputs().get("report.html")).doesNotContain("by calendar week");
  }

  @Test
  void theEstimatesStay() {
    assertThat(masked.rows("KCOR at the horizon")).isEqualTo(open.rows("KCOR at the horizon"));
  }
}
