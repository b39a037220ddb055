package kcor.simulation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A number that defines a scenario. Weeks count from enrollment, which is week 0. */
public enum Parameter {
  SIZE("People in each cohort", whole(1, 1e9), 100_000),
  WEEKS("Weeks of follow-up", whole(2, 2000), 150),
  K("Baseline hazard a week, in the oldest band", real(1e-9, 1), 0.002),
  BANDS("Ten-year birth bands", whole(1, 8), 1),
  BAND_FACTOR("Each band's hazard over that of the band before it", real(0.01, 1), 0.5),
  THETA_NUMERATOR("Gamma frailty variance of the numerator", real(0, 100), 1),
  THETA_DENOMINATOR("Gamma frailty variance of the denominator", real(0, 100), 0.5),
  MIXTURE_VALUES(
      "The mixture's weekly probabilities of death, over k", list(0.001, 1000), 1, 2, 4, 6, 10),
  MIXTURE_NUMERATOR("Their weights in the numerator", list(0, 1000), 0.3, 0.2, 0.2, 0.2, 0.1),
  MIXTURE_DENOMINATOR("Their weights in the denominator", list(0, 1000), 0.2, 0.2, 0.2, 0.2, 0.2),
  LOG_NORMAL_VARIANCE("Variance of the log-normal frailty that is sampled", real(0, 10), 0.5),
  TAIL_SHARE("Share of it in each tail that the numerator comes from", real(0.001, 0.5), 0.15),
  MIDDLE_SHARE("Share of it in the middle that the denominator comes from", real(0.001, 1), 0.5),
  EFFECT("Peak factor of the effect on the numerator's hazard", real(0.01, 100), 1),
  EFFECT_FROM("First week of the effect", whole(0, 2000), 20),
  EFFECT_TO("Last week of the effect", whole(0, 2000), 80),
  WAVE_NUMERATOR("Peak factor of an epidemic wave in the numerator", real(0.01, 100), 1),
  WAVE_DENOMINATOR("Peak factor of that wave in the denominator", real(0.01, 100), 1),
  WAVE_FROM("First week of the wave", whole(0, 2000), 70),
  WAVE_TO("Last week of the wave", whole(0, 2000), 85),
  AGEING("Gompertz rate a year at which both hazards rise", real(-1, 1), 0),
  SEASONALITY("Amplitude of a yearly cosine in both hazards, highest in January", real(0, 0.9), 0),
  HEALTHY_VACCINEE(
      "Share by which selection lowers the numerator's first hazard", real(0, 0.99), 0),
  HALF_LIFE("Weeks in which that advantage halves", real(0.1, 2000), 8),
  WINDOW_FROM("First week of the quiet window", whole(0, 2000), 52),
  WINDOW_TO("Last week of the quiet window", whole(1, 2000), 148),
  HORIZON("Week at which the estimate is read", whole(0, 2000), 80),
  SKIP_WEEKS("Weeks left out after enrollment", whole(0, 52), 2),
  ANCHOR_WEEKS("Weeks that the anchored estimate is relative to", whole(1, 52), 4);

  private record Domain(double least, double most, boolean whole, boolean list) {}

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A record of primitives.
  private final Domain domain;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  private final List<Double> usual;

  Parameter(String description, Domain domain, double... usual) {
    this.description = description;
    this.domain = domain;
    this.usual = Arrays.stream(usual).boxed().toList();
  }

  private static Domain whole(double least, double most) {
    return new Domain(least, most, true, false);
  }

  private static Domain real(double least, double most) {
    return new Domain(least, most, false, false);
  }

  private static Domain list(double least, double most) {
    return new Domain(least, most, false, true);
  }

  /** The command-line flag, such as {@code --theta-numerator}. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  /** The value in every scenario that does not set its own. */
  public List<Double> usual() {
    return usual;
  }

  /** Values as they are written after the flag. */
  public static String text(List<Double> values) {
    return values.stream()
        .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }

  boolean allows(List<Double> values) {
    return (domain.list() ? !values.isEmpty() : values.size() == 1)
        && values.stream()
            .allMatch(
                value ->
                    value >= domain.least()
                        && value <= domain.most()
                        && (!domain.whole() || value == Math.rint(value)));
  }

  /** What {@link #allows} accepts, in words. */
  String allowed() {
    String one = domain.whole() ? "a whole number" : "a number";
    return (domain.list() ? "numbers, separated by commas," : one)
        + " from "
        + text(List.of(domain.least()))
        + " to "
        + text(List.of(domain.most()));
  }
}
