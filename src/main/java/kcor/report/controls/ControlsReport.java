package kcor.report.controls;

import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.ControlResults;
import kcor.report.document.ReportPart;

/** What the controls add to a report. It holds no count of people or deaths from the data. */
public final class ControlsReport {
  private ControlsReport() {}

  /** Empty if the protocol asks for no control. Its findings belong beside the primary estimate. */
  public static ReportPart part(ControlResults results) {
    ReportPart.Builder part = ReportPart.builder();
    if (!results.negativeControls().isEmpty()) {
      part.add(new NegativeControlsPart(results).part());
    }
    Characteristics characteristics = results.characteristics();
    if (characteristics != null) {
      part.add(new CharacteristicsPart(results.settings(), characteristics).part());
    }
    return part.build();
  }
}
