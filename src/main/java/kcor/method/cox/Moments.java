package kcor.method.cox;

/** A running weighted mean and variance (West 1979), exact for a constant. */
final class Moments {
  private double weight;
  private double mean;
  private double squares;

  void add(double value, double itsWeight) {
    weight += itsWeight;
    double departure = value - mean;
    mean += departure * (itsWeight / weight);
    squares += itsWeight * departure * (value - mean);
  }

  double mean() {
    return mean;
  }

  /** Over the total weight, so that of a share p is {@code p (1 − p)}. */
  double variance() {
    return squares / weight;
  }
}
