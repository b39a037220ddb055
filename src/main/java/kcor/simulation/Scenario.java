package kcor.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import kcor.model.InputException;
import kcor.model.Problem;

/** A named way to simulate two groups, and the analysis that it is judged under. */
public final class Scenario {
  /** What a scenario tests. */
  public enum Family {
    NO_EFFECT,
    INJECTED_EFFECT,
    EFFECT_SHAPE,
    BROKEN_ASSUMPTION,
    EXAMPLE
  }

  private final String name;
  private final String title;
  private final Family family;
  private final String description;
  private final Selection selection;
  private final Episode.Shape effectShape;
  private final Parameters parameters;

  Scenario(
      String name,
      String title,
      Family family,
      String description,
      Selection selection,
      Episode.Shape effectShape,
      Parameters parameters) {
    this.name = name;
    this.title = title;
    this.family = family;
    this.description = description;
    this.selection = selection;
    this.effectShape = effectShape;
    this.parameters = parameters;
  }

  public String name() {
    return name;
  }

  /** A plain name for readers, short enough to label a row. */
  public String title() {
    return title;
  }

  public Family family() {
    return family;
  }

  /** The scenario in words, as it is before any parameter is changed. */
  public String description() {
    return description;
  }

  public Parameters parameters() {
    return parameters;
  }

  public boolean hasGammaFrailty() {
    return selection == Selection.GAMMA;
  }

  /** Whether the exposure changes the numerator's hazard. */
  public boolean hasEffect() {
    return parameters.hasEffect();
  }

  /** Whether the groups' baseline hazards differ over time for a reason other than an effect. */
  public boolean isConfounded() {
    return parameters.number(Parameter.HEALTHY_VACCINEE) != 0
        || parameters.number(Parameter.WAVE_NUMERATOR)
            != parameters.number(Parameter.WAVE_DENOMINATOR);
  }

  /** Whether the true ratio of hazards changes by over 1% within the quiet window. */
  public boolean differsInWindow() {
    SimulatedStudy study = study();
    TrueCurve truth = study.truths().get(0);
    DoubleSummaryStatistics weekly =
        Arrays.stream(study.fittedWeeks())
            .mapToDouble(week -> truth.periodRatio(new int[] {week}))
            .summaryStatistics();
    return weekly.getMax() > 1.01 * weekly.getMin();
  }

  /**
   * This scenario with some parameters changed.
   *
   * @throws InputException for a value out of range, in conflict with another, or without effect
   */
  public Scenario with(Parameters changes) {
    List<Problem> problems = new ArrayList<>();
    Parameters changed = parameters;
    for (Map.Entry<Parameter, List<Double>> change : changes.set().entrySet()) {
      Parameter parameter = change.getKey();
      if (parameter.allows(change.getValue())) {
        changed = changed.with(parameter, change.getValue());
      } else {
        String cure = "Give " + parameter.allowed() + ".";
        problems.add(new Problem("", parameter.flag(), "The value is not allowed.", cure));
      }
    }
    if (problems.isEmpty()) {
      for (Parameter parameter : changes.set().keySet()) {
        addIfIdle(problems, parameter, changed);
      }
    }
    if (problems.isEmpty()) {
      problems.addAll(changed.contradictions());
      addIfDeathIsCertain(problems, changed);
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new Scenario(name, title, family, description, selection, effectShape, changed);
  }

  private void addIfDeathIsCertain(List<Problem> problems, Parameters all) {
    double highest = Collections.max(all.list(Parameter.MIXTURE_VALUES)) * all.number(Parameter.K);
    if (selection == Selection.MIXTURE && highest >= 1) {
      String cause = "The frailest group's weekly probability of death would be 1 or more.";
      problems.add(new Problem("", Parameter.K.flag(), cause, "Lower it, or --mixture-values."));
    }
  }

  private void addIfIdle(List<Problem> problems, Parameter parameter, Parameters all) {
    String needs =
        switch (parameter) {
          case EFFECT_FROM, EFFECT_TO -> all.hasEffect() ? "" : "give --effect too";
          case WAVE_FROM, WAVE_TO -> all.hasWave() ? "" : "give a wave's peak factor too";
          case HALF_LIFE ->
              all.number(Parameter.HEALTHY_VACCINEE) > 0 ? "" : "give --healthy-vaccinee too";
          case BAND_FACTOR -> all.whole(Parameter.BANDS) > 1 ? "" : "raise --bands";
          default -> selection.uses(parameter) ? "" : "choose a scenario with that kind of frailty";
        };
    if (!needs.isEmpty()) {
      String cause = "It would change nothing in " + name + ".";
      problems.add(new Problem("", parameter.flag(), cause, "Leave it out, or " + needs + "."));
    }
  }

  public SimulatedStudy study() {
    return new SimulatedStudy(parameters, selection, effectShape);
  }
}
