package kcor.report.controls;

import java.util.List;
import kcor.analysis.controls.Characteristics;
import kcor.analysis.controls.ControlResults;
import kcor.report.document.Block;
import kcor.report.document.ReportPart;
import kcor.report.kcor.GroupNames;

/** What the controls add to a report. It holds no count of people or deaths from the data. */
public final class ControlsReport {
  private ControlsReport() {}

  /** The warning that negative controls failed, if any did. */
  public static List<Block> failures(ControlResults results) {
    return List.copyOf(part(results).warnings());
  }

  /** With the groups named as the data write them. */
  public static ReportPart part(ControlResults results) {
    return part(results, GroupNames.NONE);
  }

  /** Empty if the protocol asks for no control. */
  public static ReportPart part(ControlResults results, GroupNames names) {
    ReportPart.Builder part = ReportPart.builder();
    if (!results.negativeControls().isEmpty()) {
      part.add(new NegativeControlsPart(results, names).part());
    }
    Characteristics characteristics = results.characteristics();
    if (characteristics != null) {
      part.add(new CharacteristicsPart(results.settings(), characteristics, names).part());
    }
    return part.build();
  }
}
