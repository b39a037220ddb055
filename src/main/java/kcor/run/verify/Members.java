package kcor.run.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Pairs the members of two lists by what they are, such as the fit of one band and group. Members
 * that nothing names, such as the points of a curve, are paired in order.
 */
final class Members {
  static final int ABSENT = -1;

  static final List<String> NAMING_KEYS =
      List.of(
          ("kind fit name enrollment band group numerator denominator stratum arm weight family"
                  + " covariate level column gate measure variant")
              .split(" ", -1));

  /** These name a row of the account of data, in words that a later release may change. */
  private static final List<String> DESCRIBING_KEYS = List.of("scope", "reason");

  /** Positions in the report's list and in the rerun's; one may be {@link #ABSENT}. */
  record Pair(int reported, int rerun) {}

  private Members() {}

  static List<Pair> pair(JsonNode reported, JsonNode rerun) {
    List<String> names = sharedKeys(NAMING_KEYS, reported, rerun);
    List<String> keys = names.isEmpty() ? sharedKeys(DESCRIBING_KEYS, reported, rerun) : names;
    Map<List<JsonNode>, Deque<Integer>> waiting = new HashMap<>();
    Set<Integer> unpaired = new TreeSet<>();
    for (int i = 0; i < rerun.size(); i++) {
      waiting.computeIfAbsent(values(keys, rerun.get(i)), none -> new ArrayDeque<>()).add(i);
      unpaired.add(i);
    }
    int[] partners = new int[reported.size()];
    for (int i = 0; i < partners.length; i++) {
      Deque<Integer> alike = waiting.get(values(keys, reported.get(i)));
      partners[i] = alike == null || alike.isEmpty() ? ABSENT : alike.remove();
      unpaired.remove(partners[i]);
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] == ABSENT && names.isEmpty()) {
        partners[i] = reworded(reported.get(i), rerun, unpaired);
        unpaired.remove(partners[i]);
      }
      pairs.add(new Pair(i, partners[i]));
    }
    unpaired.forEach(i -> pairs.add(new Pair(ABSENT, i)));
    return pairs;
  }

  /** The first free member with the same count, which rows without one all share. */
  private static int reworded(JsonNode member, JsonNode rerun, Set<Integer> unpaired) {
    return unpaired.stream()
        .filter(i -> rerun.get(i).path("count").equals(member.path("count")))
        .findFirst()
        .orElse(ABSENT);
  }

  /** A key that only one of the two builds writes cannot help to pair their members. */
  private static List<String> sharedKeys(List<String> keys, JsonNode reported, JsonNode rerun) {
    return keys.stream()
        .filter(key -> Stream.of(reported, rerun).allMatch(list -> namesAny(key, list)))
        .toList();
  }

  private static boolean namesAny(String key, JsonNode list) {
    return IntStream.range(0, list.size()).anyMatch(i -> isName(key, list.get(i).path(key)));
  }

  /** A number under a naming key, such as a weight or a level, is a result. */
  private static boolean isName(String key, JsonNode value) {
    return value.isString() || (key.equals("variant") && value.isObject());
  }

  private static List<JsonNode> values(List<String> keys, JsonNode member) {
    return keys.stream().map(member::path).toList();
  }
}
