package kcor.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.analysis.StudyData;
import kcor.archive.Plans;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.model.Resources;
import kcor.protocol.Protocol;
import kcor.report.document.Document;
import kcor.report.html.HtmlReport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredDocumentTest {
  @ParameterizedTest
  @ValueSource(strings = {"kcor-example", "late-separation", "frailty-example"})
  void everyTableAndFigureComesBackAsItWas(String example, @TempDir Path folder)
      throws IOException {
    String text =
        Resources.text("/examples/" + example + ".yaml")
            .replaceAll("(?m)^uncertainty.*(\n .*)*", "");
    Protocol protocol = Studies.protocol(text + "\nuncertainty: {replicates: 40}\n");
    Path file = folder.resolve("data.csv");
    List<DataFile> data =
        protocol.needsData()
            ? List.of(
                DataFile.of(
                    Files.writeString(file, Resources.text("/examples/" + example + ".csv"))))
            : List.of();
    Document made =
        StudyRun.analyse(
                protocol,
                data,
                () -> StudyData.read(protocol, data, Progress.NONE),
                List::of,
                0,
                Plans.CLOCK,
                Progress.NONE)
            .print(false, null, null)
            .document();

    assertThat(body(StoredDocument.read(StoredDocument.bytes(made))).equals(body(made))).isTrue();
  }

  private static String body(Document document) {
    return new String(
        HtmlReport.bytes(
            Document.of("", "", document.created())
                .summary(document.summary())
                .sections(document.sections())
                .build()),
        UTF_8);
  }
}
