package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kcor.protocol.FileFormat;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
  private static final Grid GRID = Grid.of("x\n1\n");
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  static Stream<Named<Workbook>> books() {
    return Stream.of(Named.of("xlsx", new XSSFWorkbook()), Named.of("xls", new HSSFWorkbook()));
  }

  private static Cell nextCell(Workbook book, String format) {
    var sheet = book.getSheetAt(0);
    Cell cell = sheet.createRow(sheet.getLastRowNum() + 1).createCell(0);
    cell.setCellStyle(Grid.style(book, format));
    return cell;
  }

  /** An xlsx file with one of its parts rewritten. */
  static byte[] edited(String part, UnaryOperator<String> change) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(GRID.xlsx()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    parts.put(part, change.apply(new String(parts.get(part), UTF_8)).getBytes(UTF_8));
    return Packed.zip(parts);
  }

  static byte[] withRows(String rows) throws IOException {
    return edited(SHEET, xml -> xml.replace("</sheetData>", rows + "</sheetData>"));
  }

  @ParameterizedTest
  @MethodSource("books")
  void storedValuesAreReadWhateverTheirFormatShows(Workbook book) {
    GRID.addTo(book, "Data");
    nextCell(book, "0").setCellValue(1.23456789);
    nextCell(book, "#,##0 \"days\"").setCellValue(44_361);
    nextCell(book, "[Red]0.0E+00").setCellValue(12_345_678_901d);
    nextCell(book, "[$-405]d\\. mmmm yyyy").setCellValue(44_361.99);
    nextCell(book, "mmm-yy").setCellValue(44_621);
    nextCell(book, "General").setCellValue(true);
    for (String formula : List.of("2*21", "\"a\"&\"b\"", "1>2", "1/0")) {
      nextCell(book, "General").setCellFormula(formula);
    }
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(String.join(" ", Reading.texts(Grid.saved(book))))
        .isEqualTo("1 1.23456789 44361 12345678901 2021-06-14 Mar-2022 TRUE 42 ab FALSE #DIV/0!");
  }

  @ParameterizedTest
  @MethodSource("books")
  void theSheetIsTheNamedOneOrTheOneWithTheColumns(Workbook book) {
    Grid.of("About\nA cover sheet\n").addTo(book, "Cover");
    book.createSheet("Empty");
    byte[] file = Grid.saved(GRID.addTo(book, "Data"));
    assertThat(Reading.texts(file)).containsExactly("1");
    assertThat(onSheet(file, " data")).containsExactly("1");
    assertThatThrownBy(() -> onSheet(file, "Empty")).hasMessageContaining("no rows");
    assertThatThrownBy(() -> onSheet(file, "Other"))
        .hasMessageContaining("Set data.sheet to one of \"Cover\", \"Empty\", \"Data\"");
  }

  @ParameterizedTest
  @MethodSource("books")
  void twoSheetsThatFitAreNeverChosenBetween(Workbook book) {
    byte[] file = Grid.saved(Grid.of("x\n2\n").addTo(GRID.addTo(book, "Harm"), "Benefit"));
    assertThatThrownBy(() -> Reading.texts(file)).hasMessageContaining("data.sheet");
    assertThat(onSheet(file, "Benefit")).containsExactly("2");
  }

  private static List<String> onSheet(byte[] file, String sheet) {
    return Reading.rows(
        file,
        new FileFormat(sheet, null, null, null, null, null),
        (table, x) -> row -> row.text(x));
  }

  /** The 1904 system's numbers are 1,462 less than those of the 1900 system. */
  @Test
  void daysMayCountFrom1904() {
    XSSFWorkbook book = Grid.of("x\n").addTo(new XSSFWorkbook(), "Data");
    book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    nextCell(book, "m/d/yy").setCellValue(44_361 - 1_462);
    assertThat(Reading.texts(Grid.saved(book))).containsExactly("2021-06-14");
  }

  @Test
  void cellsAreReadAsOtherProgramsWriteThem() throws IOException {
    byte[] file =
        withRows(
            """
            <row><c t="inlineStr"><is><r><t>a</t></r><r><t>_x0062_</t></r><rPh><t>c</t></rPh></is></c></row>
            <row r="9"><c r="A9" t="d"><v>2021-06-14T00:00:00</v></c></row>
            <row r="10"><c r="A10"><f>1+1</f><v></v></c></row>
            """);
    assertThat(Reading.texts(file))
        .containsExactly("1", "ab", "2021-06-14T00:00:00", "#FORMULA WITHOUT A SAVED VALUE");
  }

  @Test
  void noEntityIsDeclaredOrExpanded() throws IOException {
    byte[] file =
        edited(SHEET, xml -> xml.replace("<worksheet", "<!DOCTYPE w [<!ENTITY e 'a'>]><worksheet"));
    assertThatThrownBy(() -> Reading.texts(file)).hasMessageContaining("damaged");
  }

  @Test
  void anXlsxWithAPasswordIsNamed() throws IOException, GeneralSecurityException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(GRID.xlsx());
      }
      container.writeFilesystem(file);
    }
    assertThatThrownBy(() -> Reading.texts(file.toByteArray())).hasMessageContaining("password");
  }

  @Test
  void anXlsWithAPasswordIsNamed() {
    byte[] file;
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      file = GRID.xls();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThatThrownBy(() -> Reading.texts(file)).hasMessageContaining("password");
  }
}
