package kcor.web.builder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kcor.model.Keys;
import kcor.web.builder.Field.Offer;

/** A filled form as its template needs it. */
public final class FormView {
  private final ProtocolForm form;
  private final Answers answers;
  private final DataOutline outline;
  private final Offers offers;
  private final Map<String, String> faults;
  private final String growing;

  record StepView(
      String title, String introduction, boolean optional, boolean open, List<GroupView> groups) {}

  record GroupView(Group group, List<List<Input>> rows, boolean canGrow) {}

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

    public String kind() {
      return Keys.of(field.kind());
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

  FormView(
      ProtocolForm form,
      Answers answers,
      DataOutline outline,
      Map<String, String> faults,
      String growing) {
    this.form = form;
    this.answers = answers;
    this.outline = outline;
    this.offers = new Offers(form, answers, outline);
    this.faults = faults;
    this.growing = growing;
  }

  public ProtocolForm form() {
    return form;
  }

  public List<StepView> steps() {
    return form.steps().stream().map(this::view).toList();
  }

  /** Every field, in the order of the page. */
  public List<Input> inputs() {
    return steps().stream().flatMap(step -> inputs(step.groups()).stream()).toList();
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

  private StepView view(Step step) {
    List<GroupView> groups = step.groups().stream().map(this::view).toList();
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
