package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Text;
import kcor.report.document.Words;

/**
 * The status as a report's first page gives it. It shares that page with the findings, so long
 * texts are cut short here and given whole in the section behind.
 */
final class FirstPage {
  private static final int LONGEST_REASON = 200;
  private static final int LONGEST_TITLE = 60;
  private static final int MOST_DESCRIBED = 3;
  private static final int MOST_NAMED = 40;

  private final Standing standing;
  private final HistoryReport history;

  FirstPage(Standing standing, HistoryReport history) {
    this.standing = standing;
    this.history = history;
  }

  List<Block> blocks() {
    List<Text> events = new ArrayList<>();
    standing.history().forEach(version -> events.addAll(events(version)));
    if (standing.earlierRunsOnOtherData() > 0) {
      events.add(
          Text.of(
              Text.strong("Other data:"),
              " the archive had accepted ",
              Words.plural(standing.earlierRunsOnOtherData(), "run"),
              " of this registration or its other versions on other data, which may overlap"
                  + " with these."));
    }
    events.addAll(others());
    return events.isEmpty() ? List.of(callout()) : List.of(callout(), Bullets.of(events));
  }

  private Callout callout() {
    List<Object> words = new ArrayList<>();
    words.add(standing.version().map(FirstPage::registered).orElseGet(this::loose));
    Standing.FirstSeen seen = standing.firstSeen();
    int others = standing.otherProtocols().size();
    if (seen != null) {
      words.add(
          "The archive first saw these data on "
              + Words.time(seen.at())
              + ", and has run "
              + (others == 0 ? "no other protocol" : Words.plural(others, "other protocol"))
              + " on them. ");
    }
    words.add("An archive cannot know whether the analyst saw the data elsewhere.");
    boolean plain =
        standing.kind() == Standing.Kind.REGISTERED_BEFORE
            || standing.kind() == Standing.Kind.REGISTERED_WITHOUT_DATA;
    return plain
        ? Callout.note(standing.headline(), words.toArray())
        : Callout.warning(standing.headline(), words.toArray());
  }

  private static Text registered(Version version) {
    return Text.of(
        "Registration ",
        Text.code(version.id()),
        " was made on ",
        Words.time(version.registeredAt()),
        ". ",
        HistoryReport.timeSource(version),
        " ");
  }

  private Text loose() {
    Text plain = Text.of("This run was made from a protocol file, not from a registration. ");
    return standing.identicalRegistrations().isEmpty()
        ? plain
        : Text.of(
            plain,
            "The same bytes are registered as ",
            Text.code(standing.identicalRegistrations().get(0)),
            "; a run of that registration would state its standing. ");
  }

  /** An original has a line of its own only where the run follows an amendment. */
  private List<Text> events(Version version) {
    List<Text> lines = new ArrayList<>();
    boolean followed = version.id().equals(standing.registration());
    if (version.reason() != null || !followed) {
      lines.add(
          Text.of(
              Text.strong(history.name(version)),
              followed ? ", which this run follows: " : ": ",
              Words.time(version.registeredAt()),
              order(version),
              ".",
              version.reason() == null ? "" : reason(version.reason())));
    }
    if (version.withdrawal() != null) {
      lines.add(
          Text.of(
              Text.strong(history.name(version) + " withdrawn"),
              ": ",
              Words.time(version.withdrawal().withdrawnAt()),
              ".",
              reason(version.withdrawal().reason())));
    }
    return lines;
  }

  private String order(Version version) {
    Standing.FirstSeen seen = standing.firstSeen();
    if (seen == null) {
      return "";
    }
    return (version.entry() < seen.entry() ? ", before" : ", after")
        + " the archive saw these data";
  }

  private static Text reason(String whole) {
    String brief = cut(whole, LONGEST_REASON);
    return brief.equals(whole)
        ? Text.of(" Reason: ", whole)
        : Text.of(" Reason: ", brief, " (in full in ", Text.section(StatusReport.SECTION), ")");
  }

  private List<Text> others() {
    List<Standing.OtherProtocol> others = standing.otherProtocols();
    List<Text> lines = new ArrayList<>();
    for (Standing.OtherProtocol other : others.stream().limit(MOST_DESCRIBED).toList()) {
      lines.add(
          Text.of(
              Text.strong("Also run on these data:"),
              " protocol ",
              OtherProtocols.shortHash(other.sha256()),
              called(other),
              " (",
              OtherProtocols.differences(other, 1),
              "; ",
              Text.table(OtherProtocols.TABLE),
              ")."));
    }
    if (others.size() > MOST_DESCRIBED) {
      lines.add(rest(others.subList(MOST_DESCRIBED, others.size())));
    }
    return lines;
  }

  /** A title that is the report's own would tell nothing. */
  private String called(Standing.OtherProtocol other) {
    boolean ownTitle = other.differences().stream().anyMatch(each -> each.key().equals("title"));
    return standing.history().stream()
        .filter(version -> version.id().equals(other.registration()))
        .map(version -> ", " + history.name(version))
        .findFirst()
        .orElse(ownTitle ? " “" + cut(other.title(), LONGEST_TITLE) + "”" : "");
  }

  private static Text rest(List<Standing.OtherProtocol> rest) {
    List<Object> words = new ArrayList<>();
    words.add(Text.strong("And " + Words.plural(rest.size(), "more protocol") + ":"));
    rest.stream()
        .limit(MOST_NAMED)
        .forEach(other -> words.add(Text.of(" ", OtherProtocols.shortHash(other.sha256()), ",")));
    words.add(rest.size() > MOST_NAMED ? " and others, all in " : " described in ");
    return Text.of(Text.of(words.toArray()), Text.table(OtherProtocols.TABLE), ".");
  }

  private static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)).stripTrailing() + "…";
  }
}
