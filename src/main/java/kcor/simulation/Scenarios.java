package kcor.simulation;

import static kcor.simulation.Parameters.USUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.model.Keys;
import kcor.simulation.Episode.Shape;
import kcor.simulation.Scenario.Family;

/**
 * Every scenario: those of the KCOR paper (section 3) and its supplement (appendix B), and ways in
 * which the method's assumptions fail. Their values are part of the validation's claim. Add a
 * scenario to learn something new; do not adjust one because of how it comes out.
 */
public final class Scenarios {
  private static final double HARM = 1.2;
  private static final double BENEFIT = 0.8;
  private static final List<Scenario> ALL = catalogue();

  private Scenarios() {}

  public static List<Scenario> all() {
    return ALL;
  }

  public static Optional<Scenario> named(String name) {
    return ALL.stream().filter(scenario -> scenario.name().equals(name)).findFirst();
  }

  private static List<Scenario> catalogue() {
    List<Scenario> all = new ArrayList<>(withoutEffect());
    all.addAll(withInjectedEffect());
    for (Shape shape : Shape.values()) {
      for (double peak : new double[] {HARM, BENEFIT}) {
        all.add(shaped(shape, peak, "apart", 10, 25, "before"));
        all.add(shaped(shape, peak, "overlap", 40, 80, "reaching into"));
      }
    }
    all.addAll(withWaves());
    all.addAll(withOtherBreaks());
    all.addAll(examples());
    return List.copyOf(all);
  }

  private static List<Scenario> examples() {
    Parameters threeBands = USUAL.with(Parameter.K, 0.004).with(Parameter.BANDS, 3);
    return List.of(
        gamma(
            "example",
            "example scenario",
            Family.EXAMPLE,
            "No effect, in three birth bands whose groups differ in frailty",
            threeBands),
        gamma(
            "fading-example",
            "an early advantage that fades",
            Family.EXAMPLE,
            "No effect, in three birth bands; the exposed start healthier, and that advantage halves"
                + " every 26 weeks",
            threeBands.with(Parameter.HEALTHY_VACCINEE, 0.4).with(Parameter.HALF_LIFE, 26)));
  }

  private static List<Scenario> withoutEffect() {
    return List.of(
        gamma(
            "gamma-null",
            "Frailty alone",
            Family.NO_EFFECT,
            "No effect; gamma frailty, as KCOR assumes",
            USUAL),
        gamma(
            "early-window",
            "Early quiet window",
            Family.NO_EFFECT,
            "No effect; the quiet window comes early and the horizon late",
            USUAL
                .with(Parameter.THETA_NUMERATOR, 2)
                .with(Parameter.THETA_DENOMINATOR, 0)
                .with(Parameter.WINDOW_FROM, 2)
                .with(Parameter.WINDOW_TO, 30)
                .with(Parameter.HORIZON, 148)),
        new Scenario(
            "mixture",
            "Five frailty groups",
            Family.NO_EFFECT,
            "No effect; five frailty groups, mixed in different shares",
            Selection.MIXTURE,
            Shape.STEP,
            USUAL.with(Parameter.K, 0.01).with(Parameter.WEEKS, 250)),
        tails("tail-null", "Extremes against middle", Family.NO_EFFECT, "No effect", USUAL));
  }

  private static List<Scenario> withInjectedEffect() {
    Parameters harm = USUAL.with(Parameter.EFFECT, HARM);
    Parameters benefit = USUAL.with(Parameter.EFFECT, BENEFIT);
    String harmText = "Hazard × 1.2 in weeks 20 to 80";
    String benefitText = "Hazard × 0.8 in weeks 20 to 80";
    return List.of(
        gamma("harm", "Harm into the window", Family.INJECTED_EFFECT, harmText, harm),
        gamma("benefit", "Benefit into the window", Family.INJECTED_EFFECT, benefitText, benefit),
        tails("tail-harm", "Harm, among extremes", Family.INJECTED_EFFECT, harmText, harm),
        tails(
            "tail-benefit",
            "Benefit, among extremes",
            Family.INJECTED_EFFECT,
            benefitText,
            benefit),
        gamma(
            "leak",
            "Early harm, read late",
            Family.INJECTED_EFFECT,
            "Hazard × 1.2 in weeks 10 to 40, before the quiet window; read at week 148",
            effect(HARM, 10, 40).with(Parameter.HORIZON, 148)),
        gamma(
            "lasting-harm",
            "Lasting harm",
            Family.INJECTED_EFFECT,
            "Hazard × 1.2 from week 10 to the end",
            effect(HARM, 10, 149)),
        gamma(
            "anchor-benefit",
            "Benefit in the anchor weeks",
            Family.INJECTED_EFFECT,
            "Hazard × 0.7 in weeks 0 to 12, which hold the anchor weeks",
            effect(0.7, 0, 12)));
  }

  private static Scenario shaped(
      Shape shape, double peak, String place, int from, int to, String relation) {
    String direction = peak > 1 ? "harm" : "benefit";
    String name = Keys.of(shape) + "-" + direction + "-" + place;
    String title =
        place.equals("apart")
            ? "Early " + Keys.of(shape) + " of " + direction
            : "Late " + Keys.of(shape) + " of " + direction;
    String description =
        ("A " + Keys.of(shape) + " to hazard × " + peak + " in weeks " + from + " to " + to)
            + (", " + relation + " the quiet window");
    return new Scenario(
        name,
        title,
        Family.EFFECT_SHAPE,
        description,
        Selection.GAMMA,
        shape,
        effect(peak, from, to));
  }

  private static List<Scenario> withWaves() {
    return List.of(
        broken(
            "wave-in-window",
            "Shared wave in the window",
            "a wave doubles both hazards at its peak, inside the quiet window",
            wave(2, 2)),
        broken(
            "mild-wave-in-window",
            "Mild shared wave in the window",
            "a wave raises both hazards by 30% at its peak, inside the quiet window",
            wave(1.3, 1.3)),
        broken(
            "wave-before-window",
            "Early shared wave",
            "a wave doubles both hazards at its peak, before the quiet window",
            earlyWave(2, 2)),
        broken(
            "unequal-wave",
            "Early unequal wave",
            "a wave before the quiet window hits the denominator harder",
            earlyWave(1.5, 3)),
        broken(
            "mild-unequal-wave",
            "Early, mildly unequal wave",
            "a wave before the quiet window hits the denominator a little harder",
            earlyWave(1.5, 2)));
  }

  private static List<Scenario> withOtherBreaks() {
    Parameters ageing = USUAL.with(Parameter.AGEING, 0.085);
    return List.of(
        broken("ageing", "Ageing", "both hazards rise with age", ageing),
        broken(
            "seasonality",
            "Seasons",
            "both hazards follow the seasons",
            USUAL.with(Parameter.SEASONALITY, 0.15)),
        broken(
            "ageing-seasonality",
            "Ageing and seasons",
            "both hazards rise with age and follow the seasons",
            ageing.with(Parameter.SEASONALITY, 0.15)),
        broken(
            "ageing-seasonality-wave",
            "Ageing, seasons and unequal wave",
            "both hazards rise with age and follow the seasons, and a wave before the quiet window hits the denominator harder",
            earlyWave(1.5, 3).with(Parameter.AGEING, 0.085).with(Parameter.SEASONALITY, 0.15)),
        broken(
            "healthy-vaccinee",
            "Quickly fading advantage",
            "the numerator starts at half the hazard, and the advantage halves every 8 weeks",
            USUAL.with(Parameter.HEALTHY_VACCINEE, 0.5)),
        broken(
            "fading-advantage",
            "Slowly fading advantage",
            "the numerator starts at half the hazard, and the advantage halves every 26 weeks",
            USUAL.with(Parameter.HEALTHY_VACCINEE, 0.5).with(Parameter.HALF_LIFE, 26)),
        broken(
            "sparse", "Small cohorts", "2,000 people a cohort", USUAL.with(Parameter.SIZE, 2000)),
        broken(
            "very-sparse",
            "Very small cohorts",
            "1,000 people a cohort",
            USUAL.with(Parameter.SIZE, 1000)));
  }

  private static Parameters effect(double peak, int from, int to) {
    return USUAL
        .with(Parameter.EFFECT, peak)
        .with(Parameter.EFFECT_FROM, from)
        .with(Parameter.EFFECT_TO, to);
  }

  private static Parameters wave(double numerator, double denominator) {
    return USUAL
        .with(Parameter.WAVE_NUMERATOR, numerator)
        .with(Parameter.WAVE_DENOMINATOR, denominator);
  }

  private static Parameters earlyWave(double numerator, double denominator) {
    return wave(numerator, denominator).with(Parameter.WAVE_FROM, 20).with(Parameter.WAVE_TO, 35);
  }

  private static Scenario gamma(
      String name, String title, Family family, String text, Parameters parameters) {
    return new Scenario(name, title, family, text, Selection.GAMMA, Shape.STEP, parameters);
  }

  private static Scenario broken(String name, String title, String text, Parameters parameters) {
    return gamma(name, title, Family.BROKEN_ASSUMPTION, "No effect; " + text, parameters);
  }

  private static Scenario tails(
      String name, String title, Family family, String text, Parameters parameters) {
    String description = text + "; the tails of a log-normal frailty against its middle";
    return new Scenario(name, title, family, description, Selection.TAILS, Shape.STEP, parameters);
  }
}
