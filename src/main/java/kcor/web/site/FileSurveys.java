package kcor.web.site;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.protocol.Protocol;
import kcor.web.builder.FilledForm;
import kcor.web.http.Turns;

/** Reads files for the builder, a few at a time, since each reading holds up its request. */
final class FileSurveys {
  private final Turns turns =
      new Turns(
          2,
          Duration.ofMinutes(10),
          "Give the builder a part of the file, or fill in the form without it.");
  private final Reruns reruns;

  FileSurveys(Reruns reruns) {
    this.reruns = reruns;
  }

  /**
   * The form with what the files offer. Nothing is guessed for a reopened protocol, in which an
   * empty field is a choice.
   */
  FilledForm read(BuilderState state, List<DataFile> files, boolean anyLayout) {
    FilledForm filled = state.filled();
    return turns.take(
        progress ->
            state.origin() == null
                ? filled.guessingFrom(files, anyLayout, progress)
                : filled.lookingAt(files.get(0), progress));
  }

  /** The form after a trial reading of whatever data the protocol would be run on. */
  FilledForm tried(BuilderState state, Protocol protocol) {
    Function<List<DataFile>, FilledForm> trial =
        files -> turns.take(progress -> state.filled().triedOn(protocol, files, progress));
    RunRecord counts = state.counts();
    if (state.held() != null) {
      return trial.apply(state.held().files());
    }
    return counts == null
        ? state.filled().withoutQuestions()
        : reruns.lend(counts, protocol, trial);
  }
}
