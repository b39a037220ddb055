package kcor.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Weekly counts for every enrollment, birth year and group: the one form in which counts files,
 * person-level records and simulations reach the methods. All strata of an enrollment cover the
 * same weeks.
 */
public final class CountTable {
  private final SortedMap<Stratum, CohortCounts> strata;
  private final Map<IsoWeek, Integer> weeksByEnrollment = new HashMap<>();

  private CountTable(Map<Stratum, CohortCounts> strata) {
    this.strata = Collections.unmodifiableSortedMap(new TreeMap<>(strata));
    strata.forEach(
        (stratum, counts) -> {
          Integer weeks = weeksByEnrollment.put(stratum.enrollment(), counts.weeks());
          if (weeks != null && weeks != counts.weeks()) {
            throw new IllegalArgumentException(stratum + " covers other weeks than its peers");
          }
        });
  }

  public static CountTable of(Map<Stratum, CohortCounts> strata) {
    return new CountTable(strata);
  }

  public SortedMap<Stratum, CohortCounts> strata() {
    return strata;
  }

  public List<IsoWeek> enrollments() {
    return weeksByEnrollment.keySet().stream().sorted().toList();
  }

  /** From the enrollment, which the table must have, to its last week. */
  public WeekRange followUp(IsoWeek enrollment) {
    Integer weeks = weeksByEnrollment.get(enrollment);
    if (weeks == null) {
      throw new IllegalArgumentException("No counts for enrollment " + enrollment);
    }
    return new WeekRange(enrollment, enrollment.plus(weeks - 1));
  }

  /** The sum of a group's strata in a band; a cohort of nobody where there are none. */
  public CohortCounts cohort(IsoWeek enrollment, BirthYears band, String group) {
    CohortCounts sum = CohortCounts.empty(followUp(enrollment).weeks());
    for (Map.Entry<Stratum, CohortCounts> entry : within(enrollment, band).entrySet()) {
      if (entry.getKey().group().equals(group)) {
        sum = sum.plus(entry.getValue());
      }
    }
    return sum;
  }

  /** The birth years in a band with anybody enrolled, in order. */
  public List<Integer> birthYearsPresent(IsoWeek enrollment, BirthYears band) {
    return within(enrollment, band).entrySet().stream()
        .filter(entry -> entry.getValue().enrolled() > 0)
        .map(entry -> entry.getKey().birthYear())
        .distinct()
        .toList();
  }

  private SortedMap<Stratum, CohortCounts> within(IsoWeek enrollment, BirthYears band) {
    return strata.subMap(
        new Stratum(enrollment, band.from(), ""), new Stratum(enrollment, band.to() + 1, ""));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CountTable table && strata.equals(table.strata);
  }

  @Override
  public int hashCode() {
    return strata.hashCode();
  }

  @Override
  public String toString() {
    return strata.toString();
  }
}
