package kcor.report.mask;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import kcor.model.CountMask;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What a reader can deduce by adding and subtracting the counts printed so far: Gaussian
 * elimination, a count at a time. The reader is taken to know every count that is zero.
 */
final class Deductions {
  private final CountMask mask;

  /** What the reader knows, each by its last unknown, which it eliminates. */
  private final Map<Integer, Map<Integer, BigFraction>> known = new HashMap<>();

  /** What the reader lacks of each count that must stay hidden. */
  private final List<NavigableMap<Integer, BigFraction>> secrets = new ArrayList<>();

  private int unknowns;

  Deductions(CountMask mask) {
    this.mask = mask;
  }

  /** A count that is no sum of others. */
  Count unknown(long value) {
    return value == 0 ? Count.ZERO : guard(new Count(value, Map.of(unknowns++, BigFraction.ONE)));
  }

  /** The parts' sum. Their small ones may not be worked back together, if still small. */
  Count total(List<Count> parts) {
    guard(Count.sum(parts.stream().filter(part -> mask.hides(part.value())).toList()));
    return guard(Count.sum(parts));
  }

  /** Keeps a count or a difference hidden if it is small, and takes it as known if it is zero. */
  Count guard(Count count) {
    if (count.value() == 0) {
      learn(lacking(count));
    } else if (mask.hides(Math.abs(count.value()))) {
      hide(count);
    }
    return count;
  }

  /** From here on, nothing is printed that would give this count back. */
  void hide(Count count) {
    NavigableMap<Integer, BigFraction> lacking = lacking(count);
    if (!lacking.isEmpty()) {
      secrets.add(lacking);
    }
  }

  /** Whether the count gives nothing hidden back. If so, it is known from here on. */
  boolean print(Count count) {
    NavigableMap<Integer, BigFraction> news = lacking(count);
    if (mask.hides(count.value()) || secrets.stream().anyMatch(each -> isMultiple(each, news))) {
      return false;
    }
    learn(news);
    return true;
  }

  private void learn(NavigableMap<Integer, BigFraction> news) {
    if (!news.isEmpty()) {
      int eliminated = news.lastKey();
      known.put(eliminated, news);
      secrets.forEach(secret -> eliminate(secret, eliminated));
      secrets.removeIf(Map::isEmpty);
    }
  }

  /** The count's terms, less all that is known. */
  private NavigableMap<Integer, BigFraction> lacking(Count count) {
    NavigableMap<Integer, BigFraction> terms = new TreeMap<>(count.terms());
    for (Integer at = terms.lowerKey(unknowns); at != null; at = terms.lowerKey(at)) {
      eliminate(terms, at);
    }
    return terms;
  }

  private void eliminate(Map<Integer, BigFraction> terms, int unknown) {
    BigFraction multiple = terms.get(unknown);
    Map<Integer, BigFraction> fact = known.get(unknown);
    if (multiple != null && fact != null) {
      Count.add(terms, fact, multiple.divide(fact.get(unknown)).negate());
    }
  }

  private static boolean isMultiple(
      NavigableMap<Integer, BigFraction> secret, NavigableMap<Integer, BigFraction> news) {
    if (!secret.keySet().equals(news.keySet())) {
      return false;
    }
    BigFraction factor = secret.lastEntry().getValue().divide(news.lastEntry().getValue());
    return news.entrySet().stream()
        .allMatch(term -> term.getValue().multiply(factor).equals(secret.get(term.getKey())));
  }
}
