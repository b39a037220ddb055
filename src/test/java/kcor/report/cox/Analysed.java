package kcor.report.cox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Block;
import kcor.report.document.ReportPart;
import kcor.report.document.Table;
import tools.jackson.databind.JsonNode;

/** An analysis from protocol and file, without the cost of drawing its report. */
record Analysed(Results results) {
  static Analysed of(String protocol, Path data) {
    Protocol read = Protocol.read("plan.yaml", protocol.getBytes(UTF_8));
    return new Analysed(Analysis.run(read, List.of(DataFile.of(data)), Progress.NONE));
  }

  static Analysed of(Path folder, String protocol, CharSequence csv) throws IOException {
    return of(protocol, Files.writeString(Files.createTempFile(folder, "data", ".csv"), csv));
  }

  JsonNode cox() {
    return CoxJson.of(results.weightedCox(), results.protocol().report().mask());
  }

  double number(String pointer) {
    return cox().requiredAt(pointer).doubleValue();
  }

  ReportPart part() {
    return CoxPart.of(results.protocol(), results.weightedCox());
  }

  /** The opening sentences. */
  String finding() {
    return words(part().finding().subList(0, 1));
  }

  String firstPage() {
    return words(part().firstPage());
  }

  /** The first page's table, a row to a line. */
  List<String> summary() {
    Table table =
        (Table)
            part().firstPage().stream().filter(Table.class::isInstance).findFirst().orElseThrow();
    return table.rows().stream()
        .map(
            row ->
                row.cells().stream()
                    .map(cell -> cell.text().toString())
                    .collect(Collectors.joining(" | ")))
        .toList();
  }

  private static String words(List<Block> blocks) {
    return blocks.stream()
        .flatMap(block -> block.texts().stream())
        .map(Object::toString)
        .collect(Collectors.joining(" "))
        .replaceAll("\\h", " ");
  }
}
