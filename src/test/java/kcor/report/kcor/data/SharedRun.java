package kcor.report.kcor.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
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

/** A protocol run on reference data through the whole pipeline, as far as results.json. */
record SharedRun(Results results, byte[] bytes, JsonNode json) {
  static final String CZECH_DATA = "data/czech-2021_24-counts.csv";
  private static final Map<String, SharedRun> CZECH_RUNS = new HashMap<>();

  static SharedRun of(String protocol, String data) {
    Results results =
        Analysis.run(
            Protocol.read("protocol.yaml", protocol.getBytes(UTF_8)),
            List.of(DataFile.of(SharedFiles.path(data))),
            Progress.NONE);
    byte[] bytes = ResultsJson.bytes(results);
    return new SharedRun(results, bytes, JsonMapper.shared().readTree(bytes));
  }

  /** The Czech protocol with these lines added, run once for all tests. */
  static synchronized SharedRun czech(String added) {
    return CZECH_RUNS.computeIfAbsent(added, key -> of(protocol("czech-counts") + key, CZECH_DATA));
  }

  static String protocol(String name) {
    try {
      return Files.readString(SharedFiles.path("protocols/" + name + ".yaml"));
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
