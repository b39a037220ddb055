package kcor.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Stratum;
import org.apache.commons.rng.UniformRandomProvider;

/** A scenario's cohorts, two in each birth band, ready to be drawn. */
public final class SimulatedStudy {
  /** The papers' enrollment, which makes weeks 52 to 148 their quiet window. */
  public static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);

  public static final String NUMERATOR = "1";
  public static final String DENOMINATOR = "0";
  public static final int BAND_WIDTH = 10;

  private static final int FIRST_BIRTH_YEAR = 1930;
  private static final double WEEK_OF_WINTER_PEAK =
      ChronoUnit.DAYS.between(ENROLLMENT.monday(), LocalDate.of(2022, 1, 15)) / 7.0;

  private final Parameters parameters;
  private final Map<Integer, TrueCurve> bands = new LinkedHashMap<>();

  SimulatedStudy(Parameters parameters, Selection selection, Episode.Shape effectShape) {
    this.parameters = parameters;
    Episode effect =
        new Episode(
            effectShape,
            parameters.number(Parameter.EFFECT),
            parameters.whole(Parameter.EFFECT_FROM),
            parameters.whole(Parameter.EFFECT_TO));
    int size = parameters.whole(Parameter.SIZE);
    int weeks = parameters.whole(Parameter.WEEKS);
    for (int band = 0; band < parameters.whole(Parameter.BANDS); band++) {
      double k =
          parameters.number(Parameter.K) * Math.pow(parameters.number(Parameter.BAND_FACTOR), band);
      CohortModel numerator =
          CohortModel.of(
              size,
              selection.numerator(parameters),
              weeks,
              t -> k * environment(Parameter.WAVE_NUMERATOR, t) * health(t) * effect.factor(t));
      CohortModel denominator =
          CohortModel.of(
              size,
              selection.denominator(parameters),
              weeks,
              t -> k * environment(Parameter.WAVE_DENOMINATOR, t));
      bands.put(
          FIRST_BIRTH_YEAR + BAND_WIDTH * band,
          new TrueCurve(
              numerator,
              denominator,
              parameters.whole(Parameter.SKIP_WEEKS),
              parameters.whole(Parameter.ANCHOR_WEEKS)));
    }
  }

  private double environment(Parameter wavePeak, int t) {
    Episode wave =
        new Episode(
            Episode.Shape.PULSE,
            parameters.number(wavePeak),
            parameters.whole(Parameter.WAVE_FROM),
            parameters.whole(Parameter.WAVE_TO));
    double season = Math.cos(2 * Math.PI * (t - WEEK_OF_WINTER_PEAK) / IsoWeek.WEEKS_A_YEAR);
    return wave.factor(t)
        * Math.exp(parameters.number(Parameter.AGEING) * t / IsoWeek.WEEKS_A_YEAR)
        * (1 + parameters.number(Parameter.SEASONALITY) * season);
  }

  private double health(int t) {
    double remaining = Math.pow(0.5, t / parameters.number(Parameter.HALF_LIFE));
    return 1 - parameters.number(Parameter.HEALTHY_VACCINEE) * remaining;
  }

  public BirthYears birthYears() {
    return new BirthYears(FIRST_BIRTH_YEAR, FIRST_BIRTH_YEAR + BAND_WIDTH * bands.size() - 1);
  }

  /** The calendar week that a parameter such as the horizon names. */
  public IsoWeek week(Parameter parameter) {
    return ENROLLMENT.plus(parameters.whole(parameter));
  }

  /** The weeks of the quiet window that follow the skip. */
  public int[] fittedWeeks() {
    int first =
        Math.max(parameters.whole(Parameter.WINDOW_FROM), parameters.whole(Parameter.SKIP_WEEKS));
    return IntStream.rangeClosed(first, parameters.whole(Parameter.WINDOW_TO)).toArray();
  }

  /** The true curve of each band, oldest first. */
  public List<TrueCurve> truths() {
    return List.copyOf(bands.values());
  }

  public CountTable draw(UniformRandomProvider random) {
    return counts(cohort -> cohort.draw(random));
  }

  /** The counts without sampling noise. */
  public CountTable expected() {
    return counts(CohortModel::expected);
  }

  private CountTable counts(Function<CohortModel, CohortCounts> realize) {
    Map<Stratum, CohortCounts> strata = new HashMap<>();
    bands.forEach(
        (year, pair) -> {
          strata.put(new Stratum(ENROLLMENT, year, DENOMINATOR), realize.apply(pair.denominator()));
          strata.put(new Stratum(ENROLLMENT, year, NUMERATOR), realize.apply(pair.numerator()));
        });
    return CountTable.of(strata);
  }
}
