package kcor.web.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;

/** Fills in a form from its data files: the layout, the columns, then groups and dates. */
final class FileReading {
  /** Answers that only make sense in the layout for which they were given. */
  private static final Pattern OF_ONE_LAYOUT =
      Pattern.compile(
          "data\\.(columns\\.|reference|timeUnit|eventValue|ageYear).*|_(groupColumns|labels|weights|outline).*|kcor\\.comparisons.*");

  private final DataFile first;
  private final List<DataFile> files;
  private final Progress progress;

  FileReading(List<DataFile> files, Progress progress) {
    this.first = files.get(0);
    this.files = files;
    this.progress = progress;
  }

  /** The same answers, in the form that the file's header suggests. */
  FilledForm inLikelyLayout(FilledForm filled) {
    return survey(filled)
        .fromHeader(first, ColumnGuess::layout)
        .filter(form -> form != filled.form())
        .map(form -> moved(filled.sent(), form))
        .orElse(filled);
  }

  static FilledForm moved(Map<String, List<String>> sent, ProtocolForm to) {
    Map<String, List<String>> kept = to.initial();
    sent.forEach(
        (name, values) -> {
          if (!OF_ONE_LAYOUT.matcher(name).matches()) {
            kept.put(name, values);
          }
        });
    return to.filled(kept);
  }

  /** Guesses the columns if none is named, and makes its proposals once nothing is in doubt. */
  FilledForm guessed(FilledForm given) {
    FilledForm named = given;
    if (given.sent().entrySet().stream()
        .noneMatch(
            answer ->
                answer.getKey().startsWith("data.columns.")
                    && !String.join("", answer.getValue()).isBlank())) {
      named =
          given.with(
              survey(given)
                  .fromHeader(first, table -> ColumnGuess.of(given.form(), table).answers())
                  .orElse(Map.of()));
    }
    FilledForm seen = named.lookingAt(first, progress);
    if (!seen.hasQuestions()) {
      seen = seen.asking(doubts(seen));
    }
    return seen.hasQuestions() || given.outline().isSettled()
        ? seen
        : seen.with(Proposals.of(seen.form(), seen.answers(), seen.outline()));
  }

  /** Finds what a run would ask about the file, with stand-ins for the choices not yet made. */
  private List<Question> doubts(FilledForm seen) {
    Map<String, String> standIns =
        new HashMap<>(Proposals.of(seen.form(), seen.answers(), seen.outline()));
    IsoWeek start =
        Stream.of(
                seen.answers().text("kcor.enrollment"),
                standIns.getOrDefault("kcor.enrollment", ""))
            .flatMap(week -> IsoWeek.parseLabelOrDate(week).stream())
            .findFirst()
            .orElse(IsoWeek.of(2021, 24));
    Map.of(
            "title",
            "Any",
            "kcor.enrollment",
            start.toString(),
            "kcor.quietWindow.from",
            start.plus(8).toString(),
            "kcor.quietWindow.to",
            start.plus(12).toString(),
            "kcor.horizon",
            start.plus(12).toString(),
            "kcor.estimand",
            "ratio",
            "kcor.comparisons[1].numerator",
            "1",
            "kcor.comparisons[1].denominator",
            "0")
        .forEach(
            (name, value) -> {
              if (seen.answers().all(name).isEmpty()) {
                standIns.putIfAbsent(name, value);
              }
            });
    FilledForm trial = seen.with(standIns);
    return trial
        .protocol()
        .map(protocol -> TrialReading.of(seen.form(), protocol, files, progress).questions())
        .orElseGet(() -> missingAnswers(trial));
  }

  /** What the protocol's reader wants to know about the data, such as the year of the ages. */
  private static List<Question> missingAnswers(FilledForm trial) {
    return trial.view("").faulty().stream()
        .filter(input -> input.field().name().matches("data\\.[\\w.]+"))
        .map(
            input ->
                new Question(
                    "This could not be guessed from the file.",
                    input.value().isEmpty() ? "" : input.fault(),
                    List.of(input.field().name())))
        .toList();
  }

  private static DataSurvey survey(FilledForm filled) {
    return new DataSurvey(filled.form(), filled.answers());
  }
}
