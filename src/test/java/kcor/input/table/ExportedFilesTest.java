package kcor.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import kcor.model.BirthYears;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as statistical packages, agencies and libraries write them. */
class ExportedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [80,85) | 80 | 84
          (79,84] | 80 | 84
          (79.0, 84.0] | 80 | 84
          [80,85] | 80 | 85
          [85,Inf) | 85 | 85
          (-Inf,4] | 0 | 4
          Y80-84 | 80 | 84
          Y_GE85 | 85 | 85
          Y_LT5 | 0 | 4
          80 to 84 | 80 | 84
          ８０～８４歳 | 80 | 84
          80〜84歳 | 80 | 84
          85歳以上 | 85 | 85
          80代 | 80 | 89
          >84 | 85 | 85
          """)
  void readsAgesAsAgenciesWriteThem(String age, int youngest, int oldest) {
    assertThat(
            Reading.rows(
                Reading.column(List.of(age)),
                FileFormat.DETECT,
                (table, x) -> table.ages(x, 2000)::read))
        .containsExactly(new BirthYears(2000 - oldest, 2000 - youngest));
  }

  @Test
  void readsFullWidthNumbersAndLabels() {
    byte[] file = Reading.column(List.of("１２"));

    assertThat(Reading.rows(file, FileFormat.DETECT, (table, x) -> table.counts(x)::require))
        .containsExactly(12L);
    assertThat(Reading.rows(file, FileFormat.DETECT, (table, x) -> table.labels(x)::require))
        .containsExactly("12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"id\" \"x\"\n\"1\" 11 5\n\"2\" 12 6\n",
        "\"y\" \"x\"\n\"4\" 11 5\n\"9\" 12 6\n",
        "id x\n1 1 5\n2 2 6\n"
      })
  void skipsRowNamesThatHaveNoHeader(String text) {
    assertThat(Reading.texts(text.getBytes(UTF_8))).containsExactly("5", "6");
  }

  @ParameterizedTest
  @CsvSource({
    "'r\2\1\0', export delimited",
    "$FL3@(#), SAVE TRANSLATE",
    "'RDX3\nX\n', load(",
    "'X\n\0\0\0\3', readRDS(",
    "PAR1, read_parquet("
  })
  void aPackagesFileIsRefusedWithTheLineThatSavesACsv(String start, String line) {
    assertThatThrownBy(() -> Reading.texts((start + "x".repeat(20)).getBytes(ISO_8859_1)))
        .hasMessageContaining(line);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFormulasZeroIsRefusedOnlyWhereItAwaitsCalculationAndIsRead(boolean xlsx)
      throws IOException {
    byte[] uncalculated = workbook(xlsx, true);
    byte[] calculated = workbook(xlsx, false);

    assertThatThrownBy(
            () ->
                Reading.rows(
                    uncalculated, FileFormat.DETECT, (table, x) -> table.counts(x)::require))
        .hasMessageContainingAll("row 2", "never calculated");
    assertThatThrownBy(
            () ->
                Reading.rows(uncalculated, FileFormat.DETECT, (table, x) -> table.labels(x)::read))
        .hasMessageContaining("never calculated");
    assertThat(
            Reading.rows(
                uncalculated,
                FileFormat.DETECT,
                (table, x) -> table.counts(table.require("y", "y"))::require))
        .containsExactly(0L);
    assertThat(Reading.rows(calculated, FileFormat.DETECT, (table, x) -> table.counts(x)::require))
        .containsExactly(0L);
    assertThat(fingerprint(uncalculated)).isEqualTo(fingerprint(calculated));
  }

  private static List<String> fingerprint(byte[] bytes) {
    return Reading.asFile(
        bytes, file -> CellFingerprint.of(file, FileFormat.DETECT, Progress.NONE));
  }

  private static byte[] workbook(boolean xlsx, boolean awaitsCalculation) throws IOException {
    try (var workbook = WorkbookFactory.create(xlsx)) {
      Sheet sheet = workbook.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("x");
      sheet.getRow(0).createCell(1).setCellValue("y");
      Cell formula = sheet.createRow(1).createCell(0);
      formula.setCellFormula("B2*2");
      formula.setCellValue(0);
      sheet.getRow(1).createCell(1).setCellValue(0);
      workbook.setForceFormulaRecalculation(awaitsCalculation);
      sheet.setForceFormulaRecalculation(awaitsCalculation);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    }
  }
}
