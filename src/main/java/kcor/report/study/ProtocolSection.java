package kcor.report.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.report.document.Facts;
import kcor.report.document.Place;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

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
    hashes =
        hashes.and(
            "Made", Words.time(provenance.created()), ", by KCOR Workbench ", provenance.version());
    return Section.of(ID, "The protocol as run")
        .at(Place.PROVENANCE)
        .paragraph(
            "A SHA-256 hash identifies the exact bytes of each file that was read. ",
            Text.code("kcor verify"),
            " checks each, reruns the analysis and names any value that differs.")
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
    for (Map.Entry<String, List<Setting>> row : rows(protocol).entrySet()) {
      String section = row.getKey().split("\\.", 2)[0];
      Setting first = row.getValue().get(0);
      table
          .group(HEADINGS.getOrDefault(section, section))
          .row(
              Text.code(row.getKey()),
              row.getKey().equals(first.key()) ? first.value() : folded(row.getValue()),
              first.isDefault() ? Text.of("Default") : Text.strong("Protocol"));
    }
    return table.build();
  }

  private static Map<String, List<Setting>> rows(Protocol protocol) {
    return protocol.settings().stream()
        .filter(setting -> !SHOWN_ELSEWHERE.contains(setting.key()))
        .collect(
            Collectors.groupingBy(
                ProtocolSection::rowKey, LinkedHashMap::new, Collectors.toList()));
  }

  /** The defaults under one key share a row, so that what the protocol chose stands out. */
  private static String rowKey(Setting setting) {
    String parent = setting.key().substring(0, setting.key().lastIndexOf('.') + 1);
    return setting.isDefault() && !parent.isEmpty() ? parent + "*" : setting.key();
  }

  private static Text folded(List<Setting> settings) {
    List<Object> parts = new ArrayList<>();
    for (Setting setting : settings) {
      String name = setting.key().substring(setting.key().lastIndexOf('.') + 1);
      parts.addAll(
          List.of(parts.isEmpty() ? "" : "; ", Text.code(name), "\u00a0" + setting.value()));
    }
    return Text.of(parts.toArray());
  }
}
