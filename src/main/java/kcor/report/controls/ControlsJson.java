package kcor.report.controls;

import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.ControlResults;
import kcor.analysis.controls.NegativeControl;
import kcor.analysis.controls.Performance;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The controls in {@code results.json}. They hold no count of people or deaths from the data. */
public final class ControlsJson {
  private ControlsJson() {}

  public static ObjectNode node(ControlResults results) {
    ObjectNode node =
        Json.object()
            .set("negative", Json.array(results.negativeControls(), ControlsJson::negative));
    Characteristics found = results.characteristics();
    if (found == null) {
      return node.putNull("operatingCharacteristics");
    }
    return node.set(
        "operatingCharacteristics",
        Json.object()
            .put("dataSets", found.plan().dataSets())
            .put("replicates", found.plan().replicates())
            .put("cohorts", found.plan().assumed().isEmpty() ? "fitted" : "assumed")
            .put("multiplier", found.plan().effect().multiplier())
            .set("estimand", Json.key(results.settings().estimand()))
            .set("comparisons", Json.array(found.rows(), ControlsJson::row)));
  }

  private static ObjectNode negative(NegativeControl control) {
    Comparison comparison = control.comparison();
    NegativeControl.Reason reason = control.withheldFor();
    ObjectNode gates = Json.object();
    comparison.gates().verdicts().forEach((gate, said) -> gates.set(Keys.of(gate), Json.key(said)));
    String band =
        control.kind() == NegativeControl.Kind.AGE_SHIFT ? null : comparison.band().label();
    return Json.object()
        .set("kind", Json.key(control.kind()))
        .setAll(named(comparison.enrollment(), band, comparison.pair()))
        .put("group", control.within())
        .put("reported", control.isReported())
        .put("withheldFor", reason == null ? null : Keys.of(reason))
        .set("gates", gates)
        .set("ratio", Json.interval(control.interval(Estimand.RATIO)))
        .set("anchored", Json.interval(control.interval(Estimand.ANCHORED)))
        .set("windowReferenced", Json.interval(control.interval(Estimand.WINDOW_REFERENCED)))
        .set("judgedOn", Json.key(control.judgedOn()))
        .set("verdict", Json.key(control.verdict()));
  }

  private static ObjectNode row(Characteristics.Row row) {
    return named(row.enrollment(), row.band().label(), row.pair())
        .set("noEffect", asRun(row.noEffect()))
        .set("effect", asRun(row.effect()));
  }

  /** The protocol's own gates were in force, so nothing is known of what they withheld. */
  private static ObjectNode asRun(Performance performance) {
    return PerformanceJson.of(performance).without("ungated");
  }

  private static ObjectNode named(IsoWeek enrollment, @Nullable String band, GroupPair pair) {
    return Json.object()
        .put("enrollment", enrollment.toString())
        .put("band", band)
        .put("numerator", pair.numerator())
        .put("denominator", pair.denominator());
  }
}
