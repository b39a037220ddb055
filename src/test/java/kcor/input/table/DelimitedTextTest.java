package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.container.Origin;
import kcor.input.text.ChunkedScan;
import kcor.input.text.CodePages;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DelimitedTextTest {
  private static final Charset CENTRAL = Charset.forName("windows-1250");

  private static List<String> texts(String file) {
    return Reading.texts(file.getBytes(UTF_8));
  }

  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("ab1,\"\n\rč")
        .ofMaxLength(12)
        .map(text -> text.isEmpty() ? text : "<" + text + ">")
        .list()
        .ofMinSize(2)
        .ofMaxSize(5)
        .list()
        .ofMaxSize(25);
  }

  @Provide
  Arbitrary<String> lineEnds() {
    return Arbitraries.of("\n", "\r\n", "\r", "\r\r\n");
  }

  @Property(seed = "1", tries = 400)
  void quotedLineBreaksSurviveEveryChunkBorderOnAnyNumberOfThreads(
      @ForAll("tables") List<List<String>> rows,
      @ForAll("lineEnds") String lineEnd,
      @ForAll @IntRange(min = 4, max = 64) int chunkBytes,
      @ForAll @IntRange(min = 1, max = 4) int threads) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(row.stream().map(DelimitedTextTest::written).collect(Collectors.joining(",")));
      text.append(lineEnd);
    }
    Map<Long, List<String>> found = new ConcurrentSkipListMap<>();
    Origin origin = new Origin("data.csv", null);
    new ChunkedScan(
            new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
            (byte) ',',
            chunkBytes,
            origin)
        .run(
            threads,
            () ->
                new Row(origin, new CodePages(), null)
                    .showingTo(
                        row -> {
                          found.put(
                              row.number(),
                              IntStream.range(0, row.width()).mapToObj(row::shown).toList());
                          return true;
                        }));
    assertThat(new ArrayList<>(found.values())).isEqualTo(rows);
    assertThat(found.keySet()).allMatch(number -> number >= 1 && number <= rows.size());
  }

  private static String written(String cell) {
    return cell.matches("[^,\"\r\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Shares out 200,000 numbered rows, which fill a dozen chunks. */
  private static void fold(int threads, Progress progress, Consumer<Row> reader) {
    byte[] bytes = Reading.column(IntStream.range(0, 200_000).mapToObj(String::valueOf).toList());
    Reading.asFile(
        bytes,
        file -> {
          try (TableFile opened = TableFile.open(file, FileFormat.DETECT)) {
            return opened.table(List.of("x")).fold(threads, progress, () -> reader);
          }
        });
  }

  @Test
  void severalThreadsReportTheFirstTenProblemsInTheFile() {
    Consumer<Row> picky =
        row -> {
          if (row.number() % 7_000 == 0) {
            throw row.refuse("Odd.", "Mend it.");
          }
        };
    assertThatThrownBy(() -> fold(4, Progress.NONE, picky))
        .isInstanceOfSatisfying(
            InputException.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(Problem::place)
                    .isEqualTo(
                        IntStream.rangeClosed(1, 10).mapToObj(i -> "row " + 7_000 * i).toList()));
  }

  @Test
  void progressRisesToTheEndAndCanStopTheReading() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    fold(2, (stage, share) -> shares.add(share), row -> {});
    assertThat(shares).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    Progress stopping =
        (stage, share) -> {
          if (share > 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> fold(2, stopping, row -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aQuoteInsideACellIsText() {
    assertThat(texts("x,y\n5\" tall,1\n=\"007\",2\n")).containsExactly("5\" tall", "007");
  }

  @Test
  void anOpenQuoteSwallowsNoRows() {
    assertThatThrownBy(() -> texts("x,long name\n1,2\n3,\"open\n5,6\n"))
        .hasMessageContainingAll("row 3", "no quote closes it");
    assertThatThrownBy(() -> texts("x,y\n1,\"open\n3,4\n5,\"text\"\n"))
        .hasMessageContainingAll("row 2", "no quote closes it");
  }

  @Test
  void cellsThatSlippedSidewaysAreRefused() {
    assertThatThrownBy(() -> texts("x,y\n1,2\n1,5,2\n"))
        .hasMessageContainingAll("row 3", "3 cells under a header of 2", "data.delimiter");
  }

  @Test
  void aFileCutInsideARowIsRefused() {
    assertThatThrownBy(() -> texts("x,y,z\n1,2,3\n4,5"))
        .hasMessageContainingAll("row 3", "cut short");
    assertThatThrownBy(() -> texts("x,y\n1,2\n" + "\0".repeat(3)))
        .hasMessageContainingAll("row 3", "zero bytes");
  }

  @Test
  void aColumnIsMissedOrDoubledByName() {
    assertThatThrownBy(() -> texts("xx,y\n1,2\n"))
        .hasMessageContainingAll("no column \"x\"", "Set data.columns.x to one of \"xx\", \"y\"");
    assertThatThrownBy(() -> texts("x,y,x\n1,2,3\n")).hasMessageContaining("Columns 1 and 3");
  }

  @Test
  void namesIgnoreCaseSpacesAndUnderscores() {
    assertThat(new Column(0, "Year of birth").isNamed("YEAR_OF_BIRTH")).isTrue();
    assertThat(new Column(0, "Dead_COVID").isNamed("Dead")).isFalse();
  }

  @Test
  void aCodePageIsAskedForOnlyWhereItMatters() {
    assertThat(Reading.texts("x,y\nplacebo,Plzeň\nléky,2\n".getBytes(CENTRAL)))
        .containsExactly("placebo", "léky");
    byte[] file = "x,y\nočkovaní,1\n".getBytes(CENTRAL);
    assertThatThrownBy(() -> Reading.texts(file))
        .hasMessageContainingAll("row 2", "\"očkovaní\" (windows-1250)", "data.encoding");
    FileFormat declared = new FileFormat(null, CENTRAL, null, null, null, null);
    assertThat(Reading.<String>rows(file, declared, (table, x) -> row -> row.text(x)))
        .containsExactly("očkovaní");
  }
}
