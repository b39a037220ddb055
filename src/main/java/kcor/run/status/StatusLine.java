package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;
import kcor.report.document.Words;

/**
 * The status as a report's first page gives it: a line or two, in a warning if anything in the
 * record is adverse. Ids and long texts are cut short here, and whole in the appendix.
 */
final class StatusLine {
  private static final int LONGEST_REASON = 120;
  private static final int LONGEST_TITLE = 50;
  private static final int MOST_DESCRIBED = 2;

  private final Standing standing;
  private final HistoryReport history;

  StatusLine(Standing standing, HistoryReport history) {
    this.standing = standing;
    this.history = history;
  }

  void addTo(ReportPart.Builder part) {
    Text adverse = Text.of(priorLooks(), laterEvents(), otherData(), otherProtocols());
    Text words =
        Text.of(
            standing.version().map(this::registered).orElseGet(this::loose),
            adverse,
            standing.kind() == Standing.Kind.REGISTERED_BEFORE
                ? "An archive cannot know whether the analyst saw the data elsewhere. "
                : "",
            "See ",
            Text.section(StatusReport.SECTION),
            ".");
    if (isAdverse()) {
      part.warning(Callout.warning(standing.headline(), words));
    } else {
      part.findings(Paragraph.of(Text.strong(standing.headline() + "."), " ", words));
    }
  }

  private boolean isAdverse() {
    return standing.kind() == Standing.Kind.REGISTERED_AFTER
        || standing.kind() == Standing.Kind.NOT_REGISTERED
        || standing.earlierRunsOnOtherData() > 0
        || !standing.otherProtocols().isEmpty()
        || !later().isEmpty()
        || standing.version().map(Version::withdrawal).isPresent();
  }

  private Text registered(Version version) {
    return Text.of(
        version.reason() == null ? "Registration " : history.name(version) + ", ",
        OtherProtocols.shortHash(version.id()),
        version.reason() == null ? " was made on " : ", was made on ",
        Words.time(version.registeredAt()),
        version.timestamp() == null ? ", by this server’s clock. " : ", and has a timestamp. ",
        version.reason() == null ? "" : reason(version.reason()));
  }

  private Text loose() {
    return standing.identicalRegistrations().isEmpty()
        ? Text.of("This run was made from a protocol file. ")
        : Text.of(
            "This run was made from a protocol file, whose bytes are registered as ",
            OtherProtocols.shortHash(standing.identicalRegistrations().get(0)),
            ". ");
  }

  private String priorLooks() {
    Standing.PriorLooks prior = standing.priorLooks();
    if (prior == null) {
      return "";
    }
    List<String> looks = new ArrayList<>();
    if (prior.runs() > 0) {
      looks.add(Words.plural(prior.runs(), "run") + withoutResults(prior));
    }
    if (prior.verifications() > 0) {
      looks.add(Words.plural(prior.verifications(), "rerun") + " on its verify page");
    }
    return "Before that, the archive had seen "
        + prior.overlap()
        + ", in "
        + Words.list(looks)
        + ". ";
  }

  private static String withoutResults(Standing.PriorLooks prior) {
    if (prior.runsWithoutResults() == 0) {
      return "";
    }
    return prior.runsWithoutResults() == prior.runs()
        ? " that gave no results"
        : " (" + prior.runsWithoutResults() + " gave no results)";
  }

  private List<Version> later() {
    long followed = standing.version().map(Version::entry).orElse(Long.MAX_VALUE);
    return standing.history().stream().filter(each -> each.entry() > followed).toList();
  }

  private Text laterEvents() {
    List<Object> words = new ArrayList<>();
    List<Version> later = later();
    if (!later.isEmpty()) {
      Version last = later.get(later.size() - 1);
      Standing.FirstSeen seen = standing.firstSeen();
      words.add(
          later.size() == 1
              ? "It was later amended"
              : "It was later amended " + later.size() + " times");
      if (seen != null && last.entry() > seen.entry()) {
        words.add((later.size() == 1 ? "," : ", last") + " after the archive saw these data");
      }
      words.add(Text.of(". ", reason(String.valueOf(last.reason()))));
    }
    standing
        .version()
        .map(Version::withdrawal)
        .ifPresent(
            withdrawal ->
                words.add(Text.of("It has been withdrawn. ", reason(withdrawal.reason()))));
    return Text.of(words.toArray());
  }

  private String otherData() {
    return standing.earlierRunsOnOtherData() == 0
        ? ""
        : "The archive had accepted "
            + Words.plural(standing.earlierRunsOnOtherData(), "run")
            + " of this registration or its other versions on other data. ";
  }

  private Text otherProtocols() {
    List<Standing.OtherProtocol> others = standing.otherProtocols();
    if (others.isEmpty()) {
      return Text.of();
    }
    List<String> described = new ArrayList<>();
    others.stream().limit(MOST_DESCRIBED).forEach(other -> described.add(describe(other)));
    if (others.size() > MOST_DESCRIBED) {
      described.add((others.size() - MOST_DESCRIBED) + " more");
    }
    return Text.of(
        "The archive has run ",
        Words.plural(others.size(), "other protocol"),
        " on these data or part of them: ",
        Words.list(described),
        ". ");
  }

  /** A title that is the report's own would tell nothing. */
  private String describe(Standing.OtherProtocol other) {
    boolean ownTitle = other.differences().stream().anyMatch(each -> each.key().equals("title"));
    String name =
        standing.history().stream()
            .filter(version -> version.id().equals(other.registration()))
            .map(history::name)
            .findFirst()
            .orElse(ownTitle ? "“" + cut(other.title(), LONGEST_TITLE) + "”" : "one of this title");
    return name
        + " ("
        + cut(OtherProtocols.differences(other, 1), LONGEST_REASON)
        + (OtherProtocols.gaveResults(other) ? "" : "; it had given no results")
        + ")";
  }

  private static String reason(String whole) {
    return "Reason: “" + cut(whole, LONGEST_REASON) + "”. ";
  }

  private static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)).stripTrailing() + "…";
  }
}
