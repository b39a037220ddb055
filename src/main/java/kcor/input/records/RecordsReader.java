package kcor.input.records;

import java.util.List;
import kcor.input.account.CountData;
import kcor.input.table.CopyNumbers;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/**
 * Reads person-level records into weekly counts: one pass for all enrollments, on all cores, in
 * memory that does not grow with the number of people unless the protocol names an id column.
 */
public final class RecordsReader {
  private RecordsReader() {}

  /** The counts of all the files together. The protocol's layout must be records. */
  public static CountData read(Protocol protocol, List<DataFile> files, Progress progress) {
    Study study = Study.of(protocol);
    Totals totals = new Totals(study);
    IdLedger ids = new IdLedger(study);
    CopyNumbers.Check copyNumbers = new CopyNumbers.Check();
    Copies copies = new Copies();
    List<RecordFile> recordFiles = RecordFile.of(files, study, progress);
    for (RecordFile file : recordFiles) {
      file.read(
          (table, map) -> {
            List<Fold> folds = table.fold(file.progress(), () -> new Fold(study, table, map, ids));
            Copies.Sum rows = new Copies.Sum(table);
            folds.forEach(fold -> rows.add(fold.rows()));
            if (rows.count() == 0) {
              throw table.emptiness();
            }
            if (!study.spec().allowRepeatedRows()) {
              copyNumbers.requireOne(table, folds.stream().map(Fold::copyNumbers).toList());
            }
            if (map.id() == null && !study.spec().allowRepeatedRows()) {
              totals.addRemarks(List.of(), copies.check(file, table, rows));
            }
            folds.forEach(fold -> fold.addTo(totals));
            totals.addRemarks(map.notes(), map.warnings());
            totals.addRemarks(table.notes(), List.of());
          });
    }
    ids.requireDistinct(recordFiles);
    return totals.result();
  }
}
