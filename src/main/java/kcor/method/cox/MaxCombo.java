package kcor.method.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/**
 * The combination test of León, Lin and Anderson (2020), with its companion estimate.
 *
 * @param selected the member with the largest z; the first of equals
 * @param pOneSided the chance of a largest z this large, against arm 1 having the lower hazard
 * @param pTwoSided the chance of a largest |z| as large as the largest observed
 * @param criticalValue how many resampled standard errors the simultaneous limits lie away
 */
public record MaxCombo(
    Member selected,
    double pOneSided,
    double pTwoSided,
    double criticalValue,
    List<Member> members) {

  /** One of the combined weights, with limits that hold for all of them at once. */
  public record Member(TimeWeight weight, double z, Interval simultaneous) {}

  public MaxCombo {
    members = List.copyOf(members);
  }

  static MaxCombo of(
      List<TimeWeight> weights, List<CoxFit> fits, Uncertainty uncertainty, Progress progress) {
    NormalMaximum maximum = new NormalMaximum(covariance(fits), uncertainty, progress);
    double criticalValue = maximum.criticalValue();
    List<Member> members = new ArrayList<>();
    int largest = 0;
    double farthest = 0;
    for (int j = 0; j < fits.size(); j++) {
      Estimate estimate = fits.get(j).estimate();
      double halfWidth = criticalValue * estimate.resampledSe();
      members.add(
          new Member(
              weights.get(j), estimate.z(), Interval.aroundLog(fits.get(j).logRatio(), halfWidth)));
      largest = estimate.z() > members.get(largest).z() ? j : largest;
      farthest = Math.max(farthest, Math.abs(estimate.z()));
    }
    Member selected = members.get(largest);
    return new MaxCombo(
        selected, maximum.above(selected.z()), maximum.beyond(farthest), criticalValue, members);
  }

  private static double[][] covariance(List<CoxFit> fits) {
    double[][] covariance = new double[fits.size()][fits.size()];
    for (int a = 0; a < fits.size(); a++) {
      for (int b = 0; b <= a; b++) {
        covariance[a][b] = fits.get(a).resampledCovariance(fits.get(b));
        covariance[b][a] = covariance[a][b];
      }
    }
    return covariance;
  }
}
