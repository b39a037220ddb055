package kcor.web.builder;

import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.PARAGRAPH;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.List;
import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** The questions that several forms ask. */
final class CommonSteps {
  static final Field TITLE = Field.of(TEXT, "title", "Title", "").needed();
  static final Field AUTHORS =
      Field.of(
          LINES,
          "authors",
          "Authors",
          "One name a line. The anonymous form of a report leaves them out.");
  static final Field QUESTION =
      Field.of(PARAGRAPH, "question", "Question", "The report opens with it.");
  static final Group LABELS =
      Group.rows(
          "_labels",
          "Group name",
          "Optional: what the report calls each group, such as Unvaccinated.",
          Field.of(WORD, "value", "In the data", "").offering(Offer.GROUPS),
          Field.of(TEXT, "name", "In the report", ""));
  static final Field REPLICATES =
      Field.of(
          NUMBER,
          "uncertainty.replicates",
          "Replicates",
          "More draws make the limits steadier, and take longer.");

  static final Step STUDY = Step.of("The study", "", Group.of(TITLE), Group.of(QUESTION));

  static final Step CREDITS =
      Step.optional(
          "Authors and source",
          "",
          Group.of(AUTHORS),
          Group.of(Field.of(TEXT, "data.source", "Source of the data")));

  static final Step AUTHORS_ALONE = Step.optional("Authors", "", Group.of(AUTHORS));

  static final Step EXCLUSIONS =
      Step.optional(
          "Rows to leave out",
          "The report counts every row left out, and gives your reason.",
          Group.rows(
              "data.exclude",
              "Rule",
              "Name a column, fill in one of the three tests, and say why. An empty cell meets no bound.",
              Field.of(TEXT, "column", "Column", "").offering(Offer.COLUMNS).needed(),
              Field.of(WORD, "equals", "Equals", ""),
              Field.of(NUMBER, "atLeast", "At least", ""),
              Field.of(NUMBER, "atMost", "At most", ""),
              Field.of(TEXT, "reason", "Reason", "").needed()),
          Group.of(
              Field.tick(
                  "data.allowRepeatedRows",
                  "Repeated rows",
                  "Count rows that look like copies",
                  "Tick this only if they are different people.")));

  static final Field EXPLORATORY =
      Field.of(
              ANY_OF,
              "_exploratory",
              "Estimates that fail a gate",
              "They are withheld, unless you tick this.")
          .choosing(
              new Option(
                  "yes", "Show them anyway", "The whole report is then labelled exploratory."));

  static final Step REPORT =
      Step.optional(
          "Intervals, gates and report",
          "",
          Group.of(
              Field.of(
                  NUMBER,
                  "uncertainty.level",
                  "Confidence level",
                  "As a share: 0.95 gives 95% intervals.")),
          Group.of(REPLICATES),
          Group.of(
              Field.of(
                  NUMBER,
                  "uncertainty.seed",
                  "Seed",
                  "The same seed gives the same random draws, and so the same report.")),
          Group.of(EXPLORATORY),
          Group.of(Field.of(NUMBER, "report.minimumCellCount", "Smallest count to show")),
          Group.of(
              Field.of(MENU, "report.pageSize", "Paper")
                  .choosing(item("", "A4 (the default)"), item("Letter", "Letter"))));

  private CommonSteps() {}

  static void write(Answers answers, Draft draft) {
    for (List<Field> row : answers.filledRows(LABELS)) {
      String name = answers.text(row.get(1).name());
      if (!name.isEmpty()) {
        draft.putEntry("data.labels", row.get(0), answers, StringNode.valueOf(name));
      }
    }
    if (!answers.all(FileFormatStep.NOTHING_MISSING.name()).isEmpty()
        && answers.all("data.missing").isEmpty()) {
      draft.put("data.missing", JsonNodeFactory.instance.arrayNode());
    }
    if (!answers.all(EXPLORATORY.name()).isEmpty()) {
      draft.put("gates.enforce", BooleanNode.FALSE);
    }
  }

  static Option item(String value, String label) {
    return new Option(value, label, "");
  }
}
