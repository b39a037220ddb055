package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import kcor.input.StudyInput;
import kcor.input.survival.SurvivalReader;
import kcor.method.cox.Subjects;
import kcor.model.CohortCounts;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/**
 * A small table in each layout, and what it holds as worked out on paper. The weeks span 2020's
 * week 53, and one column has a Czech name that no Western code page can spell.
 */
enum Sample {
  COUNTS(
      "layout: counts, columns: {deaths: Zemřelí}",
      """
      ISOweekDied,YearOfBirth,Dose,Alive,Zemřelí,Note
      2020-52,1940,0,12500,1200,
      2020-53,1940,0,11300,20,checked
      2021-01,1940,0,11280,6,
      2021-02,1940,0,11274,0,
      2021-03,1940,0,11274,4,
      2020-52,1940,1,50,1,
      2020-53,1940,1,49,0,
      2021-01,1940,1,49,3,
      2021-02,1940,1,46,2,
      2021-03,1940,1,44,0,
      """,
      """
      1940 0: 1200/12500 20/11300 6/11280 0/11274 4/11274
      1940 1: 1/50 0/49 3/49 2/46 0/44
      """),
  RECORDS(
      "layout: records, columns: {birthYear: Born, death: Zemřel, doses: [First], censor: Left}",
      """
      Born,Zemřel,First,Left
      1940,2020-53,,
      1940,2021-03,2020-52,
      1940,,2021-02,
      1940,,,2021-01
      1940,2020-50,2020-40,
      1940,2021-01,2020-51,
      1940,,2020-12,
      ,2021-02,,
      """,
      """
      1940 0: 0/4 1/4 0/3 0/2 1/2
      1940 1: 0/2 0/2 1/2 0/1 0/1
      """),
  SURVIVAL(
      "layout: survival, columns: {time: Měsíce, event: Died, arm: Arm}",
      """
      Měsíce,Died,Arm,Note
      1.5,1,0,
      1234.25,0,0,moved
      3,1,0,
      0.75,1,0,
      12,0,0,
      2000,0,1,
      7.5,1,1,
      8,1,1,
      9.25,0,1,
      10,1,1,
      """,
      """
      0: 1.5
      0: 1234.25+
      0: 3.0
      0: 0.75
      0: 12.0+
      1: 2000.0+
      1: 7.5
      1: 8.0
      1: 9.25+
      1: 10.0
      """);

  private static final String KCOR =
      """
      kcor:
        enrollment: [2020-52]
        birthYears: {from: 1940, to: 1949, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        quietWindow: {from: 2020-52, to: 2021-03}
        skipWeeks: 0
        anchorWeeks: 1
        horizon: 2021-03
        estimand: ratio
      """;

  private final String dataKeys;
  private final String table;
  private final String expected;

  Sample(String dataKeys, String table, String expected) {
    this.dataKeys = dataKeys;
    this.table = table;
    this.expected = expected;
  }

  Grid grid() {
    return Grid.of(table);
  }

  List<String> expected() {
    return expected.lines().toList();
  }

  /** What the layout's reader makes of the bytes, with further keys under {@code data}. */
  List<String> read(byte[] bytes, String... moreKeys) {
    String text =
        "format: 1\ntitle: Sample\ndata: {%s, %s}\n%s"
            .formatted(
                dataKeys, String.join(", ", moreKeys), this == SURVIVAL ? "weightedCox: {}" : KCOR);
    Protocol protocol = Protocol.read("plan.yaml", text.getBytes(UTF_8));
    return Reading.asFile(
        bytes, file -> this == SURVIVAL ? subjects(protocol, file) : cohorts(protocol, file));
  }

  private static List<String> subjects(Protocol protocol, DataFile file) {
    Subjects all = SurvivalReader.read(protocol, List.of(file), Progress.NONE).subjects();
    return IntStream.range(0, all.rows())
        .mapToObj(i -> all.arm(i) + ": " + all.time(i) + (all.hasEvent(i) ? "" : "+"))
        .toList();
  }

  private static List<String> cohorts(Protocol protocol, DataFile file) {
    return StudyInput.counts(protocol, List.of(file), Progress.NONE)
        .counts()
        .strata()
        .entrySet()
        .stream()
        .map(
            each ->
                each.getKey().birthYear()
                    + " "
                    + each.getKey().group()
                    + ":"
                    + weekly(each.getValue()))
        .toList();
  }

  private static String weekly(CohortCounts counts) {
    StringBuilder weeks = new StringBuilder();
    for (int t = 0; t < counts.weeks(); t++) {
      weeks.append(' ').append(counts.deaths(t)).append('/').append(counts.atRisk(t));
    }
    return weeks.toString();
  }
}
