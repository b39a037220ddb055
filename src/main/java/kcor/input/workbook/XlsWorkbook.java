package kcor.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import kcor.input.cell.CellText;
import kcor.input.container.Origin;
import kcor.input.text.RowSink;
import kcor.model.Internal;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** An xls file of Excel 97 or later, read record by record. */
@Internal
public final class XlsWorkbook implements Workbook {
  private final Origin origin;
  private final POIFSFileSystem container;
  private final SharedStrings strings;
  private final List<CellFormat> formats = new ArrayList<>();

  /** Each sheet's place among the sheets' streams of records, from 1. */
  private final Map<String, Integer> places = new LinkedHashMap<>();

  private boolean daysFrom1904;

  public XlsWorkbook(FileChannel channel, Origin origin) throws IOException {
    this.origin = origin;
    this.strings = new SharedStrings(origin);
    try {
      container = new POIFSFileSystem(channel, true);
    } catch (RuntimeException e) {
      throw origin.damaged();
    }
    try (InputStream in = open()) {
      readGlobals(guarded(() -> new RecordFactoryInputStream(in, false)));
    } catch (IOException | RuntimeException e) {
      container.close();
      throw e;
    }
  }

  private InputStream open() throws IOException {
    return container.createDocumentInputStream(
        guarded(() -> HSSFWorkbook.getWorkbookDirEntryName(container.getRoot())));
  }

  /** POI tells of a faulty file by unchecked exceptions of many kinds. */
  private <T> T guarded(Supplier<T> step) {
    try {
      return step.get();
    } catch (EncryptedDocumentException e) {
      throw origin.refuse("", "The workbook has a password.", "Save a copy without it.");
    } catch (OldFileFormatException e) {
      throw origin.refuse("", "The workbook is older than Excel 97.", "Save it as xlsx or CSV.");
    } catch (RuntimeException e) {
      throw origin.damaged();
    }
  }

  /** The next record, which must be there, since each stream ends with a record of its own. */
  private Object next(RecordFactoryInputStream records) {
    return guarded(() -> Objects.requireNonNull(records.nextRecord()));
  }

  private void readGlobals(RecordFactoryInputStream records) {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> formatIds = new ArrayList<>();
    List<BoundSheetRecord> sheets = new ArrayList<>();
    for (Object entry = next(records); !(entry instanceof EOFRecord); entry = next(records)) {
      if (entry instanceof BoundSheetRecord sheet) {
        sheets.add(sheet);
      } else if (entry instanceof DateWindow1904Record window) {
        daysFrom1904 = window.getWindowing() == 1;
      } else if (entry instanceof FormatRecord format) {
        codes.put(format.getIndexCode(), format.getFormatString());
      } else if (entry instanceof ExtendedFormatRecord style) {
        formatIds.add((int) style.getFormatIndex());
      } else if (entry instanceof SSTRecord texts) {
        for (int i = 0; i < texts.getNumUniqueStrings(); i++) {
          int index = i;
          strings.add(guarded(() -> texts.getString(index).getString()));
        }
      }
    }
    formatIds.forEach(id -> formats.add(CellFormat.of(id, codes.get(id))));
    List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(sheets));
    sheets.forEach(sheet -> places.put(sheet.getSheetname(), stored.indexOf(sheet) + 1));
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(places.keySet());
  }

  @Override
  public boolean countsDaysFrom1904() {
    return daysFrom1904;
  }

  @Override
  public void read(
      String sheet, Origin inSheet, BitSet numberCells, RowSink reader, DoubleConsumer progress) {
    SheetRows rows = new SheetRows(inSheet, daysFrom1904, numberCells, reader);
    try (InputStream in = open()) {
      readSheet(in, places.getOrDefault(sheet, 0), rows, progress);
    } catch (IOException e) {
      throw inSheet.unreadable(e);
    }
  }

  private void readSheet(InputStream in, int place, SheetRows rows, DoubleConsumer progress)
      throws IOException {
    double size = in.available();
    RecordFactoryInputStream records = guarded(() -> new RecordFactoryInputStream(in, false));
    int streamsEnded = 0;
    int depth = 0;
    int column = 0;
    boolean awaitsCalculation = false;
    while (streamsEnded <= place && rows.areWanted()) {
      Object entry = next(records);
      if (entry instanceof BOFRecord) {
        depth++;
      } else if (entry instanceof EOFRecord) {
        // A chart on a sheet is a stream within that sheet's stream.
        streamsEnded += --depth == 0 ? 1 : 0;
      } else if (streamsEnded == place && depth == 1) {
        if (entry instanceof CellValueRecordInterface cell) {
          rows.moveTo(cell.getRow() + 1L);
          column = cell.getColumn();
          readCell(cell, rows, awaitsCalculation);
          progress.accept(1 - in.available() / size);
        } else if (entry instanceof StringRecord formulaText) {
          rows.text(column, formulaText.getString());
        }
        awaitsCalculation |= entry instanceof UncalcedRecord;
      }
    }
    rows.finish();
  }

  private void readCell(CellValueRecordInterface cell, SheetRows rows, boolean awaitsCalculation) {
    int style = cell.getXFIndex();
    CellFormat format =
        style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    if (cell instanceof NumberRecord number) {
      rows.number(cell.getColumn(), number.getValue(), format);
    } else if (cell instanceof FormulaRecord formula
        && guarded(formula::getCachedResultTypeEnum) == CellType.NUMERIC) {
      if (awaitsCalculation && formula.getValue() == 0) {
        rows.text(cell.getColumn(), CellText.UNCALCULATED);
      } else {
        rows.number(cell.getColumn(), formula.getValue(), format);
      }
    } else {
      String text = textOf(cell);
      if (text != null) {
        rows.text(cell.getColumn(), text);
      }
    }
  }

  /** Null for a blank, and for a formula whose text follows in a record of its own. */
  private @Nullable String textOf(CellValueRecordInterface cell) {
    if (cell instanceof LabelSSTRecord label) {
      return strings.get(label.getSSTIndex());
    }
    if (cell instanceof LabelRecord label) {
      return label.getValue();
    }
    if (cell instanceof BoolErrRecord value) {
      return value.isBoolean() ? truth(value.getBooleanValue()) : error(value.getErrorValue());
    }
    if (cell instanceof FormulaRecord formula) {
      return switch (formula.getCachedResultTypeEnum()) {
        case BOOLEAN -> truth(formula.getCachedBooleanValue());
        case ERROR -> error(formula.getCachedErrorValue());
        default -> null;
      };
    }
    return null;
  }

  private static String truth(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  private String error(int code) {
    return guarded(() -> FormulaError.forInt(code).getString());
  }

  @Override
  public void close() throws IOException {
    container.close();
  }
}
