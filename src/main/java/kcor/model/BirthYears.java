package kcor.model;

import java.util.ArrayList;
import java.util.List;

/** The birth years from one to another, both included. */
public record BirthYears(int from, int to) implements Comparable<BirthYears> {
  public BirthYears {
    if (to < from) {
      throw new IllegalArgumentException(to + " is before " + from);
    }
  }

  public boolean contains(int year) {
    return year >= from && year <= to;
  }

  /** Bands of this width that start at {@code from}; the last one stops at {@code to}. */
  public List<BirthYears> bands(int width) {
    List<BirthYears> bands = new ArrayList<>();
    for (int first = from; first <= to; first += width) {
      bands.add(new BirthYears(first, Math.min(to, first + width - 1)));
    }
    return List.copyOf(bands);
  }

  @Override
  public int compareTo(BirthYears other) {
    return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
  }

  @Override
  public String toString() {
    return from == to ? Integer.toString(from) : from + "–" + to;
  }
}
