package kcor.run.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import kcor.model.CountTable;
import kcor.model.Folders;
import kcor.model.InputException;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.Parameter;
import kcor.simulation.Scenario;

/** A simulated data file, and beside it the true curve and a protocol that runs on the data. */
public record SimulationFiles(Path data, Path truth, Path protocol) {
  private interface Content {
    void writeTo(Writer out) throws IOException;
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

  public void write(SimulationRequest request) {
    Scenario scenario = request.changed();
    CountTable counts = request.counts();
    write(
        request.records()
            ? out -> SimulatedCsv.writeRecords(counts, out)
            : out -> SimulatedCsv.writeCounts(counts, out),
        out ->
            SimulatedCsv.writeTruth(
                scenario.study(), scenario.parameters().whole(Parameter.WEEKS), out),
        request.protocol());
  }

  public void write(LateSeparationTrial trial, long seed) {
    write(
        out -> trial.writeCsv(seed, out),
        out -> SimulatedCsv.writeTruth(trial, out),
        trial.protocol(seed));
  }

  /** No file is replaced until all three are complete, so that they always belong together. */
  private void write(Content dataRows, Content truthRows, String protocolText) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      requireOursOrAbsent(protocol, SimulationRequest.PROTOCOL_MARK);
      requireOursOrAbsent(truth, SimulatedCsv.TRUTH_HEADER, SimulatedCsv.TRIAL_TRUTH_HEADER);
      Folders.make(Objects.requireNonNull(data.toAbsolutePath().getParent()));
      try {
        draft(data, dataRows, drafts);
        draft(truth, truthRows, drafts);
        draft(protocol, out -> out.write(protocolText), drafts);
        for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
          Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.REPLACE_EXISTING);
        }
      } finally {
        for (Path draft : drafts.values()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          data.toString(),
          "",
          "The files could not be written (" + e + ").",
          "Give --out a place that you can write to, with room for them.");
    }
  }

  private static void draft(Path file, Content content, Map<Path, Path> drafts) throws IOException {
    Path draft = file.resolveSibling(".simulating-" + UUID.randomUUID());
    drafts.put(file, draft);
    try (Writer out = Files.newBufferedWriter(draft)) {
      content.writeTo(out);
    }
  }

  /** The user named the data file only, so the other two may replace nothing but their like. */
  private static void requireOursOrAbsent(Path file, String... starts) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    for (String start : starts) {
      byte[] mark = start.getBytes(StandardCharsets.UTF_8);
      try (InputStream in = Files.newInputStream(file)) {
        if (Arrays.equals(mark, in.readNBytes(mark.length))) {
          return;
        }
      }
    }
    throw new InputException(
        file.toString(),
        "",
        "This file would be replaced, and no simulation wrote it.",
        "Move it, or give --out another name.");
  }
}
