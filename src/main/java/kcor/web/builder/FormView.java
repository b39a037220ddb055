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
  private final Map<String, String> faults;
  private final String growing;

  record StepView(
      String title, String introduction, boolean optional, boolean open, List<GroupView> groups) {}

  record GroupView(Group group, List<List<Input>> rows, boolean canGrow) {}

  /**
   * A field with its answer.
   *
   * @param fullLabel names the field away from its group, as in "Comparison 2, Reference group"
   */
  record Input(Field field, String fullLabel, List<String> values, String fault, boolean focused) {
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
      return ((help().isEmpty() ? "" : id() + "-help ") + (fault.isEmpty() ? "" : id() + "-fault"))
          .strip();
    }

    public String offer() {
      return field.offer() == Offer.NOTHING ? "" : "offer-" + Keys.of(field.offer());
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
    Map<String, List<String>> offers = new LinkedHashMap<>();
    offers.put("offer-columns", outline.columns());
    offers.put("offer-sheets", outline.sheets());
    offers.put("offer-events", outline.labelsOf(answers.text("data.columns.event")));
    String groups =
        answers.text(form == ProtocolForm.SURVIVAL ? "data.columns.arm" : "data.columns.group");
    offers.put("offer-groups", outline.labelsOf(groups.isEmpty() ? Extent.DOSES : groups));
    return offers;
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
              focused && row.isEmpty()));
    }
    return row;
  }

  private static List<Input> inputs(List<GroupView> groups) {
    return groups.stream().flatMap(group -> group.rows().stream()).flatMap(List::stream).toList();
  }
}
