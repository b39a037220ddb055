package kcor.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kcor.report.markup.Markup;

/**
 * Packs sheets as an xlsx file (ECMA-376). POI would take longer than all the other renderers
 * together, and passes every sheet through a temporary file. The same sheets give the same bytes.
 */
final class XlsxWriter {

  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The cell styles are plain, heading and link. Excel insists on these two fills. */
  private static final String STYLES =
      """
      <fonts count="3"><font><sz val="11"/><name val="Calibri"/></font>\
      <font><b/><sz val="11"/><name val="Calibri"/></font>\
      <font><u/><sz val="11"/><color rgb="FF17557A"/><name val="Calibri"/></font></fonts>\
      <fills count="2"><fill><patternFill patternType="none"/></fill>\
      <fill><patternFill patternType="gray125"/></fill></fills>\
      <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
      <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
      <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>\
      <xf numFmtId="0" fontId="2" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>\
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""";

  private final ZipOutputStream zip;

  private XlsxWriter(ZipOutputStream zip) {
    this.zip = zip;
  }

  static byte[] bytes(List<Sheet> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      new XlsxWriter(zip).write(sheets);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void write(List<Sheet> sheets) throws IOException {
    StringBuilder types =
        new StringBuilder("<Default Extension=\"xml\" ContentType=\"application/xml\"/>")
            .append("<Default Extension=\"rels\" ContentType=")
            .append("\"application/vnd.openxmlformats-package.relationships+xml\"/>")
            .append(type("workbook", "sheet.main"))
            .append(type("styles", "styles"))
            .append(type("sharedStrings", "sharedStrings"));
    StringBuilder relations = new StringBuilder();
    StringBuilder names = new StringBuilder("<bookViews><workbookView/></bookViews><sheets>");
    for (int number = 1; number <= sheets.size(); number++) {
      types.append(type(sheetPart(number), "worksheet"));
      relations.append(relation(number, "worksheet", sheetPart(number)));
      names.append("<sheet name=\"").append(Markup.escape(sheets.get(number - 1).name()));
      names.append("\" sheetId=\"" + number + "\" r:id=\"rId" + number + "\"/>");
    }
    relations.append(relation(sheets.size() + 1, "styles", "styles"));
    relations.append(relation(sheets.size() + 2, "sharedStrings", "sharedStrings"));

    part("[Content_Types].xml", "Types", PACKAGE + "content-types", types);
    relationships("_rels/.rels", relation(1, "officeDocument", "xl/workbook"));
    relationships("xl/_rels/workbook.xml.rels", relations);
    part("xl/workbook.xml", "workbook", SheetXml.NAMESPACE, names.append("</sheets>"));
    part("xl/styles.xml", "styleSheet", SheetXml.NAMESPACE, STYLES);
    SharedStrings strings = new SharedStrings();
    for (int number = 1; number <= sheets.size(); number++) {
      open("xl/" + sheetPart(number) + ".xml");
      new SheetXml(sheets.get(number - 1), strings, zip).write();
    }
    part("xl/sharedStrings.xml", "sst", SheetXml.NAMESPACE, strings.items());
  }

  private static String sheetPart(int number) {
    return "worksheets/sheet" + number;
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/"
        + part
        + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml."
        + kind
        + "+xml\"/>";
  }

  private static String relation(int id, String kind, String part) {
    String type = RELATIONS + "/" + kind;
    return "<Relationship Id=\"rId" + id + "\" Type=\"" + type + "\" Target=\"" + part + ".xml\"/>";
  }

  private void relationships(String name, CharSequence content) throws IOException {
    part(name, "Relationships", PACKAGE + "relationships", content);
  }

  private void part(String name, String root, String namespace, CharSequence content)
      throws IOException {
    open(name);
    String prefix = root.equals("workbook") ? " xmlns:r=\"" + RELATIONS + "\"" : "";
    String start = "<" + root + " xmlns=\"" + namespace + "\"" + prefix + ">";
    zip.write((start + content + "</" + root + ">").getBytes(UTF_8));
  }

  private void open(String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
    zip.write(DECLARATION.getBytes(UTF_8));
  }
}
