package kcor.run.look;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.method.kcor.KcorSettings;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Stratum;

/**
 * Knows weekly counts by their series of deaths: whole, and by half-years of the calendar. No label
 * or number at risk enters a fingerprint, so renaming, dropping or shortening leaves it as it was.
 */
final class SeriesParts {
  private static final int BLOCK_WEEKS = 26;

  /** Below these, two unrelated series could be the same by chance. */
  private static final int FEWEST_DEATHS = 20;

  private static final int FEWEST_CHANGES = 10;

  private SeriesParts() {}

  /**
   * Takes each birth year and each band, by group and with all groups together. The latter are the
   * same under any enrollment or grouping of the same people.
   */
  static void addTo(Parts parts, KcorSettings settings, CountTable counts) {
    for (IsoWeek enrollment : counts.enrollments()) {
      for (BirthYears band : settings.bands()) {
        Map<String, CohortCounts> byGroup = new TreeMap<>();
        Map<Integer, CohortCounts> byYear = new TreeMap<>();
        String born = " born " + band;
        counts
            .strata()
            .subMap(
                new Stratum(enrollment, band.from(), ""),
                new Stratum(enrollment, band.to() + 1, ""))
            .forEach(
                (stratum, series) -> {
                  add(
                      parts,
                      enrollment,
                      series,
                      "weekly deaths of group " + stratum.group() + born);
                  byGroup.merge(stratum.group(), series, CohortCounts::plus);
                  byYear.merge(stratum.birthYear(), series, CohortCounts::plus);
                });
        byGroup.forEach(
            (group, series) ->
                add(parts, enrollment, series, "weekly deaths of group " + group + born));
        Stream.concat(
                byYear.values().stream(),
                byYear.values().stream().reduce(CohortCounts::plus).stream())
            .forEach(series -> add(parts, enrollment, series, "weekly deaths of people" + born));
      }
    }
  }

  private static void add(Parts parts, IsoWeek enrollment, CohortCounts series, String label) {
    long[] deaths = IntStream.range(0, series.weeks()).mapToLong(series::deaths).toArray();
    add(parts, deaths, label);
    int first = Math.floorMod(-enrollment.index(), BLOCK_WEEKS);
    for (int from = first; from + BLOCK_WEEKS <= deaths.length; from += BLOCK_WEEKS) {
      add(parts, Arrays.copyOfRange(deaths, from, from + BLOCK_WEEKS), label);
    }
  }

  private static void add(Parts parts, long[] deaths, String label) {
    long changes =
        IntStream.range(1, deaths.length).filter(t -> deaths[t] != deaths[t - 1]).count();
    if (changes >= FEWEST_CHANGES && Arrays.stream(deaths).sum() >= FEWEST_DEATHS) {
      parts.add(Parts.fingerprint("deaths", deaths), label);
    }
  }
}
