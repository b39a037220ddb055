package kcor.input.records;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.model.DataFile;
import kcor.model.Progress;

/** A data file of records, which is opened anew for each pass. */
record RecordFile(DataFile file, Study study, Progress progress) {
  /** Each file with its part of the progress. */
  static List<RecordFile> of(List<DataFile> files, Study study, Progress progress) {
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                new RecordFile(
                    files.get(i),
                    study,
                    (stage, share) -> progress.report(stage, (i + share) / files.size())))
        .toList();
  }

  void read(BiConsumer<Table, ColumnMap> reader) {
    try (TableFile opened = TableFile.open(file, study.spec().format())) {
      Table table = opened.table(ColumnMap.namesSought(study));
      reader.accept(table, ColumnMap.of(table, study));
    }
  }

  /** The progress of a further pass, under that pass's name. */
  Progress progress(String stage) {
    return (unused, share) -> progress.report(stage, share);
  }
}
