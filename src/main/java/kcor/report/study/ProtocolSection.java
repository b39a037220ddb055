package kcor.report.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.report.document.Facts;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** The protocol as run. */
public final class ProtocolSection {
  static final String ID = "protocol";

  /** These stand on the first page. */
  private static final Set<String> SHOWN_ELSEWHERE = Set.of("title", "authors", "question");

  private static final Map<String, String> HEADINGS =
      Map.of(
          "format", "Protocol",
          "data", "Data",
          "kcor", "KCOR",
          "weightedCox", "Weighted Cox",
          "frailtyAdjustment", "Frailty adjustment",
          "uncertainty", "Intervals",
          "gates", "Gates",
          "report", "Report");

  private ProtocolSection() {}

  public static Section of(Protocol protocol, Provenance provenance) {
    String original = provenance.originalProtocolSha256();
    Facts hashes =
        Facts.of(original == null ? "Protocol" : "Redacted protocol", Text.code(protocol.sha256()));
    if (original != null) {
      hashes = hashes.and("Original protocol", Text.code(original));
    }
    List<Provenance.HashedFile> files = provenance.dataFiles();
    for (int i = 0; i < files.size(); i++) {
      // A file's name may give its author away.
      hashes =
          hashes.and(
              files.size() == 1 ? "Data" : "Data " + (i + 1),
              Text.code(files.get(i).sha256()),
              original == null ? " " + files.get(i).name() : "");
    }
    return Section.of(ID, "The protocol as run")
        .paragraph(
            "These SHA-256 hashes identify the exact bytes that were read. ",
            Text.code("kcor verify"),
            " checks them, reruns the analysis and names any value that differs.")
        .add(hashes, settings(protocol))
        .build();
  }

  /** Every setting in force, with the defaults marked. */
  public static Table settings(Protocol protocol) {
    Table.Builder table =
        Table.of("settings", "Every setting in force")
            .caption(
                "“Default” marks a setting that the protocol left unsaid. The defaults of protocol format 1 never change.")
            .columns("Key", "Value", "Set by");
    for (Setting setting : protocol.settings()) {
      if (!SHOWN_ELSEWHERE.contains(setting.key())) {
        String section = setting.key().split("\\.", 2)[0];
        table
            .group(HEADINGS.getOrDefault(section, section))
            .row(
                Text.code(setting.key()),
                setting.value(),
                setting.isDefault() ? Text.of("Default") : Text.strong("Protocol"));
      }
    }
    return table.build();
  }
}
