package kcor.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.SensitivitySettings;
import kcor.method.kcor.TimeOrigin;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.WeekRange;

/** Checks and reads {@code kcor}, but for its controls. */
final class KcorSection {
  private static final int MAX_COHORTS = 2000;

  private final Value root;
  private final Value kcor;

  KcorSection(Value root) {
    this.root = root;
    this.kcor = root.child("kcor");
  }

  void check() {
    kcor.check(
        this::birthYears,
        () -> Rules.distinct(kcor.get("enrollment"), Value::week),
        () -> Rules.distinct(kcor.get("comparisons"), KcorSection::pair),
        this::windowFollowsEnrollment,
        this::horizonFollowsAnchor,
        this::followUpReachesHorizon,
        this::standardPopulation,
        this::cohortsWithinLimit,
        () -> Rules.distinct(kcor.get("sensitivity").get("quietWindows"), Rules::window));
  }

  private void windowFollowsEnrollment() {
    WeekRange window = Rules.window(kcor.get("quietWindow"));
    IsoWeek firstFitted =
        enrollments().stream()
            .sorted()
            .findFirst()
            .orElseThrow()
            .plus(kcor.get("skipWeeks").integer());
    if (window.to().isBefore(firstFitted)) {
      kcor.get("quietWindow")
          .fault(
              "The quiet window ("
                  + window
                  + ") is over before "
                  + firstFitted
                  + ", the first week after enrollment and the skip.",
              "Give a window within follow-up.");
    }
  }

  private void horizonFollowsAnchor() {
    IsoWeek last = enrollments().stream().max(IsoWeek::compareTo).orElseThrow();
    IsoWeek horizon = kcor.get("horizon").week();
    IsoWeek anchor =
        last.plus(kcor.get("skipWeeks").integer() + kcor.get("anchorWeeks").integer() - 1);
    if (horizon.isBefore(anchor)) {
      kcor.get("horizon")
          .fault(
              "The horizon "
                  + horizon
                  + " comes before "
                  + anchor
                  + ", the anchor week of enrollment "
                  + last
                  + ".",
              "Give a later horizon.");
    } else if (horizon.equals(anchor)
        && kcor.get("estimand").choice(Estimand.class) == Estimand.ANCHORED) {
      kcor.get("horizon")
          .fault(
              "The horizon is the anchor week of enrollment "
                  + last
                  + ", where the anchored ratio is 1 by definition.",
              "Give a later horizon.");
    }
  }

  private void followUpReachesHorizon() {
    Value end = root.get("data").get("followUpEnd");
    IsoWeek horizon = kcor.get("horizon").week();
    if (end.isGiven() && end.week().isBefore(horizon)) {
      end.fault(
          "Follow-up ends in " + end.week() + ", before the horizon " + horizon + ".",
          "End it later, or give an earlier horizon.");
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
    Value window = kcor.get("quietWindow");
    return new KcorSettings(
        enrollments(),
        birthYears(),
        kcor.get("birthYears").get("band").integer(),
        kcor.get("comparisons")
            .eachNamed(
                KcorSection::pair, pair -> pair.numerator() + " against " + pair.denominator()),
        Rules.window(window),
        window.get("justification").ifGiven(Value::text),
        kcor.get("skipWeeks").integer(),
        kcor.get("anchorWeeks").integer(),
        kcor.get("horizon").week(),
        kcor.get("estimand").choice(Estimand.class),
        kcor.get("hazard").choice(HazardTransform.class),
        kcor.get("timeOrigin").choice(TimeOrigin.class),
        standardPopulation(),
        sensitivity(kcor.get("sensitivity")),
        thresholds(root.get("gates")));
  }

  List<IsoWeek> enrollments() {
    return kcor.get("enrollment").each(Value::week);
  }

  List<String> groups() {
    return kcor.get("comparisons").each(KcorSection::pair).stream()
        .flatMap(pair -> List.of(pair.denominator(), pair.numerator()).stream())
        .distinct()
        .toList();
  }

  /** The bands' names, which are their first years. */
  List<String> bands() {
    return birthYears().bands(kcor.get("birthYears").get("band").integer()).stream()
        .map(band -> Integer.toString(band.from()))
        .toList();
  }

  /** Checks that a band of this name exists, and gives its first year. */
  int band(Value place, String name) {
    if (!bands().contains(name)) {
      throw place.unreadable(
          Problem.quote(name) + " is not the first year of a band.",
          "The bands are " + String.join(", ", bands()) + ".");
    }
    return Integer.parseInt(name);
  }

  private BirthYears birthYears() {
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

  private static SensitivitySettings sensitivity(Value grid) {
    if (!grid.get("enabled").flag()) {
      return new SensitivitySettings(
          false, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), 0, false, false, false, List.of());
    }
    return new SensitivitySettings(
        true,
        grid.get("anchorWeeks").each(Value::integer),
        grid.get("windowStartShifts").each(Value::integer),
        grid.get("skipWeeks").each(Value::integer),
        grid.get("binWidths").each(Value::integer),
        grid.get("bandWidths").each(Value::integer),
        grid.get("quietWindows").each(Rules::window),
        grid.get("linearTrends").each(Value::number),
        grid.get("baselineShapes")
            .each(shape -> shape.choice(SensitivitySettings.BaselineShape.class)),
        grid.get("gompertzRate").number(),
        grid.get("otherHazard").flag(),
        grid.get("otherTimeOrigin").flag(),
        grid.get("poissonFit").flag(),
        grid.get("normalizations")
            .each(each -> each.choice(SensitivitySettings.Normalization.class)));
  }

  private static GateThresholds thresholds(Value gates) {
    return new GateThresholds(
        gates.get("enforce").flag(),
        gates.get("maxLossShare").number(),
        gates.get("environmentFactor").number(),
        gates.get("environmentZ").number(),
        gates.get("minWindowWeeks").integer(),
        gates.get("minWindowDeaths").integer(),
        gates.get("shockFactor").number(),
        gates.get("shockZ").number(),
        gates.get("rmseFail").number(),
        gates.get("rmseWarn").number(),
        gates.get("rmseRiseFail").number(),
        gates.get("linearityFail").number(),
        gates.get("linearityWarn").number(),
        gates.get("trendZ").number(),
        gates.get("stabilityShiftWeeks").integer(),
        gates.get("stabilityK").number(),
        gates.get("stabilityTheta").number(),
        gates.get("stabilityBaseline").number(),
        gates.get("thetaWarn").number(),
        gates.get("driftFail").number(),
        gates.get("timeAxisFail").number(),
        gates.get("timeAxisWarn").number(),
        gates.get("minPooledWeight").number());
  }
}
