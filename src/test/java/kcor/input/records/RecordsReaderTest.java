package kcor.input.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.input.account.CountData;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cohorts worked out on paper. Week 2021-24 runs from Monday 14 June to Sunday 20 June. */
class RecordsReaderTest {
  private static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);
  private static final String HEADER = "ID,YearOfBirth,DeathDate,Sex,CensorDate,V1Date,V2Date\n";
  private static final String END = "followUpEnd: 2021-27";
  private static final String PROTOCOL =
      """
      format: 1
      title: Records
      data: {layout: records, %s}
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1940, to: 1959, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2021-25, to: 2021-27}
        skipWeeks: 0
        anchorWeeks: 1
        horizon: 2021-27
        estimand: ratio
      """;

  @TempDir Path folder;

  private CountData read(String dataKeys, String... files) {
    return readBy(PROTOCOL.formatted(dataKeys), files);
  }

  private CountData readBy(String protocol, String... files) {
    List<DataFile> data = new ArrayList<>();
    try {
      for (String text : files) {
        data.add(DataFile.of(Files.writeString(folder.resolve(data.size() + ".csv"), text)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return RecordsReader.read(
        Protocol.read("p.yaml", protocol.getBytes(UTF_8)), data, Progress.NONE);
  }

  private static CohortCounts cohort(CountTable counts, String group) {
    return counts.cohort(ENROLLMENT, new BirthYears(1940, 1959), group);
  }

  @Test
  void groupIsTheDosesStrictlyBeforeTheMonday() {
    CountData data =
        read(
            END,
            HEADER
                + """
                1,1950,,F,,2021-06-13,
                2,1950,,F,,2021-06-14,
                3,1950,,F,,2021-05-02,2021-06-13
                4,1950,,F,,2021-05-02,2021-06-14
                5,1950,,F,,,
                """);
    assertThat(Stream.of("0", "1", "2").map(group -> cohort(data.counts(), group).enrolled()))
        .containsExactly(2L, 2L, 1L);
    assertThat(data.account().notes()).anyMatch(note -> note.contains("KCOR record format"));
  }

  @Test
  void peopleLeaveAfterTheWeekOfDeathOrCensoringAndTheFlowAddsUp() {
    CountData data =
        read(
            END + ", exclude: [{column: sex, equals: x, reason: Test rows}]",
            HEADER
                + """
                1,1950,2021-06-13,F,,,
                2,1950,2021-06-14,F,,,
                3,1950,,F,2021-06-13,,
                4,1950,,F,2021-06-21,,
                5,1950,2021-06-29,F,2021-06-29,,
                6,1950,2021-07-06,F,2021-06-22,,
                7,1950,2021-07-12,F,,,
                8,1950
                9,NA,,F,,,
                10,1939,,F,,,
                11,never,,X,,,
                """);
    assertThat(cohort(data.counts(), "0"))
        .isEqualTo(CohortCounts.of(new long[] {6, 5, 3, 2}, new long[] {1, 0, 1, 0}));
    assertThat(data.account().flows())
        .containsExactly(
            new Flow(
                "Enrollment 2021-W24",
                11,
                List.of(
                    new Tally("Test rows (sex = x)", 1),
                    new Tally("No birth year", 1),
                    new Tally("Born outside 1940–1959", 1),
                    new Tally("Died before enrollment", 1),
                    new Tally("Censored before enrollment", 1)),
                new Tally("People enrolled", 6)));
  }

  @Test
  void doubtfulRecordsAreKeptAndCounted() {
    CountData data =
        read(
            END,
            HEADER
                + """
                1,1950,2021-25,F,,2021-20,2021-30
                2,1950,,F,,2021-40,2021-20
                3,1950,,F,,,2021-20
                4,1950,,F,,1900-20,
                """);
    assertThat(cohort(data.counts(), "1").enrolled()).isEqualTo(4);
    assertThat(data.account().doubtful())
        .containsExactly(
            new Tally("A dose after death", 1),
            new Tally("Doses out of order", 1),
            new Tally("A gap among the doses", 1),
            new Tally("A dose or death before birth", 1));
  }

  @Test
  void nothingAfterEnrollmentChangesWhoIsEnrolled() {
    Random random = new Random(7);
    StringBuilder full = new StringBuilder(HEADER);
    StringBuilder known = new StringBuilder(HEADER);
    for (int id = 0; id < 2_000; id++) {
      String start = id + "," + (1935 + random.nextInt(30));
      full.append(start);
      known.append(start);
      for (int cell = 0; cell < 5; cell++) {
        IsoWeek week = ENROLLMENT.plus(random.nextInt(40) - 10);
        String text = cell == 1 || random.nextBoolean() ? "" : week.toString();
        full.append(',').append(text);
        known.append(',').append(week.isBefore(ENROLLMENT) ? text : "");
      }
      full.append('\n');
      known.append('\n');
    }
    CountData before = read(END, known.toString());
    CountData after = read(END, full.toString());
    assertThat(after.account().flows()).isEqualTo(before.account().flows());
    assertThat(after.counts().strata().keySet()).isEqualTo(before.counts().strata().keySet());
    before
        .counts()
        .strata()
        .forEach(
            (stratum, counts) ->
                assertThat(after.counts().strata().get(stratum).enrolled())
                    .isEqualTo(counts.enrolled()));
  }

  @Test
  void onePassServesEveryEnrollmentAndEndsWithTheLastDeath() {
    CountData data =
        readBy(
            PROTOCOL.formatted("maxDose: 1").replace("[2021-24]", "[2021-24, 2021-26]"),
            HEADER + "1,1950,2021-25,F,,,\n2,1950,2021-28,F,,2021-24,2021-25\n");
    IsoWeek later = IsoWeek.of(2021, 26);
    assertThat(data.counts().strata())
        .containsExactly(
            entry(
                new Stratum(ENROLLMENT, 1950, "0"),
                CohortCounts.of(new long[] {2, 2, 1, 1, 1}, new long[] {0, 1, 0, 0, 1})),
            entry(
                new Stratum(later, 1950, "1"),
                CohortCounts.of(new long[] {1, 1, 1}, new long[] {0, 0, 1})));
  }

  @Test
  void agesArePlacedByTheEarliestBirthYearAndStraddlingIsWarnedOf() {
    CountData data =
        read(
            END + ", ageYear: 2021, maxDose: 2, columns: {age: age, death: died, group: arm}",
            "age,died,arm\n70-79,,treated\n71,,1.0\n81+,,5\n65,,\n");
    assertThat(data.counts().strata().keySet())
        .containsExactly(
            new Stratum(ENROLLMENT, 1940, "2"),
            new Stratum(ENROLLMENT, 1942, "treated"),
            new Stratum(ENROLLMENT, 1950, "1"));
    assertThat(data.account().warnings())
        .satisfiesExactly(
            ranges -> assertThat(ranges).contains("straddle", "1942–1951"),
            open -> assertThat(open).contains("open range", "1940 or earlier"));
    assertThat(data.account().flows().get(0).leftOut()).containsExactly(new Tally("No group", 1));
  }

  @Test
  void theControlOutcomeSharesTheRiskSets() {
    CountData data =
        readBy(
            PROTOCOL.formatted(END) + "  controls: {controlOutcome: {column: Injury}}\n",
            """
            YearOfBirth,DeathDate,V1Date,Injury
            1950,2021-24,,2021-24
            1950,2021-24,,0
            1950,2021-26,,true
            1950,,,2021-25
            """);
    assertThat(cohort(data.outcomeColumn(), "0"))
        .isEqualTo(CohortCounts.of(new long[] {4, 2, 2, 1}, new long[] {1, 0, 1, 0}));
    assertThat(data.account().doubtful()).extracting(Tally::count).containsExactly(1L);
  }

  @Test
  void aRepeatedIdIsAnErrorOnlyWhereTheProtocolNamesIt() {
    String one = HEADER + "7,1950\n8,1951\n";
    String two = HEADER + "9,1950\n8.0,1952\n9,1953\n";
    assertThat(read(END, one, two).account().flows().get(0).kept().count()).isEqualTo(5);
    assertThatThrownBy(() -> read(END + ", columns: {id: ID}", one, two))
        .hasMessageContainingAll(
            "1.csv, row 3, column \"ID\": \"8.0\" repeats the id in row 3 of \"0.csv\".",
            "1.csv, row 4, column \"ID\": \"9\" repeats the id in row 2.");
  }

  @Test
  void anExcludedRowMayRepeatAnId() {
    String keys = END + ", columns: {id: ID}, exclude: [{column: Sex, equals: x, reason: Repeat}]";
    assertThat(
            read(keys, HEADER + "7,1950,,F\n7,1950,,X\n").account().flows().get(0).kept().count())
        .isEqualTo(1);
  }

  @Test
  void equalRowsOfDifferentPeopleAreNoCopy() {
    String rows = "1950,,\n1950,,2021-20\n1951,2021-25,\n".repeat(10);
    assertThat(cohort(read(END, "YearOfBirth,DeathDate,V1Date\n" + rows).counts(), "0").enrolled())
        .isEqualTo(20);
  }

  @Test
  void aDoublingIsFoundInAnyOrderAndMoreCopiesAreWarnedOf() {
    // Few kinds of people, so that equal rows abound even in the single file.
    Random random = new Random(3);
    List<String> once =
        random.ints(40_000, 0, 100).mapToObj(i -> 1940 + i % 20 + ",,2021-2" + i / 20).toList();
    assertThat(read(END, shuffled(once, 1)).account().warnings()).isEmpty();
    assertThatThrownBy(() -> read(END, shuffled(once, 2))).hasMessageContaining("stands twice");
    assertThat(read(END, shuffled(once, 3)).account().warnings())
        .singleElement()
        .asString()
        .contains("a multiple of 3 times");
  }

  private static String shuffled(List<String> rows, int copies) {
    List<String> all = new ArrayList<>();
    Collections.nCopies(copies, rows).forEach(all::addAll);
    Collections.shuffle(all, new Random(4));
    return "YearOfBirth,DeathDate,V1Date\n" + String.join("\n", all) + "\n";
  }

  @Test
  void resampledCopiesAreNeverSummed() {
    String text = "YearOfBirth,DeathDate,V1Date,mc_id\n1950,,,1\n1951,,,1\n1950,,,2\n1950,,,3\n";
    assertThatThrownBy(() -> read(END, text))
        .hasMessageContainingAll("row 4, column \"mc_id\"", "data.exclude", "atLeast: 2");
    String rule = ", exclude: [{column: mc_id, atLeast: 2, reason: Resampled copy}]";
    assertThat(read(END + rule, text).account().flows().get(0).kept().count()).isEqualTo(2);
  }

  @Test
  void warnsOfARuleThatLooksAtLaterEvents() {
    String keys = END + ", exclude: [{column: DeathDate, equals: 2021-25, reason: Early}]";
    assertThat(read(keys, HEADER + "1,1950\n").account().warnings())
        .singleElement()
        .asString()
        .contains("after enrollment");
  }

  @Test
  void refusalsNameTheKeyThatSettlesThem() {
    assertThatThrownBy(() -> read(END, "born,died\n1950,\n"))
        .hasMessageContainingAll("\"born\", \"died\"", "data.columns");
    assertThatThrownBy(() -> read("maxDose: 2", HEADER + "1,1950\n"))
        .hasMessageContaining("data.followUpEnd");
    assertThatThrownBy(() -> read("maxDose: 2", HEADER + "1,1950,2190-01-05\n"))
        .hasMessageContainingAll("row 2", "5,300 weeks");
    assertThatThrownBy(() -> read(END, HEADER)).hasMessageContaining("no rows");
    String manyGroups =
        IntStream.range(0, 300).mapToObj(i -> "1950,,g" + i + "\n").collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                read(END + ", columns: {birthYear: b, death: d, group: g}", "b,d,g\n" + manyGroups))
        .hasMessageContainingAll("data.columns.group", "200");
  }
}
