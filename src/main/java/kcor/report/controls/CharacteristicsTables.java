package kcor.report.controls;

import static kcor.report.controls.MonteCarloCells.bias;
import static kcor.report.controls.MonteCarloCells.rounded;
import static kcor.report.controls.MonteCarloCells.share;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.Characteristics.Row;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.kcor.Band;
import kcor.method.kcor.ControlSettings.AssumedCohort;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.GroupNames;
import kcor.report.kcor.Names;
import org.jspecify.annotations.Nullable;

/**
 * The tables of the operating characteristics.
 *
 * @param effect the injected effect, in words
 */
record CharacteristicsTables(
    KcorSettings settings, Characteristics found, GroupNames names, String effect) {
  /** The first comparison's figures in words. */
  String finding() {
    Row row = found.rows().get(0);
    Share power = row.effect().power();
    return ("For " + names.pairInSentence(row.pair()) + ", " + Names.bandInSentence(row.band()))
        + (enrolled(row) + ", the protocol was tried on ")
        + (Words.plural(found.plan().dataSets(), "simulated data set") + ". ")
        + (power == null
            ? ""
            : ("With " + effect + ", it showed that effect in " + rounded(power) + " of them and")
                + (" withheld " + rounded(row.effect().withheld()) + ". "))
        + ("With no effect, it gave a false finding in "
            + rounded(row.noEffect().reportedYetWrong()))
        + (" and withheld " + rounded(row.noEffect().withheld()) + ".");
  }

  /** For the first page: the pooled estimates, or the bands' where nothing is pooled. */
  Table summary(Text detail) {
    boolean pooled = found.rows().stream().anyMatch(CharacteristicsTables::isPooled);
    Table.Builder table =
        Table.of("controls-summary", "Operating characteristics")
            .caption(
                "This protocol’s "
                    + (pooled ? "pooled " : "")
                    + Names.estimand(settings.estimand()),
                " in " + Words.plural(found.plan().dataSets(), "simulated data set"),
                found.plan().assumed().isEmpty() ? " like these data" : " of the assumed sizes",
                ", with no effect and with " + effect + " (",
                detail,
                ").")
            .columns("Comparison", "No effect: false findings", "No effect: withheld")
            .columns("Effect: truth", "Effect: estimate", "Effect: coverage")
            .columns("Effect: power", "Effect: withheld")
            .note(
                "A false finding is a reported interval that misses the truth. The estimate is the geometric mean, and coverage the share of intervals that hold the truth, among the data sets reported. The other shares are of all data sets.");
    for (Row row : found.rows()) {
      if (isPooled(row) || !pooled) {
        table.row(
            comparison(row),
            percent(row.noEffect().reportedYetWrong()),
            percent(row.noEffect().withheld()),
            Cell.ratio(row.effect().truth()),
            Cell.ratio(row.effect().reported().mean()),
            percent(row.effect().reported().coverage()),
            percent(row.effect().power()),
            percent(row.effect().withheld()));
      }
    }
    return table.build();
  }

  Table performance(boolean withEffect) {
    Table.Builder table =
        withEffect
            ? Table.of("controls-effect", "The protocol on simulated data with an effect")
                .columns("Birth years", "Truth", "Bias", "Coverage", "Power")
            : Table.of("controls-no-effect", "The protocol on simulated data with no effect")
                .columns("Birth years", "Truth", "Bias", "Coverage");
    table
        .columns("Reported yet wrong", "Withheld", "Mostly by")
        .note(MonteCarloCells.MEASURES)
        .caption(
            "The " + Names.estimand(settings.estimand()) + " at the horizon, in ",
            Words.plural(found.plan().dataSets(), "data set"),
            withEffect ? " with " + effect + "." : ".");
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
      cells.add(share(performance.reportedYetWrong()));
      cells.add(share(performance.withheld()));
      cells.add(chiefGate(performance));
      table.group(comparison(row));
      if (isPooled(row)) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table.build();
  }

  Table assumedCohorts() {
    Table.Builder table =
        Table.of("controls-assumed", "The assumed cohorts")
            .caption("The baseline hazard k, a week, and the frailty variance θ.")
            .columns("Birth years", "Group", "People", "k", "θ");
    for (BirthYears band : settings.bands()) {
      for (AssumedCohort cohort : found.plan().assumed()) {
        if (cohort.band() == band.from() && settings.groups().contains(cohort.group())) {
          table.row(
              settings.hasBirthYears() ? band.toString() : "All",
              names.group(cohort.group()),
              Cell.count(cohort.size()),
              Cell.number(cohort.k(), Numbers.plain(cohort.k())),
              Cell.number(cohort.theta(), Numbers.plain(cohort.theta())));
        }
      }
    }
    return table.build();
  }

  private static String chiefGate(Performance performance) {
    return performance.withheldBy().keySet().stream()
        .findFirst()
        .map(gate -> Words.capitalized(Names.gate(gate)))
        .orElse(Numbers.MISSING);
  }

  private String comparison(Row row) {
    return names.pair(row.pair()) + enrolled(row);
  }

  private String enrolled(Row row) {
    return settings.enrollments().size() > 1 ? ", enrolled " + row.enrollment().inProse() : "";
  }

  private static boolean isPooled(Row row) {
    return row.band().kind() == Band.Kind.POOLED;
  }

  private static Cell percent(@Nullable Share share) {
    return Cell.percent(share == null ? null : share.value(), 1);
  }
}
