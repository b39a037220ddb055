package kcor.report.kcor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import kcor.analysis.Analysis;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.model.Verdict;
import kcor.protocol.Protocol;
import kcor.report.document.Figure;
import kcor.report.document.Outline;
import kcor.report.document.ReportPart;
import kcor.report.document.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The first page on counts without noise or frailty. Weeks 2 to 5 are the anchor, the window starts
 * in week 16, and 37 weeks are counted, so each ratio is a mean of the factors below.
 */
class OpeningTest {
  private static final String DEPENDS = "he answer depends on the reference period: ";
  private static final Pattern RATIO = Pattern.compile("\\d\\.\\d{3}");
  private static final String WINDOW_FIT = "fit: window\n  ageingRate: 0\n  ";
  private static final String BORN = "birthYears: {from: 1930, to: 1949, band: 10}";
  private static final String BANDS = WINDOW_FIT + BORN;

  @TempDir Path folder;

  /** The factor on the exposed group's hazard in each week. */
  enum World {
    NO_EFFECT(t -> 1),
    HARM(t -> t >= 6 && t < 16 ? 1.5 : 1),
    BENEFIT(t -> t >= 6 && t < 16 ? 0.5 : 1),
    FADING(t -> t < 6 ? 0.6 : t < 16 ? 0.8 : 1),
    DRIFTING(t -> 1 + (t < 32 ? 0 : 0.6));

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    final IntToDoubleFunction factor;

    World(IntToDoubleFunction factor) {
      this.factor = factor;
    }
  }

  private ReportPart part(World world, String estimand, boolean swapped) throws IOException {
    String pair = swapped ? "{numerator: 0, denominator: 1}" : "{numerator: 1, denominator: 0}";
    return part(world, estimand, pair, BANDS, "");
  }

  private ReportPart part(World world, String estimand, String pairs, String settings, String added)
      throws IOException {
    ModelCounts counts = new ModelCounts();
    for (int born : new int[] {1930, 1940}) {
      counts.add(born, "0", 900_000, t -> 0.001);
      counts.add(born, "1", 900_000, t -> 0.001 * world.factor.applyAsDouble(t));
      counts.add(born, "2", 900_000, t -> 0.001);
    }
    String text =
        ModelCounts.PROTOCOL
                .replace("anchored", estimand)
                .replace("layout: counts", "layout: counts, labels: {0: Unexposed, 1: Exposed}")
            + """
              enrollment: [2021-24]
              comparisons: [%s]
              %s
              sensitivity: {enabled: false}
            title: A study
            %s
            """
                .formatted(pairs, settings, added);
    Protocol protocol = Protocol.read("plan.yaml", text.getBytes(UTF_8));
    List<DataFile> data = List.of(DataFile.of(counts.writeIn(folder)));
    return KcorReport.part(Analysis.run(protocol, data, Progress.NONE).kcor(), protocol);
  }

  private static String opening(ReportPart part) {
    Outline outline = new Outline(part);
    String opening = outline.plain(part.opening());
    assertThat(outline.plain()).doesNotContainPattern("(?i)\\b(causes|safe|effective)\\b");
    assertThat(opening.split("\\. ", -1)).hasSizeBetween(2, 3);
    return opening;
  }

  private static List<Double> ratios(String opening) {
    return RATIO.matcher(opening).results().map(each -> Double.valueOf(each.group())).toList();
  }

  private static String withoutNamesOrSides(String opening) {
    return RATIO.matcher(opening).replaceAll("#").replaceAll("“\\w+”|above|below", "#");
  }

  @ParameterizedTest
  @CsvSource({
    "NO_EFFECT, ratio, 1, includes 1, so no difference is shown",
    "NO_EFFECT, anchored, 1, includes 1, so no change is shown",
    "NO_EFFECT, windowReferenced, 1, includes 1, so no change is shown",
    "HARM, ratio, 1.135, lies above 1, does not by itself show harm or benefit",
    "HARM, anchored, 1.135, lies above 1, does not by itself show harm or benefit",
    "HARM, windowReferenced, 1.135, lies above 1, does not by itself show harm or benefit",
    "BENEFIT, ratio, 0.865, lies below 1, does not by itself show harm or benefit",
    "BENEFIT, anchored, 0.865, lies below 1, does not by itself show harm or benefit",
    "BENEFIT, windowReferenced, 0.865, lies below 1, does not by itself show harm or benefit",
    "FADING, ratio, 0.903, depends on the reference period, none of these numbers alone",
    "FADING, anchored, 1.505, depends on the reference period, neither number alone",
    "FADING, windowReferenced, 0.903, depends on the reference period, neither number alone"
  })
  void theOpeningSaysWhatWasFoundInTheSameWordsEitherWayRound(
      World world, String estimand, double truth, String reading, String weight)
      throws IOException {
    String opening = opening(part(world, estimand, false));
    String swapped = opening(part(world, estimand, true));

    assertThat(opening)
        .containsSubsequence(
            "born 1930–1949", "June 2021 to March 2022", "“Exposed”", "“Unexposed”")
        .containsSubsequence(reading, weight);
    assertThat(opening.contains(DEPENDS)).isEqualTo(world == World.FADING);
    assertThat(ratios(opening).get(0)).isCloseTo(truth, withinPercentage(0.5));
    assertThat(ratios(swapped).get(0)).isCloseTo(1 / truth, withinPercentage(0.5));
    assertThat(swapped).containsSubsequence("“Unexposed”", "“Exposed”");
    assertThat(swapped.contains("lies below")).isEqualTo(opening.contains("lies above"));
    assertThat(withoutNamesOrSides(swapped)).isEqualTo(withoutNamesOrSides(opening));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ratio", "anchored", "windowReferenced"})
  void aFailedReferenceCheckHasBothNumbersInTheSecondSentenceAndMarksItsRow(String estimand)
      throws IOException {
    ReportPart part = part(World.FADING, estimand, false);
    String second = opening(part).split("\\. ", -1)[1];
    Table.Row pooled = ((Table) part.exhibits().get(0)).rows().get(0);

    assertThat(second).contains(DEPENDS);
    assertThat(ratios(second))
        .anyMatch(each -> Math.abs(each - 1.505) < 0.005)
        .anyMatch(each -> Math.abs(each - 0.903) < 0.005);
    assertThat(pooled.cells().get(1).verdict()).isEqualTo(Verdict.WARN);
    assertThat(pooled.cells().get(4).text().toString()).startsWith("Reference check");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ratio", "anchored", "windowReferenced"})
  void withEverythingWithheldTheOpeningHasNoNumberAndNoFigure(String estimand) throws IOException {
    ReportPart part = part(World.DRIFTING, estimand, false);

    assertThat(opening(part))
        .containsSubsequence(
            "“Exposed”", "No estimate is reported", "a ratio that steps", "evidence neither")
        .doesNotContainPattern(RATIO);
    assertThat(part.exhibits()).singleElement().isInstanceOf(Table.class);
  }

  @Test
  void aWithheldFirstComparisonStillLeads() throws IOException {
    String pairs = "{numerator: 1, denominator: 0}, {numerator: 2, denominator: 0}";

    ReportPart part = part(World.DRIFTING, "anchored", pairs, BANDS, "");

    assertThat(opening(part))
        .containsSubsequence("“Exposed”", "has no pooled estimate", "Table 2 has the estimates")
        .doesNotContainPattern(RATIO);
    assertThat(((Figure) part.exhibits().get(1)).caption().toString()).contains("group 2 against");
  }

  @Test
  void anEstimateThatFailedItsGatesIsNoFinding() throws IOException {
    String pair = "{numerator: 1, denominator: 0}";

    ReportPart part = part(World.DRIFTING, "anchored", pair, BANDS, "gates: {enforce: false}");

    assertThat(opening(part))
        .containsSubsequence("exploratory and no finding", "a ratio that steps");
    assertThat(part.warnings())
        .singleElement()
        .matches(each -> each.title().startsWith("Exploratory"));
  }

  @Test
  void withoutBirthYearsTheOneBandLeadsUnadjusted() throws IOException {
    ReportPart part =
        part(World.HARM, "anchored", "{numerator: 1, denominator: 0}", WINDOW_FIT, "");

    assertThat(opening(part)).contains("people of all ages, unadjusted for age,");
    assertThat(ratios(opening(part)).get(0)).isCloseTo(1.135, withinPercentage(0.5));
    assertThat(((Table) part.exhibits().get(0)).rows()).hasSize(1);
  }

  @Test
  void anotherFitThatDisagreesIsNamedOnTheFirstPageAndItsRow() throws IOException {
    // The early harm leaks into the cumulative fit's θ, and lax gates let that pass.
    ReportPart part =
        part(
            World.HARM,
            "anchored",
            "{numerator: 1, denominator: 0}",
            BORN,
            "gates: {driftFail: 0.99, linearityFail: 0.99}");
    Table.Row pooled = ((Table) part.exhibits().get(0)).rows().get(0);

    assertThat(new Outline(part).plain()).contains("Another fit passes its gates and lies outside");
    assertThat(pooled.cells().get(4).text().toString()).containsIgnoringCase("another fit differs");
  }

  @Test
  void theFigureNamesBothLevelsAndThePeriods() throws IOException {
    String named = BANDS + "\n  periods: [{name: Autumn wave, from: 2021-34, to: 2021-38}]";

    ReportPart part = part(World.FADING, "anchored", "{numerator: 1, denominator: 0}", named, "");

    assertThat(((Figure) part.exhibits().get(1)).drawing().svg("chart"))
        .containsPattern("Anchor level, 0\\.(599|600)")
        .containsPattern("Window level, (0\\.999|1\\.00)")
        .contains("Anchor weeks", "Quiet window", "Autumn wave");
  }
}
