package kcor.web.builder;

import static kcor.web.builder.CommonSteps.item;
import static kcor.web.builder.Field.Kind.LINES;
import static kcor.web.builder.Field.Kind.MENU;
import static kcor.web.builder.Field.Kind.NUMBER;
import static kcor.web.builder.Field.Kind.TEXT;
import static kcor.web.builder.Field.Kind.WORD;

import java.util.List;
import kcor.web.builder.Field.Offer;

/** The questions on which column of a file of counts or records holds what. */
final class ColumnSteps {
  static final Group GROUP_COLUMNS =
      Group.rows(
          "_groupColumns",
          "Column pair",
          "For a file with two columns for each group. Leave the group, at-risk and deaths columns above empty.",
          Field.of(WORD, "group", "Group’s label", "").needed(),
          Field.of(TEXT, "atRisk", "Its at-risk column", "").offering(Offer.COLUMNS).needed(),
          Field.of(TEXT, "deaths", "Its deaths column", "").offering(Offer.COLUMNS).needed());

  static final Field WEEK_SYSTEM =
      Field.of(MENU, "data.weekSystem", "Days of a week", "")
          .choosing(
              item("", "Detect"),
              item("iso", "Monday to Sunday (ISO)"),
              item("mmwr", "Sunday to Saturday (MMWR)"));

  private static final Group AGES =
      Group.named(
          "Ages in place of birth years",
          "A column of ages, or of ranges such as 80–84.",
          Field.column("age", "Age column", ""),
          Field.of(NUMBER, "data.ageYear", "Year of the ages", ""));

  static final Step COUNTS =
      Step.of(
          "The columns",
          "",
          Group.named(
              "Each row is one week of one cohort",
              "People at risk are those alive at the start of the week. Left empty, the columns are ISOweekDied, YearOfBirth, Dose, Alive and Dead.",
              Field.column("week", "Week column", ""),
              Field.column("birthYear", "Birth year column", ""),
              Field.column("group", "Group column", ""),
              Field.column("atRisk", "At-risk column", ""),
              Field.column("deaths", "Deaths column", "")));

  static final Step OTHER_COUNTS =
      Step.optional(
          "Counts in another shape",
          "",
          AGES,
          Group.of(
              Field.column("year", "Year column", "Where the week column holds bare week numbers."),
              WEEK_SYSTEM),
          GROUP_COLUMNS,
          Group.of(
              Field.column(
                  "enrollment",
                  "Enrollment column",
                  "Where one table holds several enrollments. One named Enrollment is used by itself.")),
          Group.of(
              Field.of(
                      LINES,
                      "data.strata",
                      "Columns to sum over",
                      "True strata that look like copies or subtotals, one a line.")
                  .offering(Offer.COLUMNS)));

  static final Step RECORDS =
      Step.of(
          "The columns",
          "",
          Group.named(
              "Each row is one person",
              "The Czech registry and the KCOR record format are recognized: for those, leave the columns empty. Censoring is the end of follow-up without death.",
              Field.column("birthYear", "Birth year column", ""),
              Field.column("death", "Death column", ""),
              Field.column("censor", "Censoring column", "")),
          Group.of(
              Field.of(
                      LINES,
                      "data.columns.doses",
                      "Dose date columns",
                      "First to last, one a line. A person's group is the number of doses before enrollment.")
                  .offering(Offer.COLUMNS)));

  static final Step OTHER_RECORDS =
      Step.optional(
          "Records in another shape",
          "",
          AGES,
          Group.of(
              Field.column(
                  "group",
                  "Group column",
                  "In place of dose dates. It must be known at enrollment.")),
          Group.of(
              Field.column(
                  "id",
                  "Id column",
                  "A person who appears twice is then an error, unless each row is a dose."),
              Field.column(
                  "doseDate",
                  "Column of each row’s dose date",
                  "For a file with one row a dose. It needs the id column.")),
          Group.named(
              "An exit date in place of death and censoring",
              "The value is needed unless the column holds 0 and 1, or true and false.",
              Field.column("exit", "Exit date column", ""),
              Field.column("died", "Died column", ""),
              Field.of(WORD, "data.eventValue", "Value that marks a death", "")));

  private ColumnSteps() {}

  static void write(Answers answers, Draft draft) {
    for (List<Field> row : answers.filledRows(GROUP_COLUMNS)) {
      draft.putEntry(
          "data.columns.groups", row.get(0), answers, answers.entries(row.subList(1, row.size())));
    }
  }
}
