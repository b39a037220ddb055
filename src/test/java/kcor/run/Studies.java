package kcor.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import kcor.cli.Main;
import kcor.model.Resources;
import kcor.model.Sha256;
import kcor.protocol.Protocol;

/** Small simulated studies that run quickly, and the command line to run them with. */
public final class Studies {
  /** Stands in every person-level row, so that a test can look for one where none may be. */
  public static final String PERSON = "person-zq";

  public static final String KCOR =
      """
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1930, to: 1939, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        horizon: 2022-52
        estimand: anchored
        sensitivity: {enabled: false}
      uncertainty: {replicates: 40}
      """;
  public static final String COUNTS =
      "format: 1\ntitle: Simulated counts\ndata: {layout: counts}\n" + KCOR;
  public static final String RECORDS =
      """
      format: 1
      title: Simulated records
      data:
        layout: records
        columns: {birthYear: born, death: died, group: arm}
      """
          + KCOR;
  public static final String SURVIVAL =
      """
      format: 1
      title: Simulated trial
      data:
        layout: survival
        columns: {time: months, event: event, arm: arm}
      weightedCox: {weights: [{scheme: fh, rho: 0, gamma: 0}]}
      uncertainty: {replicates: 40}
      """;
  public static final String NO_DATA =
      """
      format: 1
      title: Simulated figures
      frailtyAdjustment:
        hazardRatio: {estimate: 0.7, lower: 0.5, upper: 0.9}
        twinRecurrence: {estimate: 1.3, lower: 1.2, upper: 1.4}
        survival: {estimate: 0.6}
        families: [{family: gamma}]
      uncertainty: {replicates: 40}
      """;

  /** What a command gave. */
  public record Answer(int status, String out, String err) {}

  private Studies() {}

  public static Answer kcor(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Answer(status, out.toString(), err.toString());
  }

  public static Protocol protocol(String text) {
    return Protocol.read("plan.yaml", text.getBytes(UTF_8));
  }

  public static String counts() {
    return Resources.text("/examples/kcor-example.csv");
  }

  /** People with exponential lifetimes, for both {@link #RECORDS} and {@link #SURVIVAL}. */
  public static String people(int count) {
    Random random = new Random(7);
    StringBuilder csv = new StringBuilder("name,born,died,arm,months,event\n");
    for (int i = 0; i < count; i++) {
      int days = 1 + (int) (-3000 * Math.log(random.nextDouble()));
      boolean died = days < 1100;
      csv.append(
          String.join(
                  ",",
                  PERSON + i,
                  "1935",
                  died ? LocalDate.of(2021, 6, 14).plusDays(days).toString() : "",
                  String.valueOf(i % 2),
                  String.valueOf(1 + Math.min(days, 1100) / 30),
                  died ? "1" : "0")
              + "\n");
    }
    return csv.toString();
  }

  /** The hash of every file under a folder, and an empty text for every folder. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> found = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.skip(1).toList()) {
        found.put(
            folder.relativize(path).toString().replace('\\', '/'),
            Files.isDirectory(path) ? "" : Sha256.of(path));
      }
    }
    return found;
  }
}
