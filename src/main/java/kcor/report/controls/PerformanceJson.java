package kcor.report.controls;

import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.model.Keys;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Simulated performance in a results file. Its counts are of data sets, never of people. */
public final class PerformanceJson {
  private PerformanceJson() {}

  public static ObjectNode of(Performance performance) {
    ObjectNode withheldBy = Json.object();
    performance.withheldBy().forEach((gate, share) -> withheldBy.set(Keys.of(gate), of(share)));
    return Json.object()
        .set("truth", Json.number(performance.truth()))
        .set("withheld", of(performance.withheld()))
        .set("withheldBy", withheldBy)
        .set("reported", of(performance.reported()))
        .set("ungated", of(performance.ungated()))
        .set("excludesOne", of(performance.excludesOne()))
        .set("power", of(performance.power()))
        .set("reportedYetWrong", of(performance.reportedYetWrong()));
  }

  public static ObjectNode of(Accuracy accuracy) {
    return Json.object()
        .put("estimates", accuracy.estimates())
        .set("mean", Json.number(accuracy.mean()))
        .set("bias", Json.number(accuracy.bias()))
        .set("biasError", Json.number(accuracy.biasError()))
        .set("coverage", of(accuracy.coverage()));
  }

  public static JsonNode of(@Nullable Share share) {
    if (share == null) {
      return JsonNodeFactory.instance.nullNode();
    }
    return Json.object()
        .put("count", share.count())
        .put("of", share.of())
        .set("share", Json.number(share.value()))
        .set("error", Json.number(share.error()));
  }
}
