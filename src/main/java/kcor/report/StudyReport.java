package kcor.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.controls.ControlsReport;
import kcor.report.cox.CoxPart;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Figure;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.frailty.FrailtyPart;
import kcor.report.kcor.GroupNames;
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
    ReportPart data = dataPart(results).map(DataPart::part).orElse(ReportPart.EMPTY);
    ReportPart registration = provenance.registration();
    ReportPart checklist =
        protocol.needsData()
            ? ReportingChecklist.of(protocol, analyses.sections())
            : ReportPart.EMPTY;
    ReportPart whole = joined(List.of(analyses, data, registration, checklist));

    // The first analysis has the first page. Those beside it follow, but not their warnings.
    int leading = Math.min(1, parts.size());
    ReportPart main = joined(parts.subList(0, leading));
    // Only what bears on the estimates themselves comes between the finding and its table.
    Predicate<Callout> urgent =
        each -> each.tone() == Callout.Tone.FAILURE || analyses.warnings().contains(each);
    return titled(protocol, provenance)
        .summary(main.finding())
        .summary(whole.warnings().stream().filter(urgent).toList())
        .summary(main.exhibits().stream().filter(Table.class::isInstance).toList())
        .summary(whole.warnings().stream().filter(urgent.negate()).toList())
        .summary(registration.findings())
        .summary(main.exhibits().stream().filter(Figure.class::isInstance).toList())
        .summary(main.findings())
        .summary(data.findings())
        .summary(limits(protocol, joined(List.of(main, data, registration)).limits()))
        .summary(further(parts.subList(leading, parts.size())))
        .sections(
            inOrder(
                joined(List.of(analyses, data, checklist)).sections(),
                methods(protocol, provenance, whole),
                registration.sections().stream().map(each -> each.at(Place.PROVENANCE)).toList(),
                List.of(ProtocolSection.of(protocol, provenance))))
        .series(whole.series())
        .build();
  }

  private static Document.Builder titled(Protocol protocol, Provenance provenance) {
    boolean plan = protocol.kcor() != null && !protocol.needsData();
    Document.Builder document =
        Document.of(
                protocol.title(),
                plan ? "Planning report" : "Analysis report",
                provenance.created())
            .authors(protocol.authors())
            .letterPaper(protocol.report().letterPaper())
            .label(protocol.isExploratory() ? "Exploratory" : "");
    return protocol.question() == null ? document : document.fact("Question", protocol.question());
  }

  private static List<Section> methods(Protocol protocol, Provenance provenance, ReportPart whole) {
    Section methods = MethodsSection.of(protocol, provenance, whole.methods());
    return whole.references().isEmpty()
        ? List.of(methods)
        : List.of(methods, MethodsSection.references(whole.references()));
  }

  @SafeVarargs
  private static List<Section> inOrder(List<Section>... lists) {
    List<Section> sections = new ArrayList<>();
    for (List<Section> list : lists) {
      sections.addAll(list);
    }
    sections.sort(Comparator.comparing(Section::place));
    return sections;
  }

  private static ReportPart joined(List<ReportPart> parts) {
    ReportPart.Builder whole = ReportPart.builder();
    parts.forEach(whole::add);
    return whole.build();
  }

  private static List<Block> further(List<ReportPart> parts) {
    List<Block> blocks = new ArrayList<>();
    for (ReportPart part : parts) {
      if (!part.opening().isEmpty()) {
        blocks.add(new Paragraph(part.opening()));
      }
      blocks.addAll(part.exhibits());
      blocks.addAll(part.findings());
      part.limits().forEach(limit -> blocks.add(new Paragraph(limit)));
    }
    // A lone remark needs no heading.
    return blocks.size() <= 1
        ? blocks
        : List.of(Section.of("Further findings").add(blocks).build());
  }

  private static List<ReportPart> analyses(Results results) {
    Protocol protocol = results.protocol();
    List<ReportPart> parts = new ArrayList<>();
    if (results.kcor() != null) {
      parts.add(KcorReport.part(results.kcor(), protocol));
    }
    if (results.controls() != null) {
      parts.add(ControlsReport.part(results.controls(), GroupNames.of(protocol)));
    }
    if (results.weightedCox() != null) {
      parts.add(CoxPart.of(protocol, results.weightedCox()));
    }
    if (results.frailty() != null) {
      parts.add(FrailtyPart.of(protocol, results.frailty()));
    }
    return parts;
  }

  /**
   * What a protocol would do on the cohorts that it assumes; empty if it assumes none.
   *
   * @deprecated It runs an analysis. Pass the results of {@link Analysis#plan} to {@link
   *     ControlsReport} instead.
   */
  @Deprecated(since = "1.1")
  @SuppressWarnings("InlineMeSuggester") // Its annotation is not on the class path.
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

  private static Paragraph limits(Protocol protocol, List<Text> ofAnalyses) {
    List<Text> limits = new ArrayList<>(ofAnalyses);
    int replicates = protocol.uncertainty().replicates();
    if (replicates < REPLICATES_FOR_STEADY_LIMITS) {
      limits.add(
          Text.of(
              "With only ",
              Words.plural(replicates, "replicate"),
              ", resampled limits are rough, and would move with the seed."));
    }
    Text joined = Text.strong("Limits.");
    for (Text limit : limits) {
      joined = Text.of(joined, " ", limit);
    }
    return new Paragraph(joined);
  }
}
