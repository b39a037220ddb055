package kcor.web;

import java.util.List;
import kcor.model.Resources;
import kcor.protocol.Protocol;

/** A protocol with simulated data, packed in the jar. */
record Example(String name, String title, String description) {
  static final List<Example> ALL =
      List.of(
          new Example(
              "kcor-example",
              "KCOR",
              "Simulated cohorts that differ in frailty, with no effect between them."),
          new Example(
              "late-separation",
              "Weighted Cox models",
              "A simulated trial whose survival curves part late."));

  static Example named(String name) {
    return ALL.stream()
        .filter(example -> example.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("example"));
  }

  String protocolName() {
    return name + ".yaml";
  }

  String dataName() {
    return name + ".csv";
  }

  Protocol protocol() {
    return Protocol.read(protocolName(), bytes(protocolName()));
  }

  static byte[] bytes(String fileName) {
    return Resources.bytes("/examples/" + fileName);
  }
}
