package kcor.input.workbook;

import java.util.Locale;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format shows a stored number as. */
enum CellFormat {
  NUMBER,
  DATE,
  /** A month and a year without a day, such as mmm-yy. */
  MONTH;

  /**
   * Classifies a format.
   *
   * @param code the format's code, where the workbook spells it out
   */
  static CellFormat of(int id, @Nullable String code) {
    if (code == null && isEastAsianDate(id)) {
      return DATE;
    }
    String written = code != null ? code : BuiltinFormats.getBuiltinFormat(id);
    if (written == null || written.startsWith("reserved")) {
      return NUMBER;
    }
    String fields =
        written.replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    if (fields.contains("d")) {
      return fields.contains("m") || fields.contains("y") ? DATE : NUMBER;
    }
    if (fields.contains("y")) {
      return fields.contains("m") ? MONTH : DATE;
    }
    return NUMBER;
  }

  /** ECMA-376 reserves these ids for dates whose codes depend on the language. */
  private static boolean isEastAsianDate(int id) {
    return (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
  }
}
