package kcor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The reference study: national weekly counts, and their protocol with one setting changed. */
record CzechStudy(Path protocol, Path data) {
  static final int REPLICATES = 2000;

  static CzechStudy withReplicates(int replicates, Path scratch) throws IOException {
    return changed("replicates: " + REPLICATES, "replicates: " + replicates, scratch);
  }

  static CzechStudy withSensitivity(String grid, Path scratch) throws IOException {
    return changed("\nkcor:\n", "\nkcor:\n  sensitivity: " + grid + "\n", scratch);
  }

  private static CzechStudy changed(String from, String to, Path scratch) throws IOException {
    String text = Files.readString(Stopwatch.shared("protocols/czech-counts.yaml"));
    if (!text.contains(from)) {
      throw new IllegalStateException("The Czech protocol lacks " + from);
    }
    Path protocol = Files.createTempDirectory(scratch, "czech").resolve("czech.yaml");
    return new CzechStudy(
        Files.writeString(protocol, text.replace(from, to)),
        Stopwatch.shared("data/czech-2021_24-counts.csv"));
  }

  /** The command line that runs it. */
  Object[] arguments() {
    return new Object[] {
      "run", "--protocol", protocol, "--data", data, "--out", protocol.resolveSibling("out")
    };
  }
}
