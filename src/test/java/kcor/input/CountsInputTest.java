package kcor.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import kcor.input.account.CountData;
import kcor.input.account.Tally;
import kcor.input.counts.CountsWriter;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tiny files whose sums can be done in the head. They span 2020's week 53. */
class CountsInputTest {
  private static final String HEADER = "ISOweekDied,YearOfBirth,Dose,Alive,Dead";
  private static final String ROWS =
      """
      2020-52,1940,0,100,4
      2020-53,1940,0,96,2
      2021-01,1940,0,94,6
      2020-52,1940,1,50,1
      2020-53,1940,1,49,0
      2021-01,1940,1,49,3
      """;
  private static final String PROTOCOL =
      """
      format: 1
      title: Tiny
      data: {layout: counts%s}
      kcor:
        enrollment: [2020-52]
        birthYears: {from: 1940, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2020-52, to: 2020-53}
        skipWeeks: 0
        anchorWeeks: 1
        horizon: 2020-53
        estimand: ratio
      """;

  @TempDir Path folder;

  private CountData readWith(String protocol, String... files) throws IOException {
    List<DataFile> data = new ArrayList<>();
    for (String text : files) {
      data.add(
          DataFile.of(
              Files.writeString(folder.resolve("part" + (data.size() + 1) + ".csv"), text)));
    }
    return StudyInput.counts(
        Protocol.read("plan.yaml", protocol.getBytes(UTF_8)), data, Progress.NONE);
  }

  private CountData read(String dataKeys, String... files) throws IOException {
    return readWith(PROTOCOL.formatted(dataKeys), files);
  }

  private static CohortCounts cohort(CountData data, String group) {
    return data.counts().cohort(IsoWeek.of(2020, 52), new BirthYears(1940, 1949), group);
  }

  private static String each(UnaryOperator<String> change) {
    return ROWS.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String times(int factor, String row) {
    String[] cells = row.split(",");
    return String.join(
        ",",
        cells[0],
        cells[1],
        cells[2],
        "" + factor * Long.parseLong(cells[3]),
        "" + factor * Long.parseLong(cells[4]));
  }

  @Test
  void accountsForEveryRow() throws IOException {
    String more =
        """
        2020-51,1940,0,101,1
        2021-02,1940,0,88,1
        2020-52,-2,0,999,9
        2020-52,-1,0,7,0
        2020-52,1939,0,7,0
        2020-52,1940,9,7,0
        2020-52,1940,2,0,0
        Total,,,438,16
        """;

    CountData data =
        read(
            ", followUpEnd: 2021-01, exclude: [{column: Dose, atLeast: 9, reason: Unknown dose}]",
            HEADER + "\n" + ROWS + more);

    assertThat(cohort(data, "0"))
        .isEqualTo(CohortCounts.of(new long[] {100, 96, 94}, new long[] {4, 2, 6}));
    assertThat(data.account().flows().get(0).rowsRead()).isEqualTo(14);
    assertThat(data.account().flows().get(0).kept().count()).isEqualTo(6);
    assertThat(data.account().flows().get(0).leftOut())
        .containsExactly(
            new Tally("Unknown dose (Dose ≥ 9)", 1),
            new Tally("A total of other rows", 2),
            new Tally("Before enrollment", 1),
            new Tally("After the end of follow-up", 1),
            new Tally("Birth year unknown", 1),
            new Tally("Born outside the protocol’s years", 1),
            new Tally("In a group that the protocol does not name", 1));
  }

  @Test
  void rowOrderAndSplittingOverFilesChangeNothing() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      List<String> rows = new ArrayList<>(ROWS.lines().toList());
      Collections.shuffle(rows, new Random(seed));
      int cut = 1 + seed % 5;

      CountData split =
          read(
              "",
              HEADER + "\n" + String.join("\n", rows.subList(0, cut)),
              HEADER + "\n" + String.join("\n", rows.subList(cut, 6)));

      assertThat(split.counts()).isEqualTo(read("", HEADER + "\n" + ROWS).counts());
    }
  }

  @Test
  void sumsStrataThatNoColumnTellsApart() throws IOException {
    CountData data = read("", HEADER + "\n" + ROWS + each(row -> times(2, row)));

    assertThat(cohort(data, "1"))
        .isEqualTo(CohortCounts.of(new long[] {150, 147, 147}, new long[] {3, 0, 9}));
  }

  @Test
  void aStratumsRowsMayStopWhenNobodyIsLeft() throws IOException {
    CountData data = read("", HEADER + "\n" + ROWS + "2020-52,1940,1,2,2\n2020-52,1945,1,1,1\n");

    assertThat(cohort(data, "1"))
        .isEqualTo(CohortCounts.of(new long[] {53, 49, 49}, new long[] {4, 0, 3}));
  }

  @Test
  void higherDosesJoinTheHighestGroup() throws IOException {
    CountData data = read(", maxDose: 1", HEADER + "\n" + ROWS + "2020-52,1940,3,2,2\n");

    assertThat(cohort(data, "1").enrolled()).isEqualTo(52);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2020-53,1940,0,96,2\\n | '' | row 2 | no row for week 2020-53
          2020-52,1940,1,50,1\\n | '' | row 5 | no row for week 2020-52
          2021-01,1940,1,49,3\\n | '' | row 6 | data.followUpEnd to 2020-53
          96,2\\n | 96,2\\n2020-53,1940,0,96,2\\n | row 4 | repeated or missing
          96,2 | 96,97 | row 3, column "Dead" | more deaths than the 96
          96,2 | 96,NA | row 3, column "Dead" | not a count
          96,2 | -96,2 | row 3, column "Alive" | not a count
          2021-01,1940,1 | 2021-53,1940,1 | row 7 | not a week
          2021-01,1940,1 | 2199-01,1940,1 | row 7 | past the limit
          """)
  void namesThePlaceAndTheCause(String good, String bad, String place, String cause) {
    String rows = ROWS.replace(good.translateEscapes(), bad.translateEscapes());

    assertThatThrownBy(() -> read("", HEADER + "\n" + rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("part1.csv", place, cause);
  }

  @Test
  void aGapNamesTheRowsLeftOutThatMayHaveFilledIt() {
    String whole = HEADER + "\n" + ROWS;

    assertThatThrownBy(() -> read("", whole.replace("2020-53,1940,0", "2020-53,NA,0")))
        .hasMessageContainingAll("row 3, column \"YearOfBirth\"", "is blank", "birth year 1940")
        .hasMessageNotContaining("no row");
    assertThatThrownBy(
            () -> read(", exclude: [{column: Alive, equals: '96', reason: Odd week}]", whole))
        .hasMessageContainingAll("no row for week 2020-53", "left out: Odd week", "(1).")
        .hasMessageNotContaining("Birth year unknown");
    assertThatThrownBy(() -> read("", whole.replace("2020-53,1940,0,96,2\n", "")))
        .hasMessageContaining("no row for week 2020-53")
        .hasMessageNotContaining("left out");
  }

  @Test
  void dataPastedOrGivenTwiceAreRefusedUnlessMeant() throws IOException {
    String once = HEADER + "\n" + ROWS;

    assertThatThrownBy(() -> read("", once + ROWS))
        .hasMessageContainingAll("stands twice", "data.allowRepeatedRows");
    assertThatThrownBy(() -> read("", once, once))
        .hasMessageContainingAll("part2.csv", "already read from part1.csv");
    assertThat(cohort(read(", allowRepeatedRows: true", once + ROWS), "0").enrolled())
        .isEqualTo(200);
    assertThat(
            read("", once + ROWS.substring(0, ROWS.indexOf("2020-52,1940,1"))).account().warnings())
        .singleElement()
        .asString()
        .contains("same as others");
  }

  @ParameterizedTest
  @CsvSource({"mc_id, 2", "world, 3"})
  void resampledCopiesAreNeverSummed(String column, int copies) throws IOException {
    StringBuilder stacked = new StringBuilder(HEADER + "," + column + "\n");
    for (int copy = 1; copy <= copies; copy++) {
      stacked.append(ROWS.replace("\n", "," + copy + "\n"));
    }
    String file = stacked.toString();
    String rule = "exclude: [{column: \"" + column + "\", atLeast: 2, reason: Resampled copy}]";

    assertThatThrownBy(() -> read("", file))
        .hasMessageContainingAll("resampled copies", "data." + rule);
    assertThat(cohort(read(", " + rule, file), "0").enrolled()).isEqualTo(100);
    assertThat(cohort(read(", strata: [" + column + "]", file), "0").enrolled())
        .isEqualTo(100L * copies);
  }

  @ParameterizedTest
  @CsvSource({"Total", "9", "''"})
  void subtotalsAreNeverSummedWithTheirParts(String mark) throws IOException {
    String file =
        HEADER
            + ",Sex\n"
            + each(row -> row + ",F")
            + each(row -> times(2, row) + ",M")
            + each(row -> times(3, row) + "," + mark);
    String rule = "exclude: [{column: \"Sex\", equals: \"" + mark + "\", reason: Subtotal}]";

    assertThatThrownBy(() -> read("", file)).hasMessageContainingAll("row 14", "data." + rule);
    assertThat(cohort(read(", " + rule, file), "0").enrolled()).isEqualTo(300);
  }

  @Test
  void soAreSubtotalsThatBearNoLabel() {
    String file = HEADER + "\n" + ROWS + each(row -> times(2, row)) + each(row -> times(3, row));

    assertThatThrownBy(() -> read("", file)).hasMessageContaining("seems to be a subtotal");
  }

  @Test
  void refusesAHorizonAndAGroupThatTheDataLack() {
    String protocol =
        PROTOCOL
            .formatted("")
            .replace("horizon: 2020-53", "horizon: 2021-02")
            .replace("numerator: 1", "numerator: 2");

    assertThatThrownBy(() -> readWith(protocol, HEADER + "\n" + ROWS))
        .hasMessageContainingAll(
            "line 11, kcor.horizon",
            "from 2020-52 to 2021-01",
            "line 7, kcor.comparisons[1].numerator",
            "\"0\", \"1\"");
  }

  @Test
  void aFileWithOnlyAHeaderIsNamed() {
    assertThatThrownBy(() -> read("", HEADER + "\n" + ROWS, HEADER + "\n"))
        .hasMessageContainingAll("part2.csv", "no rows below the header");
  }

  @Test
  void severalEnrollmentsNeedSomethingThatTellsThemApart() {
    String protocol = PROTOCOL.formatted("").replace("[2020-52]", "[2020-52, 2020-53]");

    assertThatThrownBy(() -> readWith(protocol, HEADER + "\n" + ROWS))
        .hasMessageContaining("data.columns.enrollment");
  }

  @Test
  void warnsWhenBandsCutThroughTheDatasRanges() throws IOException {
    String fiveYearBands =
        HEADER + "\n" + ROWS + ROWS.replace(",1940,", ",1945,") + ROWS.replace(",1940,", ",1950,");

    assertThat(read("", fiveYearBands).account().warnings()).isEmpty();
    assertThat(
            readWith(PROTOCOL.formatted("").replace("band: 10", "band: 7"), fiveYearBands)
                .account()
                .warnings())
        .singleElement()
        .asString()
        .contains("1945–1949 straddle");
  }

  @Test
  void writtenCountsReadBackTheSame() throws IOException {
    String protocol =
        PROTOCOL.formatted("").replace("numerator: 1", "numerator: '=A1, or'")
            + "  controls: {controlOutcome: {column: Covid}}\n";
    CountData data =
        readWith(
            protocol,
            HEADER
                + ",Covid\n"
                + each(row -> row + (row.endsWith("4") ? ",3" : ",0"))
                    .replace(",1940,1,", ",1940,\"=A1, or\","));
    Path written =
        Files.write(
            folder.resolve("written.csv"), CountsWriter.bytes(data.counts(), data.outcomeColumn()));

    CountData again =
        StudyInput.writtenCounts(
            Protocol.read("plan.yaml", protocol.getBytes(UTF_8)),
            DataFile.of(written),
            Progress.NONE);

    assertThat(written).content().contains("\"'=A1, or\"");
    assertThat(again.counts()).isEqualTo(data.counts());
    assertThat(again.outcomeColumn().strata().values())
        .extracting(CohortCounts::totalDeaths)
        .containsExactly(3L, 0L);
  }
}
