package kcor.input.table;

import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Rows that can be read any number of times: delimited text, or a workbook's sheet. */
@FunctionalInterface
interface RowSource {
  /** One for each core, up to the number that one thread reading the file can keep busy. */
  static int threads() {
    return Math.min(8, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Gives each row to one of the readers, until one of them answers false. Each reader gets its
   * rows in order, and every row before the one that stopped the reading is still given out.
   *
   * @param threads the most readers to ask for; each is used by one thread
   * @param progress hears the share that is done
   */
  void scan(int threads, Supplier<Predicate<Row>> readers, DoubleConsumer progress);
}
