package kcor.run.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.Uncertainty;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;
import kcor.simulation.ScenarioProtocol;
import kcor.simulation.SimulatedStudy;

/** A simulated data file, and beside it the true curve and a protocol that runs on the data. */
public record SimulationFiles(Path data, Path truth, Path protocol) {
  private static final String PROTOCOL_MARK = "# Simulated data";
  private static final long MOST_RECORDS = 50_000_000;

  /**
   * What to simulate.
   *
   * @param changes the parameters that differ from the scenario's own
   * @param records one row a person, in place of weekly counts
   * @param expected the expected counts, in place of a random draw
   */
  public record Request(
      Scenario scenario, Parameters changes, long seed, boolean records, boolean expected) {
    private String command() {
      return Stream.of(
              "kcor simulate " + scenario.name(),
              changes.flags(),
              records ? "--layout records" : "",
              expected ? "--expected" : "--seed " + seed)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(" "));
    }
  }

  /** The three files for data named {@code x.csv}: that, {@code x-truth.csv} and {@code x.yaml}. */
  public static SimulationFiles at(Path data) {
    String name = String.valueOf(data.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".csv") || Files.isDirectory(data)) {
      throw new InputException(
          data.toString(),
          "",
          "Simulated data are written as a CSV file.",
          "Give --out a file name that ends in .csv.");
    }
    String stem = name.substring(0, name.length() - ".csv".length());
    return new SimulationFiles(
        data, data.resolveSibling(stem + "-truth.csv"), data.resolveSibling(stem + ".yaml"));
  }

  public void write(Request request) {
    Scenario scenario = request.scenario().with(request.changes());
    SimulatedStudy study = scenario.study();
    CountTable counts =
        request.expected()
            ? study.expected()
            : study.draw(new Uncertainty(0, request.seed(), 0).stream(scenario.name(), 0));
    if (request.records()) {
      requireFewEnough(counts);
    }
    try {
      requireOursOrAbsent(protocol, PROTOCOL_MARK);
      requireOursOrAbsent(truth, SimulatedCsv.TRUTH_HEADER);
      Files.createDirectories(data.toAbsolutePath().getParent());
      try (Writer out = Files.newBufferedWriter(data)) {
        if (request.records()) {
          SimulatedCsv.writeRecords(counts, out);
        } else {
          SimulatedCsv.writeCounts(counts, out);
        }
      }
      try (Writer out = Files.newBufferedWriter(truth)) {
        SimulatedCsv.writeTruth(study, scenario.parameters().whole(Parameter.WEEKS), out);
      }
      Files.writeString(protocol, protocolText(request, scenario));
    } catch (IOException e) {
      throw new InputException(
          data.toString(),
          "",
          "The files could not be written (" + e.getMessage() + ").",
          "Give --out a place that you can write to.");
    }
  }

  private static String protocolText(Request request, Scenario scenario) {
    String story = request.changes().set().isEmpty() ? scenario.description() + ". " : "";
    String source = "Simulated, not real people. " + story + "Made by: " + request.command();
    return (PROTOCOL_MARK + ": the true curve is known. See docs/validation.md.\n")
        + (request.records()
            ? ScenarioProtocol.forRecords(scenario, source)
            : ScenarioProtocol.forCounts(scenario, source));
  }

  private static void requireFewEnough(CountTable counts) {
    long people = counts.strata().values().stream().mapToLong(each -> each.enrolled()).sum();
    if (people > MOST_RECORDS) {
      throw new InputException(
          "",
          "--size",
          "That is " + people + " records, and the most written is " + MOST_RECORDS + ".",
          "Lower it, or write counts.");
    }
  }

  /** The user named the data file only, so the other two may replace nothing but their like. */
  private static void requireOursOrAbsent(Path file, String start) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    byte[] mark = start.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      if (!Arrays.equals(mark, in.readNBytes(mark.length))) {
        throw new InputException(
            file.toString(),
            "",
            "This file would be replaced, and no simulation wrote it.",
            "Move it, or give --out another name.");
      }
    }
  }
}
