package kcor.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.report.controls.ControlsReport;
import kcor.report.cox.CoxPart;
import kcor.report.document.Document;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.frailty.FrailtyPart;
import kcor.report.kcor.KcorReport;
import kcor.report.kcor.data.SummaryLog;
import kcor.report.study.DataPart;
import kcor.report.study.MethodsSection;
import kcor.report.study.ProtocolSection;
import kcor.report.study.Provenance;
import kcor.report.study.ReportingChecklist;

/** Puts the parts of an analysis report in order. */
public final class StudyReport {
  private static final int REPLICATES_FOR_STEADY_LIMITS = 1000;

  private StudyReport() {}

  public static Document document(Results results, Provenance provenance) {
    Protocol protocol = results.protocol();
    List<ReportPart> parts = analyses(results);
    ReportPart analyses = joined(parts);
    // KCOR's findings and limits fill a page, so those of the analyses beside it follow them.
    int leading = results.kcor() == null ? parts.size() : 1;
    ReportPart main = joined(parts.subList(0, leading));
    ReportPart data = dataPart(results).map(DataPart::part).orElse(ReportPart.EMPTY);
    ReportPart checklist =
        protocol.needsData()
            ? ReportingChecklist.of(protocol, analyses.sections())
            : ReportPart.EMPTY;
    ReportPart whole = joined(List.of(analyses, data, provenance.registration(), checklist));

    Document.Builder document =
        Document.of(
                protocol.title(),
                protocol.kcor() != null && !protocol.needsData()
                    ? "Planning report"
                    : "Analysis report",
                provenance.created())
            .authors(protocol.authors())
            .letterPaper(protocol.report().letterPaper())
            .label(isExploratory(protocol) ? "Exploratory" : "");
    if (protocol.question() != null) {
      document.fact("Question", protocol.question());
    }
    return document
        .fact(
            "Made", Words.time(provenance.created()), ", by KCOR Workbench ", provenance.version())
        .summary(provenance.registration().findings())
        .summary(
            results.controls() == null ? List.of() : ControlsReport.failures(results.controls()))
        .summary(main.findings())
        .summary(data.findings())
        .summary(limits(protocol, joined(List.of(main, data, provenance.registration())).limits()))
        .summary(further(joined(parts.subList(leading, parts.size()))))
        .sections(ProtocolSection.of(protocol, provenance))
        .sections(provenance.registration().sections())
        .sections(data.sections())
        .sections(analyses.sections())
        .sections(MethodsSection.of(protocol, provenance, whole.methods()))
        .sections(checklist.sections())
        .sections(
            whole.references().isEmpty()
                ? List.of()
                : List.of(MethodsSection.references(whole.references())))
        .series(whole.series())
        .build();
  }

  private static ReportPart joined(List<ReportPart> parts) {
    ReportPart.Builder whole = ReportPart.builder();
    parts.forEach(whole::add);
    return whole.build();
  }

  private static List<Section> further(ReportPart part) {
    if (part.findings().isEmpty()) {
      return List.of();
    }
    Section.Builder section = Section.of("Further findings").add(part.findings());
    part.limits().forEach(section::paragraph);
    return List.of(section.build());
  }

  private static List<ReportPart> analyses(Results results) {
    Protocol protocol = results.protocol();
    List<ReportPart> parts = new ArrayList<>();
    if (results.kcor() != null) {
      parts.add(KcorReport.part(results.kcor(), protocol));
    }
    if (results.controls() != null) {
      parts.add(ControlsReport.part(results.controls()));
    }
    if (results.weightedCox() != null) {
      parts.add(CoxPart.of(protocol, results.weightedCox()));
    }
    if (results.frailty() != null) {
      parts.add(FrailtyPart.of(protocol, results.frailty()));
    }
    return parts;
  }

  /** What a protocol would do on the cohorts that it assumes; empty if it assumes none. */
  public static ReportPart planning(Protocol protocol, Progress progress) {
    return Analysis.plan(protocol, progress).map(ControlsReport::part).orElse(ReportPart.EMPTY);
  }

  /** KCOR_summary.log, for a run that fitted cohorts. */
  public static Optional<byte[]> summaryLog(Results results) {
    return Optional.ofNullable(results.kcor())
        .map(kcor -> SummaryLog.bytes(kcor, results.protocol().report().mask()));
  }

  static Optional<DataPart> dataPart(Results results) {
    Protocol protocol = results.protocol();
    if (protocol.data() == null || results.account() == null) {
      return Optional.empty();
    }
    return Optional.of(
        new DataPart(
            protocol,
            protocol.data(),
            results.account(),
            results.counts() == null ? null : results.counts().counts()));
  }

  static boolean isExploratory(Protocol protocol) {
    return protocol.settings().contains(new Setting("gates.enforce", "false", false));
  }

  private static Section limits(Protocol protocol, List<Text> ofAnalyses) {
    List<Text> limits = new ArrayList<>(ofAnalyses);
    int replicates = protocol.uncertainty().replicates();
    if (replicates < REPLICATES_FOR_STEADY_LIMITS) {
      limits.add(
          Text.of(
              "With only ",
              Words.plural(replicates, "replicate"),
              ", resampled limits are rough, and would move with the seed."));
    }
    return Section.of("Limits").bullets(limits).build();
  }
}
