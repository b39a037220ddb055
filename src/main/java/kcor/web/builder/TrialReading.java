package kcor.web.builder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.input.StudyInput;
import kcor.input.survival.SurvivalReader;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/**
 * Reads the files as a run would, and throws away what it read. Only the reasons for a refusal come
 * out, so that they can be mended before a plan is frozen.
 *
 * @param questions refusals that an answer in the form can settle
 * @param obstacles the others
 */
record TrialReading(List<Question> questions, List<String> obstacles) {
  static TrialReading of(
      ProtocolForm form, Protocol protocol, List<DataFile> files, Progress progress) {
    try {
      if (form == ProtocolForm.SURVIVAL) {
        SurvivalReader.read(protocol, files, progress);
      } else {
        StudyInput.counts(protocol, files, progress);
      }
      return new TrialReading(List.of(), List.of());
    } catch (InputException e) {
      Map<List<String>, Question> questions = new LinkedHashMap<>();
      Map<String, String> obstaclesByCure = new LinkedHashMap<>();
      for (Problem problem : e.problems()) {
        Question.of(form, problem)
            .ifPresentOrElse(
                question -> questions.putIfAbsent(question.fields(), question),
                () -> obstaclesByCure.putIfAbsent(problem.cure(), worded(problem, protocol)));
      }
      return new TrialReading(
          List.copyOf(questions.values()), List.copyOf(obstaclesByCure.values()));
    }
  }

  /** The cause of a row's refusal may quote its deaths, so it is left for the run to give. */
  private static String worded(Problem problem, Protocol protocol) {
    if (problem.file().equals(protocol.fileName())) {
      return problem.cause() + " " + problem.cure();
    }
    boolean inRow = problem.place().matches("(?s).*\\brows? \\d.*");
    return new Problem(
            problem.file(),
            problem.place(),
            inRow ? "A run would refuse this." : problem.cause(),
            problem.cure())
        .toString();
  }
}
