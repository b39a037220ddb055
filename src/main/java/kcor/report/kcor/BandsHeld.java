package kcor.report.kcor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import kcor.model.BirthYears;

/** Says where a band’s name promises other birth years than the data put in it. */
final class BandsHeld {
  private static final int MOST_NAMED = 3;

  private BandsHeld() {}

  /** Empty if every band holds what its name says. */
  static String caveat(Study study) {
    NavigableSet<Integer> labels = new TreeSet<>();
    study.cohorts().stream()
        .filter(cohort -> !study.disclosure().hidesEnrolled(cohort))
        .forEach(cohort -> labels.addAll(cohort.birthYearsPresent()));
    return caveat(study.settings().bands(), labels);
  }

  /** A label is a stratum’s first year. Its width is taken as the largest step that all lie on. */
  static String caveat(List<BirthYears> bands, NavigableSet<Integer> labels) {
    BigInteger common = BigInteger.ZERO;
    for (int label : labels) {
      common = common.gcd(BigInteger.valueOf((long) label - labels.first()));
    }
    int step = common.intValue();
    List<String> misnamed = new ArrayList<>();
    for (BirthYears band : bands) {
      NavigableSet<Integer> own = labels.subSet(band.from(), true, band.to(), true);
      if (step > 0 && !own.isEmpty()) {
        BirthYears held = new BirthYears(own.first(), own.last() + step - 1);
        if (!held.equals(band)) {
          String only = held.to() <= band.to() ? "only " : "";
          misnamed.add("band " + band + " holds " + only + "those born in " + held);
        }
      }
    }
    if (misnamed.isEmpty()) {
      return "";
    }
    return (step == 1
            ? "In these data, "
            : "The data’s birth years come in steps of " + step + ", so by their labels ")
        + Names.some(misnamed, MOST_NAMED)
        + ".";
  }
}
