package kcor.analysis.controls;

import java.nio.charset.StandardCharsets;
import java.util.List;
import kcor.analysis.kcor.KcorAnalysis;
import kcor.analysis.kcor.KcorResults;
import kcor.input.account.CountData;
import kcor.input.account.DataAccount;
import kcor.model.CountTable;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.controls.ControlsJson;
import kcor.report.controls.ControlsReport;
import kcor.report.document.Outline;
import kcor.report.document.ReportPart;
import kcor.report.kcor.GroupNames;
import tools.jackson.databind.JsonNode;

/** A protocol's controls, and what the outputs make of them. */
record ControlledStudy(ControlResults results, Protocol protocol) {
  static Protocol protocol(String text) {
    return Protocol.read("protocol.yaml", text.getBytes(StandardCharsets.UTF_8));
  }

  static ControlledStudy of(Protocol protocol, CountTable counts, CountTable outcomeColumn) {
    DataAccount account = new DataAccount(List.of(), List.of(), List.of(), List.of());
    KcorResults primary = KcorAnalysis.atHorizon(protocol.kcor(), protocol.uncertainty(), counts);
    CountData data = new CountData(counts, outcomeColumn, account);
    return new ControlledStudy(
        Controls.run(protocol.controls(), data, primary, protocol.report().mask(), Progress.NONE),
        protocol);
  }

  static ControlledStudy planned(Protocol protocol, Progress progress) {
    return new ControlledStudy(
        Controls.plan(protocol.kcor(), protocol.controls(), protocol.uncertainty(), progress),
        protocol);
  }

  private ReportPart part() {
    return ControlsReport.part(results, GroupNames.of(protocol));
  }

  String firstPage() {
    return part().firstPage().stream().flatMap(block -> block.texts().stream()).toList().toString();
  }

  String report() {
    return new Outline(part()).plain();
  }

  JsonNode json() {
    return ControlsJson.node(results);
  }
}
