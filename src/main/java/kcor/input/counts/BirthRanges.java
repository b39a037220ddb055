package kcor.input.counts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.InputException;

/** The birth years and ranges that the rows carry, and how well the protocol's bands fit them. */
final class BirthRanges {
  private static final int FEWEST_TO_SHOW_A_STEP = 3;

  private final KcorSettings kcor;
  private final Map<BirthYears, CountRow.Place> ranges =
      new TreeMap<>(Comparator.comparingInt(BirthYears::from).thenComparingInt(BirthYears::to));

  BirthRanges(KcorSettings kcor) {
    this.kcor = kcor;
  }

  void add(BirthYears years, CountRow.Place place) {
    ranges.putIfAbsent(years, place);
  }

  /** Refuses a range that stands beside its parts, such as 1930–1939 beside 1930–1934. */
  void requireApart() {
    BirthYears before = null;
    for (Map.Entry<BirthYears, CountRow.Place> each : ranges.entrySet()) {
      BirthYears years = each.getKey();
      if (before != null
          && kcor.birthYears().contains(years.from())
          && before.contains(years.from())) {
        throw new InputException(
            List.of(
                each.getValue()
                    .problem(
                        "Birth years "
                            + years
                            + " overlap "
                            + before
                            + ", so people may be counted twice.",
                        "Leave out the subtotals by data.exclude.")));
      }
      before = kcor.birthYears().contains(years.from()) ? years : null;
    }
  }

  /** Warns where the people under one label cannot all lie in the band that it is placed in. */
  List<String> warnings() {
    int step = step();
    List<String> straddling = new ArrayList<>();
    for (BirthYears written : ranges.keySet()) {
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
        ranges.keySet().stream()
            .filter(each -> each.from() == each.to())
            .map(BirthYears::from)
            .toList();
    return years.size() < FEWEST_TO_SHOW_A_STEP
        ? 1
        : years.stream()
            .map(year -> BigInteger.valueOf(year - years.get(0)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
  }
}
