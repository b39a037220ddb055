package kcor.report.kcor;

import kcor.analysis.kcor.KcorResults;
import kcor.protocol.Protocol;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;

/** What a KCOR analysis adds to a report. */
public final class KcorReport {
  private KcorReport() {}

  /** The protocol is the one that gave the results. */
  public static ReportPart part(KcorResults results, Protocol protocol) {
    Study study = new Study(results, protocol);
    Sensitivity sensitivity = new Sensitivity(study);
    ReportPart.Builder part =
        ReportPart.builder()
            .findings(new Findings(study).blocks())
            .findings(sensitivity.finding())
            .sections(
                new EstimatesSection(study).section(),
                new CohortsSection(study).section(),
                new Checklist(study).section().at(Place.CHECKS),
                new GatesSection(study).section().at(Place.CHECKS),
                new FitsSection(study).section().at(Place.FITS),
                sensitivity.section().at(Place.SENSITIVITY))
            .methods(new MethodsText(study).blocks())
            .references(Names.KCOR_PAPER, MethodsText.VAUPEL);
    new WorkbookSeries(study).all().forEach(part::series);
    return withLimits(part).build();
  }

  private static ReportPart.Builder withLimits(ReportPart.Builder part) {
    return part.limit(
            "KCOR alone supports no causal claim. It corrects only for the early loss of the frail. Other"
                + " selection remains, and if that fades with time it moves the anchored ratio just as a real"
                + " effect would.")
        .limit(
            "Passing the gates is not proof. An effect before or inside the quiet window can leak"
                + " into the fitted frailty and bias the ratio, and the gates often miss it.")
        .limit(
            "The intervals cover chance alone, not a wrong model or window, and are not adjusted"
                + " for the number of comparisons. KCOR is a young method.");
  }
}
