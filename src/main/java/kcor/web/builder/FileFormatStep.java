package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import kcor.protocol.FileFormat;
import kcor.protocol.Protocol;
import kcor.web.builder.Field.Offer;

/** The questions on how a data file was saved. */
final class FileFormatStep {
  private static final Field SHEET =
      Field.of(TEXT, "data.sheet", "Sheet", "For a workbook with several sheets.")
          .offering(Offer.SHEETS);

  static final Field NOTHING_MISSING =
      Field.tick("_nothingMissing", "Dates that look like placeholders", "They are real dates", "");

  static final Step FILE_FORMAT =
      Step.optional(
          "How the file was saved",
          "These are detected. Where a file leaves one in doubt, the form asks.",
          Group.of(SHEET),
          Group.of(Field.of(WORD, "data.encoding", "Encoding")),
          Group.of(
              Field.of(MENU, "data.delimiter", "Delimiter")
                  .choosing(
                      item("", "Detect"),
                      item("comma", "Comma"),
                      item("semicolon", "Semicolon"),
                      item("tab", "Tab"),
                      item("pipe", "Vertical bar"))),
          Group.of(
              Field.of(
                      MENU,
                      "data.decimalMark",
                      "Decimal mark",
                      "Whether 1,234 is a fraction (comma) or more than a thousand (point).")
                  .choosing(item("", "Detect"), item("point", "Point"), item("comma", "Comma"))),
          Group.of(
              Field.of(
                      MENU,
                      "data.dateOrder",
                      "Order of dates",
                      "Whether 01/02/2022 is in February (day first) or in January (month first).")
                  .choosing(
                      item("", "Detect"),
                      item("dayFirst", "Day first"),
                      item("monthFirst", "Month first"))),
          Group.of(
              Field.of(
                      MENU,
                      "data.dateOrigin",
                      "Day numbers count from",
                      "For dates saved as bare numbers.")
                  .choosing(
                      item("", "Detect"),
                      item("excel", "1900, as in Excel"),
                      item("sas", "1960, as in SAS and Stata"),
                      item("r", "1970, as in R"))),
          Group.of(
              Field.of(
                  LINES,
                  "data.missing",
                  "Dates that mean none",
                  "Placeholders such as 1970-01-01, one a line.")),
          Group.of(NOTHING_MISSING),
          Group.of(Field.of(WORD, "data.timeZone", "Time zone")),
          Group.of(
              Field.of(
                      MENU,
                      "data.weeksSavedAsDates",
                      "Weeks that a spreadsheet turned into dates",
                      "As when the week 2022-03 became Mar-22.")
                  .choosing(
                      item("", "Detect"),
                      item("true", "They are weeks"),
                      item("false", "They are real dates"))));

  private FileFormatStep() {}

  /** Reads these answers as a protocol would, by setting them in one that is otherwise complete. */
  static FileFormat format(ProtocolForm form, Answers answers) {
    Draft draft = new Draft();
    draft.put("title", "Any");
    draft.put("data.layout", form.key());
    if (form == ProtocolForm.SURVIVAL) {
      List.of("time", "event", "arm").forEach(role -> draft.put("data.columns." + role, role));
      draft.section("weightedCox", "");
    } else {
      Map.of(
              "enrollment",
              "2021-24",
              "horizon",
              "2023-01",
              "estimand",
              "ratio",
              "comparisons[1].numerator",
              "1",
              "comparisons[1].denominator",
              "0")
          .forEach((key, value) -> draft.put("kcor." + key, value));
    }
    FILE_FORMAT.fields().forEach(field -> draft.write(field, answers));
    draft.write(ColumnSteps.WEEK_SYSTEM, answers);
    return Objects.requireNonNull(Protocol.read(FILE_FORMAT.title(), draft.yaml()).data()).format();
  }
}
