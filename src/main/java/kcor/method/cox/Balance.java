package kcor.method.cox;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The standardized difference of a covariate, or of one level's share: arm 1's mean less arm 0's,
 * over {@code √((s0² + s1²) / 2)}. The variances are those before propensity weighting in both
 * figures, so that only the means can move them (Stuart 2010).
 *
 * @param level null for a number
 * @param rarest the fewest subjects, other than none, who share a value in an arm; 0 for a number
 *     with more than two values
 */
public record Balance(
    String covariate, @Nullable String level, double before, double after, long rarest) {
  static List<Balance> of(Covariate covariate, Subjects before, Subjects after) {
    if (!covariate.isFactor()) {
      return List.of(of(covariate.name(), null, covariate::value, before, after));
    }
    List<String> levels = covariate.levels();
    return IntStream.range(0, levels.size())
        .mapToObj(
            code ->
                of(
                    covariate.name(),
                    levels.get(code),
                    row -> covariate.value(row) == code ? 1 : 0,
                    before,
                    after))
        .toList();
  }

  private static Balance of(
      String covariate,
      @Nullable String level,
      IntToDoubleFunction value,
      Subjects before,
      Subjects after) {
    long rarest = rarest(value, before);
    Moments[] raw = byArm(value, before);
    Moments[] weighted = byArm(value, after);
    double spread = Math.sqrt((raw[0].variance() + raw[1].variance()) / 2);
    // A covariate that is constant in each arm is the same in both, or it would separate them.
    return spread == 0
        ? new Balance(covariate, level, 0, 0, rarest)
        : new Balance(
            covariate,
            level,
            (raw[1].mean() - raw[0].mean()) / spread,
            (weighted[1].mean() - weighted[0].mean()) / spread,
            rarest);
  }

  private static long rarest(IntToDoubleFunction value, Subjects subjects) {
    double first = value.applyAsDouble(0);
    double second = first;
    long[] counts = new long[4];
    for (int row = 0; row < subjects.rows(); row++) {
      double each = value.applyAsDouble(row);
      if (each != first && second != first && each != second) {
        return 0;
      }
      second = each == first ? second : each;
      counts[2 * subjects.arm(row) + (each == first ? 0 : 1)] += Math.round(subjects.people(row));
    }
    return Arrays.stream(counts).filter(count -> count > 0).min().orElse(0);
  }

  private static Moments[] byArm(IntToDoubleFunction value, Subjects subjects) {
    Moments[] arms = {new Moments(), new Moments()};
    for (int row = 0; row < subjects.rows(); row++) {
      arms[subjects.arm(row)].add(value.applyAsDouble(row), subjects.caseWeight(row));
    }
    return arms;
  }
}
