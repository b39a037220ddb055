package kcor.input.records;

import java.util.List;
import java.util.function.Consumer;
import kcor.input.account.Tally;
import kcor.input.table.CopyNumbers;
import kcor.input.table.Limits;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Folds one thread's share of a table's rows into the strata of every enrollment. */
final class Fold implements Consumer<Row> {
  private final ColumnMap map;
  private final int lastDeathAllowed;
  private final RowFilter filter;
  private final PersonReader reader;
  private final Cohorts cohorts;
  private final IdLedger.Page ids;
  private final Copies.Sum rows;
  private final CopyNumbers copyNumbers;

  /** Where a row is a dose, people are gathered first, and enrolled once all files are read. */
  private final DoseRows.@Nullable Reader doseRows;

  private long withoutId;

  Fold(Study study, Table table, ColumnMap map, IdLedger ledger, DoseRows people) {
    this.map = map;
    lastDeathAllowed =
        study.spec().followUpEnd() == null
            ? study.firstEnrollment().index() + Limits.WEEKS - 1
            : Person.NEVER;
    filter = new RowFilter(table, map.exclusions());
    reader = new PersonReader(study, table, map);
    cohorts = new Cohorts(study, map.doses().size());
    ids = ledger.newPage();
    rows = new Copies.Sum(table);
    copyNumbers = new CopyNumbers(table, map.used());
    doseRows = map.doseDate() == null ? null : people.new Reader(table, map);
  }

  @Override
  public void accept(Row row) {
    rows.add(row);
    if (filter.excludes(row)) {
      if (doseRows != null) {
        doseRows.exclude(row);
      }
      return;
    }
    copyNumbers.add(row);
    Person person = reader.read(row);
    rows.add(person);
    if (person.death != Person.NEVER && person.death > lastDeathAllowed) {
      throw row.refuse(
          map.death(),
          "is more than the limit of 5,300 weeks after enrollment.",
          "Correct the date, or set data.followUpEnd. If it stands for none, list it in data.missing.");
    }
    if (doseRows != null) {
      doseRows.add(row, person);
      return;
    }
    if (map.id() != null) {
      withoutId += ids.add(row, map.id()) ? 0 : 1;
    }
    cohorts.add(person);
  }

  Copies.Sum rows() {
    return rows;
  }

  CopyNumbers copyNumbers() {
    return copyNumbers;
  }

  void addTo(Totals totals) {
    totals.addOpenEnds(reader.openEnds());
    totals.addSurvivalMarks(reader.survivalMarks());
    totals.addRows(rows.count(), filter.tallies());
    cohorts.addTo(totals);
    totals.addDoubts(List.of(new Tally("No id", withoutId)));
  }
}
