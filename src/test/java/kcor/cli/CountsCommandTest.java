package kcor.cli;

import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kcor.run.Studies;
import kcor.run.Studies.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CountsCommandTest {
  @TempDir Path folder;
  private Path protocol;
  private Path records;
  private Path counts;

  @BeforeEach
  void writeStudy() throws IOException {
    protocol =
        Files.writeString(
            folder.resolve("plan.yaml"), Studies.RECORDS + "gates: {enforce: false}\n");
    records = Files.writeString(folder.resolve("people.csv"), Studies.people(4000));
    counts = folder.resolve("new folder/counts.csv");
  }

  private Answer count(Path out) {
    return kcor("counts", "--protocol", protocol, "--data", records, "--out", out);
  }

  private JsonNode analysis(Path plan, Path data) {
    Path out = folder.resolve("run");
    assertThat(kcor("run", "--protocol", plan, "--data", data, "--out", out).status()).isZero();
    return JsonMapper.shared().readTree(out.resolve("results.json")).get("kcor");
  }

  @Test
  void theCountsGiveTheSameAnalysisUnderEitherProtocol() throws IOException {
    Path forCounts =
        Files.writeString(
            folder.resolve("counts.yaml"), Studies.COUNTS + "gates: {enforce: false}\n");

    Answer answer = count(counts);

    assertThat(answer.status()).isZero();
    assertThat(answer.out()).isEmpty();
    assertThat(answer.err()).contains("4,000  Rows read", "4,000  People enrolled");
    assertThat(counts)
        .content()
        .doesNotContain(Studies.PERSON)
        .contains("2021-24,2021-24,1935,0,2000,");
    JsonNode fromRecords = analysis(protocol, records);
    assertThat(fromRecords.at("/comparisons/0/ratio/estimate").isNumber()).isTrue();
    assertThat(analysis(protocol, counts)).isEqualTo(fromRecords);
    assertThat(analysis(forCounts, counts)).isEqualTo(fromRecords);
  }

  @Test
  void neverWritesOverItsInput() {
    Answer answer = count(folder.resolve("./people.csv"));

    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("would be lost");
    assertThat(records).hasContent(Studies.people(4000));
  }

  @Test
  void refusesAPlaceThatIsNoFile() {
    assertThat(count(folder).err()).contains("is a folder");
    assertThat(count(records.resolve("counts.csv")).err()).contains("is not a folder");
  }

  @Test
  void aRefusalLeavesAnEarlierFileAsItWas() throws IOException {
    Path earlier = Files.writeString(folder.resolve("counts.csv"), "earlier");
    Files.writeString(records, Studies.people(50) + "x,1935,someday,0,1,1\n");

    Answer answer = count(earlier);

    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.err()).contains("people.csv", "row 52", "died", "someday");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void saysThatAMinimumCellCountDoesNotMaskTheFile() throws IOException {
    Files.writeString(protocol, Studies.RECORDS + "report: {minimumCellCount: 5}\n");

    assertThat(count(counts).err()).contains("masks reports only");
  }

  @Test
  void refusesAProtocolWithoutCohorts() throws IOException {
    Files.writeString(protocol, Studies.SURVIVAL);

    assertThat(count(counts).err()).contains("plan.yaml", "no cohorts to count");
  }
}
