package kcor.input.records;

import java.util.List;
import java.util.function.Supplier;
import kcor.input.account.CountData;
import kcor.input.table.CopyNumbers;
import kcor.input.table.DatesRead;
import kcor.input.table.RepeatedIds;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/**
 * Reads person-level records into weekly counts: one pass for all enrollments, on all cores, in
 * memory that does not grow with the number of people unless the protocol names an id column.
 */
public final class RecordsReader {
  /** Rows of one person usually stand together, so the first rows show whether there are any. */
  private static final int ROWS_SEARCHED_FOR_IDS = 100_000;

  private final Study study;
  private final Totals totals;
  private final IdLedger ids;
  private final DoseRows doseRows;
  private final CopyNumbers.Check copyNumbers = new CopyNumbers.Check();
  private final Copies copies = new Copies();

  private RecordsReader(Study study) {
    this.study = study;
    totals = new Totals(study);
    ids = new IdLedger(study);
    doseRows = new DoseRows(study);
  }

  /** The counts of all the files together. The protocol's layout must be records. */
  public static CountData read(Protocol protocol, List<DataFile> files, Progress progress) {
    Study study = Study.of(protocol);
    RecordsReader reader = new RecordsReader(study);
    List<RecordFile> recordFiles = RecordFile.of(files, study, progress);
    for (RecordFile file : recordFiles) {
      file.read((table, map) -> reader.read(file, table, map));
    }
    if (study.columns().doseDate() != null) {
      reader.doseRows.addTo(reader.totals);
    }
    reader.ids.requireDistinct(recordFiles);
    return reader.totals.result();
  }

  private void read(RecordFile file, Table table, ColumnMap map) {
    boolean mayRepeat = study.spec().allowRepeatedRows();
    if (map.id() == null && !mayRepeat) {
      totals.addRemarks(List.of(), requireRowsToBePeople(table, map));
    }
    List<Fold> folds = fold(file, table, map);
    Copies.Sum rows = new Copies.Sum(table);
    folds.forEach(fold -> rows.add(fold.rows()));
    if (rows.count() == 0) {
      throw table.emptiness();
    }
    if (!mayRepeat) {
      copyNumbers.requireOne(table, folds.stream().map(Fold::copyNumbers).toList());
    }
    if (map.id() == null && !mayRepeat) {
      totals.addRemarks(List.of(), copies.check(file, table, rows));
    }
    DatesRead dates = table.datesRead();
    totals.addRemarks(map.notes(), map.warnings());
    totals.addRemarks(table.notes(), dates.check(study.firstEnrollment()));
    totals.addDates(dates.spans());
    folds.forEach(fold -> fold.addTo(totals));
  }

  private List<Fold> fold(RecordFile file, Table table, ColumnMap map) {
    Supplier<Fold> folds = () -> new Fold(study, table, map, ids, doseRows);
    if (map.doseDate() == null) {
      return table.fold(file.progress(), folds);
    }
    Fold only = folds.get();
    table.forEach(file.progress(), only);
    return List.of(only);
  }

  /** A short pass of its own, so that the main one pays nothing for it. */
  private static List<String> requireRowsToBePeople(Table table, ColumnMap map) {
    RepeatedIds repeats = new RepeatedIds(table, map.used());
    if (!repeats.watchesAny()) {
      return List.of();
    }
    RowFilter filter = new RowFilter(table, map.exclusions());
    CopyNumbers resampled = new CopyNumbers(table, map.used());
    table.preview(
        ROWS_SEARCHED_FOR_IDS,
        row -> {
          if (!filter.excludes(row)) {
            repeats.add(row);
            resampled.add(row);
          }
        });
    new CopyNumbers.Check().requireOne(table, List.of(resampled));
    return repeats.requireNone(
        "With one row a dose, name this column in data.columns.id and the dates in"
            + " data.columns.doseDate. If some rows only repeat a person, leave them out by"
            + " data.exclude. If every row is a different person, set data.allowRepeatedRows to true.");
  }
}
