package kcor.input.survival;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kcor.method.cox.Covariate;
import kcor.method.cox.Strata;
import kcor.method.cox.Subjects;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The rows that were kept, by column. Entries and weights are empty where there is no such column.
 */
final class SubjectRows {
  final double[] times;
  final double[] entries;
  final double[] weights;
  final BitSet events;
  final BitSet compared;
  final @Nullable Strata strata;
  final List<Covariate> covariates;

  SubjectRows(
      double[] times,
      double[] entries,
      double[] weights,
      BitSet events,
      BitSet compared,
      @Nullable Strata strata,
      List<Covariate> covariates) {
    this.times = times;
    this.entries = entries;
    this.weights = weights;
    this.events = events;
    this.compared = compared;
    this.strata = strata;
    this.covariates = covariates;
  }

  /** A row for each stay, with the entry of its first row and all else from its last. */
  SubjectRows joined(int[] firstRows, int[] lastRows) {
    return new SubjectRows(
        pick(times, lastRows),
        pick(entries, firstRows),
        pick(weights, lastRows),
        pick(events, lastRows),
        pick(compared, lastRows),
        strata == null
            ? null
            : new Strata(strata.names(), IntStream.of(lastRows).map(strata::of).toArray()),
        covariates.stream().map(each -> pick(each, lastRows)).toList());
  }

  private static double[] pick(double[] column, int[] rows) {
    return column.length == 0
        ? column
        : IntStream.of(rows).mapToDouble(row -> column[row]).toArray();
  }

  private static BitSet pick(BitSet column, int[] rows) {
    BitSet picked = new BitSet(rows.length);
    IntStream.range(0, rows.length).filter(i -> column.get(rows[i])).forEach(picked::set);
    return picked;
  }

  private static Covariate pick(Covariate column, int[] rows) {
    return column.isFactor()
        ? Covariate.factor(
            column.name(),
            column.levels(),
            IntStream.of(rows).map(row -> (int) column.value(row)).toArray())
        : Covariate.numeric(column.name(), IntStream.of(rows).mapToDouble(column::value).toArray());
  }

  /** The returns are the rows whose subject is that of the row before. */
  Subjects subjects(Layout.@Nullable WeightKind kind, BitSet returns) {
    Subjects subjects = Subjects.of(times, events, compared);
    if (entries.length > 0) {
      subjects = subjects.enteringAt(entries, returns);
    }
    if (weights.length == 0) {
      return subjects;
    }
    return kind == Layout.WeightKind.FREQUENCY
        ? subjects.withFrequencies(weights)
        : subjects.weightedBy(weights);
  }
}
