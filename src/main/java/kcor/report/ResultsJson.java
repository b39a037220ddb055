package kcor.report;

import java.util.List;
import kcor.analysis.Results;
import kcor.input.account.DataAccount;
import kcor.input.account.Flow;
import kcor.model.CountMask;
import kcor.model.Internal;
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
    return Json.bytes(json(results, results.protocol().report().mask()));
  }

  /** With nothing masked, to check a report that masked less. It must never be shown or kept. */
  @Internal
  public static byte[] unmasked(Results results) {
    ObjectNode json = json(results, CountMask.NONE);
    DataAccount account = results.account();
    List<Flow> flows = account == null ? List.of() : account.flows();
    for (int i = 0; i < flows.size(); i++) {
      Flow flow = flows.get(i);
      ObjectNode node = json.withObject("/data/flows/" + i);
      node.put("rowsRead", flow.rowsRead()).put("kept", flow.kept().count());
      for (int line = 0; line < flow.leftOut().size(); line++) {
        node.withObject("/leftOut/" + line).put("count", flow.leftOut().get(line).count());
      }
    }
    return Json.bytes(json);
  }

  private static ObjectNode json(Results results, CountMask mask) {
    Protocol protocol = results.protocol();
    ObjectNode json =
        Json.object().put("format", FORMAT).put("exploratory", protocol.isExploratory());
    StudyReport.dataPart(results).ifPresent(data -> json.set("data", data.json()));
    if (results.kcor() != null) {
      json.set("kcor", KcorJson.of(results.kcor(), mask));
    }
    if (results.controls() != null) {
      json.withObjectProperty("kcor").set("controls", ControlsJson.node(results.controls()));
    }
    if (results.weightedCox() != null) {
      json.set("weightedCox", CoxJson.of(results.weightedCox(), mask));
    }
    if (results.frailty() != null) {
      json.set("frailtyAdjustment", FrailtyJson.of(results.frailty().under(mask)));
    }
    return json;
  }
}
