package kcor.web.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/** A form with its answers, during one request. */
public final class FilledForm {
  private final ProtocolForm form;
  private final Answers answers;
  private final DataOutline outline;
  private Map<String, String> faults = Map.of();

  FilledForm(ProtocolForm form, Answers answers, DataOutline outline) {
    this.form = form;
    this.answers = answers;
    this.outline = outline;
  }

  /** The protocol that the answers describe. If they describe none, the view says why. */
  public Optional<Protocol> protocol() {
    Draft draft = draft();
    faults = draft.faults();
    try {
      Protocol protocol = Protocol.read("protocol.yaml", draft.yaml());
      return faults.isEmpty() ? Optional.of(protocol) : Optional.empty();
    } catch (InputException e) {
      List<String> unreadable = List.copyOf(faults.keySet());
      e.problems().forEach(problem -> place(problem, draft, unreadable));
      return Optional.empty();
    }
  }

  /** Puts a problem at its field, unless it only follows from an answer that is already marked. */
  private static void place(Problem problem, Draft draft, List<String> unreadable) {
    String key = problem.place().replaceFirst("^line \\d+(, )?", "");
    if (unreadable.isEmpty()
        || (!key.isEmpty()
            && unreadable.stream()
                .noneMatch(name -> name.startsWith(key) || name.startsWith("_")))) {
      draft.fault(draft.fieldOf(key).orElse(""), problem.cause() + " " + problem.cure());
    }
  }

  private Draft draft() {
    Draft draft = new Draft();
    if (form.readsData()) {
      draft.put("data.layout", form.key());
    }
    for (Step step : form.steps()) {
      for (Group group : step.groups()) {
        answers
            .fields(group, step.optional() ? 0 : 1)
            .forEach(field -> draft.write(field, answers));
      }
    }
    CommonSteps.write(answers, draft);
    KcorSteps.write(answers, draft);
    CoxSteps.write(answers, draft);
    FrailtySteps.write(answers, draft);
    return draft;
  }

  /** Takes a data file's columns, groups and dates to offer, and nothing about its outcomes. */
  public FilledForm lookingAt(DataFile file, Progress progress) {
    return new FilledForm(form, answers, new DataSurvey(form, answers).outline(file, progress));
  }

  /**
   * What a page shows.
   *
   * @param growing the key of the list to which a row was just added, or empty
   */
  public FormView view(String growing) {
    return new FormView(form, answers, outline, faults, growing);
  }
}
