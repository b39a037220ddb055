package kcor.report.kcor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kcor.analysis.Analysis;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTablesTest {
  private static final String PROTOCOL =
      ModelCounts.PROTOCOL
          + """
            enrollment: [2021-24]
            birthYears: {from: 1930, to: 1969, band: 10}
            comparisons: [{numerator: 1, denominator: 0}]
            sensitivity: {enabled: false}
          title: One cohort has too few deaths
          """;

  /** Each cohort has the same deaths every week, and the window has 33 weeks. */
  @Test
  void manyPassingRowsShrinkToTheirRangeAndAFailureKeepsItsRow(@TempDir Path folder)
      throws IOException {
    ModelCounts counts = new ModelCounts();
    for (int band = 0; band < 4; band++) {
      int weekly = band == 3 ? 2 : 100;
      counts.add(1930 + 10 * band, "0", 900_000, t -> 200.0 / (900_000 - 200 * t));
      counts.add(1930 + 10 * band, "1", 900_000, t -> weekly / (900_000.0 - weekly * t));
    }
    Protocol protocol = Protocol.read("plan.yaml", PROTOCOL.getBytes(UTF_8));
    List<DataFile> data = List.of(DataFile.of(counts.writeIn(folder)));
    Study study = new Study(Analysis.run(protocol, data, Progress.NONE).kcor(), protocol);
    Table table = new CheckTables(study, new Thresholds(study)).tables().get(0);
    int deaths = table.columns().stream().map(Object::toString).toList().indexOf("Deaths");

    assertThat(table.rows().stream().skip(table.keyRows()))
        .map(row -> row.cells().get(0).text() + ": " + row.cells().get(deaths).text())
        .containsExactly("1960–1969: 66", "Lowest: 3,300", "Highest: 26,400");
    assertThat(table.rows().get(table.keyRows() + 1).group()).startsWith("The other 9,");
  }
}
