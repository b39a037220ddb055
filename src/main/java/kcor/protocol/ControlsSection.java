package kcor.protocol;

import java.util.List;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.ControlSettings.AgeShift;
import kcor.method.kcor.ControlSettings.AssumedCohort;
import kcor.method.kcor.ControlSettings.ControlOutcome;
import kcor.method.kcor.ControlSettings.Effect;
import kcor.method.kcor.ControlSettings.OperatingCharacteristics;
import kcor.method.kcor.ControlSettings.RandomSplit;
import kcor.model.IsoWeek;
import kcor.model.Problem;

/** Checks and reads {@code kcor.controls}. */
final class ControlsSection {
  private final Value root;
  private final KcorSection kcor;
  private final Value controls;
  private final Value characteristics;

  ControlsSection(Value root) {
    this.root = root;
    this.kcor = new KcorSection(root);
    this.controls = root.child("kcor").child("controls");
    this.characteristics = controls.child("operatingCharacteristics");
  }

  /** Whether the protocol assumes cohorts, and so can run before there are data. */
  boolean plans() {
    return characteristics.child("assumed").isGiven();
  }

  void check() {
    controls.check(
        () -> Rules.distinct(controls.get("ageShift"), this::ageShift),
        () -> Rules.distinct(controls.get("randomSplit"), this::randomSplit),
        () -> Rules.distinct(characteristics.get("assumed"), this::cohortName),
        this::everyCohortIsAssumed,
        this::effectIsInOrder,
        this::simulationReachesHorizon,
        this::planNeedsNoData);
  }

  private List<Object> cohortName(Value item) {
    AssumedCohort cohort = assumed(item);
    if (!kcor.groups().contains(cohort.group())) {
      throw item.get("group")
          .unreadable(
              "No comparison names group " + Problem.quote(cohort.group()) + ".",
              "Correct its name, add a comparison, or remove this cohort.");
    }
    return List.of(cohort.band(), cohort.group());
  }

  private void everyCohortIsAssumed() {
    Value assumed = characteristics.get("assumed");
    List<List<Object>> given = assumed.each(this::cohortName);
    for (String band : plans() ? kcor.bands() : List.<String>of()) {
      for (String group : kcor.groups()) {
        if (!given.contains(List.<Object>of(kcor.band(assumed, band), group))) {
          throw assumed.unreadable(
              "Nothing is assumed for group " + Problem.quote(group) + " in band " + band + ".",
              "List every band with every group that a comparison names.");
        }
      }
    }
  }

  private void effectIsInOrder() {
    Value effect = characteristics.get("effect");
    if (effect.get("from").isGiven() && effect.get("to").isGiven()) {
      Rules.window(effect);
    }
  }

  private void simulationReachesHorizon() {
    Value end = characteristics.get("followUpEnd");
    if (end.isGiven()) {
      Rules.required(characteristics.get("assumed"), end.key());
      IsoWeek horizon = root.get("kcor").get("horizon").week();
      if (end.week().isBefore(horizon)) {
        end.fault("The simulation ends before the horizon " + horizon + ".", "End it later.");
      }
    }
  }

  private void planNeedsNoData() {
    for (String name : List.of("ageShift", "randomSplit", "controlOutcome")) {
      if (controls.get(name).isGiven()) {
        Rules.required(root.get("data"), controls.get(name).key());
      }
    }
  }

  ControlSettings read() {
    controls.implying("none");
    return new ControlSettings(
        controls.get("ageShift").each(this::ageShift),
        controls.get("randomSplit").each(this::randomSplit),
        controls.get("controlOutcome").ifGiven(ControlsSection::controlOutcome),
        characteristics.ifGiven(this::operatingCharacteristics));
  }

  private AgeShift ageShift(Value item) {
    if (!kcor.hasBirthYears()) {
      throw item.unreadable(
          "Without kcor.birthYears there are no two bands to compare.",
          "Remove this control, or add kcor.birthYears.");
    }
    int numerator = band(item.get("numerator"));
    int denominator = band(item.get("denominator"));
    if (numerator == denominator) {
      throw item.unreadable(
          "Band " + numerator + " is compared with itself.", "Name two different bands.");
    }
    return new AgeShift(item.get("group").label(), numerator, denominator);
  }

  private RandomSplit randomSplit(Value item) {
    Value band = item.get("band");
    return new RandomSplit(
        band.label().equals("all") ? "all" : Integer.toString(band(band)),
        item.get("group").label());
  }

  private static ControlOutcome controlOutcome(Value outcome) {
    return new ControlOutcome(
        outcome.get("column").text(), outcome.get("use").choice(ControlSettings.Use.class));
  }

  private OperatingCharacteristics operatingCharacteristics(Value given) {
    Value effect = given.get("effect");
    if (plans()) {
      given.get("followUpEnd").implying("the later of the window’s end and the horizon");
    }
    return new OperatingCharacteristics(
        given.get("dataSets").integer(),
        given.get("replicates").integer(),
        new Effect(
            effect.get("multiplier").number(),
            effect.get("from").implying("the week after the anchor").ifGiven(Value::week),
            effect.get("to").implying("the horizon").ifGiven(Value::week)),
        given.get("assumed").implying("none: the fitted cohorts").each(this::assumed),
        given.get("followUpEnd").ifGiven(Value::week));
  }

  private AssumedCohort assumed(Value item) {
    return new AssumedCohort(
        band(item.get("band")),
        item.get("group").label(),
        item.get("size").integer(),
        item.get("k").number(),
        item.get("theta").number());
  }

  private int band(Value name) {
    return kcor.band(name, name.label());
  }
}
