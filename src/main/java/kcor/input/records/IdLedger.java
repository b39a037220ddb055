package kcor.input.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import kcor.input.table.Column;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.model.InputException;
import kcor.model.Problem;

/**
 * Finds repeated ids, within and across files, in about ten bytes a person. Only hashes are kept.
 * If some are equal, a second pass compares those ids themselves and names their rows.
 */
final class IdLedger {
  private static final int BUCKET_BITS = 10;
  private static final int BYTES_A_PERSON = 10;
  private static final int MOST_SUSPECTS = 10_000;
  private static final double SHARE_OF_HEAP = 0.65;

  private final Study study;
  private final List<Page> pages = new ArrayList<>();
  private final AtomicLong slots = new AtomicLong();

  IdLedger(Study study) {
    this.study = study;
  }

  /** One thread's hashes, in buckets that are small enough to grow and sort cheaply. */
  final class Page {
    private final long[][] buckets = new long[1 << BUCKET_BITS][0];
    private final int[] sizes = new int[1 << BUCKET_BITS];

    /** Notes the row's id, and tells whether it has one. */
    boolean add(Row row, Column column) {
      if (row.isMissing(column)) {
        return false;
      }
      long hash = row.hash(column);
      int bucket = (int) (hash >>> (Long.SIZE - BUCKET_BITS));
      if (sizes[bucket] == buckets[bucket].length) {
        int more = 16 + sizes[bucket] / 4;
        reserve(more);
        buckets[bucket] = Arrays.copyOf(buckets[bucket], sizes[bucket] + more);
      }
      buckets[bucket][sizes[bucket]++] = hash;
      return true;
    }
  }

  Page newPage() {
    Page page = new Page();
    pages.add(page);
    return page;
  }

  private void reserve(int more) {
    if (slots.addAndGet(more) * Long.BYTES > SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
      throw study.refuse(
          "data.columns.id",
          "Checking ids takes "
              + BYTES_A_PERSON
              + " bytes a person, which is more memory than there is.",
          "Give Java more, as in JAVA_OPTS=-Xmx2g, or do not name the id column.");
    }
  }

  void requireDistinct(List<RecordFile> files) {
    Set<Long> suspects = suspects();
    if (suspects.isEmpty()) {
      return;
    }
    Map<String, Place> firstSeen = new HashMap<>();
    for (RecordFile file : files) {
      file.read(
          (table, map) -> {
            RowFilter filter = new RowFilter(table, map.exclusions());
            Column column = Objects.requireNonNull(map.id());
            table.forEach(
                file.progress("Finding repeated ids"),
                row -> {
                  String id = filter.excludes(row) ? null : row.id(column);
                  if (id != null && suspects.contains(row.hash(column))) {
                    Place first = firstSeen.putIfAbsent(id, new Place(file, row.number()));
                    if (first != null) {
                      throw repeated(row, column, first, file);
                    }
                  }
                });
          });
    }
  }

  private record Place(RecordFile file, long row) {}

  private static InputException repeated(Row row, Column column, Place first, RecordFile file) {
    String where =
        first.file().equals(file) ? "" : " of " + Problem.quote(first.file().file().name());
    return row.refuse(
        column,
        "repeats the id in row " + first.row() + where + ".",
        "Give each person one row. With one row a dose, name the dates in data.columns.doseDate.");
  }

  /** Some of the hashes that occur more than once; the same ones on any number of threads. */
  private Set<Long> suspects() {
    Set<Long> suspects = new HashSet<>();
    for (int bucket = 0; bucket < 1 << BUCKET_BITS && suspects.size() < MOST_SUSPECTS; bucket++) {
      int index = bucket;
      long[] hashes =
          pages.stream()
              .flatMapToLong(page -> Arrays.stream(page.buckets[index], 0, page.sizes[index]))
              .toArray();
      Arrays.sort(hashes);
      for (int i = 1; i < hashes.length; i++) {
        if (hashes[i] == hashes[i - 1]) {
          suspects.add(hashes[i]);
        }
      }
    }
    return suspects;
  }
}
