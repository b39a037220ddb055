package kcor.protocol;

import java.util.List;
import java.util.stream.Stream;
import kcor.method.frailty.Family;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.Heterogeneity;
import kcor.method.frailty.SummaryFigure;
import kcor.model.Interval;

/** Checks and reads {@code frailtyAdjustment}. */
final class FrailtySection {
  private static final double NEGLIGIBLE_EFFECT = 1e-12;

  private final Value root;
  private final Value frailty;

  FrailtySection(Value root) {
    this.root = root;
    this.frailty = root.child("frailtyAdjustment");
  }

  void check() {
    frailty.check(
        this::checkSource,
        () -> Rules.exactlyOne(frailty.get("twinRecurrence"), frailty.get("frailtyVariance")),
        () ->
            frailty
                .get("families")
                .items()
                .forEach(item -> item.check(() -> checkParameters(item))),
        () -> Rules.distinct(frailty.get("families"), FrailtySection::family),
        () -> frailty.get("instrument").ifGiven(FrailtySection::instrument));
    Stream.of("hazardRatio", "twinRecurrence", "frailtyVariance", "survival")
        .forEach(name -> frailty.check(() -> frailty.get(name).ifGiven(this::figure)));
  }

  private void checkSource() {
    Value fromCox = frailty.get("hazardRatioFrom");
    Rules.exactlyOne(frailty.get("hazardRatio"), fromCox);
    if (!fromCox.isGiven()) {
      Rules.required(frailty.get("survival"), "a typed hazard ratio");
      return;
    }
    Rules.notBoth(frailty.get("survival"), fromCox);
    if (root.get("weightedCox").isGiven()
        && root.get("data").isGiven()
        && root.get("data").get("layout").text().equals("survival")) {
      new CoxSection(root).named(fromCox);
    } else {
      fromCox.fault(
          "There is no single weighted Cox estimate to take.",
          "Add a weightedCox section on data in the survival layout, or type a hazardRatio.");
    }
  }

  private static void checkParameters(Value item) {
    List<String> needed =
        switch (item.get("family").choice(Family.Kind.class)) {
          case HOUGAARD -> List.of("m");
          case COMPOUND_POISSON -> List.of("nonSusceptible");
          case GAMMA, INVERSE_GAUSSIAN -> List.of();
        };
    Rules.parameters(item, "family", needed);
  }

  FrailtySettings read() {
    Value fromCox = frailty.get("hazardRatioFrom");
    Value twins = frailty.get("twinRecurrence");
    return new FrailtySettings(
        fromCox.isGiven()
            ? new FrailtySettings.FromCox(new CoxSection(root).named(fromCox).name())
            : new FrailtySettings.Figures(
                figure(frailty.get("hazardRatio")), figure(frailty.get("survival"))),
        twins.isGiven()
            ? new Heterogeneity(Heterogeneity.Measure.TWIN_RECURRENCE, figure(twins))
            : new Heterogeneity(
                Heterogeneity.Measure.FRAILTY_VARIANCE, figure(frailty.get("frailtyVariance"))),
        frailty.get("families").each(FrailtySection::family),
        frailty.get("instrument").ifGiven(FrailtySection::instrument),
        root.get("gates").get("familySpreadWarn").number());
  }

  private SummaryFigure figure(Value figure) {
    return new SummaryFigure(interval(figure), frailty.get("inputLevel").number());
  }

  private static Interval interval(Value figure) {
    if (!figure.isMapping()) {
      return Interval.withoutLimits(figure.number());
    }
    double estimate = figure.get("estimate").number();
    Value lower = figure.get("lower");
    Value upper = figure.get("upper");
    Rules.together(lower, upper);
    if (!lower.isGiven() && !upper.isGiven()) {
      return Interval.withoutLimits(estimate);
    }
    if (lower.number() > estimate || upper.number() < estimate) {
      throw figure.unreadable(
          "The interval from "
              + lower.text()
              + " to "
              + upper.text()
              + " does not contain its estimate, "
              + figure.get("estimate").text()
              + ".",
          "Check the three figures against their source.");
    }
    if (lower.number() == 0) {
      throw lower.unreadable(
          "Draws are made on the log scale, where a limit of 0 has no place.",
          "Write a limit above 0, or leave both limits out.");
    }
    return Interval.of(estimate, lower.number(), upper.number());
  }

  private static Family family(Value item) {
    Family.Kind kind = item.get("family").choice(Family.Kind.class);
    return new Family(
        kind,
        switch (kind) {
          case HOUGAARD -> item.get("m").number();
          case COMPOUND_POISSON -> item.get("nonSusceptible").number();
          case GAMMA, INVERSE_GAUSSIAN -> 0;
        });
  }

  private static FrailtySettings.Instrument instrument(Value instrument) {
    return new FrailtySettings.Instrument(
        nonZero(instrument.get("effectOnExposure")),
        nonZero(instrument.get("contrast")),
        instrument.get("unit").ifGiven(Value::text));
  }

  private static double nonZero(Value value) {
    if (Math.abs(value.number()) < NEGLIGIBLE_EFFECT) {
      throw value.unreadable(
          "An instrument that does not move the exposure gives no estimate.",
          "Write a number other than 0.");
    }
    return value.number();
  }
}
