package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.CohortCounts;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Words;
import kcor.report.kcor.data.Disclosure;

/** Who was in each cohort, and for how long. */
final class CohortsSection {
  static final String NO_WEEKLY_SERIES =
      "The protocol sets a minimum cell count, so weekly series and their charts are left out:"
          + " small counts could be worked back from them.";

  private static final double WEEKS_IN_A_YEAR = 365.25 / 7;

  private final Study study;
  private final Disclosure disclosure;

  CohortsSection(Study study) {
    this.study = study;
    this.disclosure = study.disclosure();
  }

  Section section() {
    Table.Builder table =
        Table.of("kcor-cohorts", "The cohorts")
            .caption(
                "People at risk in the enrollment week, and their deaths and follow-up to the end"
                    + " of the data, skipped weeks included. A week of death counts in full. The birth years present are the data’s own labels: where the"
                    + " data come in bands, each is a band’s first year.",
                study.hasOneBand() ? "" : " All ages is the sum of the bands.")
            .columns(
                "Birth years",
                "Group",
                "Years present",
                "Enrolled",
                "Deaths",
                "Person-years",
                "Followed to");
    for (Cohort cohort : study.cohorts()) {
      table.group(study.heading(cohort.enrollment())).row(row(cohort));
    }
    if (study.mask().isActive()) {
      table.note(
          "Counts from 1 to ",
          Numbers.count(study.mask().minimum() - 1),
          " are masked, and so are figures from which they could be worked back.");
    }
    return Section.of("kcor-cohorts", "KCOR cohorts")
        .add(study.noted(table))
        .add(earlyEnds())
        .build();
  }

  private List<Cell> row(Cohort cohort) {
    CohortCounts counts = cohort.counts();
    boolean hidesEnrolled = disclosure.hidesEnrolled(cohort);
    boolean hidesDeaths = disclosure.hidesDeaths(cohort);
    return List.of(
        Cell.text(Names.shortBand(cohort.band())),
        Cell.text(cohort.group()),
        hidesEnrolled ? EstimateCells.MASKED : Cell.text(years(cohort.birthYearsPresent())),
        hidesEnrolled ? EstimateCells.MASKED : Cell.count(counts.enrolled()),
        hidesDeaths ? EstimateCells.MASKED : Cell.count(counts.totalDeaths()),
        hidesEnrolled || hidesDeaths
            ? EstimateCells.MASKED
            : Cell.fixed(counts.personWeeks() / WEEKS_IN_A_YEAR, 0),
        disclosure.hidesEnd(cohort) ? EstimateCells.MASKED : lastWeek(cohort));
  }

  private static Cell lastWeek(Cohort cohort) {
    int weeks = cohort.series().weeks();
    return weeks == 0 ? Cell.MISSING : Cell.text(cohort.enrollment().plus(weeks - 1).inProse());
  }

  /** Such as "1930, 1935", "1930–1939" or "1930 to 1960, every 5". */
  static String years(List<Integer> years) {
    if (years.size() <= 2) {
      return years.isEmpty() ? "None" : Words.list(years);
    }
    int first = years.get(0);
    int last = years.get(years.size() - 1);
    int step = years.get(1) - first;
    if (IntStream.range(0, years.size()).allMatch(i -> years.get(i) == first + i * step)) {
      return step == 1 ? first + "–" + last : first + " to " + last + ", every " + step;
    }
    return years.size() + " of " + first + "–" + last;
  }

  private List<Block> earlyEnds() {
    List<Block> notes = new ArrayList<>();
    for (HazardSeries.End end : HazardSeries.End.values()) {
      List<String> cohorts =
          study.cohorts().stream()
              .filter(each -> each.series().end() == end && each.counts().enrolled() > 0)
              .filter(each -> !disclosure.hidesEnrolled(each) && !disclosure.hidesDeaths(each))
              .map(study::inSentence)
              .toList();
      if (end != HazardSeries.End.FOLLOW_UP && !cohorts.isEmpty()) {
        notes.add(
            Paragraph.of(
                end == HazardSeries.End.NOBODY_AT_RISK
                    ? "The series ends early because nobody is left at risk in "
                    : "The series ends early, at a week in which so many died that the hazard is"
                        + " undefined, in ",
                Names.some(cohorts, 8),
                "."));
      }
    }
    return notes;
  }
}
