package kcor.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kcor.model.Problem;

/** A value for every {@link Parameter}: the usual one, unless it has been set. */
public final class Parameters {
  public static final Parameters USUAL = new Parameters(new EnumMap<>(Parameter.class));

  private final Map<Parameter, List<Double>> set;

  private Parameters(Map<Parameter, List<Double>> set) {
    this.set = Collections.unmodifiableMap(set);
  }

  public Parameters with(Parameter parameter, double value) {
    return with(parameter, List.of(value));
  }

  public Parameters with(Parameter parameter, List<Double> values) {
    Map<Parameter, List<Double>> changed = new EnumMap<>(Parameter.class);
    changed.putAll(set);
    changed.put(parameter, List.copyOf(values));
    return new Parameters(changed);
  }

  /** Those that have been set, in the order of {@link Parameter}. */
  public Map<Parameter, List<Double>> set() {
    return set;
  }

  public List<Double> list(Parameter parameter) {
    return set.getOrDefault(parameter, parameter.usual());
  }

  public double number(Parameter parameter) {
    return list(parameter).get(0);
  }

  public int whole(Parameter parameter) {
    return (int) number(parameter);
  }

  /** Those that have been set, as a command line gives them. */
  public String flags() {
    return set.entrySet().stream()
        .map(entry -> entry.getKey().flag() + " " + Parameter.text(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  boolean hasEffect() {
    return number(Parameter.EFFECT) != 1;
  }

  boolean hasWave() {
    return number(Parameter.WAVE_NUMERATOR) != 1 || number(Parameter.WAVE_DENOMINATOR) != 1;
  }

  /** Where values that are each allowed contradict one another. */
  List<Problem> contradictions() {
    List<Problem> problems = new ArrayList<>();
    int lastWeek = whole(Parameter.WEEKS) - 1;
    int anchorWeek = whole(Parameter.SKIP_WEEKS) + whole(Parameter.ANCHOR_WEEKS) - 1;
    requireWeek(problems, Parameter.HORIZON, anchorWeek + 1, "the week after the anchor", lastWeek);
    int secondWeek = whole(Parameter.WINDOW_FROM) + 1;
    int earliestEnd = Math.max(secondWeek, whole(Parameter.SKIP_WEEKS));
    requireWeek(
        problems, Parameter.WINDOW_TO, earliestEnd, "after --window-from and the skip", lastWeek);
    if (hasEffect()) {
      int first = whole(Parameter.EFFECT_FROM);
      requireWeek(problems, Parameter.EFFECT_TO, first, "--effect-from", lastWeek);
    }
    if (hasWave()) {
      requireWeek(problems, Parameter.WAVE_TO, whole(Parameter.WAVE_FROM), "--wave-from", lastWeek);
    }
    int values = list(Parameter.MIXTURE_VALUES).size();
    for (Parameter weights : List.of(Parameter.MIXTURE_NUMERATOR, Parameter.MIXTURE_DENOMINATOR)) {
      if (list(weights).size() != values || list(weights).stream().allMatch(each -> each == 0)) {
        String cure = "Give " + values + " weights, at least one of them above 0.";
        problems.add(new Problem("", weights.flag(), "The weights do not fit the values.", cure));
      }
    }
    return problems;
  }

  private void requireWeek(
      List<Problem> problems, Parameter parameter, int first, String firstIs, int last) {
    int week = whole(parameter);
    if (week < first) {
      String cure = "Give at least " + first + " (" + firstIs + ").";
      problems.add(new Problem("", parameter.flag(), "Week " + week + " is too early.", cure));
    } else if (week > last) {
      String cause = "Week " + week + " is past the last week of follow-up, " + last + ".";
      problems.add(new Problem("", parameter.flag(), cause, "Lower it, or raise --weeks."));
    }
  }
}
