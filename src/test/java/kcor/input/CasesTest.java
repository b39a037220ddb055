package kcor.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kcor.analysis.cox.CoxAnalysis;
import kcor.input.survival.SurvivalReader;
import kcor.model.CohortCounts;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Simulated files in the shapes that users bring. Each is read, at once or under the protocol that
 * settles its refusal, to the result of its clean twin.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/kcor/input/cases");

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("cases.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",", -1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void isReadAsItsTwinOrRefusedByName(String name, String clean, String outcome, String names)
      throws IOException {
    Path folder = CASES.resolve(name);
    List<DataFile> data = data(folder);
    Protocol protocol = protocol(folder.resolve("protocol.yaml"));
    if (outcome.equals("refused")) {
      Protocol first = protocol;
      assertThatThrownBy(() -> read(first, data))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(names);
      if (!Files.exists(folder.resolve("settled.yaml"))) {
        return;
      }
      protocol = protocol(folder.resolve("settled.yaml"));
    }
    Protocol twin = protocol(CASES.resolve("clean/" + clean + ".yaml"));
    List<DataFile> twinData = List.of(DataFile.of(CASES.resolve("clean/" + clean + ".csv")));

    if (protocol.kcor() == null) {
      Interval found = hazardRatio(protocol, data);
      Interval expected = hazardRatio(twin, twinData);
      assertThat(found.estimate()).isCloseTo(expected.estimate(), withinPercentage(1e-7));
      assertThat(found.lower()).isCloseTo(expected.lower(), withinPercentage(1e-7));
      assertThat(found.upper()).isCloseTo(expected.upper(), withinPercentage(1e-7));
    } else {
      assertThat(groups(protocol, data)).hasSizeGreaterThan(1).isEqualTo(groups(twin, twinData));
    }
  }

  private static List<DataFile> data(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("data."))
          .map(DataFile::of)
          .toList();
    }
  }

  private static Protocol protocol(Path file) throws IOException {
    return Protocol.read(file.getFileName().toString(), Files.readAllBytes(file));
  }

  private static Object read(Protocol protocol, List<DataFile> data) {
    return protocol.kcor() == null ? hazardRatio(protocol, data) : groups(protocol, data);
  }

  private static Interval hazardRatio(Protocol protocol, List<DataFile> data) {
    return CoxAnalysis.ofSubjects(
            protocol.weightedCox(),
            protocol.uncertainty(),
            SurvivalReader.read(protocol, data, Progress.NONE),
            Progress.NONE)
        .hazardRatio("fh(0,0)")
        .orElseThrow();
  }

  /** Each group's people and deaths, week by week. */
  private static Map<String, CohortCounts> groups(Protocol protocol, List<DataFile> data) {
    Map<String, CohortCounts> groups = new TreeMap<>();
    StudyInput.counts(protocol, data, Progress.NONE)
        .counts()
        .strata()
        .forEach((stratum, counts) -> groups.merge(stratum.group(), counts, CohortCounts::plus));
    return groups;
  }
}
