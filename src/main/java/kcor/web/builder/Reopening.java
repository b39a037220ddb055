package kcor.web.builder;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.TimeWeight;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import kcor.web.builder.Field.Kind;
import kcor.web.builder.Field.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns a protocol back into answers. Each value that a field can hold exactly is taken out of the
 * protocol's tree, and whatever is left is kept as it stands.
 */
final class Reopening {
  private static final Pattern SIMPLE_CUTOFF =
      Pattern.compile("mb\\((.+)\\)|step\\(([^,]+),0,1\\)");

  private final ProtocolForm form;
  private final ObjectNode rest;
  private final Map<String, List<String>> sent = new HashMap<>();

  private Reopening(ProtocolForm form, Protocol protocol) {
    this.form = form;
    this.rest = (ObjectNode) protocol.written().deepCopy();
  }

  static FilledForm of(Protocol protocol) {
    Reopening reopening = new Reopening(formOf(protocol), protocol);
    reopening.takeAll(protocol);
    return reopening.form.filled(reopening.sent);
  }

  private static ProtocolForm formOf(Protocol protocol) {
    return Keys.parse(ProtocolForm.class, protocol.written().at("/data/layout").asString(""))
        .orElse(protocol.kcor() == null ? ProtocolForm.FRAILTY : ProtocolForm.PLAN);
  }

  private void takeAll(Protocol protocol) {
    drop("format");
    drop("data.layout");
    takeWindows();
    takeEntries(
        "data.labels", CommonSteps.LABELS, "value", name -> rest.objectNode().set("name", name));
    takeEntries(
        "data.columns.groups",
        ColumnSteps.GROUP_COLUMNS,
        "group",
        columns -> (ObjectNode) columns.deepCopy());
    tickFor(
        "gates.enforce", CommonSteps.EXPLORATORY.name(), value -> value.equals(BooleanNode.FALSE));
    tickFor(
        "data.missing",
        FileFormatStep.NOTHING_MISSING.name(),
        value -> value.isArray() && value.isEmpty());
    tickFor(KcorSteps.SIMULATION, KcorSteps.SIMULATE, value -> value.isObject() && value.isEmpty());
    if (at(KcorSteps.SIMULATION).isObject()) {
      answer(KcorSteps.SIMULATE, Field.YES);
    }
    takeWeights(protocol.weightedCox());
    takeFamilies();
    form.fields().stream().filter(Field::isKey).forEach(this::take);
    for (Group group : form.groups()) {
      if (group.repeats()
          && !group.list().startsWith("_")
          && at(group.list()).isArray()
          && answerRows(group, at(group.list()).valueStream().toList())) {
        drop(group.list());
      }
    }
    sent.put(
        KeptSetting.FIELD,
        KeptSetting.in(rest, List.of()).stream().map(KeptSetting::carried).toList());
  }

  private void take(Field field) {
    JsonNode value = at(field.name());
    JsonNode standard = field.schemaDefault();
    if (value.isMissingNode()) {
      // A field that cannot be left empty shows the default that the protocol relied on.
      if (standard.isString() && (field.required() || field.kind() == Kind.ONE_OF)) {
        answer(field.name(), standard.asString());
      }
    } else if (value.equals(standard) && isLeftOutForDefault(field)) {
      drop(field.name());
    } else {
      typed(field, value)
          .ifPresent(
              text -> {
                answer(field.name(), text);
                drop(field.name());
              });
    }
  }

  private static boolean isLeftOutForDefault(Field field) {
    String standard = field.schemaDefault().asString("");
    return !field.options().isEmpty()
        && field.options().stream().noneMatch(option -> option.value().equals(standard));
  }

  /** What one would type to get this value; empty if the field cannot hold it. */
  private static Optional<String> typed(Field field, JsonNode value) {
    List<JsonNode> values = value.isArray() ? value.valueStream().toList() : List.of(value);
    if (values.isEmpty()
        || !values.stream().allMatch(each -> each.isValueNode() && !each.isNull())) {
      return Optional.empty();
    }
    List<String> texts =
        values.stream()
            .map(
                each ->
                    each.isNumber()
                        ? each.decimalValue().stripTrailingZeros().toPlainString()
                        : each.asString().strip())
            .toList();
    String text = String.join(field.kind() == Kind.LINES ? "\n" : ", ", texts);
    return switch (field.kind()) {
      case LINES -> Optional.of(text).filter(all -> Answers.lines(all).equals(texts));
      case WORDS, NUMBERS -> Optional.of(text).filter(all -> Answers.words(all).equals(texts));
      case NUMBER -> Optional.of(text).filter(one -> Answers.parse(one).isPresent());
      case ANY_OF -> Optional.of(Field.YES).filter(yes -> value.equals(BooleanNode.TRUE));
      case ONE_OF, MENU ->
          field.options().stream()
              .map(Option::value)
              .filter(text::equals)
              .filter(one -> !one.isEmpty())
              .findFirst();
      case TEXT, PARAGRAPH, WORD ->
          Optional.of(text).filter(one -> !value.isArray() && !one.isEmpty());
    };
  }

  /** Answers with all of the rows, or with none if the form cannot hold one of them. */
  private boolean answerRows(Group group, List<? extends JsonNode> rows) {
    if (rows.isEmpty() || rows.size() > Answers.MOST_ROWS || !hasRows(group)) {
      return false;
    }
    Map<String, List<String>> cells = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (Field field : group.fields()) {
        String name = field.inRow(group.list(), i + 1).name();
        typed(field, rows.get(i).path(field.name()))
            .ifPresent(text -> cells.put(name, List.of(text)));
      }
    }
    if (cells.size() != rows.stream().mapToInt(JsonNode::size).sum()) {
      return false;
    }
    sent.putAll(cells);
    return true;
  }

  private boolean hasRows(Group group) {
    return form.groups().contains(group);
  }

  private boolean hasField(String name) {
    return form.fields().stream().anyMatch(field -> field.name().equals(name));
  }

  /** Takes a section whose keys are the user's own, as rows that start with the key. */
  private void takeEntries(
      String key, Group group, String naming, Function<JsonNode, ObjectNode> cells) {
    List<ObjectNode> rows =
        at(key)
            .propertyStream()
            .map(entry -> cells.apply(entry.getValue()).put(naming, entry.getKey()))
            .toList();
    if (answerRows(group, rows)) {
      drop(key);
    }
  }

  /** The first of several windows stands in the form's main fields. */
  private void takeWindows() {
    if (at(KcorSteps.WINDOW) instanceof ArrayNode list) {
      List<JsonNode> windows = list.valueStream().toList();
      if (windows.size() == 1
          || answerRows(KcorSteps.MORE_WINDOWS, windows.subList(1, windows.size()))) {
        rest.withObject("/kcor").set("quietWindow", windows.get(0));
      }
    }
  }

  private void tickFor(String key, String tick, Predicate<JsonNode> isMeant) {
    if (hasField(tick) && isMeant.test(at(key))) {
      answer(tick, Field.YES);
      drop(key);
    }
  }

  /** The form lists ticks, then cutoffs, then names. A weight out of that order goes by name. */
  private void takeWeights(@Nullable CoxSettings cox) {
    answer(CoxSteps.TIES.name(), cox == null ? "efron" : Keys.of(cox.ties()));
    if (cox == null || !hasField(CoxSteps.WEIGHTS.name())) {
      return;
    }
    List<String> names = cox.weights().stream().map(TimeWeight::name).toList();
    List<String> ticked = leadingChoices(CoxSteps.WEIGHTS, names);
    Deque<String> others = new ArrayDeque<>(names.subList(ticked.size(), names.size()));
    List<Field> cutoffs = List.of(CoxSteps.MAGIRR_BURMAN, CoxSteps.STEP);
    for (int i = 0; i < cutoffs.size() && !others.isEmpty(); i++) {
      Matcher weight = SIMPLE_CUTOFF.matcher(others.getFirst());
      if (weight.matches() && weight.group(i + 1) != null) {
        answer(cutoffs.get(i).name(), weight.group(i + 1));
        others.removeFirst();
      }
    }
    sent.put(CoxSteps.WEIGHTS.name(), ticked);
    answer(CoxSteps.MORE_WEIGHTS.name(), String.join("\n", others));
    List<String> combined = cox.maxCombo().stream().map(TimeWeight::name).toList();
    tickFor(
        "weightedCox.maxCombo",
        CoxSteps.MAX_COMBO.name(),
        given -> !combined.isEmpty() && combined.equals(CoxSteps.combinable(ticked)));
    drop("weightedCox.weights");
    drop("weightedCox.ties");
    if (at("weightedCox").isEmpty()) {
      drop("weightedCox");
    }
  }

  private void takeFamilies() {
    String key = "frailtyAdjustment.families";
    List<String> names =
        at(key).valueStream().map(family -> family.path("family").asString()).toList();
    if (!hasField(FrailtySteps.FAMILIES.name())
        || !leadingChoices(FrailtySteps.FAMILIES, names).equals(names)) {
      return;
    }
    sent.put(FrailtySteps.FAMILIES.name(), names.isEmpty() ? List.of("gamma") : names);
    for (JsonNode family : at(key)) {
      Field parameter = FrailtySteps.PARAMETERS.get(family.path("family").asString());
      if (parameter != null) {
        typed(parameter, family.path(parameter.name().substring(1)))
            .ifPresent(text -> answer(parameter.name(), text));
      }
    }
    drop(key);
  }

  /** The first of these values, as far as they are choices of the field and in its order. */
  private static List<String> leadingChoices(Field field, List<String> values) {
    int count = 0;
    for (Option option : field.options()) {
      if (count < values.size() && option.value().equals(values.get(count))) {
        count++;
      }
    }
    return values.subList(0, count);
  }

  private void answer(String name, String text) {
    sent.put(name, List.of(text));
  }

  private JsonNode at(String key) {
    return rest.at("/" + key.replace('.', '/'));
  }

  /** Removes a key, and each section that its going leaves empty. */
  private void drop(String key) {
    int dot = key.lastIndexOf('.');
    JsonNode parent = dot < 0 ? rest : at(key.substring(0, dot));
    if (parent instanceof ObjectNode section
        && section.remove(key.substring(dot + 1)) != null
        && section.isEmpty()
        && dot > 0) {
      drop(key.substring(0, dot));
    }
  }
}
