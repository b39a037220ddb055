package kcor.report.kcor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.analysis.Analysis;
import kcor.analysis.kcor.KcorResults;
import kcor.model.CountMask;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Block;
import kcor.report.document.Section;
import kcor.report.kcor.data.SummaryLog;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under each fit, the technical sections speak of that fit alone. */
class FitWordingTest {
  private static final String PROTOCOL =
      """
      format: 1
      title: Fits
      data: {layout: counts, columns: {enrollment: Enrolled}, labels: {0: Unexposed, 1: Exposed}}
      uncertainty: {replicates: 20}
      gates: {enforce: false}
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1940, to: 1949, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        horizon: 2022-10
        estimand: anchored
      """;
  private static final String ONE_WINDOW = "  quietWindow: {from: 2021-40, to: 2022-20}\n";
  private static final String TWO_WINDOWS =
      "  quietWindow: [{from: 2021-30, to: 2021-45}, {from: 2022-05, to: 2022-20}]\n";

  private static Path counts;

  /** Group 0's hazard falls but for a wave. Group 1's rises faster than any ageing. */
  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    counts =
        new ModelCounts()
            .add(1940, "0", 900_000, t -> 0.004 / (1 + 0.004 * t) * (t > 24 && t < 31 ? 2 : 1))
            .add(1940, "1", 800_000, t -> 0.003 * (1 + 0.003 * t) * (t > 24 && t < 31 ? 0.5 : 1))
            .writeIn(folder);
  }

  @Test
  void theCumulativeFitHasItsErrorAndItsGates() {
    assertThat(words(ONE_WINDOW))
        .contains("RMSE", "Stability", "Time axis", "ln(1 + θkt)", "Exposed", "Unexposed")
        .doesNotContain("negative θ", "Status", "Group 1", "group 1");
  }

  @Test
  void theWindowFitSaysWhatANegativeThetaMeans() {
    assertThat(words(TWO_WINDOWS + "  fit: window\n  ageingRate: 0.07\n"))
        .contains("A negative θ means that it rose faster, and is no variance")
        .contains("θ is negative in 1 of those shown", "γ was assumed to be 0.07 a year")
        .contains("2021-W30 to 2021-W45 and 2022-W05 to 2022-W20")
        .containsPattern("RMSE_Hobs=,n_obs=32,success=1,note=ok,fit=window,theta_se=\\d")
        .doesNotContain("RMSE ", "Stability", "stability", "Time axis", "east squares");
  }

  @Test
  void kcor7ExplainsAStatusAndSaysThatAlphaWasAssumed() {
    String wave = "  waveCorrection: {from: 2021-48, to: 2022-03, alpha: 1.18}\n";

    assertThat(words(TWO_WINDOWS + "  fit: kcor7\n  hazard: exact\n" + wave))
        .contains("negative_offset: no excess", "θ fell back to 0 in 1 of those shown")
        .contains("α = 1.18, which was assumed", "Without it", "fit=kcor7,status=ok")
        .doesNotContain("RMSE ", "Stability", "Linearity", "Time axis");
  }

  private static String words(String settings) {
    Protocol protocol = Protocol.read("plan.yaml", (PROTOCOL + settings).getBytes(UTF_8));
    KcorResults results =
        Analysis.run(protocol, List.of(DataFile.of(counts)), Progress.NONE).kcor();
    Study study = new Study(results, protocol);
    return Stream.concat(
                Stream.of(
                    new CohortsSection(study).section(),
                    new Checklist(study).section(),
                    new GatesSection(study).section(),
                    new FitsSection(study).section(),
                    new Sensitivity(study).section()),
                new MethodsText(study).blocks().stream())
            .flatMap(FitWordingTest::words)
            .collect(Collectors.joining("\n"))
        + SummaryLog.lines(results, CountMask.NONE);
  }

  private static Stream<String> words(Block block) {
    return block instanceof Section section
        ? section.blocks().stream().flatMap(FitWordingTest::words)
        : block.texts().stream().map(Object::toString);
  }
}
