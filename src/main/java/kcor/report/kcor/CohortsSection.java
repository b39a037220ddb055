package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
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

  private final Study study;
  private final Disclosure disclosure;

  /**
   * A band has nearly the same person-years in each enrollment, and would tell a masked cohort's.
   */
  private final boolean hidesAllPersonYears;

  CohortsSection(Study study) {
    this.study = study;
    disclosure = study.disclosure();
    hidesAllPersonYears =
        !study.hasOneEnrollment()
            && study.cohorts().stream()
                .anyMatch(each -> disclosure.hidesEnrolled(each) || disclosure.hidesDeaths(each));
  }

  /** The order of a table's rows under {@link #heading}s. */
  static List<Cohort> byGroup(Study study) {
    List<String> groups = study.settings().groups();
    return study.cohorts().stream()
        .sorted(
            Comparator.comparing(Cohort::enrollment)
                .thenComparing(each -> groups.indexOf(each.group())))
        .toList();
  }

  static String heading(Study study, Cohort cohort) {
    return study.names().group(cohort.group()) + study.enrolled(cohort.enrollment());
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
                "Years present",
                "Enrolled",
                "Deaths",
                "Person-years",
                "Followed to");
    for (Cohort cohort : byGroup(study)) {
      table.group(heading(study, cohort)).row(row(cohort));
    }
    if (study.mask().isActive()) {
      table.note(
          "Counts from 1 to ",
          Numbers.count(study.mask().minimum() - 1),
          " are masked, and so are figures from which they could be added or subtracted back, in any enrollment. Estimates are not masked.");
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
        hidesEnrolled ? EstimateCells.MASKED : yearsPresent(cohort),
        hidesEnrolled ? EstimateCells.MASKED : Cell.count(counts.enrolled()),
        hidesDeaths ? EstimateCells.MASKED : Cell.count(counts.totalDeaths()),
        hidesEnrolled || hidesDeaths || hidesAllPersonYears
            ? EstimateCells.MASKED
            : Cell.fixed(counts.personWeeks() / IsoWeek.WEEKS_A_YEAR, 0),
        disclosure.hidesEnd(cohort) ? EstimateCells.MASKED : lastWeek(cohort));
  }

  private Cell yearsPresent(Cohort cohort) {
    return study.settings().hasBirthYears()
        ? Cell.text(years(cohort.birthYearsPresent()))
        : Cell.MISSING;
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
