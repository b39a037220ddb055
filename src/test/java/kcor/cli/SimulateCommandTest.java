package kcor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kcor.input.StudyInput;
import kcor.model.CountTable;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.simulation.Scenario;
import kcor.simulation.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int simulate(String arguments, String file) {
    String[] all =
        Stream.concat(
                Stream.of(("simulate " + arguments).split(" ")),
                Stream.of("--out", folder.resolve(file).toString()))
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), all);
  }

  private CountTable read(String stem) throws IOException {
    Protocol protocol = Protocol.read(stem, Files.readAllBytes(folder.resolve(stem + ".yaml")));
    List<DataFile> data = List.of(DataFile.of(folder.resolve(stem + ".csv")));
    return StudyInput.counts(protocol, data, Progress.NONE).counts();
  }

  @ParameterizedTest
  @CsvSource({
    "example, kcor-example",
    "fading-example, fading-advantage",
    "late-separation, late-separation"
  })
  void reproducesTheShippedExample(String scenario, String stem) {
    assertThat(simulate(scenario, stem + ".csv")).isZero();

    for (String name : List.of(stem + ".csv", stem + "-truth.csv", stem + ".yaml")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(Path.of("reports/examples", name));
    }
  }

  /** Controls have a median of 15 months; the treated have 6 + 0.6 × 15 such months by month 21. */
  @Test
  void theTrialsTruthIsItsSurvivalCurves() {
    simulate("harm", "x.csv");

    assertThat(simulate("late-separation", "x.csv")).isZero();
    assertThat(folder.resolve("x-truth.csv"))
        .content()
        .containsPattern("\n15,0.50000000,")
        .containsPattern("\n21,[0-9.]+,0.50000000,");
    assertThat(folder.toFile().list()).containsOnly("x.csv", "x-truth.csv", "x.yaml");
  }

  @Test
  void everyScenarioIsListedAndItsProtocolReadsItsData() throws IOException {
    Main.execute(new PrintWriter(out), new PrintWriter(err), "simulate", "--list");

    for (Scenario scenario : Scenarios.all()) {
      assertThat(out.toString()).contains(scenario.name(), scenario.description());
      assertThat(simulate(scenario.name() + " --expected", "a b/data.csv")).isZero();
      assertThat(read("a b/data")).isEqualTo(scenario.study().expected());
    }
  }

  @Test
  void recordsFoldBackIntoTheSameCounts() throws IOException {
    simulate("harm --size 3000 --bands 2 --seed 7", "counts.csv");
    simulate("harm --size 3000 --bands 2 --seed 7 --layout records", "records.csv");
    simulate("harm --size 3000 --bands 2 --seed 8", "other.csv");

    assertThat(read("records")).isEqualTo(read("counts")).isNotEqualTo(read("other"));
    assertThat(Files.readAllLines(folder.resolve("records.csv")).stream().skip(1))
        .hasSize(12_000)
        .allMatch(line -> line.endsWith(",simulated"));
  }

  /**
   * On paper: (18 + 61 × 1.5) / 79 = 1.38607595, and the plain ratio is 1.002 / 1.004 of that. The
   * window's 97 weeks hold 29 of the effect: 1.38607595 × 97 / 111.5 = 1.20582392.
   */
  @Test
  void flagsReachTheTruthAndTheProtocolRecordsThem() {
    simulate("harm --effect 1.5", "x.csv");

    assertThat(folder.resolve("x-truth.csv"))
        .content()
        .contains("1930,2022-52,80,1.38331484,1.38607595,simulated,1.20582392");
    assertThat(folder.resolve("x.yaml"))
        .content()
        .contains("Simulated", "kcor simulate harm --effect 1.5 --seed 42")
        .doesNotContain("1.2");
  }

  @Test
  void aUsersProtocolBesideTheDataIsNotReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("study.yaml"), "format: 1\n");

    assertThat(simulate("harm", "study.csv")).isEqualTo(2);
    assertThat(err.toString()).contains("study.yaml", "would be replaced");
    assertThat(own).hasContent("format: 1\n");
    assertThat(folder.resolve("study.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "gama-null, x.csv, Did you mean gamma-null?",
    "harm, x.xlsx, ends in .csv",
    "harm --k fast, x.csv, '--k: \"fast\" is not a number'",
    "'harm --k 0,002', x.csv, --k: The value is not allowed",
    "harm --window-from 0 --window-to 1, x.csv, --window-to: Week 1 is too early",
    "harm --k 2f, x.csv, is not a number",
    "harm --expected --seed 1, x.csv, --seed: Expected counts are not random",
    "late-separation --size 5, x.csv, takes only --seed",
    "late-seperation, x.csv, Did you mean late-separation?",
    "harm --layout rows, x.csv, Give counts or records",
    "harm --layout records --size 1e9, x.csv, write counts"
  })
  void faultyInputIsExplainedAndWritesNothing(String arguments, String file, String says) {
    assertThat(simulate(arguments, file)).isEqualTo(2);
    assertThat(err.toString()).contains(says).doesNotContain("Exception");
    assertThat(folder).isEmptyDirectory();
  }
}
