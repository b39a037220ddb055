package kcor.report.kcor.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.ResultsJson;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A protocol run through the whole pipeline, as far as results.json. */
record SharedRun(Results results, byte[] bytes, JsonNode json) {
  static final String CZECH_DATA = "data/czech-2021_24-counts.csv";
  static final Path SIMULATED_DATA = Path.of("reports/examples/kcor-example.csv");
  private static final Map<String, SharedRun> RUNS = new HashMap<>();

  static SharedRun of(String protocol, String data) {
    return of(protocol, SharedFiles.path(data));
  }

  private static SharedRun of(String protocol, Path data) {
    Results results =
        Analysis.run(
            Protocol.read("protocol.yaml", protocol.getBytes(UTF_8)),
            List.of(DataFile.of(data)),
            Progress.NONE);
    byte[] bytes = ResultsJson.bytes(results);
    return new SharedRun(results, bytes, JsonMapper.shared().readTree(bytes));
  }

  /** The Czech protocol with these lines added, run once for all tests. */
  static synchronized SharedRun czech(String added) {
    return RUNS.computeIfAbsent(protocol("czech-counts") + added, text -> of(text, CZECH_DATA));
  }

  static synchronized SharedRun national() {
    return RUNS.computeIfAbsent(
        protocol("czech-national"), text -> of(text, "data/czech-2021_24-national.csv"));
  }

  /** The same for the shipped simulated example, which needs no outside data. */
  static synchronized SharedRun simulated(String added) {
    String protocol = text(Path.of("reports/examples/kcor-example.yaml"));
    return RUNS.computeIfAbsent(
        protocol + "uncertainty: {replicates: 200}\n" + added, text -> of(text, SIMULATED_DATA));
  }

  static String protocol(String name) {
    return text(SharedFiles.path("protocols/" + name + ".yaml"));
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode fits() {
    return json.required("kcor").required("fits");
  }

  JsonNode comparisons() {
    return json.required("kcor").required("comparisons");
  }

  JsonNode comparison(String band, String numerator, String denominator) {
    return comparisons()
        .valueStream()
        .filter(each -> each.get("band").asString().equals(band))
        .filter(each -> each.get("numerator").asString().equals(numerator))
        .filter(each -> each.get("denominator").asString().equals(denominator))
        .findFirst()
        .orElseThrow();
  }
}
