package kcor.web.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.model.Problem;
import kcor.report.document.Words;

/**
 * Something that a data file leaves in doubt. A reader's refusal is one if its cure names a key
 * that the form has a field for.
 *
 * @param doubt what was found, and where
 * @param advice the reader's own cure; may be empty
 * @param fields the fields, or lists of rows, that can settle it
 */
record Question(String doubt, String advice, List<String> fields) {
  private static final Pattern KEY =
      Pattern.compile("\\b(?:data|columns)\\.[\\w.]*\\w|\\b[a-z]+[A-Z]\\w+");

  /** How many rows have an event code is an outcome. */
  private static final String ROW_COUNT = " \\([\\d,]+ rows?\\)";

  /** A cure that only names a key and its choices, which the field itself shows. */
  private static final Pattern BARE_CURE =
      Pattern.compile("Set data\\.[\\w.]+ to (\\w+(, \\w+)* or \\w+|one of (them|\"[^;]*\"))\\.");

  private static final Map<String, List<String>> FIELDS_OF_KEY =
      Map.of(
          "data.missing", List.of("data.missing", FileFormatStep.NOTHING_MISSING.name()),
          "data.columns.groups", List.of(ColumnSteps.GROUP_COLUMNS.list()));

  static Optional<Question> of(ProtocolForm form, Problem problem) {
    String doubt =
        new Problem(
                "",
                problem.place().replaceFirst("^line \\d+.*", ""),
                problem.cause().replaceAll(ROW_COUNT, ""),
                "")
            .toString();
    // A cell that is simply wrong is no question, although leaving out its row would be a cure.
    return of(form, Words.capitalized(doubt), advice(problem.cure()), problem.cure())
        .filter(
            question ->
                !problem.place().matches("(?s).*row \\d+, column.*")
                    || !List.of("data.exclude", "data.columns.atRisk", "data.columns.deaths")
                        .containsAll(question.fields()));
  }

  private static String advice(String cure) {
    if (cure.contains("data.missing: [")) {
      return "If it does, type that date below. If it is a real date, tick the box.";
    }
    return BARE_CURE.matcher(cure).matches() ? "" : cure;
  }

  /** A line of a failed run's message, where cause and cure are no longer apart. */
  static Optional<Question> of(ProtocolForm form, String line) {
    return of(form, line, "", line);
  }

  private static Optional<Question> of(
      ProtocolForm form, String doubt, String advice, String naming) {
    List<String> known =
        Stream.concat(
                form.fields().stream().map(Field::name), form.groups().stream().map(Group::list))
            .toList();
    List<String> fields =
        KEY.matcher(naming)
            .results()
            .map(MatchResult::group)
            .flatMap(key -> Stream.of(key, "data." + key, "data.columns." + key))
            .flatMap(key -> FIELDS_OF_KEY.getOrDefault(key, List.of(key)).stream())
            .filter(known::contains)
            .distinct()
            .toList();
    return fields.isEmpty() ? Optional.empty() : Optional.of(new Question(doubt, advice, fields));
  }
}
