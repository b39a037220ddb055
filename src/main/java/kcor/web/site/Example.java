package kcor.web.site;

import java.util.List;
import kcor.model.Resources;
import kcor.protocol.Protocol;
import kcor.web.http.Refusal;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** A protocol packed in the jar, with its simulated data unless it is a plan. */
record Example(String name, String title, String description, boolean hasData) {
  static final Example KCOR =
      new Example("kcor-example", "KCOR", "Simulated cohorts that differ only in frailty.", true);
  static final List<Example> ALL =
      List.of(
          KCOR,
          new Example(
              "fading-advantage",
              "Reading a report",
              "A simulated early advantage that fades, and looks like harm.",
              true),
          new Example(
              "late-separation",
              "Weighted Cox models",
              "A simulated trial whose curves part late.",
              true),
          new Example(
              "planning-example",
              "Planning a study",
              "A protocol tried on simulated cohorts.",
              false));

  static Example named(String name) {
    return ALL.stream()
        .filter(example -> example.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("example"));
  }

  public String protocolName() {
    return name + ".yaml";
  }

  public String dataName() {
    return name + ".csv";
  }

  List<String> fileNames() {
    return hasData ? List.of(protocolName(), dataName()) : List.of(protocolName());
  }

  Protocol protocol() {
    return Protocol.read(protocolName(), bytes(protocolName()));
  }

  /** Its data, as if they had been uploaded in the field {@code data}. */
  Submission dataIn(Incoming incoming) {
    return incoming.holding("data", dataName(), bytes(dataName()));
  }

  static byte[] bytes(String fileName) {
    return Resources.bytes("/examples/" + fileName);
  }
}
