package kcor.simulation;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Consumer;
import kcor.model.Uncertainty;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A randomized trial whose curves part late. Controls have exponential times with a median of 15
 * months. The treated have the same hazard for 6 months, and a multiple of it after. Subjects enter
 * evenly over 12 months, the trial closes at month 48, and 0.5% drop out each month.
 *
 * @param subjects in both arms together
 * @param laterRatio the true hazard ratio after month 6
 */
public record LateSeparationTrial(int subjects, double laterRatio) {
  /** The trial in {@code reports/examples}, drawn there with seed 42. */
  public static final LateSeparationTrial EXAMPLE = new LateSeparationTrial(600, 0.6);

  private static final double CONTROL_HAZARD = StrictMath.log(2) / 15;
  private static final double DELAY = 6;
  private static final double ENTRY = 12;
  private static final double CLOSE = 48;
  private static final double DROPOUT_HAZARD = 0.005;
  private static final int DECIMALS = 6;

  /** One subject, as observed. */
  public record Subject(double months, boolean event, boolean treated) {}

  /** Draws the subjects, control and treated in turn. */
  public void draw(UniformRandomProvider random, Consumer<Subject> subjectsSeen) {
    for (int i = 0; i < subjects; i++) {
      subjectsSeen.accept(subject(random, i % 2 == 1));
    }
  }

  private Subject subject(UniformRandomProvider random, boolean treated) {
    double time = exponential(random) / CONTROL_HAZARD;
    if (treated && time > DELAY) {
      time = DELAY + (time - DELAY) / laterRatio;
    }
    double censoring =
        Math.min(CLOSE - ENTRY * random.nextDouble(), exponential(random) / DROPOUT_HAZARD);
    return new Subject(Math.min(time, censoring), time <= censoring, treated);
  }

  private static double exponential(UniformRandomProvider random) {
    return -StrictMath.log(1 - random.nextDouble());
  }

  /** The true share still alive. */
  public double survival(boolean treated, double months) {
    double later = Math.max(0, months - DELAY) * (treated ? laterRatio : 1);
    return StrictMath.exp(-CONTROL_HAZARD * (Math.min(months, DELAY) + later));
  }

  /** One draw as a file in the survival layout. */
  public void writeCsv(long seed, Appendable out) throws IOException {
    UniformRandomProvider random = new Uncertainty(0, seed, 0).stream("late-separation", 0);
    out.append("months,event,arm\n");
    for (int i = 0; i < subjects; i++) {
      Subject subject = subject(random, i % 2 == 1);
      BigDecimal months = BigDecimal.valueOf(subject.months());
      out.append(months.setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString())
          .append(subject.event() ? ",1," : ",0,")
          .append(subject.treated() ? "treatment\n" : "control\n");
    }
  }

  /** A protocol that runs on that file. */
  public String protocol(long seed) {
    return String.format(
        Locale.ROOT,
        """
      # Simulated data: the true hazard ratio is known. See docs/weighted-cox.md.
      format: 1
      title: "Simulated data: a trial whose curves separate late"
      question: Does survival differ between the two simulated arms, and when?
      data:
        source: "Simulated, not real people. The true hazard ratio is 1 for 6 months, then %s. \
      Made by: kcor simulate late-separation --seed %d"
        layout: survival
        columns: {time: months, event: event, arm: arm}
        eventValue: 1
        reference: control
        timeUnit: months
        labels: {control: Control, treatment: Treatment}
      weightedCox:
        ties: efron
        weights:
          - {scheme: fh, rho: 0, gamma: 0}
          - {scheme: fh, rho: 0, gamma: 1}
          - {scheme: fh, rho: 1, gamma: 0}
          - {scheme: fh, rho: 1, gamma: 1}
          - {scheme: mb, cutoff: 12}
          - {scheme: step, cutoff: 6, before: 0, after: 1}
        maxCombo: ["fh(0,0)", "fh(0,1)", "fh(1,0)", "fh(1,1)"]
        rmst: {horizon: 36}
        survivalAt: [6, 12, 24, 36]
      uncertainty: {replicates: 10000, seed: 42}
      """,
        laterRatio,
        seed);
  }
}
