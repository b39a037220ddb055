package kcor.report.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.input.StudyInput;
import kcor.input.account.CountData;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class DataPartTest {
  private static final String PROTOCOL =
      """
      format: 1
      title: Doses
      data: {layout: records, columns: {id: id, birthYear: born, death: died, doseDate: dose}}
      kcor:
        enrollment: [2021-24]
        comparisons: [{numerator: 1, denominator: 0}]
        horizon: 2022-01
        estimand: ratio
      """;
  private static final String ROWS =
      "id,born,dose,died\na,1950,2021-07-09,\na,1950,2021-03-02,\nb,1931,,2022-W05\n";

  @TempDir Path folder;

  private JsonNode json(String more) throws IOException {
    Protocol protocol = Protocol.read("plan.yaml", (PROTOCOL + more).getBytes(UTF_8));
    DataFile file = DataFile.of(Files.writeString(folder.resolve("data.csv"), ROWS));
    CountData data = StudyInput.counts(protocol, List.of(file), Progress.NONE);
    return new DataPart(protocol, protocol.data(), data.account(), data.counts()).json();
  }

  private static List<String> spans(JsonNode data) {
    return data.path("dates")
        .valueStream()
        .map(span -> String.join(" ", span.valueStream().map(JsonNode::asString).toList()))
        .toList();
  }

  @Test
  void givesPeopleBesideRowsAndEachColumnsSpan() throws IOException {
    JsonNode data = json("");

    assertThat(data.at("/flows/0/rowsRead").asInt()).isEqualTo(3);
    assertThat(data.path("people").asInt()).isEqualTo(2);
    assertThat(spans(data))
        .containsExactly("born 1931 1950", "dose 2021-03-02 2021-07-09", "died 2022-W05 2022-W05");
  }

  @Test
  void aMaskHidesThePeopleAndTheDays() throws IOException {
    JsonNode data = json("report: {minimumCellCount: 5}");

    assertThat(data.path("people").isNull()).isTrue();
    assertThat(spans(data))
        .containsExactly("born 1931 1950", "dose 2021-03 2021-07", "died 2022-01 2022-01");
  }
}
