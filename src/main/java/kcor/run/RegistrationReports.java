package kcor.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.Analysis;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.controls.ControlsReport;
import kcor.report.document.Document;
import kcor.report.document.ReportPart;
import kcor.report.html.HtmlReport;
import kcor.report.kcor.GroupNames;
import kcor.report.pdf.Attachment;
import kcor.report.pdf.PdfReport;
import kcor.run.files.FileNames;
import kcor.run.status.Blinding;
import kcor.run.status.Version;

/**
 * Each registration's own page and PDF, as the archive stands now. A planning result is a
 * simulation that takes seconds, so the latest few are remembered.
 */
public final class RegistrationReports {
  private static final int PLANS_REMEMBERED = 32;

  private final Archive archive;
  private final Progress progress;
  private final Map<String, ReportPart> plans = new LinkedHashMap<>();

  public RegistrationReports(Archive archive) {
    this(archive, Progress.NONE);
  }

  /** With somewhere to report the progress of a planning simulation. */
  public RegistrationReports(Archive archive, Progress progress) {
    this.archive = archive;
    this.progress = progress;
  }

  public byte[] html(Registration registration, boolean anonymous) {
    return HtmlReport.bytes(document(registration, anonymous));
  }

  /** It carries the protocol, and the timestamp's token if there is one. */
  public byte[] pdf(Registration registration, boolean anonymous) {
    List<Attachment> attachments = new ArrayList<>();
    attachments.add(RunFiles.attachment(FileNames.PROTOCOL, protocol(registration, anonymous)));
    archive
        .registrations()
        .timestampToken(registration)
        .ifPresent(token -> attachments.add(RunFiles.attachment(FileNames.TIMESTAMP, token)));
    return PdfReport.bytes(document(registration, anonymous), attachments);
  }

  /** The frozen bytes or, for the anonymous form, the redacted ones. */
  public byte[] protocol(Registration registration, boolean anonymous) {
    return shown(registration, anonymous).bytes();
  }

  private Protocol shown(Registration registration, boolean anonymous) {
    Protocol protocol = archive.registrations().protocol(registration);
    return anonymous ? protocol.redacted() : protocol;
  }

  private Document document(Registration registration, boolean anonymous) {
    List<Version> history = Version.historyOf(archive.registrations(), registration);
    if (anonymous) {
      history = Blinding.of(archive, registration).apply(history);
    }
    Version version =
        history.stream()
            .filter(each -> each.id().equals(registration.id()))
            .findAny()
            .orElseThrow();
    Protocol protocol = shown(registration, anonymous);
    ReportPart planning = Analysis.plans(protocol) ? planning(protocol) : ReportPart.EMPTY;
    return new RegistrationDocument(protocol, version, history, earlierRuns(registration), planning)
        .document();
  }

  private long earlierRuns(Registration registration) {
    return archive.runs().ofAnyVersion(registration).stream()
        .filter(run -> run.entry() < registration.entry())
        .count();
  }

  /** One simulation at a time, so that reloading a page does not start another. */
  private synchronized ReportPart planning(Protocol protocol) {
    ReportPart part =
        plans.computeIfAbsent(
            protocol.sha256(),
            hash ->
                Analysis.plan(protocol, progress)
                    .map(plan -> ControlsReport.part(plan, GroupNames.of(protocol)))
                    .orElse(ReportPart.EMPTY));
    if (plans.size() > PLANS_REMEMBERED) {
      plans.remove(plans.keySet().iterator().next());
    }
    return part;
  }
}
