package kcor.web.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.Protocol;

/** A form with its answers, during one request. */
public final class FilledForm {
  private final ProtocolForm form;
  private final Map<String, List<String>> sent;
  private final Answers answers;
  private final List<KeptSetting> kept;
  private final DataOutline outline;
  private Map<String, String> faults = Map.of();
  private List<String> obstacles = List.of();

  FilledForm(ProtocolForm form, Map<String, List<String>> sent, DataOutline outline) {
    this.form = form;
    this.sent = sent;
    this.answers = Answers.sent(form.groups(), sent);
    this.kept = KeptSetting.carriedIn(sent);
    this.outline = outline;
  }

  /** The form that would write this protocol. Settings that it has no field for are kept. */
  @Internal
  public static FilledForm of(Protocol protocol) {
    return Reopening.of(protocol);
  }

  /** The frailty form, holding a published example. */
  @Internal
  public static FilledForm frailtyExample() {
    return of(Protocol.read("example.yaml", FrailtySteps.EXAMPLE.getBytes(UTF_8)));
  }

  /** Another form's answers, as far as they mean the same in this one. */
  @Internal
  public static FilledForm movedTo(ProtocolForm form, Map<String, List<String>> sent) {
    return FileReading.moved(sent, form);
  }

  @Internal
  public ProtocolForm form() {
    return form;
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
      String field = draft.fieldOf(key).orElse("");
      draft.fault(
          field,
          field.equals(KeptSetting.FIELD)
              ? key
                  + ": "
                  + problem.cause()
                  + " Untick it, or change the answer that it clashes with."
              : problem.cause() + " " + problem.cure());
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
    ColumnSteps.write(answers, draft);
    KcorSteps.write(answers, draft);
    CoxSteps.write(answers, draft, form == ProtocolForm.SURVIVAL);
    FrailtySteps.write(answers, draft);
    kept.forEach(draft::keep);
    return draft;
  }

  /** Takes a data file's columns, groups and dates to offer, and nothing about its outcomes. */
  public FilledForm lookingAt(DataFile file, Progress progress) {
    return new FilledForm(form, sent, new DataSurvey(form, answers).outline(file, progress));
  }

  /**
   * Looks at the files, and fills in what they suggest and nobody has answered.
   *
   * @param anyLayout whether the answers may move to the form for another layout
   */
  @Internal
  public FilledForm guessingFrom(List<DataFile> files, boolean anyLayout, Progress progress) {
    FileReading reading = new FileReading(files, progress);
    return reading.guessed(anyLayout ? reading.inLikelyLayout(this) : this);
  }

  /**
   * Reads the files under this form's protocol. The view then has a run's reasons to refuse them.
   */
  @Internal
  public FilledForm triedOn(Protocol protocol, List<DataFile> files, Progress progress) {
    TrialReading reading = TrialReading.of(form, protocol, files, progress);
    FilledForm tried = asking(reading.questions());
    tried.obstacles = reading.obstacles();
    return tried;
  }

  /** Turns the lines of a failed run's message into questions, where a field can settle them. */
  @Internal
  public FilledForm afterFailure(String error) {
    return asking(error.lines().flatMap(line -> Question.of(form, line).stream()).toList());
  }

  @Internal
  public FilledForm withoutFile() {
    return new FilledForm(form, sent, DataOutline.NONE);
  }

  @Internal
  public FilledForm withoutQuestions() {
    return asking(List.of());
  }

  @Internal
  public boolean hasQuestions() {
    return !outline.questions().isEmpty();
  }

  /** Whether a file's header has been read. */
  @Internal
  public boolean knowsColumns() {
    return !outline.columns().isEmpty();
  }

  FilledForm asking(List<Question> questions) {
    return new FilledForm(form, sent, outline.asking(questions));
  }

  /** With further answers, by the name of their field. */
  FilledForm with(Map<String, String> more) {
    Map<String, List<String>> all = new HashMap<>(sent);
    more.forEach((name, value) -> all.put(name, List.of(value)));
    return new FilledForm(form, all, outline);
  }

  Map<String, List<String>> sent() {
    return sent;
  }

  Answers answers() {
    return answers;
  }

  List<KeptSetting> kept() {
    return kept;
  }

  DataOutline outline() {
    return outline;
  }

  /**
   * What a page shows.
   *
   * @param growing the key of the list to which a row was just added, or empty
   */
  public FormView view(String growing) {
    return new FormView(this, faults, obstacles, growing);
  }
}
