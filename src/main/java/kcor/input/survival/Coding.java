package kcor.input.survival;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kcor.input.survival.Labels.Label;
import kcor.input.table.Limits;
import kcor.model.Problem;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * Settles which value marks an event, and which arm is the reference. Only 0/1, true/false and
 * CDISC's CNSR are read without being told: 1/2 means one thing in R and the opposite elsewhere.
 */
final class Coding {
  private static final List<Switch> OBVIOUS =
      List.of(new Switch("0", "1"), new Switch("false", "true"));

  private static final String LIST_CENSORED =
      "Set data.eventValue to the event studied, and list every other value, competing events too, in data.censoredValues. Keep their rows: they were at risk until then.";

  private final Protocol protocol;
  private final List<Problem> problems;

  private record Switch(String off, String on) {
    boolean describes(Labels labels) {
      return labels.distinct().stream()
          .allMatch(each -> each.text().equalsIgnoreCase(off) || each.text().equalsIgnoreCase(on));
    }
  }

  /** Whatever cannot be settled is added to the problems. */
  Coding(Protocol protocol, List<Problem> problems) {
    this.protocol = protocol;
    this.problems = problems;
  }

  /** The value that marks an event. No row has it where all are plainly censored. */
  Optional<String> eventValue(EventCodes codes) {
    Labels events = codes.events();
    String declared = codes.layout().eventValue();
    if (codes.followsCdisc()) {
      return Optional.of("0");
    } else if (!codes.layout().censoredValues().isEmpty()) {
      return besideCensoredValues(codes, declared);
    } else if (hasThird(events, "value of the event column", LIST_CENSORED)) {
      return Optional.empty();
    }
    Optional<String> obvious =
        obvious(events).filter(coding -> declared != null || !codes.isNamedCnsr()).map(Switch::on);
    if (declared == null) {
      return obvious.isPresent()
          ? obvious
          : refuse(
              "data.eventValue",
              "The event column holds " + events.listed() + ", and which is an event is not known.",
              "Set data.eventValue to the value that marks an event.");
    }
    return events.find(declared).isPresent()
            || obvious.filter(declared::equalsIgnoreCase).isPresent()
        ? Optional.of(declared)
        : absent("data.eventValue", declared, "event", events);
  }

  /** Every value must be the event or a censoring. A single one left over is the event. */
  private Optional<String> besideCensoredValues(EventCodes codes, @Nullable String declared) {
    Labels events = codes.events();
    List<Label> left = codes.notDeclaredCensored();
    if (declared == null) {
      return left.size() == 1
          ? Optional.of(left.get(0).text())
          : refuse(
              "data.eventValue",
              "The event column holds " + events.listed() + ", and which is an event is not known.",
              "Set data.eventValue to the value that marks an event, and list all the others in data.censoredValues.");
    }
    List<Label> unknown =
        left.stream().filter(each -> !each.text().equalsIgnoreCase(declared)).toList();
    unknown.stream()
        .limit(Limits.PROBLEMS / 2)
        .forEach(
            label ->
                problems.add(
                    label.problem(
                        "is neither data.eventValue nor among data.censoredValues.",
                        LIST_CENSORED)));
    return unknown.isEmpty() ? Optional.of(declared) : Optional.empty();
  }

  /** The reference arm, as the data spell it. */
  Optional<String> reference(Labels arms, @Nullable String declared) {
    if (hasThird(
        arms, "arm", "Two arms are compared at a time: leave the others out by data.exclude.")) {
      return Optional.empty();
    } else if (arms.distinct().size() < 2) {
      return refuse(
          "data.columns.arm",
          "The data have one arm only: " + arms.listed() + ".",
          "Name a column with two arms, and check that data.exclude leaves both.");
    } else if (declared != null) {
      return arms.find(declared)
          .map(Label::text)
          .or(() -> absent("data.reference", declared, "arm", arms));
    }
    return obvious(arms)
        .flatMap(coding -> arms.find(coding.off()))
        .map(Label::text)
        .or(
            () ->
                refuse(
                    "data.reference",
                    "The arms are " + arms.listed() + ", and which is the reference is not known.",
                    "Set data.reference to the arm that the other is compared with."));
  }

  /** The rows that hold this value. */
  static BitSet rowsWith(Labels labels, String value) {
    int code = labels.find(value).map(Label::code).orElse(-1);
    int[] codes = labels.codes();
    BitSet rows = new BitSet(codes.length);
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] == code) {
        rows.set(row);
      }
    }
    return rows;
  }

  private static Optional<Switch> obvious(Labels labels) {
    return OBVIOUS.stream().filter(coding -> coding.describes(labels)).findFirst();
  }

  /** The rarer values are the likely strays, so each is named where it first stands. */
  private boolean hasThird(Labels labels, String what, String cure) {
    String fault = "is a third " + what + ". The column holds " + labels.listed() + ".";
    labels.byFrequency().stream()
        .skip(2)
        .limit(Limits.PROBLEMS / 2)
        .forEach(label -> problems.add(label.problem(fault, cure)));
    return labels.distinct().size() > 2;
  }

  private Optional<String> absent(String key, String declared, String column, Labels labels) {
    return refuse(
        key,
        Problem.quote(declared) + " is not in the " + column + " column: " + labels.listed() + ".",
        "Set " + key + " to one of those values.");
  }

  private Optional<String> refuse(String key, String cause, String cure) {
    problems.add(protocol.problem(key, cause, cure));
    return Optional.empty();
  }
}
