package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.interval.Contrast;
import kcor.model.BirthYears;
import org.jspecify.annotations.Nullable;

/**
 * The weighted mean of one pair's log estimates over bands.
 *
 * <p>It averages the bands that pass their gates, and passes if they carry enough of the weight.
 * Otherwise it averages every band that has the primary estimand, for a protocol that does not
 * enforce the gates or a variant that is shown with its verdict.
 */
final class Pool {
  private static final double DIGITS = 1e12;

  private record Member(BirthYears years, double weight, @Nullable Candidate candidate) {}

  private final Enrollment enrollment;
  private final KcorSettings settings;
  private final GroupPair pair;
  private final int skipWeeks;
  private final int anchor;
  private final List<Member> members = new ArrayList<>();

  Pool(Enrollment enrollment, GroupPair pair, int skipWeeks, int anchor) {
    this.enrollment = enrollment;
    this.settings = enrollment.settings();
    this.pair = pair;
    this.skipWeeks = skipWeeks;
    this.anchor = anchor;
  }

  /** Adds a band. Without a candidate it counts towards the total weight, but is never pooled. */
  void add(BirthYears years, @Nullable Candidate candidate) {
    members.add(new Member(years, weight(years), candidate));
  }

  Candidate pooled() {
    double total = weightOf(members);
    List<Member> weighted = members.stream().filter(member -> member.weight > 0).toList();
    List<Member> passing = weighted.stream().filter(Pool::passes).toList();
    // Rounded, so that weights such as 0.7 and 0.1 reach 0.8.
    double reported = Math.rint(weightOf(passing) / total * DIGITS) / DIGITS;
    boolean enough = !passing.isEmpty() && reported >= settings.gates().minPooledWeight();
    List<Member> averaged = enough ? passing : weighted.stream().filter(this::hasPrimary).toList();

    List<Gates> bandGates = new ArrayList<>();
    List<Member> judged = weighted.isEmpty() ? members : weighted;
    for (Member member : enough ? passing : judged) {
      if (member.candidate != null) {
        bandGates.add(member.candidate.gates());
      }
    }
    // With no band that passes there is nothing to report, even if the least weight asked is 0.
    boolean undecided = passing.isEmpty() && settings.gates().minPooledWeight() == 0;
    Gates gates = Gates.pooled(bandGates, undecided ? Double.NaN : reported, settings.gates());
    boolean shown = enough || !settings.gates().enforce();
    List<Comparison.Weight> weights = new ArrayList<>();
    for (Member member : members) {
      Band band = new Band(Band.Kind.BIRTH_YEARS, member.years);
      double share = total > 0 ? member.weight / total : 0;
      weights.add(new Comparison.Weight(band, share, shown && containsBand(averaged, member)));
    }
    Contrast mean = mean(averaged);
    return new Candidate(
        new Comparison.Diagnostics(gates, null, obstacle(averaged), List.copyOf(weights)),
        mean,
        Candidate.logsAt(enrollment.horizon(), mean));
  }

  private static boolean containsBand(List<Member> some, Member member) {
    return some.stream().anyMatch(each -> each.years.equals(member.years));
  }

  private static boolean passes(Member member) {
    return member.candidate != null && member.candidate.gates().pass();
  }

  private boolean hasPrimary(Member member) {
    return member.candidate != null && member.candidate.has(settings.estimand());
  }

  private static @Nullable Obstacle obstacle(List<Member> averaged) {
    for (Member member : averaged) {
      if (member.candidate != null && member.candidate.obstacle() != null) {
        return member.candidate.obstacle();
      }
    }
    return averaged.isEmpty() ? Obstacle.NO_BAND_TO_POOL : null;
  }

  private static @Nullable Contrast mean(List<Member> averaged) {
    List<Contrast> contrasts = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Member member : averaged) {
      if (member.candidate != null && member.candidate.contrast() != null) {
        contrasts.add(member.candidate.contrast());
        weights.add(member.weight);
      }
    }
    return contrasts.isEmpty() ? null : Contrast.mean(contrasts, weights);
  }

  private static double weightOf(List<Member> some) {
    double sum = 0;
    for (Member member : some) {
      sum += member.weight;
    }
    return sum;
  }

  private double weight(BirthYears years) {
    Map<Integer, Double> standard = settings.standardPopulation();
    if (standard.isEmpty()) {
      return enrollment.counts(years, pair.numerator()).deathsBetween(skipWeeks, anchor)
          + (double) enrollment.counts(years, pair.denominator()).deathsBetween(skipWeeks, anchor);
    }
    double weight = 0;
    for (BirthYears band : settings.bands()) {
      weight += standard.getOrDefault(band.from(), 0.0) * shareWithin(band, years);
    }
    return weight;
  }

  /** The share of a protocol's band that lies in these years, by the pair's people enrolled. */
  private double shareWithin(BirthYears band, BirthYears years) {
    int from = Math.max(band.from(), years.from());
    int to = Math.min(band.to(), years.to());
    if (to < from) {
      return 0;
    }
    long enrolled = enrollment.enrolled(band, pair);
    return enrolled == 0
        ? (to - from + 1.0) / (band.to() - band.from() + 1)
        : (double) enrollment.enrolled(new BirthYears(from, to), pair) / enrolled;
  }
}
