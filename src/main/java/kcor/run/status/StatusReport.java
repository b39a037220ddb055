package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kcor.archive.SettingChange;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Cell;
import kcor.report.document.Facts;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** What a report says of its registration: the status on the first page, the record behind it. */
public final class StatusReport {
  private static final String OTHERS_TABLE = "other-protocols";
  private static final int MOST_ON_FIRST_PAGE = 5;
  private static final int MOST_DIFFERENCES = 6;
  private static final int SHORT_HASH = 12;
  private static final String CANNOT_KNOW =
      "An archive cannot know whether the analyst saw the data elsewhere.";

  private final Standing standing;
  private final HistoryReport history;

  private StatusReport(Standing standing) {
    this.standing = standing;
    this.history = new HistoryReport(standing.history(), String.valueOf(standing.registration()));
  }

  /** The part for a run in an archive or, given null, for a run without one. */
  public static ReportPart of(@Nullable Standing standing) {
    if (standing == null) {
      return ReportPart.builder()
          .findings(
              Callout.warning(
                  Standing.headline(Standing.Kind.NOT_REGISTERED),
                  "This run used no archive. Nothing shows when its protocol was written, whether"
                      + " the analyst had seen the data, or what else was tried on them."))
          .build();
    }
    return new StatusReport(standing).part();
  }

  private ReportPart part() {
    ReportPart.Builder part = ReportPart.builder().findings(callout());
    List<Text> events = new ArrayList<>(amendments());
    events.addAll(others());
    if (!events.isEmpty()) {
      part.findings(Bullets.of(events));
    }
    standing.version().ifPresent(version -> part.methods(methods(version)));
    return part.sections(section()).build();
  }

  private Callout callout() {
    List<Object> words = new ArrayList<>();
    standing.version().ifPresentOrElse(version -> registered(version, words), () -> loose(words));
    Standing.FirstSeen seen = standing.firstSeen();
    if (seen != null) {
      words.add("The archive first saw these data on " + Words.time(seen.at()) + ". ");
      words.add(
          standing.otherProtocols().isEmpty()
              ? "It has run no other protocol on them. "
              : "It has run "
                  + Words.plural(standing.otherProtocols().size(), "other protocol")
                  + " on them. ");
    }
    standing
        .version()
        .ifPresent(version -> words.add(Text.of(HistoryReport.timeSource(version), " ")));
    words.add(CANNOT_KNOW);
    boolean plain =
        standing.kind() == Standing.Kind.REGISTERED_BEFORE
            || standing.kind() == Standing.Kind.REGISTERED_WITHOUT_DATA;
    return plain
        ? Callout.note(standing.headline(), words.toArray())
        : Callout.warning(standing.headline(), words.toArray());
  }

  private static void registered(Version version, List<Object> words) {
    words.add(
        Text.of(
            "Registration ",
            Text.code(version.id()),
            " was made on ",
            Words.time(version.registeredAt()),
            version.amends() == null ? ". " : ", as an amendment. "));
  }

  private void loose(List<Object> words) {
    words.add("This run was made from a protocol file, not from a registration. ");
    if (!standing.identicalRegistrations().isEmpty()) {
      words.add(
          Text.of(
              "The same bytes are registered as ",
              Text.code(standing.identicalRegistrations().get(0)),
              "; a run of that registration would state its standing. "));
    }
  }

  private List<Text> amendments() {
    List<Text> lines = new ArrayList<>();
    for (Version version : standing.history()) {
      if (version.reason() != null) {
        lines.add(
            Text.of(
                Text.strong(history.name(version)),
                version.id().equals(standing.registration()) ? ", which this run follows, " : ", ",
                Words.time(version.registeredAt()),
                order(version),
                ". Reason: ",
                version.reason()));
      }
      if (version.withdrawal() != null) {
        lines.add(
            Text.of(
                Text.strong(history.name(version) + " withdrawn"),
                ", ",
                Words.time(version.withdrawal().withdrawnAt()),
                ". Reason: ",
                version.withdrawal().reason()));
      }
    }
    if (standing.earlierRunsOnOtherData() > 0) {
      lines.add(
          Text.of(
              Text.strong("Other data."),
              " Before this run, the archive accepted ",
              Words.plural(standing.earlierRunsOnOtherData(), "run"),
              " of this registration or its other versions on other data, which may overlap"
                  + " with these."));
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

  private List<Text> others() {
    List<Standing.OtherProtocol> others = standing.otherProtocols();
    List<Text> lines = new ArrayList<>();
    for (Standing.OtherProtocol other : others.stream().limit(MOST_ON_FIRST_PAGE).toList()) {
      lines.add(
          Text.of(
              Text.strong("Also run on these data:"),
              " “" + other.title() + "”, protocol ",
              Text.code(shortened(other.sha256())),
              " (",
              Text.table(OTHERS_TABLE),
              ")."));
    }
    if (others.size() > MOST_ON_FIRST_PAGE) {
      lines.add(
          Text.of(
              Text.strong(
                  "And " + Words.plural(others.size() - MOST_ON_FIRST_PAGE, "more protocol")),
              ", all listed in ",
              Text.table(OTHERS_TABLE),
              "."));
    }
    return lines;
  }

  private Paragraph methods(Version version) {
    String order =
        switch (standing.kind()) {
          case REGISTERED_BEFORE -> ", before the archive that holds it first saw the data";
          case REGISTERED_AFTER -> ", after the archive that holds it had seen the data";
          case REGISTERED_WITHOUT_DATA, NOT_REGISTERED -> "";
        };
    return Paragraph.of(
        "The protocol was registered",
        version.amends() == null ? "" : " as an amendment",
        " on ",
        Words.time(version.registeredAt()),
        order,
        " (registration ",
        Text.code(version.id()),
        ").");
  }

  private Section section() {
    Facts facts = Facts.of("Status", standing.headline()).and("Run", Text.code(standing.run()));
    Standing.FirstSeen seen = standing.firstSeen();
    if (seen != null) {
      facts = facts.and("Data first seen", Words.time(seen.at()), ", as entry ", seen.entry());
    }
    facts =
        facts.and(
            "Chain’s head",
            Text.code(standing.head().hash()),
            ", entry ",
            standing.head().entries());
    Section.Builder section =
        Section.of("registration", "Registration")
            .paragraph(
                "This is the archive’s record when the report was made. Before and after mean the"
                    + " order of entries in its hash chain, not the times on a clock. The archive"
                    + " has seen data once it has accepted a run on them, however that run ended;"
                    + " it knows them again by their bytes or by their parsed cells. With the head"
                    + " below, ",
                Text.code("kcor verify --archive DIR --head HASH"),
                " shows whether anything up to it has since been changed or removed.")
            .add(facts);
    if (!standing.otherProtocols().isEmpty()) {
      section.add(othersTable());
    }
    return section.add(history.sections()).build();
  }

  private Table othersTable() {
    Table.Builder table =
        Table.of(OTHERS_TABLE, "Other protocols run on the same data")
            .caption("Every other protocol that this archive has accepted a run of on these data.")
            .columns("Protocol", "Registration", "First run", "Runs", "Done", "How it differs")
            .note(
                "Hashes and ids are cut to their first characters; manifest.json has them whole.");
    for (Standing.OtherProtocol other : standing.otherProtocols()) {
      table.row(
          Text.of(other.title(), " ", Text.code(shortened(other.sha256()))),
          other.registration() == null ? "None" : Text.code(shortened(other.registration())),
          Words.time(other.firstRunAt()),
          Cell.count(other.runs()),
          Cell.count(other.runsDone()),
          differences(other.differences()));
    }
    return table.build();
  }

  private static String differences(List<SettingChange> all) {
    List<SettingChange> changes =
        all.stream().filter(each -> !each.key().matches("title|authors.*|question")).toList();
    if (changes.isEmpty()) {
      return "In no setting of the analysis";
    }
    String first =
        changes.stream()
            .limit(MOST_DIFFERENCES)
            .map(change -> change.key() + ": " + HistoryReport.shown(change.after()))
            .collect(Collectors.joining("; "));
    int more = changes.size() - MOST_DIFFERENCES;
    return more > 0 ? first + "; and " + more + " more" : first;
  }

  private static String shortened(String hash) {
    return hash.substring(0, Math.min(SHORT_HASH, hash.length()));
  }
}
