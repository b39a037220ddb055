package kcor.report.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the report says of strata, of thin and empty risk sets, and of ties. */
class DesignReportTest {
  private static final String LATE =
      """
      format: 1
      title: Late entry
      data: {layout: survival, columns: {entry: s, time: t, event: e, arm: a}}
      weightedCox:
        weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 1, gamma: 0}, {scheme: schemper}]
        rmst: {horizon: 30}
        survivalAt: [1, 20]
      """;

  @TempDir Path folder;

  /** These early rows, then 80 subjects who enter at time 5 and have events from time 10 on. */
  private static String after(String early) {
    return IntStream.range(0, 80)
        .mapToObj(i -> "5," + (10 + i) + ",1," + i % 2 + "\n")
        .collect(Collectors.joining("", "s,t,e,a\n" + early.replace(' ', '\n') + "\n", ""));
  }

  private static List<String> reasons(JsonNode rows) {
    return rows.valueStream().map(row -> row.get("reason").asString("")).toList();
  }

  @Test
  void aLoneEarlyDeathDoesNotTakeTheCurveToZero() throws IOException {
    Printed run = Printed.run(folder, LATE, after("0,2,1,1"));

    JsonNode cox = run.cox();
    assertThat(reasons(cox.get("estimates"))).containsExactly("", "emptyRiskSet", "emptyRiskSet");
    assertThat(cox.at("/rmst/reason").asString()).isEqualTo("emptyRiskSet");
    assertThat(cox.at("/arms/1/median/reason").asString()).isEqualTo("emptyRiskSet");
    assertThat(cox.at("/survivalAt/1/survival/1").isNull()).isTrue();
    assertThat(run.number("/survivalAt/1/survival/0/estimate")).isCloseTo(34.0 / 40, within(1e-12));
    assertThat(cox.at("/survivalAt/0/survival/0").isNull()).as("before the first entry").isTrue();
    assertThat(run.pdf())
        .contains("In “a = 1” everybody at risk had the event at time 2.00")
        .doesNotContainPattern(Printed.NO_NUMBER);
  }

  @Test
  void aGapByCensoringIsRemarkedAndEndsOnlySchempersWeight() throws IOException {
    Analysed run = Analysed.of(folder, LATE, after("0,2,0,1"));

    assertThat(reasons(run.cox().get("estimates"))).containsExactly("", "", "emptyRiskSet");
    assertThat(run.number("/survivalAt/1/survival/1/estimate")).isCloseTo(35.0 / 40, within(1e-12));
    assertThat(run.firstPage()).contains("In “a = 1” nobody was left at risk at time 2.00");
  }

  @Test
  void onlyAThinStartWarnsAndNotAThinEnd() throws IOException {
    Analysed thin =
        Analysed.of(folder, LATE, after("0,2,1,1 0,50.5,0,1 0,51.5,0,1 0,52.5,0,0 0,53.5,0,0"));
    Analysed full = Analysed.of(folder, LATE, after("4,50.5,0,1"));

    assertThat(thin.number("/arms/1/entry/fewestAtRisk")).isEqualTo(3);
    assertThat(thin.summary()).allMatch(row -> row.contains("hin risk sets"));
    assertThat(full.cox().at("/gates/riskSets").asString()).isEqualTo("pass");
  }

  @Test
  void aStratumWithOneArmAddsNothingAndTheReportSaysSo() throws IOException {
    String protocol = CoxDesignsTest.protocol("breslow", true, true, "none");
    Printed all = Printed.run(folder, protocol, CoxDesignsTest.STAYS);
    Analysed without =
        Analysed.of(
            folder,
            protocol,
            Files.readString(CoxDesignsTest.STAYS).replaceAll("(?m)^.*island.*\n", ""));

    assertThat(all.number("/estimates/1/se"))
        .isCloseTo(without.number("/estimates/1/se"), within(1e-12));
    assertThat(all.pdf())
        .contains(
            "1 stratum holds one arm only",
            "Hazard ratios by stratum (descriptive)",
            "The curves are not stratified",
            "were stratified by site",
            "left truncation",
            "Breslow’s method gives intervals that are too narrow");
  }

  /** Each stratum is "subjects in each arm:events in arm 1"; half of arm 0 have an event. */
  private Analysed maskedStrata(String... strata) throws IOException {
    StringBuilder csv = new StringBuilder("t,e,a,s\n");
    for (int s = 0; s < strata.length; s++) {
      int size = Integer.parseInt(strata[s].split(":")[0]);
      int events = Integer.parseInt(strata[s].split(":")[1]);
      for (int i = 0; i < size; i++) {
        csv.append(
            "%d,%d,0,%d\n%d.5,%d,1,%d\n".formatted(i + 1, i % 2, s, i + 1, i < events ? 1 : 0, s));
      }
    }
    return Analysed.of(
        folder, Printed.protocol("strata: [s]", "report: {minimumCellCount: 10}"), csv);
  }

  @Test
  void aSmallStratumTakesOthersWithItUntilTheirSumIsNotSmall() throws IOException {
    JsonNode cox = maskedStrata("60:30", "40:6", "30:0", "50:20").cox();

    JsonNode listed = cox.at("/strata/listed");
    assertThat(reasons(listed)).containsExactly("", "masked", "masked", "masked");
    assertThat(listed.valueStream().skip(1))
        .allMatch(
            row ->
                row.get("events").isNull()
                    && row.get("subjects").isNull()
                    && row.get("hazardRatio").isNull());
    assertThat(cox.at("/estimates/0/se").isNumber()).isTrue();
    assertThat(reasons(maskedStrata("60:30", "50:20").cox().at("/strata/listed"))).containsOnly("");
  }

  @Test
  void matchedPairsAreStrataTooManyToList() throws IOException {
    // Arm 1 has the first event in 100 of 300 pairs, so the conditional estimate is 100/200.
    String csv =
        IntStream.range(0, 300)
            .mapToObj(i -> "%d,1,1,%d\n2,1,0,%d\n".formatted(i < 100 ? 1 : 3, i, i))
            .collect(Collectors.joining("", "t,e,a,pair\n", ""));

    Analysed run = Analysed.of(folder, Printed.protocol("strata: [pair]", ""), csv);

    assertThat(run.number("/estimates/0/hazardRatio/estimate")).isCloseTo(0.5, within(1e-10));
    assertThat(run.number("/estimates/0/se")).isCloseTo(Math.sqrt(0.01 + 0.005), within(1e-10));
    assertThat(run.cox().at("/strata/listed")).isEmpty();
    assertThat(run.finding()).contains("within 300 strata of pair");
  }
}
