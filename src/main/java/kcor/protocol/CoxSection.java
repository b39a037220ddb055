package kcor.protocol;

import java.util.List;
import java.util.stream.Collectors;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.CoxThresholds;
import kcor.method.cox.Ties;
import kcor.method.cox.TimeWeight;
import kcor.model.Problem;

/** Checks and reads {@code weightedCox}. */
final class CoxSection {
  private final Value cox;
  private final Value gates;

  CoxSection(Value root) {
    this.cox = root.child("weightedCox");
    this.gates = root.child("gates");
  }

  void check() {
    cox.check(
        () ->
            cox.get("weights").items().stream()
                .filter(Value::isGiven)
                .forEach(item -> item.check(() -> checkParameters(item))),
        () -> Rules.distinct(cox.get("weights"), CoxSection::weight),
        () -> Rules.distinct(cox.get("maxCombo"), this::named));
  }

  private static void checkParameters(Value item) {
    List<String> needed =
        switch (item.get("scheme").text()) {
          case "fh" -> List.of("rho", "gamma");
          case "mb" -> List.of("cutoff");
          case "step" -> List.of("cutoff", "before", "after");
          default -> List.of();
        };
    Rules.parameters(item, "scheme", needed);
  }

  CoxSettings read() {
    Value rmst = cox.get("rmst");
    return new CoxSettings(
        cox.get("weights").eachNamed(CoxSection::weight, TimeWeight::name),
        cox.get("maxCombo").each(this::named),
        rmst.ifGiven(given -> given.get("horizon").number()),
        cox.get("survivalAt").each(Value::number),
        cox.get("propensity").get("covariates").each(Value::text),
        new CoxThresholds(
            gates.get("enforce").flag(),
            gates.get("minArmEventsFail").integer(),
            gates.get("minArmEventsWarn").integer(),
            gates.get("balanceWarn").number(),
            gates.get("caseWeightWarn").number(),
            gates.get("proportionalHazardsWarn").number()),
        cox.get("strata").each(Value::text),
        cox.get("ties").text().equals("efron") ? Ties.EFRON : Ties.BRESLOW);
  }

  private static TimeWeight weight(Value item) {
    return switch (item.get("scheme").text()) {
      case "fh" ->
          new TimeWeight.FlemingHarrington(item.get("rho").number(), item.get("gamma").number());
      case "mb" -> new TimeWeight.MagirrBurman(item.get("cutoff").number());
      case "step" ->
          new TimeWeight.Step(
              item.get("cutoff").number(), item.get("before").number(), item.get("after").number());
      case "schemper" -> new TimeWeight.Schemper();
      default -> new TimeWeight.XuOquigley();
    };
  }

  /** The listed weight that a name such as {@code fh(0, 1)} stands for. */
  TimeWeight named(Value name) {
    List<TimeWeight> weights = cox.get("weights").each(CoxSection::weight);
    String wanted = name.text().replace(" ", "").replaceAll("(\\d)\\.0+(?=[,)])", "$1");
    return weights.stream()
        .filter(weight -> weight.name().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                name.unreadable(
                    Problem.quote(name.text()) + " is not among weightedCox.weights.",
                    "Write one of "
                        + weights.stream()
                            .map(each -> Problem.quote(each.name()))
                            .collect(Collectors.joining(", "))
                        + ", with the quotes."));
  }
}
