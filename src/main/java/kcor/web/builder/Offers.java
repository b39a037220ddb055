package kcor.web.builder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.input.table.Column;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.web.builder.Field.Kind;
import kcor.web.builder.Field.Offer;

/** What a data file's outline has to say to each field: what to suggest, and what does not fit. */
record Offers(ProtocolForm form, Answers answers, DataOutline outline) {
  private static final Set<Set<String>> PLAIN_CODINGS =
      Set.of(Set.of("0", "1"), Set.of("false", "true"));

  /** The values to choose from; none for a range. */
  List<String> values(Offer offer) {
    return switch (offer) {
      case COLUMNS -> outline.columns();
      case SHEETS -> outline.sheets();
      case EVENTS -> outline.labelsOf(answers.text("data.columns.event"));
      case GROUPS -> groups();
      case NOTHING, WEEKS, BIRTH_YEARS -> List.of();
    };
  }

  /** A reminder to stand at the field; empty for none. Columns are too many for one. */
  String reminder(Offer offer) {
    String held =
        switch (offer) {
          case WEEKS -> String.join(" to ", outline.weeks());
          case BIRTH_YEARS -> String.join(" to ", outline.birthYears());
          case SHEETS, EVENTS, GROUPS -> String.join(", ", values(offer));
          case NOTHING, COLUMNS -> "";
        };
    return held.isEmpty() ? "" : "In your file: " + held;
  }

  /**
   * Why a run on that file would probably refuse the field's answer. It is no fault, since a
   * protocol may be meant for a later or a fuller file.
   */
  Optional<String> misfit(Field field) {
    String text = answers.text(field.name());
    if (text.isEmpty()) {
      return lack(field.name(), values(field.offer()));
    }
    return items(field, text).flatMap(item -> misfit(field.offer(), item).stream()).findFirst();
  }

  private Optional<String> misfit(Offer offer, String item) {
    if (offer == Offer.WEEKS) {
      return outline.weeks().stream()
          .skip(1)
          .flatMap(last -> IsoWeek.parse(last).stream())
          .filter(last -> IsoWeek.parseLabelOrDate(item).filter(last::isBefore).isPresent())
          .findFirst()
          .map(last -> "The file ends in " + last + ", before " + item + ".");
    }
    List<String> held = values(offer);
    return held.isEmpty() || held.stream().anyMatch(each -> new Column(0, each).isNamed(item))
        ? Optional.empty()
        : Optional.of(Problem.quote(item) + " was not found in the file.");
  }

  private Optional<String> lack(String key, List<String> held) {
    Set<String> coding =
        held.stream().map(each -> each.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    boolean needed =
        switch (key) {
          case "data.eventValue", "data.reference" -> !PLAIN_CODINGS.contains(coding);
          case "data.sheet" -> form == ProtocolForm.COUNTS && !eachEnrollmentNamesOneOf(held);
          default -> false;
        };
    return needed && held.size() > 1
        ? Optional.of("Choose one of " + String.join(", ", held) + ".")
        : Optional.empty();
  }

  private boolean eachEnrollmentNamesOneOf(List<String> sheets) {
    List<IsoWeek> named =
        sheets.stream()
            .flatMap(sheet -> IsoWeek.parse(sheet.replaceFirst("\\.\\w+$", "")).stream())
            .toList();
    return Answers.words(answers.text("kcor.enrollment")).stream()
        .flatMap(typed -> IsoWeek.parseLabelOrDate(typed).stream())
        .allMatch(named::contains);
  }

  private static Stream<String> items(Field field, String text) {
    if (field.kind() == Kind.LINES) {
      return Answers.lines(text).stream();
    }
    return field.kind() == Kind.WORDS ? Answers.words(text).stream() : Stream.of(text);
  }

  private List<String> groups() {
    if (answers.rows(ColumnSteps.GROUP_COLUMNS) > 0) {
      return answers.filledRows(ColumnSteps.GROUP_COLUMNS).stream()
          .map(row -> answers.text(row.get(0).name()))
          .toList();
    }
    String named =
        answers.text(form == ProtocolForm.SURVIVAL ? "data.columns.arm" : "data.columns.group");
    return outline.labelsOf(
        !named.isEmpty() ? named : form == ProtocolForm.COUNTS ? "Dose" : Extent.DOSES);
  }
}
