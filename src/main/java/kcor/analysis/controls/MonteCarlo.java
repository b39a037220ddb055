package kcor.analysis.controls;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Repeats an experiment on all cores. A data set depends on the seed, the experiment's name and its
 * own number alone, so a longer run begins with the data sets of a shorter one.
 *
 * @param uncertainty the seed, and the replicates and level of each data set's intervals
 */
public record MonteCarlo(int dataSets, Uncertainty uncertainty) {
  /**
   * The outcomes, in order.
   *
   * @param experiment draws a data set from the random numbers, and analyses it with an uncertainty
   *     whose seed is that data set's own
   */
  public <T> List<T> repeat(
      String name,
      BiFunction<UniformRandomProvider, Uncertainty, T> experiment,
      Progress progress,
      String stage) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, dataSets)
        .parallel()
        .mapToObj(
            dataSet -> {
              progress.report(stage, (double) done.get() / dataSets);
              UniformRandomProvider random = uncertainty.stream(name, dataSet);
              Uncertainty own =
                  new Uncertainty(uncertainty.replicates(), random.nextLong(), uncertainty.level());
              T outcome = experiment.apply(random, own);
              done.incrementAndGet();
              return outcome;
            })
        .toList();
  }
}
