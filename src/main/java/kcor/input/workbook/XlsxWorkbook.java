package kcor.input.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import kcor.input.container.Content;
import kcor.input.container.FileLimits;
import kcor.input.container.Origin;
import kcor.input.container.ZipArchive;
import kcor.input.text.RowSink;
import kcor.model.InputException;
import kcor.model.Internal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.xml.sax.Attributes;

/** An xlsx file. POI finds its parts, which are then streamed; only the shared texts are kept. */
@Internal
public final class XlsxWorkbook implements Workbook {
  /** POI reads the parts that list other parts whole. */
  private static final int LISTING_BYTES = 4 << 20;

  private static final int MOST_STYLES = 1 << 17;

  static {
    // POI's own limit is 1,000 parts, which a workbook of fewer sheets can pass.
    ZipSecureFile.setMaxFileCount(FileLimits.ZIP_MEMBERS);
  }

  private final Origin origin;
  private final OPCPackage container;
  private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
  private final SharedStrings strings;
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean daysFrom1904;
  private boolean awaitsCalculation;

  public XlsxWorkbook(ZipArchive zip, Origin origin) throws IOException {
    this.origin = origin;
    this.strings = new SharedStrings(origin);
    if (zip.members().stream()
            .filter(XlsxWorkbook::isListing)
            .mapToLong(ZipArchiveEntry::getSize)
            .sum()
        > LISTING_BYTES) {
      throw origin.damaged();
    }
    zip.verify();
    try {
      container = OPCPackage.open(new ZipFileZipEntrySource(zip.file()));
    } catch (InvalidFormatException | RuntimeException e) {
      throw origin.damaged();
    }
    try {
      readParts();
    } catch (InvalidFormatException | RuntimeException e) {
      container.revert();
      throw e instanceof InputException refusal ? refusal : origin.damaged();
    }
  }

  private static boolean isListing(ZipArchiveEntry member) {
    String name = member.getName();
    return name.endsWith(".rels") || name.startsWith("[") || name.endsWith("core.xml");
  }

  private void readParts() throws InvalidFormatException {
    for (PackageRelationship main : container.getRelationships()) {
      if (main.getRelationshipType().endsWith("/officeDocument")) {
        readWorkbook(container.getPart(main));
      }
    }
  }

  private void readWorkbook(PackagePart workbook) throws InvalidFormatException {
    Map<String, PackagePart> worksheets = new HashMap<>();
    for (PackageRelationship link : workbook.getRelationships()) {
      String kind = link.getRelationshipType();
      if (kind.endsWith("/worksheet")) {
        worksheets.put(link.getId(), workbook.getRelatedPart(link));
      } else if (kind.endsWith("/sharedStrings")) {
        new Texts().parse(workbook.getRelatedPart(link), Content.UNWATCHED);
      } else if (kind.endsWith("/styles")) {
        new Styles().parse(workbook.getRelatedPart(link), Content.UNWATCHED);
      }
    }
    new Contents(worksheets).parse(workbook, Content.UNWATCHED);
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public boolean countsDaysFrom1904() {
    return daysFrom1904;
  }

  @Override
  public void read(
      String sheet, Origin inSheet, BitSet numberCells, RowSink reader, DoubleConsumer progress) {
    SheetRows rows = new SheetRows(inSheet, daysFrom1904, numberCells, reader);
    new XlsxSheet(inSheet, rows, strings, formats, awaitsCalculation)
        .parse(Objects.requireNonNull(sheets.get(sheet)), progress);
  }

  @Override
  public void close() {
    container.revert();
  }

  private static boolean isSet(Attributes attributes, String name) {
    return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
  }

  private final class Contents extends XmlPart {
    private final Map<String, PackagePart> unnamed;

    Contents(Map<String, PackagePart> worksheetsById) {
      super(origin);
      this.unnamed = worksheetsById;
    }

    @Override
    void start(String element, Attributes attributes) {
      daysFrom1904 |= element.equals("workbookPr") && isSet(attributes, "date1904");
      awaitsCalculation |= element.equals("calcPr") && isSet(attributes, "fullCalcOnLoad");
      for (int i = 0; element.equals("sheet") && i < attributes.getLength(); i++) {
        // The namespace of the id differs between strict and transitional workbooks.
        PackagePart part =
            attributes.getLocalName(i).equals("id") ? unnamed.remove(attributes.getValue(i)) : null;
        if (part != null) {
          sheets.put(String.valueOf(attributes.getValue("name")), part);
        }
      }
    }
  }

  private final class Texts extends XmlPart {
    Texts() {
      super(origin);
    }

    @Override
    boolean end(String element) {
      if (element.equals("si")) {
        strings.add(takeText());
      }
      return true;
    }
  }

  private final class Styles extends XmlPart {
    private final Map<Integer, CellFormat> byId = new HashMap<>();
    private boolean inCellStyles;

    Styles() {
      super(origin);
    }

    @Override
    void start(String element, Attributes attributes) {
      inCellStyles |= element.equals("cellXfs");
      String stated = attributes.getValue("numFmtId");
      int id = stated == null ? 0 : Integer.parseInt(stated);
      if (element.equals("numFmt")) {
        byId.put(id, CellFormat.of(id, attributes.getValue("formatCode")));
      } else if (inCellStyles && element.equals("xf")) {
        formats.add(byId.computeIfAbsent(id, builtIn -> CellFormat.of(builtIn, null)));
      }
      if (formats.size() + byId.size() > MOST_STYLES) {
        throw origin.damaged();
      }
    }

    @Override
    boolean end(String element) {
      return !element.equals("cellXfs");
    }
  }
}
