package kcor.report.study;

import java.util.List;
import kcor.protocol.Protocol;
import kcor.report.document.Block;
import kcor.report.document.Place;
import kcor.report.document.Section;
import kcor.report.document.Text;

/** The methods, written from the protocol and ready to paste into a manuscript. */
public final class MethodsSection {
  static final String ID = "methods";

  private MethodsSection() {}

  public static Section of(Protocol protocol, Provenance provenance, List<Block> analyses) {
    String original = provenance.originalProtocolSha256();
    return Section.of(ID, "Methods, for a manuscript")
        .at(Place.METHODS)
        .add(analyses)
        .paragraph(
            "The analysis was run with KCOR Workbench ",
            provenance.version(),
            " and random seed ",
            protocol.uncertainty().seed(),
            ", from the protocol whose SHA-256 hash is ",
            Text.code(original == null ? protocol.sha256() : original),
            ".")
        .build();
  }

  public static Section references(List<String> works) {
    return Section.of("References")
        .at(Place.METHODS)
        .bullets(works.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList())
        .build();
  }
}
