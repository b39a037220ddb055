package kcor.report;

import kcor.analysis.Results;
import kcor.protocol.Protocol;
import kcor.report.controls.ControlsJson;
import kcor.report.cox.CoxJson;
import kcor.report.frailty.FrailtyJson;
import kcor.report.json.Json;
import kcor.report.kcor.data.KcorJson;
import tools.jackson.databind.node.ObjectNode;

/** results.json. It holds no time, path, file hash or author, so equal inputs give equal bytes. */
public final class ResultsJson {
  private static final int FORMAT = 1;

  private ResultsJson() {}

  public static byte[] bytes(Results results) {
    Protocol protocol = results.protocol();
    ObjectNode json =
        Json.object().put("format", FORMAT).put("exploratory", StudyReport.isExploratory(protocol));
    StudyReport.dataPart(results).ifPresent(data -> json.set("data", data.json()));
    if (results.kcor() != null) {
      json.set("kcor", KcorJson.of(results.kcor(), protocol.report().mask()));
    }
    if (results.controls() != null) {
      json.withObjectProperty("kcor").set("controls", ControlsJson.node(results.controls()));
    }
    if (results.weightedCox() != null) {
      json.set("weightedCox", CoxJson.of(results.weightedCox(), protocol.report().mask()));
    }
    if (results.frailty() != null) {
      json.set("frailtyAdjustment", FrailtyJson.of(results.frailty()));
    }
    return Json.bytes(json);
  }
}
