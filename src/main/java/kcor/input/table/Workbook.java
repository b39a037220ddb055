package kcor.input.table;

import java.io.Closeable;
import java.util.List;

/** An xlsx or xls file, whose sheets are streamed. */
interface Workbook extends Closeable {
  /** The worksheets' names, in order. */
  List<String> sheets();

  boolean countsDaysFrom1904();

  RowSource rows(String sheet, Origin origin);
}
