package kcor.input.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.input.account.Tally;
import kcor.input.survival.Labels.Label;
import kcor.method.cox.Covariate;
import kcor.method.cox.Subjects;
import kcor.protocol.Layout;

/** What the report says about how the subjects were read. */
record Remarks(EventCodes codes, Labels armLabels, String eventValue) {
  private static final String INFERRED =
      " The protocol does not say so; it follows from the coding.";

  private static final String CDISC =
      " That is CDISC’s coding of CNSR: 0 for the event, and any positive value for a censoring.";

  List<String> notes(List<String> arms, List<Covariate> covariates) {
    Layout.Survival layout = codes.layout();
    Labels events = codes.events();
    List<String> notes = new ArrayList<>();
    String censoring =
        events.distinct().stream()
            .map(Label::text)
            .filter(text -> !text.equalsIgnoreCase(eventValue))
            .map(Remarks::quote)
            .sorted()
            .collect(Collectors.joining(" or "));
    notes.add(
        "In column %s, %s was read as an event%s.%s"
            .formatted(
                quote(layout.event()),
                quote(eventValue),
                censoring.isEmpty() ? "" : ", and " + censoring + " as a censoring",
                codes.followsCdisc() ? CDISC : layout.eventValue() == null ? INFERRED : ""));
    notes.add(
        "In column %s, %s is the reference arm, with which %s is compared.%s"
            .formatted(
                quote(layout.arm()),
                quote(arms.get(0)),
                quote(arms.get(1)),
                layout.reference() == null ? INFERRED : ""));
    if (events.mergesSpellings() || armLabels.mergesSpellings()) {
      notes.add("Events or arms whose names differ only in capitals were read as the same.");
    }
    if (layout.censoredValues().size() > 1) {
      notes.add(
          "If any of the censored values is a competing event, the hazard is cause-specific, and one minus a Kaplan–Meier curve is not a risk.");
    }
    if (layout.start() != null) {
      notes.add(
          "Time is the number of days from %s to %s."
              .formatted(quote(layout.start()), quote(layout.time())));
    }
    if (layout.entry() != null) {
      notes.add(
          "A row is at risk after its time in %s, up to and including its own time. %s"
              .formatted(
                  quote(layout.entry()),
                  layout.id() == null
                      ? "The protocol names no id, so each row counts as a subject."
                      : "Rows with the same " + quote(layout.id()) + " count as one subject."));
    }
    if (layout.weight() != null) {
      notes.add(
          "Column %s gives %s."
              .formatted(
                  quote(layout.weight()),
                  layout.weightKind() == Layout.WeightKind.FREQUENCY
                      ? "the number of identical subjects that a row stands for"
                      : "each subject’s sampling weight"));
    }
    addCovariates(notes, "numbers", covariates.stream().filter(each -> !each.isFactor()));
    addCovariates(notes, "factors", covariates.stream().filter(Covariate::isFactor));
    return notes;
  }

  private static void addCovariates(List<String> notes, String kind, Stream<Covariate> covariates) {
    String names = covariates.map(each -> quote(each.name())).collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      notes.add("Covariates read as " + kind + ": " + names + ".");
    }
  }

  static List<Tally> doubtful(Subjects subjects) {
    long events = 0;
    long censorings = 0;
    for (int row = 0; row < subjects.rows(); row++) {
      events += subjects.time(row) == 0 && subjects.hasEvent(row) ? 1 : 0;
      censorings += subjects.time(row) == 0 && !subjects.hasEvent(row) ? 1 : 0;
    }
    return Stream.of(
            new Tally("An event at time zero", events),
            new Tally("A censoring at time zero", censorings))
        .filter(tally -> tally.count() > 0)
        .toList();
  }

  private static String quote(String text) {
    return "“" + text + "”";
  }
}
