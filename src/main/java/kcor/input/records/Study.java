package kcor.input.records;

import java.util.Collections;
import java.util.List;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** The parts of a protocol that say how records become counts. */
record Study(
    Protocol protocol,
    DataSpec spec,
    Layout.Records columns,
    KcorSettings settings,
    @Nullable String outcomeColumn) {
  static Study of(Protocol protocol) {
    DataSpec spec = protocol.data();
    KcorSettings settings = protocol.kcor();
    if (spec == null || !(spec.layout() instanceof Layout.Records columns)) {
      throw new IllegalArgumentException("The protocol does not describe records");
    }
    if (settings == null) {
      throw new InputException(
          List.of(
              protocol.problem(
                  "data.layout",
                  "Records are folded into cohorts, which the protocol does not define.",
                  "Add a kcor section.")));
    }
    ControlSettings controls = protocol.controls();
    ControlSettings.ControlOutcome outcome = controls == null ? null : controls.controlOutcome();
    return new Study(protocol, spec, columns, settings, outcome == null ? null : outcome.column());
  }

  /** Without bands, everybody is in one stratum, whatever is known of their birth. */
  boolean hasBands() {
    return settings.hasBirthYears();
  }

  IsoWeek firstEnrollment() {
    return Collections.min(settings.enrollments());
  }

  InputException refuse(String key, String cause, String cure) {
    return new InputException(List.of(protocol.problem(key, cause, cure)));
  }

  InputException tooManyCounts() {
    return refuse(
        "kcor.enrollment",
        "Enrollments, birth years and groups make more than the limit of 20,000 strata, or of 4"
            + " million weekly counts.",
        "Use fewer enrollments or birth years, or set data.maxDose or data.followUpEnd. If a far date stands for none, list it in data.missing.");
  }
}
