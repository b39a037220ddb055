package kcor.input.counts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;

/** The birth years and ranges that the rows carry, and how well the protocol's bands fit them. */
final class BirthRanges {
  private static final int FEWEST_TO_SHOW_A_STEP = 3;

  private static final int MOST_BLANK_WEEKS = 100_000;

  private final KcorSettings kcor;
  private final Set<BirthYears> ranges = new TreeSet<>();

  /** Only the ranges of one enrollment and group are ever summed. */
  private final Map<Cohorts, Map<BirthYears, CountRow.Place>> summed = new LinkedHashMap<>();

  private final Map<CohortWeek, Blanks> blanks = new HashMap<>();

  private record Cohorts(IsoWeek enrollment, String group) {}

  /** The rows of a group and week whose birth year is blank, and the last of them. */
  private record Blanks(int rows, CountRow.Place place) {}

  private record CohortWeek(Cohorts cohorts, IsoWeek week) {}

  BirthRanges(KcorSettings kcor) {
    this.kcor = kcor;
  }

  void add(BirthYears years) {
    ranges.add(years);
  }

  void addSummed(BirthYears years, Stratum stratum, CountRow.Place place) {
    summed
        .computeIfAbsent(
            new Cohorts(stratum.enrollment(), stratum.group()), unused -> new TreeMap<>())
        .putIfAbsent(years, place);
  }

  void addBlank(IsoWeek enrollment, IsoWeek week, String group, CountRow.Place place) {
    if (blanks.size() < MOST_BLANK_WEEKS) {
      blanks.merge(
          new CohortWeek(new Cohorts(enrollment, group), week),
          new Blanks(1, place),
          (before, one) -> new Blanks(before.rows() + 1, place));
    }
  }

  /**
   * The blank birth year that explains why a stratum has a row fewer in one week than in another.
   */
  Optional<Problem> blankInPlaceOf(Stratum stratum, IsoWeek lacking, IsoWeek whole) {
    Cohorts cohorts = new Cohorts(stratum.enrollment(), stratum.group());
    Blanks usual = blanks.get(new CohortWeek(cohorts, whole));
    return Optional.ofNullable(blanks.get(new CohortWeek(cohorts, lacking)))
        .filter(
            found ->
                stratum.birthYear() != CountsWriter.UNKNOWN_YEAR
                    && found.rows() > (usual == null ? 0 : usual.rows()))
        .map(
            found ->
                found
                    .place()
                    .problem(
                        "The birth year or age is blank, in what seems to be the row of "
                            + StratumRows.name(stratum)
                            + " for "
                            + lacking
                            + ".",
                        "Fill it in. Every row needs its own, also under a merged cell."));
  }

  /** Refuses a range that stands beside its parts, such as 1930–1939 beside 1930–1934. */
  void requireApart() {
    summed.values().forEach(BirthRanges::requireApart);
  }

  private static void requireApart(Map<BirthYears, CountRow.Place> places) {
    BirthYears before = null;
    for (Map.Entry<BirthYears, CountRow.Place> each : places.entrySet()) {
      BirthYears years = each.getKey();
      if (before != null && before.contains(years.from())) {
        throw new InputException(
            List.of(
                each.getValue()
                    .problem(
                        "Birth years "
                            + years
                            + " overlap "
                            + before
                            + ", so people may be counted twice.",
                        "Leave out the subtotals by data.exclude. If these are different people, list the column in data.strata.")));
      }
      before = years;
    }
  }

  /** Warns where the people under one label cannot all lie in the band that it is placed in. */
  List<String> warnings() {
    int step = step();
    List<String> straddling = new ArrayList<>();
    for (BirthYears written : ranges) {
      BirthYears years =
          written.from() == written.to()
              ? new BirthYears(written.from(), written.from() + step - 1)
              : written;
      if (kcor.bands().stream()
          .anyMatch(band -> band.contains(years.from()) != band.contains(years.to()))) {
        straddling.add(years.toString());
      }
    }
    return straddling.isEmpty()
        ? List.of()
        : List.of(
            (step > 1
                    ? "The data’s birth years come in steps of "
                        + step
                        + ", so each seems to stand for a range. "
                    : "")
                + "Ranges such as "
                + straddling.get(0)
                + " straddle the protocol’s bands; each was placed by its earliest year.");
  }

  /** The step between single years, such as 5 where they are the first years of five-year bands. */
  private int step() {
    List<Integer> years =
        ranges.stream().filter(each -> each.from() == each.to()).map(BirthYears::from).toList();
    return years.size() < FEWEST_TO_SHOW_A_STEP
        ? 1
        : years.stream()
            .map(year -> BigInteger.valueOf(year - years.get(0)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
  }
}
