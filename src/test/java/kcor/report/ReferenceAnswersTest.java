package kcor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.analysis.Analysis;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The shipped examples' results against R's, which src/test/r/reference.R computes. */
class ReferenceAnswersTest {
  private static final Path ANSWERS = Path.of("src/test/resources/kcor/reference/examples.csv");
  private static final Path EXAMPLES = Path.of("reports/examples");
  private static final double RELATIVE_TOLERANCE = 1e-5;

  /** What each word of a study's name adds to the example's {@code kcor} section. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "cumulative", "",
          "window", "  fit: window\n",
          "kcor7", "  fit: kcor7\n  hazard: exact\n",
          "wave", "  waveCorrection: {from: 2021-48, to: 2022-12, alpha: 1.18}\n",
          "two-windows",
              "  quietWindow: [{from: 2022-24, to: 2022-52}, {from: 2023-20, to: 2024-16}]\n");

  static Stream<Arguments> studies() throws IOException {
    Map<String, Map<String, String>> studies = new LinkedHashMap<>();
    Files.readAllLines(ANSWERS).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(
            row ->
                studies.computeIfAbsent(row[0], key -> new LinkedHashMap<>()).put(row[1], row[2]));
    return studies.entrySet().stream()
        .map(each -> Arguments.of(each.getKey(), Named.of("R", each.getValue())));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void agreeWithR(String study, Map<String, String> answers) throws IOException {
    JsonNode results = run(List.of(study.split(" ")));

    assertSoftly(
        softly ->
            answers.forEach(
                (path, answer) -> {
                  JsonNode found = results.at(path);
                  if (path.endsWith("/status")) {
                    softly.assertThat(found.asString("")).as(path).isEqualTo(answer);
                  } else {
                    double expected = Double.parseDouble(answer);
                    softly
                        .assertThat(found.isNumber() ? found.doubleValue() : Double.NaN)
                        .as(study + " " + path)
                        .isCloseTo(
                            expected, within(RELATIVE_TOLERANCE * Math.abs(expected) + 1e-9));
                  }
                }));
  }

  private static JsonNode run(List<String> words) throws IOException {
    String example = words.get(0);
    String protocol = Files.readString(EXAMPLES.resolve(example + ".yaml"));
    if (words.size() > 1) {
      protocol = varied(protocol, words.subList(1, words.size()));
    }
    byte[] results =
        ResultsJson.bytes(
            Analysis.run(
                Protocol.read("protocol.yaml", protocol.getBytes(UTF_8)),
                List.of(DataFile.of(EXAMPLES.resolve(example + ".csv"))),
                Progress.NONE));
    return JsonMapper.shared().readTree(results);
  }

  /** R pools every band, so no gate may drop one. It has no bootstrap, controls or variants. */
  private static String varied(String example, List<String> words) {
    StringBuilder protocol =
        new StringBuilder(example.substring(0, example.indexOf("  controls:")));
    if (words.contains("two-windows")) {
      protocol.delete(protocol.indexOf("  quietWindow:"), protocol.indexOf("  skipWeeks:"));
    }
    words.forEach(word -> protocol.append(SETTINGS.get(word)));
    return protocol
        + """
            periods: [{name: Winter, from: 2021-48, to: 2022-12}]
            sensitivity: {enabled: false}
          uncertainty: {replicates: 20}
          gates: {enforce: false, minPooledWeight: 1}
          """;
  }
}
