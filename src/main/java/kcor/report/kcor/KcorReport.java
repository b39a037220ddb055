package kcor.report.kcor;

import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.WaveCorrection;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;

/** What a KCOR analysis adds to a report. */
public final class KcorReport {
  private KcorReport() {}

  /** The protocol is the one that gave the results. */
  public static ReportPart part(KcorResults results, Protocol protocol) {
    Study study = new Study(results, protocol);
    Sensitivity sensitivity = new Sensitivity(study);
    ReportPart.Builder part =
        ReportPart.builder()
            .add(new Findings(study).part())
            .findings(sensitivity.finding())
            .sections(
                new EstimatesSection(study).section(),
                new CohortsSection(study).section(),
                new Checklist(study).section().at(Place.CHECKS),
                new GatesSection(study).section().at(Place.CHECKS),
                new FitsSection(study).section().at(Place.FITS),
                sensitivity.section().at(Place.SENSITIVITY))
            .methods(new MethodsText(study).blocks())
            .references(new MethodsText(study).references());
    new WorkbookSeries(study).all().forEach(part::series);
    return withLimits(part, study).build();
  }

  private static ReportPart.Builder withLimits(ReportPart.Builder part, Study study) {
    part.limit(
            "KCOR alone supports no causal claim: selection that fades moves the ratios just as an effect would.")
        .limit(
            "Passing the gates is not proof. ",
            FitWording.of(study.settings().fit()).limit(),
            " The intervals cover chance alone, one comparison at a time. KCOR is a young method.");
    if (study.primary() == Estimand.WINDOW_REFERENCED
        && study.settings().fit() == FitMethod.CUMULATIVE) {
      part.limit(EstimatesSection.NARROW_INTERVAL);
    }
    WaveCorrection wave = study.settings().waveCorrection();
    if (wave != null && !study.reported().isEmpty()) {
      part.limit(
          "The wave correction’s α of "
              + Numbers.plain(wave.alpha())
              + " is assumed, not estimated. ",
          Text.table("kcor-wave-correction"),
          " gives the estimates without it.");
    }
    return part;
  }
}
