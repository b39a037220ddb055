package kcor.report.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kcor.model.Sha256;
import kcor.run.Studies;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sections that every report has, read from a real report.html. */
class StudySectionsTest {
  @TempDir Path folder;

  private Document report(String protocol, String data) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.yaml"), protocol);
    Path file = Files.writeString(folder.resolve("people.csv"), data);
    Studies.Answer answer =
        Studies.kcor("run", "--protocol", plan, "--data", file, "--out", folder.resolve("run"));
    assertThat(answer.status()).as(answer.err()).isZero();
    return Jsoup.parse(folder.resolve("run/report.html"));
  }

  private static List<String> rows(Document report) {
    return report.select("tr").eachText();
  }

  @Test
  void theProtocolIsListedWithItsDefaultsMarkedAndItsHashes() throws IOException {
    String protocol = Studies.RECORDS + "gates: {driftFail: 0.2}\n";

    Document report = report(protocol, Studies.people(300));

    assertThat(rows(report))
        .contains("kcor.horizon 2022-52 Protocol", "gates.driftFail 0.2 Protocol")
        .anyMatch(row -> row.matches("kcor\\.\\* .*skipWeeks 2;.* Default"))
        .filteredOn(row -> row.startsWith("gates.*"))
        .singleElement()
        .asString()
        .contains("minWindowDeaths 200")
        .doesNotContain("driftFail")
        .endsWith("Default");
    assertThat(report.text())
        .contains(Sha256.of(folder.resolve("plan.yaml")), Sha256.of(folder.resolve("people.csv")));
  }

  @Test
  void theFlowCountsEachRowLeftOutAndMasksSmallCounts() throws IOException {
    String data =
        Studies.people(300)
            + IntStream.range(0, 3)
                .mapToObj(i -> "x" + i + ",1935,2020-01-01,0,1,1\n")
                .reduce("", String::concat);

    assertThat(rows(report(Studies.RECORDS, data)))
        .containsSequence(
            "Rows read 303", "Left out: Died before enrollment 3", "People enrolled 300");
    assertThat(rows(report(Studies.RECORDS + "report: {minimumCellCount: 5}\n", data)))
        .containsSequence("Left out: Died before enrollment masked", "People enrolled masked");
  }

  @ParameterizedTest
  @ValueSource(strings = {Studies.RECORDS, Studies.SURVIVAL})
  void everyStrobeItemIsCoveredOrLeftToTheAuthor(String protocol) throws IOException {
    Document report = report(protocol, Studies.people(300));

    for (int item = 1; item <= 22; item++) {
      assertThat(report.text()).containsPattern("STROBE " + item + "\\b");
    }
    List<Element> results = report.select("tr:matches(^STROBE (9|14|15|16) )");
    assertThat(results).hasSize(4).allMatch(row -> !row.select("a[href^=#]").isEmpty());
  }
}
