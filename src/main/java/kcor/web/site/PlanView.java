package kcor.web.site;

import java.util.List;
import kcor.protocol.Protocol;
import kcor.report.document.Facts;
import kcor.run.PlanSummary;

/** A protocol as its pages show it: in words, with its text to unfold. */
record PlanView(String title, List<String> authors, List<Facts.Fact> facts, String text) {
  static PlanView of(Protocol protocol) {
    return new PlanView(
        protocol.title(), protocol.authors(), PlanSummary.of(protocol).facts(), protocol.text());
  }
}
