package kcor.run.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kcor.report.document.Numbers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Looks for the rerun's numbers in a page whose other words cannot be compared. */
final class PrintedNumbers {
  private static final Pattern THREE_DECIMALS = Pattern.compile("\\d++\\.\\d{3}");

  /** The printed form of each estimate, by its place in results.json. */
  private final Map<String, String> estimates = new LinkedHashMap<>();

  /**
   * Takes those of a report's own estimates that every release prints to three decimals.
   *
   * @param estimand the key of a KCOR comparison's estimate
   */
  PrintedNumbers(byte[] results, String estimand) {
    JsonNode json = JsonMapper.shared().readTree(results);
    addEach(json, "kcor", "comparisons", estimand);
    addEach(json, "kcor", "comparisons", "windowReferenced");
    addEach(json, "weightedCox", "estimates", "hazardRatio");
    addEach(json, "frailtyAdjustment", "families", "plugIn");
    add("weightedCox.maxCombo.hazardRatio", json.at("/weightedCox/maxCombo/hazardRatio"));
  }

  /** The estimates that the rerun's text gives and the reported text does not. */
  List<String> missingEstimates(String reported, String rerun) {
    return estimates.entrySet().stream()
        .filter(each -> rerun.contains(each.getValue()) && !reported.contains(each.getValue()))
        .map(each -> "does not give " + each.getValue() + " (" + each.getKey() + ")")
        .toList();
  }

  /** The numbers of three or more decimals that the reported text gives less often. */
  static List<String> missingNumbers(String reported, String rerun) {
    Map<String, Long> found = tally(reported);
    List<String> missing = new ArrayList<>();
    tally(rerun)
        .forEach(
            (number, times) -> {
              long fewer = found.getOrDefault(number, 0L);
              if (fewer < times) {
                missing.add("gives " + number + " in " + fewer + " of its " + times + " places");
              }
            });
    return missing;
  }

  private void addEach(JsonNode json, String method, String list, String interval) {
    JsonNode rows = json.path(method).path(list);
    for (int i = 0; i < rows.size(); i++) {
      add(String.join(".", method, list + "[" + i + "]", interval), rows.path(i).path(interval));
    }
  }

  private void add(String place, JsonNode interval) {
    for (String part : List.of("estimate", "lower", "upper")) {
      if (interval.path(part).isNumber()) {
        estimates.put(place + "." + part, Numbers.ratio(interval.path(part).doubleValue()));
      }
    }
  }

  private static Map<String, Long> tally(String text) {
    return THREE_DECIMALS
        .matcher(text)
        .results()
        .collect(
            Collectors.groupingBy(MatchResult::group, LinkedHashMap::new, Collectors.counting()));
  }
}
