package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.Map;
import java.util.Objects;
import kcor.protocol.FileFormat;
import kcor.protocol.Protocol;
import kcor.web.builder.Field.Offer;

/** The questions on how a data file was saved. */
final class FileFormatStep {
  /** It stands with the columns, since a workbook's user cannot do without it. */
  static final Field SHEET =
      Field.of(
              TEXT,
              "data.sheet",
              "Sheet",
              "For a workbook with several sheets. Counts need none if a sheet is named after each enrollment week.")
          .offering(Offer.SHEETS);

  static final Step FILE_FORMAT =
      Step.optional(
          "How the file was saved",
          "These are detected. Set one only if a message asks for it.",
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
              Field.of(MENU, "data.decimalMark", "Decimal mark")
                  .choosing(item("", "Detect"), item("point", "Point"), item("comma", "Comma"))),
          Group.of(
              Field.of(MENU, "data.dateOrder", "Order of dates")
                  .choosing(
                      item("", "Detect"),
                      item("dayFirst", "Day first"),
                      item("monthFirst", "Month first"))));

  private FileFormatStep() {}

  /** Reads these answers as a protocol would, by setting them in one that is otherwise complete. */
  static FileFormat format(Answers answers) {
    Draft draft = new Draft();
    Map.of(
            "title",
            "Any",
            "data.layout",
            "survival",
            "data.columns.time",
            "t",
            "data.columns.event",
            "e",
            "data.columns.arm",
            "a")
        .forEach(draft::put);
    draft.section("weightedCox", "");
    draft.write(SHEET, answers);
    FILE_FORMAT
        .groups()
        .forEach(group -> group.fields().forEach(field -> draft.write(field, answers)));
    return Objects.requireNonNull(Protocol.read(FILE_FORMAT.title(), draft.yaml()).data()).format();
  }
}
