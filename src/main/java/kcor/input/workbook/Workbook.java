package kcor.input.workbook;

import java.io.Closeable;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import kcor.input.container.Origin;
import kcor.input.text.RowSink;
import kcor.model.Internal;

/** An xlsx or xls file, whose sheets are streamed. */
@Internal
public interface Workbook extends Closeable {
  /** The worksheets' names, in order. */
  List<String> sheets();

  boolean countsDaysFrom1904();

  /**
   * Gives a sheet's rows to the reader, until it wants no more.
   *
   * @param numberCells is set, for each row, to the cells that the workbook stores as numbers
   */
  void read(
      String sheet, Origin origin, BitSet numberCells, RowSink reader, DoubleConsumer progress);
}
