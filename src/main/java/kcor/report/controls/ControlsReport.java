package kcor.report.controls;

import java.util.List;
import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.ControlResults;
import kcor.report.document.Block;
import kcor.report.document.ReportPart;

/** What the controls add to a report. It holds no count of people or deaths from the data. */
public final class ControlsReport {
  private ControlsReport() {}

  /**
   * The warning that negative controls failed, if any did. It stands before the primary estimates,
   * whose table may be long enough to fill the first page.
   */
  public static List<Block> failures(ControlResults results) {
    return new NegativeControlsPart(results).failures();
  }

  /** All the rest; empty if the protocol asks for no control. */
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
