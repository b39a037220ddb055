package kcor.report.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.analysis.controls.Characteristics;
import kcor.method.kcor.ControlSettings.Effect;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.KcorSettings;
import kcor.model.IsoWeek;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.GroupNames;

/** How the protocol fared on simulated cohorts, for a study's report or a plan's. */
record CharacteristicsPart(KcorSettings settings, Characteristics found, GroupNames names) {
  private static final String SECTION = "controls-characteristics";
  private static final String TITLE = "Operating characteristics";
  private static final int REPLICATES_FOR_FULL_COVERAGE = 1000;

  ReportPart part() {
    if (found.rows().isEmpty()) {
      String why = "They could not be simulated: no comparison had both of its cohorts fitted.";
      return ReportPart.builder()
          .findings(Paragraph.of(Text.strong(TITLE + ". "), why))
          .sections(Section.of(SECTION, TITLE).at(Place.CHECKS).paragraph(why).build())
          .build();
    }
    CharacteristicsTables tables = new CharacteristicsTables(settings, found, names, effect());
    Section.Builder section =
        Section.of(SECTION, TITLE)
            .at(Place.CHECKS)
            .paragraph("Would this protocol find an effect, or invent one? ", design())
            .bullets(cautions())
            .add(tables.performance(false), tables.performance(true));
    if (isAssumed()) {
      section.add(tables.assumedCohorts());
    }
    return ReportPart.builder()
        .opening(tables.finding())
        .table(tables.summary(Text.section(SECTION)))
        .limit(
            "The operating characteristics are usually a best case: the simulated cohorts follow"
                + " the fit’s model exactly, with no wave, season or healthy-vaccinee effect.")
        .sections(section.build())
        .methods(
            Paragraph.of(
                design(),
                " Bias, coverage and power were measured as by Morris, White and Crowther (2019)."))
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
        + ((isAssumed() ? "assumed" : "fitted")
            + " k and θ. "
            + baseline()
            + "Each interval came from ")
        + (Words.plural(found.plan().replicates(), "bootstrap replicate") + ".");
  }

  private String baseline() {
    if (!settings.fit().has(FitFeature.AGEING)) {
      return "";
    }
    return ("Their log hazard rose by "
            + Numbers.plain(settings.ageingRate())
            + " a year, as the fit assumes. ")
        + (isAssumed()
            ? ""
            : "Any negative θ was taken as 0, and k was set to give the quiet window’s observed hazard. ");
  }

  private String effect() {
    Effect effect = found.plan().effect();
    IsoWeek from = effect.from();
    IsoWeek to = effect.to();
    return ("the numerator’s hazard multiplied by " + Numbers.plain(effect.multiplier()) + " from ")
        + (from == null ? "the week after the anchor" : from.inProse())
        + (" to " + (to == null ? "the horizon" : to.inProse()));
  }

  /** Where the effect lies in time decides what the figures can mean. */
  private List<String> timingCautions() {
    if (found.plan().effect().multiplier() == 1) {
      return List.of("A factor of 1 is no effect, so there is no power to measure.");
    }
    List<String> cautions = new ArrayList<>();
    for (IsoWeek enrollment : settings.enrollments()) {
      IsoWeek anchor = enrollment.plus(settings.anchorWeek());
      IsoWeek first = Objects.requireNonNullElse(found.plan().effect().from(), anchor.plus(1));
      IsoWeek last = Objects.requireNonNullElse(found.plan().effect().to(), settings.horizon());
      if (last.isBefore(first)
          || settings.horizon().isBefore(first)
          || last.isBefore(enrollment.plus(settings.skipWeeks()))) {
        cautions.add(
            "The effect misses the weeks from the skip to the horizon for the enrollment of "
                + enrollment.inProse()
                + ". There is then nothing to find, and “power” counts false findings.");
        continue;
      }
      if (settings.estimand() == Estimand.ANCHORED && !anchor.isBefore(first)) {
        cautions.add(
            "The effect is already present in the anchor weeks. Anchoring removes that part of"
                + " it, so the true anchored ratio may be 1, or on the other side of 1.");
      }
      cautions.addAll(windowCautions(first, last));
    }
    return cautions.stream().distinct().toList();
  }

  private List<String> windowCautions(IsoWeek first, IsoWeek last) {
    boolean overlaps =
        settings.quietWindows().stream()
            .anyMatch(window -> !last.isBefore(window.from()) && !window.to().isBefore(first));
    if (overlaps) {
      return List.of(
          "The effect reaches into the quiet window. KCOR assumes that window to be"
              + " free of effects, so expect bias, or data sets withheld by the drift gate."
              + (settings.estimand() == Estimand.WINDOW_REFERENCED
                  ? " Referencing to the window also removes that part of the effect from the truth."
                  : ""));
    }
    return settings.fit() != FitMethod.WINDOW && last.isBefore(settings.quietWindow().to())
        ? List.of(
            "An effect before a quiet window still leaks into the fitted θ, which can exaggerate it.")
        : List.of();
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>(timingCautions());
    if (settings.estimand() == Estimand.RATIO) {
      cautions.add(
          "Ratios are relative to the plain ratio’s true value with no effect, which is not 1 where"
              + " the groups differ in k. Real data do not reveal that value: there, a difference"
              + " in level cannot be told from an effect.");
    }
    if (settings.fit() == FitMethod.KCOR7 && settings.quietWindows().size() > 1) {
      cautions.add(
          "KCOR 7.6 expects a wave between its quiet windows, and falls back to θ = 0 when it finds"
              + " no excess there. None was simulated, so real data may do better.");
    }
    if (!settings.gates().enforce()) {
      cautions.add(
          "The protocol does not enforce the gates, so only estimates that could not be computed"
              + " count as withheld.");
    }
    if (found.plan().replicates() < REPLICATES_FOR_FULL_COVERAGE) {
      cautions.add(
          "Percentile limits from few replicates are a little narrow, so these intervals cover"
              + " slightly less often than those of a run with thousands.");
    }
    int all = settings.enrollments().size() * settings.bands().size() * settings.groups().size();
    if (found.cohorts().size() < all) {
      cautions.add(
          Words.plural(all - found.cohorts().size(), "cohort")
              + " could not be fitted, and so not simulated. Their comparisons are left out.");
    }
    return cautions;
  }
}
