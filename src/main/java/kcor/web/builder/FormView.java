package kcor.web.builder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.model.Internal;
import kcor.model.Keys;
import kcor.web.builder.Field.Offer;

/** A filled form as its template needs it. */
public final class FormView {
  private final ProtocolForm form;
  private final Answers answers;
  private final DataOutline outline;
  private final Offers offers;
  private final Map<String, String> faults;
  private final List<KeptSetting> kept;
  private final List<String> obstacles;
  private final String growing;

  record StepView(
      String title, String introduction, boolean optional, boolean open, List<GroupView> groups) {}

  record GroupView(Group group, List<List<Input>> rows, boolean canGrow) {
    /** The glossary's entry for the group as a whole; empty for none. */
    public String topic() {
      return rows.get(0).get(0).topic();
    }

    /** What the data file holds for its first field; said once for a named group. */
    public String reminder() {
      return rows.get(0).get(0).reminder();
    }
  }

  /** A question on the data file, with the fields that have moved up to answer it. */
  record QuestionView(String doubt, String advice, List<GroupView> groups) {}

  /**
   * A field with its answer.
   *
   * @param fullLabel names the field away from its group, as in "Comparison 2, Reference group"
   * @param reminder what the data file holds for it, or empty
   * @param misfit why the answer does not suit that file, or empty
   */
  record Input(
      Field field,
      String fullLabel,
      List<String> values,
      String fault,
      String reminder,
      String misfit,
      boolean focused) {
    public String id() {
      return field.id();
    }

    /** A one-line box would drop the line ends of a reopened text. */
    public String kind() {
      return value().contains("\n") ? "lines" : Keys.of(field.kind());
    }

    public String topic() {
      return HelpTopics.of(field);
    }

    public String value() {
      return values.stream().findFirst().orElse("");
    }

    public String help() {
      return field.fullHelp();
    }

    public String describedBy() {
      return ((help().isEmpty() ? "" : id() + "-help ")
              + (reminder.isEmpty() ? "" : id() + "-reminder ")
              + (fault.isEmpty() ? "" : id() + "-fault"))
          .strip();
    }

    public String offer() {
      return field.offer() == Offer.NOTHING ? "" : listId(field.offer());
    }
  }

  FormView(FilledForm filled, Map<String, String> faults, List<String> obstacles, String growing) {
    this.form = filled.form();
    this.answers = filled.answers();
    this.outline = filled.outline();
    this.kept = filled.kept();
    this.obstacles = obstacles;
    this.offers = new Offers(form, answers, outline);
    this.faults = faults;
    this.growing = growing;
  }

  public ProtocolForm form() {
    return form;
  }

  public List<StepView> steps() {
    Set<String> asked = new HashSet<>();
    outline.questions().forEach(question -> asked.addAll(question.fields()));
    return form.steps().stream()
        .map(step -> view(step, only(step.groups(), name -> !asked.contains(name))))
        .toList();
  }

  @Internal
  public List<QuestionView> questions() {
    Set<String> placed = new HashSet<>();
    List<QuestionView> views = new ArrayList<>();
    for (Question question : outline.questions()) {
      List<Group> groups =
          only(form.groups(), name -> question.fields().contains(name) && placed.add(name));
      views.add(
          new QuestionView(
              question.doubt(),
              question.advice(),
              groups.stream()
                  .map(group -> group.repeats() ? group : new Group("", "", "", group.fields()))
                  .map(this::view)
                  .toList()));
    }
    return views;
  }

  /** The groups with only the fields, or lists, whose names pass a test. */
  private static List<Group> only(List<Group> groups, Predicate<String> test) {
    return groups.stream()
        .filter(group -> !group.repeats() || test.test(group.list()))
        .map(
            group ->
                group.repeats()
                    ? group
                    : new Group(
                        group.legend(),
                        group.help(),
                        "",
                        group.fields().stream().filter(field -> test.test(field.name())).toList()))
        .filter(group -> !group.fields().isEmpty())
        .toList();
  }

  /** Every field, in the order of the steps. */
  public List<Input> inputs() {
    return inputs(form.groups().stream().map(this::view).toList());
  }

  @Internal
  public List<KeptSetting> kept() {
    return kept;
  }

  /** Why the kept settings make no valid protocol with the answers; empty if they do. */
  @Internal
  public String keptFault() {
    return faults.getOrDefault(KeptSetting.FIELD, "");
  }

  /** The groups or arms that the data file holds. */
  @Internal
  public List<String> groups() {
    return offers.values(Offer.GROUPS);
  }

  /** Why a run on the data file would be refused, in the form's own words where it has some. */
  @Internal
  public List<String> warnings() {
    List<Input> misfits = misfits();
    Stream<String> doubts =
        outline.questions().stream().map(question -> question.doubt() + " " + question.advice());
    return misfits.isEmpty()
        ? Stream.concat(doubts, obstacles.stream()).toList()
        : misfits.stream().map(input -> input.fullLabel() + ": " + input.misfit()).toList();
  }

  public List<Input> faulty() {
    return inputs().stream().filter(input -> !input.fault().isEmpty()).toList();
  }

  /** The answers that do not suit the data file that the form was shown. */
  public List<Input> misfits() {
    return inputs().stream().filter(input -> !input.misfit().isEmpty()).toList();
  }

  /** A fault that belongs to no one field; empty if there is none. */
  public String generalFault() {
    return faults.getOrDefault("", "");
  }

  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  public DataOutline outline() {
    return outline;
  }

  public String carriedOutline() {
    return outline.json();
  }

  /** The suggestions for fields, by the id of their list. */
  public Map<String, List<String>> offers() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (Offer offer : Offer.values()) {
      lists.put(listId(offer), offers.values(offer));
    }
    return lists;
  }

  private static String listId(Offer offer) {
    return "offer-" + Keys.of(offer);
  }

  private StepView view(Step step, List<Group> shown) {
    List<GroupView> groups = shown.stream().map(this::view).toList();
    boolean open =
        inputs(groups).stream()
            .anyMatch(
                input ->
                    input.focused()
                        || !input.fault().isEmpty()
                        || !input.values().equals(input.field().initial()));
    return new StepView(step.title(), step.introduction(), step.optional(), open, groups);
  }

  private GroupView view(Group group) {
    if (!group.repeats()) {
      return new GroupView(group, List.of(row(group.fields(), group.legend(), false)), false);
    }
    boolean grows = group.list().equals(growing);
    int shown = Math.min(Math.max(answers.rows(group), 1) + (grows ? 1 : 0), Answers.MOST_ROWS);
    List<List<Input>> rows =
        IntStream.rangeClosed(1, shown)
            .mapToObj(row -> row(group.row(row), group.legend() + " " + row, grows && row == shown))
            .toList();
    return new GroupView(group, rows, shown < Answers.MOST_ROWS);
  }

  private List<Input> row(List<Field> fields, String legend, boolean focused) {
    List<Input> row = new ArrayList<>();
    for (Field field : fields) {
      String label =
          legend.isEmpty() || legend.equals(field.label())
              ? field.label()
              : legend + ", " + field.label();
      row.add(
          new Input(
              field,
              label,
              answers.all(field.name()),
              faults.getOrDefault(field.name(), ""),
              offers.reminder(field.offer()),
              offers.misfit(field).orElse(""),
              focused && row.isEmpty()));
    }
    return row;
  }

  private static List<Input> inputs(List<GroupView> groups) {
    return groups.stream().flatMap(group -> group.rows().stream()).flatMap(List::stream).toList();
  }
}
