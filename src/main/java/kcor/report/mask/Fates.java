package kcor.report.mask;

import java.util.List;
import java.util.function.Function;
import kcor.model.CohortCounts;

/**
 * What became of some people: a cohort's, or those of several together.
 *
 * @param survivors those with no recorded death, the lost among them
 */
record Fates(
    Count enrolled,
    Count deaths,
    Count survivors,
    Count deathsByHorizon,
    Count laterDeaths,
    Count aliveAtHorizon) {
  static final List<Function<Fates, Count>> COUNTS =
      List.of(
          Fates::enrolled,
          Fates::deaths,
          Fates::survivors,
          Fates::deathsByHorizon,
          Fates::laterDeaths,
          Fates::aliveAtHorizon);

  static Fates of(CohortCounts counts, int horizon, Deductions reader) {
    Count early = reader.unknown(counts.deathsBetween(0, horizon));
    Count later = reader.unknown(counts.totalDeaths() - early.value());
    Count survivors = reader.unknown(counts.enrolled() - counts.totalDeaths());
    Count deaths = reader.guard(early.plus(later));
    Count enrolled = reader.guard(deaths.plus(survivors));
    return new Fates(
        enrolled, deaths, survivors, early, later, reader.guard(later.plus(survivors)));
  }

  static Fates total(List<Fates> parts, Deductions reader) {
    List<Count> sums =
        COUNTS.stream().map(count -> reader.total(parts.stream().map(count).toList())).toList();
    return new Fates(sums.get(0), sums.get(1), sums.get(2), sums.get(3), sums.get(4), sums.get(5));
  }
}
