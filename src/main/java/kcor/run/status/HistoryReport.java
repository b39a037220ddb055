package kcor.run.status;

import java.util.ArrayList;
import java.util.List;
import kcor.archive.Registration;
import kcor.archive.SettingChange;
import kcor.archive.Timestamp;
import kcor.report.document.Block;
import kcor.report.document.Facts;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** Words a registration's history, for a run's report and for the registration's own. */
public final class HistoryReport {
  private final List<Version> history;
  private final String current;

  /** The versions, oldest first, and the id of the one that the document is about. */
  public HistoryReport(List<Version> history, String current) {
    this.history = history;
    this.current = current;
  }

  /** Whose word a version's time is. */
  public static Text timeSource(Version version) {
    Timestamp stamp = version.timestamp();
    if (stamp == null) {
      return Text.of("The time is this server’s word: no outside authority has stamped it.");
    }
    return Text.of(
        "An RFC 3161 timestamp signed by ",
        stamp.signer(),
        " says that the protocol existed on ",
        Words.time(stamp.stampedAt()),
        ". The order of registration and data is this archive’s word.");
  }

  /** A subsection for each version, with its reason and its difference in settings. */
  public List<Section> sections() {
    return history.stream().map(this::section).toList();
  }

  String name(Version version) {
    int number = history.indexOf(version);
    return number == 0 ? "Original" : "Amendment " + number;
  }

  private Section section(Version version) {
    Facts facts =
        Facts.of("Registration", Text.code(version.id()))
            .and("Registered", Words.time(version.registeredAt()), ", as entry ", version.entry())
            .and("Protocol SHA-256", Text.code(version.sha256()));
    if (version.amends() != null && version.reason() != null) {
      facts = facts.and("Amends", Text.code(version.amends())).and("Reason", version.reason());
    }
    Timestamp stamp = version.timestamp();
    if (stamp != null) {
      facts =
          facts
              .and("Timestamp", Words.time(stamp.stampedAt()), ", from ", stamp.authority())
              .and("Signed by", stamp.signer())
              .and("Certificate SHA-256", Text.code(stamp.certificateSha256()));
    }
    Registration.Withdrawal withdrawal = version.withdrawal();
    if (withdrawal != null) {
      facts =
          facts.and("Withdrawn", Words.time(withdrawal.withdrawnAt()), ": ", withdrawal.reason());
    }
    List<Block> blocks = new ArrayList<>(List.of(facts));
    if (version.amends() != null) {
      blocks.add(changes(version));
    }
    String title = name(version) + (version.id().equals(current) ? " (this protocol)" : "");
    return Section.of(title).add(blocks).build();
  }

  private Block changes(Version version) {
    if (version.changes().isEmpty()) {
      return Paragraph.of("No setting changed; only the file’s comments or spelling did.");
    }
    int number = history.indexOf(version);
    Table.Builder table =
        Table.of("amendment-" + number, "Settings changed by amendment " + number)
            .caption("Each setting in force that differs from the registration that it amends.")
            .columns("Setting", "Before", "After");
    for (SettingChange change : version.changes()) {
      table.row(Text.code(change.key()), shown(change.before()), shown(change.after()));
    }
    return table.build();
  }

  static String shown(@Nullable String value) {
    return value == null ? "not set" : value;
  }
}
