package kcor.input.counts;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import kcor.input.table.Hashes;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.Stratum;

/** Hashes of one table's counted rows with people in them, by which copies are known. */
final class RowPrints {
  private final Table table;
  private final long mostRows;
  private final Map<Stratum, Prints> wholeRows = new HashMap<>();
  private final Map<Stratum, Prints> rowsWithDeaths = new HashMap<>();
  private long rows;

  /** One stratum's hashes, so that no array is large. */
  private static final class Prints {
    private long[] hashes = new long[0];
    private int size;

    void add(long hash) {
      if (size == hashes.length) {
        hashes = Arrays.copyOf(hashes, size + 8 + size / 8);
      }
      hashes[size++] = hash;
    }

    long[] sorted() {
      hashes = Arrays.copyOf(hashes, size);
      Arrays.sort(hashes);
      return hashes;
    }
  }

  RowPrints(Table table, long mostRows) {
    this.table = table;
    this.mostRows = mostRows;
  }

  void add(Row row, CountRow counted) {
    if (++rows > mostRows) {
      throw new InputException(
          List.of(
              table.problem(
                  "Checking this many rows for copies takes more memory than there is.",
                  "Give Java more, as in JAVA_OPTS=-Xmx2g, or sum the rows of each cohort and week first.")));
    }
    if (counted.atRisk() > 0) {
      wholeRows
          .computeIfAbsent(counted.stratum(), unused -> new Prints())
          .add(Hashes.add(counted.stratum().enrollment().index(), row.hash(table.columns())));
    }
    if (counted.deaths() > 0) {
      long week = Hashes.add(0, counted.week().index());
      rowsWithDeaths
          .computeIfAbsent(counted.stratum(), unused -> new Prints())
          .add(Hashes.add(Hashes.add(week, counted.atRisk()), counted.deaths()));
    }
  }

  long rows() {
    return rows;
  }

  /** For each stratum, a hash of all the cells of each row, sorted. */
  Collection<long[]> wholeRows() {
    return wholeRows.values().stream().map(Prints::sorted).toList();
  }

  /**
   * A hash of the week and the counts of each row with deaths, sorted. Neither the way of writing
   * nor other columns play a part.
   */
  SortedMap<Stratum, long[]> counts() {
    SortedMap<Stratum, long[]> counts = new TreeMap<>();
    rowsWithDeaths.forEach((stratum, prints) -> counts.put(stratum, prints.sorted()));
    return counts;
  }
}
