package kcor.bench;

import java.nio.file.Path;
import java.util.List;

/** One thing that is timed beside its baseline. {@link Benchmarks} lists them all. */
interface Benchmark {
  /** The name that {@code bin/bench} takes. */
  String name();

  /**
   * Measures at one size.
   *
   * @param scale 1 for the usual size, 10 for ten times that
   * @param scratch an empty folder, deleted afterwards
   */
  List<Measurement> measure(int scale, Path scratch) throws Exception;

  /** The product's seconds, beside a baseline's from the same run. */
  record Measurement(String what, double seconds, String baseline, double baselineSeconds) {}

  /** Thrown where a baseline program is not installed. */
  final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unavailable(String whatIsMissing) {
      super(whatIsMissing);
    }
  }
}
