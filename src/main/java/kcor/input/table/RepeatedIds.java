package kcor.input.table;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that are named like a person's id, though the protocol does not name them,
 * for a sign that a row is not a person. Not for sharing between threads.
 */
@Internal
public final class RepeatedIds {
  private static final Pattern NAME =
      Pattern.compile(
          "id|[upe]id|patid|u?subjid|(id)?(person|patient|subject|participant|individual|subj|pat|pt)"
              + "(id|identifier|no|nr|num|number|key|code)?");

  /** With fewer values, a column such as "patient" holds a yes or no. */
  private static final int FEWEST_IDS = 3;

  private static final int MOST_SLOTS = 1 << 21;

  private final Table table;
  private final Column first;
  private final List<Watched> watched;

  /** Watches the table's columns, other than those that have a role in the analysis. */
  public RepeatedIds(Table table, Collection<Column> used) {
    this.table = table;
    first = table.columns().get(0);
    // CDISC's SUBJID is unique only within a site or a study.
    boolean cdisc = table.columns().stream().anyMatch(column -> column.isNamed("USUBJID"));
    watched =
        table.columns().stream()
            .filter(column -> !used.contains(column) && !(cdisc && column.isNamed("SUBJID")))
            .filter(
                column ->
                    NAME.matcher(Column.comparable(column.name()).replaceAll("[-.]", "")).matches())
            .map(Watched::new)
            .toList();
  }

  public boolean watchesAny() {
    return !watched.isEmpty();
  }

  /** Notes a row that no rule leaves out. */
  public void add(Row row) {
    for (int i = 0; i < watched.size(); i++) {
      watched.get(i).add(row, first);
    }
  }

  /** Refuses an id that stands in rows that differ, and warns of one in rows that are the same. */
  public List<String> requireNone(String cure) {
    List<Watched> ids = watched.stream().filter(each -> each.filled >= FEWEST_IDS).toList();
    for (Watched each : ids) {
      if (each.repeat != null) {
        throw new InputException(
            List.of(
                table.problem(
                    each.repeat.row(),
                    each.column,
                    Problem.quote(each.repeat.id())
                        + " is also in row "
                        + each.repeat.firstRow()
                        + ", and the rows differ, so a row does not seem to be a person.",
                    cure)));
      }
    }
    return ids.stream()
        .filter(each -> each.hasCopies)
        .map(
            each ->
                "Some rows are the same as others in every column, "
                    + Problem.quote(each.column.name())
                    + " included. Each was counted as a person; if they are copies, the counts are too high.")
        .toList();
  }

  private record Repeat(String id, long firstRow, long row) {}

  /** A hash table from an id's hash to its first row's number and hash, in 16 bytes a slot. */
  private static final class Watched {
    private final Column column;
    private long[] slots = new long[2 * 256];
    private int filled;
    private boolean hasCopies;
    private @Nullable Repeat repeat;

    Watched(Column column) {
      this.column = column;
    }

    void add(Row row, Column first) {
      String id = repeat != null && filled >= FEWEST_IDS ? null : row.id(column);
      if (id == null || id.startsWith("#FORMULA")) {
        return;
      }
      long key = Hashes.of(id) | 1;
      int cells = (int) row.hashFrom(first);
      int at = slot(slots, key);
      if (slots[at] == 0) {
        remember(at, key, row.number() << Integer.SIZE | Integer.toUnsignedLong(cells));
      } else if ((int) slots[at + 1] == cells) {
        hasCopies = true;
      } else if (repeat == null) {
        repeat = new Repeat(id, slots[at + 1] >>> Integer.SIZE, row.number());
      }
    }

    /** Once the table is full, later rows are only held against those in it. */
    private void remember(int at, long key, long value) {
      if (2 * filled >= MOST_SLOTS) {
        return;
      }
      slots[at] = key;
      slots[at + 1] = value;
      if (4 * ++filled > slots.length) {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int i = 0; i < old.length; i += 2) {
          if (old[i] != 0) {
            System.arraycopy(old, i, slots, slot(slots, old[i]), 2);
          }
        }
      }
    }

    private static int slot(long[] slots, long key) {
      int mask = slots.length - 2;
      int at = (int) (key >>> Integer.SIZE) & mask;
      while (slots[at] != 0 && slots[at] != key) {
        at = (at + 2) & mask;
      }
      return at;
    }
  }
}
