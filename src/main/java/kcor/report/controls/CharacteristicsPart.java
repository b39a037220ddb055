package kcor.report.controls;

import static kcor.report.controls.MonteCarloCells.bias;
import static kcor.report.controls.MonteCarloCells.share;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.Characteristics.Row;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.kcor.Band;
import kcor.method.kcor.ControlSettings.AssumedCohort;
import kcor.method.kcor.ControlSettings.Effect;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.KcorSettings;
import kcor.model.IsoWeek;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;
import org.jspecify.annotations.Nullable;

/** How the protocol fared on simulated cohorts, for a study's report or a plan's. */
record CharacteristicsPart(KcorSettings settings, Characteristics found) {
  private static final String SECTION = "controls-characteristics";
  private static final String TITLE = "Operating characteristics";
  private static final int MOST_ON_FIRST_PAGE = 3;

  ReportPart part() {
    if (found.rows().isEmpty()) {
      String why = "They could not be simulated: no comparison had both of its cohorts fitted.";
      return ReportPart.builder()
          .findings(Paragraph.of(Text.strong(TITLE + ". "), why))
          .sections(Section.of(SECTION, TITLE).paragraph(why).build())
          .build();
    }
    Section.Builder section =
        Section.of(SECTION, TITLE)
            .paragraph("Would this protocol find an effect, or invent one? ", design())
            .bullets(cautions())
            .add(table(false), table(true));
    if (isAssumed()) {
      section.add(assumedCohorts());
    }
    return ReportPart.builder()
        .findings(finding())
        .limit(
            "The operating characteristics are a best case: the simulated cohorts follow KCOR's"
                + " model exactly, with no wave, season or healthy-vaccinee effect.")
        .sections(section.build())
        .methods(Paragraph.of(design()))
        .references(MonteCarloCells.REFERENCE)
        .build();
  }

  private boolean isAssumed() {
    return !found.plan().assumed().isEmpty();
  }

  private String design() {
    return ("The protocol was run on "
            + Words.plural(found.plan().dataSets(), "simulated data set"))
        + (" with no effect, and on as many with " + effect() + ". The cohorts had gamma frailty,")
        + (" with the " + (isAssumed() ? "assumed" : "observed") + " sizes and the ")
        + ((isAssumed() ? "assumed" : "fitted") + " k and θ. Each interval came from ")
        + (Words.plural(found.plan().replicates(), "bootstrap replicate") + ".");
  }

  private String effect() {
    Effect effect = found.plan().effect();
    IsoWeek from = effect.from();
    IsoWeek to = effect.to();
    return ("the numerator's hazard multiplied by " + Numbers.plain(effect.multiplier()) + " from ")
        + (from == null ? "the week after the anchor" : Names.week(from))
        + (" to " + (to == null ? "the horizon" : Names.week(to)));
  }

  private Paragraph finding() {
    boolean pooled = found.rows().stream().anyMatch(CharacteristicsPart::isPooled);
    List<String> readings = new ArrayList<>();
    for (Row row : found.rows()) {
      if (isPooled(row) || !pooled) {
        readings.add(
            (Names.pairInSentence(row.pair()) + ", " + Names.bandInSentence(row.band()))
                + (enrolled(row.enrollment()) + ": power " + percent(row.effect().power()) + " (")
                + (percent(row.effect().withheld()) + " withheld), and with no effect a false")
                + (" finding in " + percent(row.noEffect().reportedYetWrong()) + " (")
                + (percent(row.noEffect().withheld()) + " withheld)"));
      }
    }
    return Paragraph.of(
        Text.strong(TITLE + ". "),
        "This protocol was run on " + Words.plural(found.plan().dataSets(), "simulated data set"),
        (isAssumed() ? " of the assumed sizes" : " like these data") + ", with " + effect() + ". ",
        Words.capitalized(Names.some(readings, MOST_ON_FIRST_PAGE)) + " (",
        Text.section(SECTION),
        ").");
  }

  private static boolean isPooled(Row row) {
    return row.band().kind() == Band.Kind.POOLED;
  }

  private static String percent(@Nullable Share share) {
    return Numbers.percent(share == null ? null : share.value(), 0);
  }

  private String enrolled(IsoWeek enrollment) {
    return settings.enrollments().size() > 1 ? ", enrolled " + Names.week(enrollment) : "";
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    IsoWeek last = found.plan().effect().to();
    if (!(last == null ? settings.horizon() : last).isBefore(settings.quietWindow().from())) {
      cautions.add(
          "The effect does not end before the quiet window begins. KCOR assumes that window to be"
              + " free of effects, so expect bias, or data sets withheld by the drift gate.");
    }
    if (settings.estimand() == Estimand.RATIO) {
      cautions.add(
          "Ratios are relative to the plain ratio's true value with no effect, which is not 1 where"
              + " the groups differ in k. Real data do not reveal that value: there, a difference"
              + " in level cannot be told from an effect.");
    }
    if (!settings.gates().enforce()) {
      cautions.add(
          "The protocol does not enforce the gates, so only estimates that could not be computed"
              + " count as withheld.");
    }
    int all = settings.enrollments().size() * settings.bands().size() * settings.groups().size();
    if (found.cohorts().size() < all) {
      cautions.add(
          Words.plural(all - found.cohorts().size(), "cohort")
              + " could not be fitted, and so not simulated. Their comparisons are left out.");
    }
    return cautions;
  }

  private Table table(boolean withEffect) {
    Table.Builder table =
        withEffect
            ? Table.of("controls-effect", "The protocol on simulated data with an effect")
                .columns("Band", "Truth", "Bias", "Coverage", "Power", "Withheld")
            : Table.of("controls-no-effect", "The protocol on simulated data with no effect")
                .columns("Band", "Truth", "Bias", "Coverage", "Withheld");
    table
        .columns("Reported yet wrong")
        .note(MonteCarloCells.MEASURES)
        .caption(
            "The " + Names.estimand(settings.estimand()) + " at the horizon, in ",
            Words.plural(found.plan().dataSets(), "data set"),
            withEffect ? " with " + effect() + "." : ".");
    for (Row row : found.rows()) {
      Performance performance = withEffect ? row.effect() : row.noEffect();
      List<Object> cells = new ArrayList<>();
      cells.add(Names.band(row.band()));
      cells.add(Cell.ratio(performance.truth()));
      cells.add(bias(performance.reported()));
      cells.add(share(performance.reported().coverage()));
      if (withEffect) {
        cells.add(share(performance.power()));
      }
      cells.add(share(performance.withheld()));
      cells.add(share(performance.reportedYetWrong()));
      table.group(Names.pair(row.pair()) + enrolled(row.enrollment()));
      if (isPooled(row)) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table.build();
  }

  private Table assumedCohorts() {
    Table.Builder table =
        Table.of("controls-assumed", "The assumed cohorts")
            .caption("The baseline hazard k, a week, and the frailty variance θ.")
            .columns("Band from", "Group", "People", "k", "θ");
    for (AssumedCohort cohort : found.plan().assumed()) {
      table.row(
          Integer.toString(cohort.band()),
          cohort.group(),
          Cell.count(cohort.size()),
          Cell.number(cohort.k(), Numbers.plain(cohort.k())),
          Cell.number(cohort.theta(), Numbers.plain(cohort.theta())));
    }
    return table.build();
  }
}
