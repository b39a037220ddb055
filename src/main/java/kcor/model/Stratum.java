package kcor.model;

import java.util.Comparator;

/**
 * The finest cell that counts are kept by.
 *
 * @param birthYear the earliest birth year of the people in it
 */
public record Stratum(IsoWeek enrollment, int birthYear, String group)
    implements Comparable<Stratum> {
  private static final Comparator<Stratum> ORDER =
      Comparator.comparing(Stratum::enrollment)
          .thenComparingInt(Stratum::birthYear)
          .thenComparing(Stratum::group);

  @Override
  public int compareTo(Stratum other) {
    return ORDER.compare(this, other);
  }
}
