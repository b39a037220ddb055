package kcor.method.kcor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.model.BirthYears;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's KCOR analysis.
 *
 * @param birthYears {@link #ANY_BIRTH_YEAR} where the protocol names none
 * @param quietWindows at least one, none overlapping another; kept in the calendar's order
 * @param justification why the quiet windows are quiet, in the authors' words
 * @param standardPopulation pooling weights by a band's first year; empty to weigh each band by its
 *     deaths in the anchor weeks
 * @param ageingRate the assumed rise of the log hazard a year, for the fits that assume one
 */
public record KcorSettings(
    List<IsoWeek> enrollments,
    BirthYears birthYears,
    int bandWidth,
    List<GroupPair> comparisons,
    List<WeekRange> quietWindows,
    @Nullable String justification,
    int skipWeeks,
    int anchorWeeks,
    IsoWeek horizon,
    Estimand estimand,
    HazardTransform hazard,
    TimeOrigin timeOrigin,
    Map<Integer, Double> standardPopulation,
    SensitivitySettings sensitivity,
    GateThresholds gates,
    FitMethod fit,
    double ageingRate,
    @Nullable WaveCorrection waveCorrection,
    List<NamedPeriod> periods) {
  /** The one band of a study without birth years. Its counts stand under the year 0. */
  public static final BirthYears ANY_BIRTH_YEAR = new BirthYears(0, 9999);

  public static final double DEFAULT_AGEING_RATE = 0.085;

  public KcorSettings {
    enrollments = List.copyOf(enrollments);
    comparisons = List.copyOf(comparisons);
    quietWindows = quietWindows.stream().sorted(Comparator.comparing(WeekRange::from)).toList();
    standardPopulation = Map.copyOf(standardPopulation);
    periods = List.copyOf(periods);
  }

  /** With one quiet window and the cumulative fit. To copy settings, use {@link #toBuilder}. */
  public KcorSettings(
      List<IsoWeek> enrollments,
      BirthYears birthYears,
      int bandWidth,
      List<GroupPair> comparisons,
      WeekRange quietWindow,
      @Nullable String justification,
      int skipWeeks,
      int anchorWeeks,
      IsoWeek horizon,
      Estimand estimand,
      HazardTransform hazard,
      TimeOrigin timeOrigin,
      Map<Integer, Double> standardPopulation,
      SensitivitySettings sensitivity,
      GateThresholds gates) {
    this(
        enrollments,
        birthYears,
        bandWidth,
        comparisons,
        List.of(quietWindow),
        justification,
        skipWeeks,
        anchorWeeks,
        horizon,
        estimand,
        hazard,
        timeOrigin,
        standardPopulation,
        sensitivity,
        gates,
        FitMethod.CUMULATIVE,
        DEFAULT_AGEING_RATE,
        null,
        List.of());
  }

  /** Takes the settings that have no default. */
  public static Builder builder(
      List<IsoWeek> enrollments, List<GroupPair> comparisons, IsoWeek horizon, Estimand estimand) {
    return new Builder(enrollments, comparisons, horizon, estimand);
  }

  public Builder toBuilder() {
    return builder(enrollments, comparisons, horizon, estimand)
        .birthYears(birthYears)
        .bandWidth(bandWidth)
        .quietWindows(quietWindows)
        .justification(justification)
        .skipWeeks(skipWeeks)
        .anchorWeeks(anchorWeeks)
        .hazard(hazard)
        .timeOrigin(timeOrigin)
        .standardPopulation(standardPopulation)
        .sensitivity(sensitivity)
        .gates(gates)
        .fit(fit)
        .ageingRate(ageingRate)
        .waveCorrection(waveCorrection)
        .periods(periods);
  }

  /** From the first quiet window's start to the last one's end, with any weeks between them. */
  public WeekRange quietWindow() {
    return new WeekRange(
        quietWindows.get(0).from(), quietWindows.get(quietWindows.size() - 1).to());
  }

  /** Such as "2021-W26 to 2021-W36 and 2022-W22 to 2022-W25". */
  public String quietWindowsInProse() {
    List<String> each = quietWindows.stream().map(WeekRange::inProse).toList();
    int last = each.size() - 1;
    return (last == 0 ? "" : String.join(", ", each.subList(0, last)) + " and ") + each.get(last);
  }

  /** Without birth years there is one band, all, and nothing is adjusted for age. */
  public boolean hasBirthYears() {
    return !birthYears.equals(ANY_BIRTH_YEAR);
  }

  public List<BirthYears> bands() {
    return birthYears.bands(bandWidth);
  }

  /** Every group that a comparison names, in the order in which reference groups come first. */
  public List<String> groups() {
    return Stream.concat(
            comparisons.stream().map(GroupPair::denominator),
            comparisons.stream().map(GroupPair::numerator))
        .distinct()
        .toList();
  }

  /** The week {@code t0} after enrollment in which the anchored ratio is 1. */
  public int anchorWeek() {
    return skipWeeks + anchorWeeks - 1;
  }

  /** The same method on other cohorts, which the standard population does not describe. */
  public KcorSettings forCohorts(BirthYears otherYears, int otherWidth, List<GroupPair> pairs) {
    return toBuilder()
        .birthYears(otherYears)
        .bandWidth(otherWidth)
        .comparisons(pairs)
        .standardPopulation(Map.of())
        .build();
  }

  /** Starts from the schema's defaults. */
  @Internal
  public static final class Builder {
    private List<IsoWeek> enrollments;
    private BirthYears birthYears = ANY_BIRTH_YEAR;
    private int bandWidth = ANY_BIRTH_YEAR.to() + 1;
    private List<GroupPair> comparisons;
    private List<WeekRange> quietWindows =
        List.of(new WeekRange(IsoWeek.of(2022, 24), IsoWeek.of(2024, 16)));
    private @Nullable String justification;
    private int skipWeeks = 2;
    private int anchorWeeks = 4;
    private IsoWeek horizon;
    private Estimand estimand;
    private HazardTransform hazard = HazardTransform.MIDPOINT;
    private TimeOrigin timeOrigin = TimeOrigin.ENROLLMENT;
    private Map<Integer, Double> standardPopulation = Map.of();
    private SensitivitySettings sensitivity = SensitivitySettings.builder().build();
    private GateThresholds gates = GateThresholds.builder().build();
    private FitMethod fit = FitMethod.CUMULATIVE;
    private double ageingRate = DEFAULT_AGEING_RATE;
    private @Nullable WaveCorrection waveCorrection;
    private List<NamedPeriod> periods = List.of();

    private Builder(
        List<IsoWeek> enrollments,
        List<GroupPair> comparisons,
        IsoWeek horizon,
        Estimand estimand) {
      this.enrollments = enrollments;
      this.comparisons = comparisons;
      this.horizon = horizon;
      this.estimand = estimand;
    }

    public Builder enrollments(List<IsoWeek> value) {
      enrollments = value;
      return this;
    }

    public Builder birthYears(BirthYears value) {
      birthYears = value;
      return this;
    }

    public Builder bandWidth(int value) {
      bandWidth = value;
      return this;
    }

    public Builder comparisons(List<GroupPair> value) {
      comparisons = value;
      return this;
    }

    public Builder quietWindows(List<WeekRange> value) {
      quietWindows = value;
      return this;
    }

    public Builder justification(@Nullable String value) {
      justification = value;
      return this;
    }

    public Builder skipWeeks(int value) {
      skipWeeks = value;
      return this;
    }

    public Builder anchorWeeks(int value) {
      anchorWeeks = value;
      return this;
    }

    public Builder horizon(IsoWeek value) {
      horizon = value;
      return this;
    }

    public Builder estimand(Estimand value) {
      estimand = value;
      return this;
    }

    public Builder hazard(HazardTransform value) {
      hazard = value;
      return this;
    }

    public Builder timeOrigin(TimeOrigin value) {
      timeOrigin = value;
      return this;
    }

    public Builder standardPopulation(Map<Integer, Double> value) {
      standardPopulation = value;
      return this;
    }

    public Builder sensitivity(SensitivitySettings value) {
      sensitivity = value;
      return this;
    }

    public Builder gates(GateThresholds value) {
      gates = value;
      return this;
    }

    public Builder fit(FitMethod value) {
      fit = value;
      return this;
    }

    public Builder ageingRate(double value) {
      ageingRate = value;
      return this;
    }

    public Builder waveCorrection(@Nullable WaveCorrection value) {
      waveCorrection = value;
      return this;
    }

    public Builder periods(List<NamedPeriod> value) {
      periods = value;
      return this;
    }

    public KcorSettings build() {
      return new KcorSettings(
          enrollments,
          birthYears,
          bandWidth,
          comparisons,
          quietWindows,
          justification,
          skipWeeks,
          anchorWeeks,
          horizon,
          estimand,
          hazard,
          timeOrigin,
          standardPopulation,
          sensitivity,
          gates,
          fit,
          ageingRate,
          waveCorrection,
          periods);
    }
  }
}
