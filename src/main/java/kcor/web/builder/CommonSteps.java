package kcor.web.builder;

import static kcor.web.builder.Field.Kind.ANY_OF;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.PARAGRAPH;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;

import kcor.web.builder.Field.Offer;
import kcor.web.builder.Field.Option;
import tools.jackson.databind.node.BooleanNode;

/** The questions that several forms ask. */
final class CommonSteps {
  static final Field TITLE = Field.of(TEXT, "title", "Title").needed();
  static final Field AUTHORS =
      Field.of(
          LINES,
          "authors",
          "Authors",
          "One name a line. The anonymous form of a report leaves them out.");
  static final Group SOURCE =
      Group.of(FileFormatStep.SHEET, Field.of(TEXT, "data.source", "Source of the data"));
  static final Field REPLICATES =
      Field.of(
          NUMBER,
          "uncertainty.replicates",
          "Replicates",
          "More draws make the limits steadier, and take longer.");

  static final Step STUDY =
      Step.of(
          "The study",
          "",
          Group.of(TITLE),
          Group.of(Field.of(PARAGRAPH, "question", "Question")),
          Group.of(AUTHORS));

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
              Field.of(TEXT, "reason", "Reason", "").needed()));

  private static final Field EXPLORATORY =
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
                  .choosing(item("", "A4"), item("Letter", "Letter"))));

  private CommonSteps() {}

  static void write(Answers answers, Draft draft) {
    if (!answers.all(EXPLORATORY.name()).isEmpty()) {
      draft.put("gates.enforce", BooleanNode.FALSE);
    }
  }

  static Option item(String value, String label) {
    return new Option(value, label, "");
  }
}
