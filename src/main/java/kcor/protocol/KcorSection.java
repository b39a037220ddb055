package kcor.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.SensitivitySettings;
import kcor.method.kcor.TimeOrigin;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.model.Problem;

/** Checks and reads {@code kcor}, but for its controls. */
final class KcorSection {
  private static final int MAX_COHORTS = 2000;

  private final Value root;
  private final Value kcor;
  private final KcorWeeks weeks;

  KcorSection(Value root) {
    this.root = root;
    this.kcor = root.child("kcor");
    this.weeks = new KcorWeeks(root);
  }

  void check() {
    kcor.check(
        this::birthYears,
        () -> Rules.distinct(kcor.get("enrollment"), Value::week),
        () -> Rules.distinct(kcor.get("comparisons"), KcorSection::pair),
        weeks::check,
        this::standardPopulation,
        this::cohortsWithinLimit,
        this::keysSuitTheFit,
        this::hazardSuitsTheFit,
        this::keysHaveSomethingToActOn,
        () -> Rules.distinct(kcor.get("sensitivity").get("quietWindows"), Rules::window));
  }

  private FitMethod fit() {
    return kcor.get("fit").choice(FitMethod.class);
  }

  private void keysSuitTheFit() {
    FitMethod fit = fit();
    for (String key : fit.unusedKeys()) {
      Value value = root;
      for (String name : key.split("\\.", -1)) {
        value = value.child(name);
      }
      if (value.isGiven() && !value.isSpoiled()) {
        String users =
            Stream.of(FitMethod.values())
                .filter(each -> each.uses(key))
                .map(Keys::of)
                .collect(Collectors.joining(" or "));
        value.fault(
            "The " + Keys.of(fit) + " fit does not use this key.",
            "Remove it, or set kcor.fit to " + users + ".");
      }
    }
  }

  private void hazardSuitsTheFit() {
    HazardTransform hazard = kcor.get("hazard").choice(HazardTransform.class);
    if (fit().hazard(hazard) != hazard) {
      kcor.get("hazard")
          .fault(
              "The " + Keys.of(fit()) + " fit is defined with the exact hazard.",
              "Set kcor.hazard to exact.");
    }
  }

  private void keysHaveSomethingToActOn() {
    Value grid = kcor.get("sensitivity");
    for (Value ofBands :
        List.of(
            grid.get("bandWidths"),
            kcor.get("standardPopulation"),
            root.get("gates").get("minPooledWeight"))) {
      if (ofBands.isGiven() && !hasBirthYears()) {
        ofBands.fault(
            "Without kcor.birthYears there are no bands, so this key has no meaning.",
            "Remove it, or add kcor.birthYears.");
      }
    }
    if (grid.get("waveAlphas").isGiven() && fit().has(FitFeature.WAVE_CORRECTION)) {
      Rules.required(kcor.get("waveCorrection"), grid.get("waveAlphas").key());
    }
    if (grid.get("leaveOneWindowOut").isGiven() && weeks.quietWindows().size() == 1) {
      grid.get("leaveOneWindowOut")
          .fault(
              "There is only one quiet window, so none can be left out.",
              "Remove this key, or list several windows.");
    }
  }

  private void cohortsWithinLimit() {
    int cohorts = enrollments().size() * bands().size() * groups().size();
    if (cohorts > MAX_COHORTS) {
      kcor.get("birthYears")
          .fault(
              "Enrollments, bands and groups make "
                  + cohorts
                  + " cohorts, and the limit is "
                  + MAX_COHORTS
                  + ".",
              "Use wider bands, or split the study over several protocols.");
    }
  }

  KcorSettings read() {
    FitMethod fit = fit();
    KcorSettings.Builder settings =
        KcorSettings.builder(
                enrollments(),
                kcor.get("comparisons")
                    .eachNamed(
                        KcorSection::pair,
                        pair -> pair.numerator() + " against " + pair.denominator()),
                kcor.get("horizon").week(),
                kcor.get("estimand").choice(Estimand.class))
            .quietWindows(weeks.quietWindows())
            .justification(weeks.justification())
            .fit(fit)
            .skipWeeks(kcor.get("skipWeeks").integer())
            .anchorWeeks(kcor.get("anchorWeeks").integer())
            .periods(weeks.periods())
            .hazard(kcor.get("hazard").choice(HazardTransform.class))
            .sensitivity(sensitivity(kcor.get("sensitivity"), fit))
            .gates(thresholds(root.get("gates"), fit));
    // A key counts as in force once it is read, so those that the analysis does not use are not.
    if (hasBirthYears()) {
      settings
          .birthYears(birthYears())
          .bandWidth(bandWidth())
          .standardPopulation(standardPopulation());
    } else {
      kcor.get("birthYears").implying("none: one band of all ages");
    }
    if (fit.has(FitFeature.CUMULATIVE_CURVE)) {
      settings.timeOrigin(kcor.get("timeOrigin").choice(TimeOrigin.class));
    }
    if (fit.has(FitFeature.AGEING)) {
      settings.ageingRate(kcor.get("ageingRate").number());
    }
    if (fit.has(FitFeature.WAVE_CORRECTION)) {
      settings.waveCorrection(weeks.waveCorrection());
    }
    return settings.build();
  }

  List<IsoWeek> enrollments() {
    return weeks.enrollments();
  }

  boolean hasBirthYears() {
    Value years = kcor.get("birthYears");
    return years.isGiven() || years.isSpoiled();
  }

  List<String> groups() {
    return kcor.get("comparisons").each(KcorSection::pair).stream()
        .flatMap(pair -> List.of(pair.denominator(), pair.numerator()).stream())
        .distinct()
        .toList();
  }

  /** The bands' names, which are their first years; without birth years, {@code all}. */
  List<String> bands() {
    if (!hasBirthYears()) {
      return List.of("all");
    }
    return birthYears().bands(bandWidth()).stream()
        .map(band -> Integer.toString(band.from()))
        .toList();
  }

  /** Checks that a band of this name exists, and gives its first year. */
  int band(Value place, String name) {
    if (bands().contains(name)) {
      return hasBirthYears() ? Integer.parseInt(name) : KcorSettings.ANY_BIRTH_YEAR.from();
    }
    throw place.unreadable(
        Problem.quote(name) + " is not the first year of a band.",
        hasBirthYears()
            ? "The bands are " + String.join(", ", bands()) + "."
            : "Without kcor.birthYears, the one band is all.");
  }

  private int bandWidth() {
    return kcor.get("birthYears").get("band").integer();
  }

  private BirthYears birthYears() {
    if (!hasBirthYears()) {
      return KcorSettings.ANY_BIRTH_YEAR;
    }

    Value years = kcor.get("birthYears");
    int from = years.get("from").integer();
    int to = years.get("to").integer();
    if (to < from) {
      throw years.unreadable(
          "The birth years end in " + to + ", before they start in " + from + ".",
          "Make from the earlier year, and to the later.");
    }
    return new BirthYears(from, to);
  }

  private static GroupPair pair(Value item) {
    String numerator = item.get("numerator").label();
    String denominator = item.get("denominator").label();
    if (numerator.equals(denominator)) {
      throw item.unreadable(
          "Group " + Problem.quote(numerator) + " is compared with itself.",
          "Name two different groups. To set a cohort against itself, use kcor.controls.randomSplit.");
    }
    return new GroupPair(numerator, denominator);
  }

  private Map<Integer, Double> standardPopulation() {
    if (!hasBirthYears()) {

      return Map.of();
    }
    Value population =
        kcor.get("standardPopulation")
            .implying("none: bands are weighted by their deaths in the anchor weeks");
    Map<Integer, Double> weights = new HashMap<>();
    population
        .names()
        .forEach(
            name -> weights.put(band(population.get(name), name), population.get(name).number()));
    String missing =
        bands().stream()
            .filter(band -> !population.names().contains(band))
            .collect(Collectors.joining(", "));
    if (population.isGiven() && !missing.isEmpty()) {
      population.fault(
          "There is no weight for " + missing + ".", "Give every band a weight, which may be 0.");
    } else if (population.isGiven() && weights.values().stream().allMatch(weight -> weight == 0)) {
      population.fault("Every weight is 0.", "Give at least one band a weight above 0.");
    }
    return weights;
  }

  private SensitivitySettings sensitivity(Value grid, FitMethod fit) {
    if (!grid.get("enabled").flag()) {
      return SensitivitySettings.NONE;
    }
    SensitivitySettings.Builder wanted =
        SensitivitySettings.builder()
            .anchorWeeks(grid.get("anchorWeeks").each(Value::integer))
            .windowStartShifts(grid.get("windowStartShifts").each(Value::integer))
            .skipWeeks(grid.get("skipWeeks").each(Value::integer))
            .bandWidths(hasBirthYears() ? grid.get("bandWidths").each(Value::integer) : List.of())
            .quietWindows(grid.get("quietWindows").each(Rules::window))
            .normalizations(
                grid.get("normalizations")
                    .each(each -> each.choice(SensitivitySettings.Normalization.class)));
    if (fit.has(FitFeature.CUMULATIVE_CURVE)) {
      wanted
          .binWidths(grid.get("binWidths").each(Value::integer))
          .linearTrends(grid.get("linearTrends").each(Value::number))
          .baselineShapes(
              grid.get("baselineShapes")
                  .each(shape -> shape.choice(SensitivitySettings.BaselineShape.class)))
          .gompertzRate(grid.get("gompertzRate").number())
          .otherTimeOrigin(grid.get("otherTimeOrigin").flag())
          .poissonFit(grid.get("poissonFit").flag());
    }
    if (fit.has(FitFeature.EITHER_HAZARD)) {
      wanted.otherHazard(grid.get("otherHazard").flag());
    }
    if (fit.has(FitFeature.AGEING)) {
      wanted.ageingRates(grid.get("ageingRates").each(Value::number));
    }
    if (kcor.get("waveCorrection").isGiven()) {
      wanted.waveAlphas(grid.get("waveAlphas").each(Value::number));
    }
    if (weeks.quietWindows().size() > 1) {
      wanted.leaveOneWindowOut(grid.get("leaveOneWindowOut").flag());
    }
    return wanted.build();
  }

  private GateThresholds thresholds(Value gates, FitMethod fit) {
    GateThresholds.Builder limits =
        GateThresholds.builder()
            .enforce(gates.get("enforce").flag())
            .maxLossShare(gates.get("maxLossShare").number())
            .environmentFactor(gates.get("environmentFactor").number())
            .environmentZ(gates.get("environmentZ").number())
            .minWindowWeeks(gates.get("minWindowWeeks").integer())
            .minWindowDeaths(gates.get("minWindowDeaths").integer())
            .shockFactor(gates.get("shockFactor").number())
            .shockZ(gates.get("shockZ").number())
            .trendZ(gates.get("trendZ").number());
    if (hasBirthYears()) {
      limits.minPooledWeight(gates.get("minPooledWeight").number());
    }
    if (fit.has(FitFeature.CUMULATIVE_CURVE)) {
      limits
          .rmseFail(gates.get("rmseFail").number())
          .rmseWarn(gates.get("rmseWarn").number())
          .rmseRiseFail(gates.get("rmseRiseFail").number())
          .stabilityShiftWeeks(gates.get("stabilityShiftWeeks").integer())
          .stabilityK(gates.get("stabilityK").number())
          .stabilityTheta(gates.get("stabilityTheta").number())
          .stabilityBaseline(gates.get("stabilityBaseline").number())
          .thetaWarn(gates.get("thetaWarn").number())
          .timeAxisFail(gates.get("timeAxisFail").number())
          .timeAxisWarn(gates.get("timeAxisWarn").number());
    }
    if (fit.has(FitFeature.LINEARITY_GATE)) {
      limits
          .linearityFail(gates.get("linearityFail").number())
          .linearityWarn(gates.get("linearityWarn").number());
    }
    if (fit.has(FitFeature.DRIFT_AS_TREND)) {
      limits.driftFail(gates.get("driftFail").number());
    }
    if (fit.has(FitFeature.DRIFT_AS_STEP)) {
      limits.stepZ(gates.get("stepZ").number()).stepFail(gates.get("stepFail").number());
    }
    return limits.build();
  }
}
