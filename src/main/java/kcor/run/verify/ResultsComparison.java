package kcor.run.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kcor.report.document.Words;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares a report's results with a rerun's, value by value.
 *
 * <p>Numbers must agree to nine significant digits, since processors round logarithms differently.
 * Another build than the report's may also word a text otherwise, or add or drop a key beyond the
 * lasting ones; these are named as not checked.
 */
final class ResultsComparison {
  /** The key of all that depends on the data's rows, rather than on their weekly counts. */
  private static final String ROW_ACCOUNT = "data";

  private static final double ROUNDING = 1e-9;
  private static final int LONGEST_VALUE = 120;
  private static final List<String> NAMING_KEYS =
      List.of("enrollment", "band", "group", "numerator", "denominator", "weight", "family");

  /** Keys that every release writes, so that one cannot be cut out of a report or added to it. */
  private static final Set<String> LASTING_KEYS =
      Set.of(
          ("format kcor fits comparisons enrollment band group enrolled deaths k theta rmse weeks"
                  + " trend trendSe gates numerator denominator reported ratio anchored estimate"
                  + " lower upper weightedCox estimates weight hazardRatio se resampledSe z"
                  + " maxCombo selected pOneSided pTwoSided frailtyAdjustment families family nu"
                  + " plugIn simulated")
              .split(" ", -1));

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final boolean sameBuild;
  private final List<String> differences = new ArrayList<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private long compared;
  private boolean exact = true;

  private ResultsComparison(boolean sameBuild) {
    this.sameBuild = sameBuild;
  }

  /**
   * Compares two {@code results.json} files.
   *
   * @param fromCounts whether the rerun had only weekly counts, and so no account of rows
   */
  static ResultsComparison of(
      byte[] reported, byte[] rerun, boolean sameBuild, boolean fromCounts) {
    ResultsComparison comparison = new ResultsComparison(sameBuild);
    JsonNode theirs;
    try {
      theirs = JSON.readTree(reported);
    } catch (JacksonException e) {
      comparison.differences.add("the file is not valid JSON, or repeats a key");
      return comparison;
    }
    JsonNode ours = JSON.readTree(rerun);
    if (fromCounts && theirs.isObject()) {
      theirs.asObject().remove(ROW_ACCOUNT);
      ours.asObject().remove(ROW_ACCOUNT);
    }
    comparison.compare("", "", theirs, ours);
    return comparison;
  }

  boolean agrees() {
    return differences.isEmpty();
  }

  /** Whether the numbers agree to the last digit. */
  boolean isExact() {
    return exact;
  }

  List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    // Estimates before the points of curves, which lie deeper and may be thousands.
    differences.sort(Comparator.comparingLong(ResultsComparison::depth));
    checks.add(
        differences.isEmpty()
            ? Check.passed(
                "The rerun gives all "
                    + Words.plural(compared, "value")
                    + " in results.json"
                    + (exact ? ", exactly." : ", to nine significant digits."))
            : Check.failed(
                Words.plural(
                        differences.size(),
                        "value in results.json differs",
                        "values in results.json differ")
                    + " from the rerun’s.",
                differences));
    if (!passedOver.isEmpty()) {
      checks.add(
          Check.unchecked(
              "Another build made the report, and this one writes these otherwise.",
              List.copyOf(passedOver)));
    }
    return checks;
  }

  private void compare(String path, String label, JsonNode theirs, JsonNode ours) {
    if (theirs.isObject() && ours.isObject()) {
      compareObjects(path, label, theirs, ours);
    } else if (theirs.isArray() && ours.isArray()) {
      for (int i = 0; i < Math.max(theirs.size(), ours.size()); i++) {
        compare(path + "[" + i + "]", label, theirs.path(i), ours.path(i));
      }
    } else if (agree(theirs, ours)) {
      compared++;
    } else if (!sameBuild && isWording(path, theirs) && isWording(path, ours)) {
      passedOver.add(path + ": reported " + shown(theirs) + ", rerun " + shown(ours));
    } else {
      differences.add(path + label + ": reported " + shown(theirs) + ", rerun " + shown(ours));
    }
  }

  private void compareObjects(String path, String outerLabel, JsonNode theirs, JsonNode ours) {
    String names =
        NAMING_KEYS.stream()
            .filter(key -> ours.path(key).isString())
            .map(key -> key + " " + ours.path(key).asString())
            .collect(Collectors.joining(", "));
    String label = names.isEmpty() ? outerLabel : " (" + names + ")";
    Set<String> keys = new LinkedHashSet<>(ours.propertyNames());
    keys.addAll(theirs.propertyNames());
    for (String key : keys) {
      String below = path.isEmpty() ? key : path + "." + key;
      if (!sameBuild && theirs.has(key) != ours.has(key) && !isLasting(below)) {
        passedOver.add(
            below.replaceAll("\\[\\d+]", "[]")
                + (ours.has(key) ? ": not in the report" : ": only in the report"));
      } else {
        compare(below, label, theirs.path(key), ours.path(key));
      }
    }
  }

  private boolean agree(JsonNode theirs, JsonNode ours) {
    if (!theirs.isNumber() || !ours.isNumber()) {
      return theirs.equals(ours);
    }
    double reported = Double.parseDouble(theirs.asString());
    double rerun = ours.doubleValue();
    exact &= reported == rerun;
    return Math.abs(reported - rerun) <= ROUNDING * Math.abs(rerun);
  }

  private static boolean isWording(String path, JsonNode value) {
    return value.isString() && value.asString().contains(" ") && !isLasting(path);
  }

  private static boolean isLasting(String path) {
    return LASTING_KEYS.containsAll(List.of(path.replaceAll("\\[\\d+]", "").split("\\.", -1)));
  }

  private static long depth(String difference) {
    return difference.chars().takeWhile(c -> c != ' ').filter(c -> c == '[').count();
  }

  private static String shown(JsonNode value) {
    String text = value.isMissingNode() ? "nothing" : value.toString();
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "…";
  }
}
