package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kcor.OutsideData;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A withheld comparison's ratios reach no output. A run that shows them says what to look for. */
class WithholdingTest {
  private static final String PROTOCOL =
      ModelCounts.PROTOCOL
          + """
            enrollment: [2021-24]
            birthYears: {from: 1930, to: 1959, band: 10}
            comparisons: [{numerator: 1, denominator: 0}]
            periods: [{name: Winter, from: 2021-48, to: 2022-08}]
          title: One band drifts
          """;
  private static final List<String> RATIO_SHEETS =
      List.of(
          "KCOR intervals",
          "KCOR variants",
          "KCOR weekly ratios",
          "KCOR reference checks",
          "KCOR period ratios",
          "KCOR four-week ratios",
          "KCOR other fits");

  private static PrintedRun enforced;
  private static PrintedRun exploratory;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    Path counts =
        new ModelCounts()
            .add(1930, "0", 900_000, t -> 0.004)
            .add(1930, "1", 800_000, t -> 0.0031)
            .add(1940, "0", 700_000, t -> 0.002)
            .add(1940, "1", 600_000, t -> 0.0017)
            .add(1950, "0", 400_000, t -> 0.0001)
            .add(1950, "1", 50_000, t -> 0.0023 * (1 + 0.3 * t))
            .writeIn(folder);
    enforced = PrintedRun.of(PROTOCOL, counts);
    exploratory = PrintedRun.of(PROTOCOL + "gates: {enforce: false}\n", counts);
  }

  /** Every number on the sheets of ratios. Whole numbers, such as 1, prove nothing. */
  private static Set<Double> withheldRatios() throws IOException {
    var sheets = exploratory.sheets();
    return RATIO_SHEETS.stream()
        .flatMap(name -> sheets.get(name).stream())
        .filter(row -> row.get(4).equals("no"))
        .flatMap(row -> row.stream().filter(Double.class::isInstance).map(Double.class::cast))
        .filter(ratio -> ratio != Math.rint(ratio))
        .collect(Collectors.toSet());
  }

  @Test
  void noOutputHasAWithheldRatioAtFullPrecision() throws IOException {
    Set<Double> withheld = withheldRatios();

    assertThat(withheld).hasSizeGreaterThan(300);
    assertThat(exploratory.outputsWith(withheld))
        .contains("results.json", "attached results.json", "results.xlsx")
        .anyMatch(name -> name.endsWith("kcor-level-shifts.csv"));
    assertThat(enforced.outputsWith(withheld)).isEmpty();
  }

  @Test
  void everySheetOfRatiosHasTheFailedComparisonOnlyWhenUnenforced() throws IOException {
    var shown = exploratory.sheets();
    var withheld = enforced.sheets();
    for (String name : RATIO_SHEETS) {
      assertThat(shown.get(name)).as(name).anyMatch(row -> row.get(1).equals("1950"));
      assertThat(withheld.get(name)).as(name).noneMatch(row -> row.get(1).equals("1950"));
    }
  }

  @Test
  void noOutputPrintsAWithheldRatio() throws IOException {
    // Smaller ones, once rounded, could match some other number by chance.
    Set<Double> printed =
        withheldRatios().stream()
            .filter(ratio -> ratio > 2.6)
            .map(ratio -> Math.round(1000 * ratio))
            .filter(thousandths -> thousandths % 10 != 0)
            .map(thousandths -> thousandths / 1000.0)
            .collect(Collectors.toSet());

    assertThat(exploratory.outputsWith(printed))
        .contains("report.html", "report.pdf")
        .anyMatch(name -> name.endsWith("kcor-forest.svg"));
    assertThat(enforced.outputsWith(printed)).isEmpty();
  }

  @Test
  void noChartDrawsAWithheldRatioOrStretchesItsAxisForOne() {
    for (String title : List.of("Anchored ratio at the horizon", "Anchored ratio over time")) {
      assertThat(enforced.exhibit(title).select("text").eachText())
          .anyMatch(label -> label.startsWith("Withheld"));
      assertThat(highestTick(exploratory.exhibit(title))).isGreaterThan(2);
      assertThat(highestTick(enforced.exhibit(title))).isLessThan(2);
    }
    // One confidence band for the legend, and one for each of the four reported comparisons.
    assertThat(enforced.exhibit("Anchored ratio over time").select("path[opacity]")).hasSize(5);
  }

  private static double highestTick(Element figure) {
    return figure.select("text").eachText().stream()
        .filter(label -> label.matches("[\\d.]+"))
        .mapToDouble(Double::parseDouble)
        .max()
        .orElseThrow();
  }

  @Test
  void anUnenforcedRunIsLabelledOnEveryPageAndBesideEachFailedEstimate() {
    assertThat(exploratory.pages()).allMatch(page -> page.contains("Exploratory"));
    assertThat(exploratory.row("KCOR at the horizon", "Group 1 against 0", "1950–1959").get(0))
        .endsWith(", failed gates");
    assertThat(exploratory.downloads().get("table-01-kcor-primary.csv").lines())
        .filteredOn(line -> line.contains("1950–1959"))
        .singleElement()
        .matches(line -> line.contains(",Fail,"));
    assertThat(enforced.pages()).noneMatch(page -> page.contains("Exploratory"));
  }

  @Test
  @OutsideData
  void aSampleTooSmallForAnyEstimateSaysSoFirst() throws IOException {
    PrintedRun run = PrintedRun.shared("czech-records.yaml", "czech-records-sample.csv");

    assertThat(run.pages().get(0))
        .containsSubsequence(
            "No estimate is reported",
            "too few deaths in the quiet window",
            "All 22 comparisons were withheld");
    assertThat(run.sheets()).doesNotContainKeys(RATIO_SHEETS.toArray(String[]::new));
    assertThat(run.downloads().keySet())
        .noneMatch(name -> name.matches(".*(forest|curves|heat|specifications|secondary).*"));
  }

  @Test
  @OutsideData
  void thePositiveControlShowsItsOneEstimateAsExploratory() throws IOException {
    PrintedRun run = PrintedRun.shared("positive-control.yaml", "positive-control.xlsx");

    assertThat(run.pages().get(0))
        .containsSubsequence(
            "Exploratory",
            "for a ratio that drifts",
            "Plain ratio (primary)",
            "1.234 (",
            "failed gates");
    assertThat(run.rows("KCOR at the horizon")).hasSize(1);
  }
}
