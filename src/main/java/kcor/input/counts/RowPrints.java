package kcor.input.counts;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import kcor.input.table.Hashes;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.Stratum;

/** Hashes of one table's counted rows with people in them, by which copies are known. */
final class RowPrints {
  private final Table table;
  private final LongStream.Builder wholeRows = LongStream.builder();
  private final Map<Stratum, LongStream.Builder> rowsWithDeaths = new HashMap<>();

  RowPrints(Table table) {
    this.table = table;
  }

  void add(Row row, CountRow counted) {
    if (counted.atRisk() > 0) {
      wholeRows.add(Hashes.add(counted.stratum().enrollment().index(), row.hash(table.columns())));
    }
    if (counted.deaths() > 0) {
      long week = Hashes.add(0, counted.week().index());
      rowsWithDeaths
          .computeIfAbsent(counted.stratum(), unused -> LongStream.builder())
          .add(Hashes.add(Hashes.add(week, counted.atRisk()), counted.deaths()));
    }
  }

  /** A hash of all the cells of each row, sorted. Ask once. */
  long[] wholeRows() {
    return wholeRows.build().sorted().toArray();
  }

  /**
   * A hash of the week and the counts of each row with deaths, sorted. Neither the way of writing
   * nor other columns play a part. Ask once.
   */
  SortedMap<Stratum, long[]> counts() {
    SortedMap<Stratum, long[]> counts = new TreeMap<>();
    rowsWithDeaths.forEach((stratum, rows) -> counts.put(stratum, rows.build().sorted().toArray()));
    return counts;
  }
}
