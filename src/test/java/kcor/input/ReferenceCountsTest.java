package kcor.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.input.account.CountData;
import kcor.model.BirthYears;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;

/** The national counts, and workbooks as the reference pipeline writes them. */
@OutsideData
class ReferenceCountsTest {
  private static final BirthYears FIFTIES = new BirthYears(1950, 1959);
  private static final String WORKBOOK_PLAN =
      """
      format: 1
      title: Workbook
      data: {layout: counts}
      kcor:
        enrollment: [2021-24, 2022-06]
        birthYears: {from: 1950, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}, {numerator: 2, denominator: 0}]
        horizon: 2022-40
        estimand: ratio
      """;

  private static String protocol(String name) throws IOException {
    return Files.readString(SharedFiles.path("protocols/" + name));
  }

  private static CountData read(String protocol, String data) {
    return StudyInput.counts(
        Protocol.read("plan.yaml", protocol.getBytes(UTF_8)),
        List.of(DataFile.of(SharedFiles.path("data/" + data))),
        Progress.NONE);
  }

  /** Weekly deaths run near 1,250 into the summer of 2024, and are 945 or fewer from week 33. */
  @Test
  void flagsTheCzechTailUntilFollowUpEndsBeforeIt() throws IOException {
    String czech = protocol("czech-counts.yaml");

    assertThat(read(czech, "czech-2021_24-counts.csv").account().warnings())
        .singleElement()
        .asString()
        .containsPattern("Deaths from 2024-W3[2-6] to 2024-W41 look under-reported")
        .contains("lie before those weeks");
    assertThat(
            read(
                    czech.replace("layout: counts", "layout: counts\n  followUpEnd: 2024-26"),
                    "czech-2021_24-counts.csv")
                .account()
                .warnings())
        .isEmpty();
  }

  /** The sizes are those of the workbook's own summary sheets. */
  @Test
  void readsEachEnrollmentsSheet() {
    CountData data = read(WORKBOOK_PLAN, "simulated-cmr-workbook.xlsx");

    assertThat(data.counts().cohort(IsoWeek.of(2021, 24), FIFTIES, "1").enrolled())
        .isEqualTo(347_393);
    assertThat(data.counts().cohort(IsoWeek.of(2022, 6), FIFTIES, "1").enrolled())
        .isEqualTo(791_049);
    assertThat(data.counts().cohort(IsoWeek.of(2022, 6), FIFTIES, "2").enrolled()).isZero();
    assertThat(data.account().flows().get(0).rowsRead()).isEqualTo(2 * 505);
    assertThat(data.account().warnings())
        .singleElement()
        .asString()
        .contains("data end in 2022-W48");
  }

  @Test
  void namesTheSheetsWhenAnEnrollmentHasNone() {
    assertThatThrownBy(
            () -> read(WORKBOOK_PLAN.replace("2022-06", "2022-07"), "simulated-cmr-workbook.xlsx"))
        .hasMessageContainingAll("enrollment 2022-07", "\"2022_06\"")
        .hasMessageNotContaining("_summary");
  }

  @Test
  void sumsTheSexesEvenWhereTheirCountsAreEqual() throws IOException {
    CountData data = read(protocol("positive-control.yaml"), "positive-control.xlsx");

    assertThat(data.counts().cohort(IsoWeek.of(2021, 24), FIFTIES, "0").enrolled())
        .isEqualTo(100_000);
    assertThat(data.account().warnings()).isEmpty();
  }
}
