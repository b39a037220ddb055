package kcor.run.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares a report's results with a rerun's, value by value.
 *
 * <p>Numbers must agree to nine significant digits, since processors round logarithms differently.
 * Another build may word sentences, notes and warnings otherwise, and a later release may add
 * fields and checks; these are named as not checked. No build is excused a number that the rerun
 * does not give.
 */
final class ResultsComparison {
  /** The key of all that depends on the data's rows, rather than on their weekly counts. */
  private static final String ROW_ACCOUNT = "data";

  private static final double ROUNDING = 1e-9;

  /** A slope or a difference near zero has lost its leading digits, so its last ones weigh more. */
  private static final double CANCELLATION = 1e-13;

  private static final Set<String> P_VALUES = Set.of("p", "pOneSided", "pTwoSided");
  private static final int LONGEST_VALUE = 120;
  private static final Set<String> WORDING = Set.of("notes", "warnings");

  /** Lists that hold no estimate, and to which a later release may add. */
  private static final Set<String> OPEN_LISTS =
      Set.of("checks", "diagnostics", "leftOut", "doubtful");

  /** Counts, and the values of checks that give counts back. An estimate is never masked. */
  private static final Set<String> MASKABLE =
      Set.of(
          "enrolled",
          "deaths",
          "count",
          "kept",
          "rowsRead",
          "subjects",
          "events",
          "value",
          "condition");

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final boolean sameBuild;
  private final boolean masked;
  private final Predicate<String> owed;
  private final List<Difference> differences = new ArrayList<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private long compared;
  private boolean exact = true;

  /**
   * A place in the report's results.
   *
   * @param field the path without positions
   * @param label what names the nearest row, such as its band and group
   */
  private record Place(String path, String field, String key, String label) {
    Place below(String name) {
      return new Place(
          ResultFields.below(path, name), ResultFields.below(field, name), name, label);
    }

    Place member(int index, JsonNode member) {
      String names =
          Members.NAMING_KEYS.stream()
              .filter(name -> member.path(name).isString())
              .map(name -> name + " " + member.path(name).asString())
              .collect(Collectors.joining(", "));
      return new Place(
          path + "[" + index + "]", field, key, names.isEmpty() ? label : " (" + names + ")");
    }
  }

  private record Difference(String path, String line) {
    long depth() {
      return path.chars().filter(c -> c == '[').count();
    }

    boolean touches(Difference other) {
      return holds(other) || other.holds(this);
    }

    private boolean holds(Difference other) {
      return (other.path.replace('[', '.') + ".").startsWith(path.replace('[', '.') + ".");
    }
  }

  private ResultsComparison(boolean sameBuild, boolean masked, Predicate<String> owed) {
    this.sameBuild = sameBuild;
    this.masked = masked;
    this.owed = owed;
  }

  /**
   * Compares two {@code results.json} files.
   *
   * @param unmasked the rerun's results without the protocol's minimum cell count, if it has one.
   *     Another release may hide other cells, so what it shows is looked up here
   * @param otherRelease the release that the report names; null if this very build made it
   * @param fromCounts whether the rerun had only weekly counts, and so no account of rows
   */
  static ResultsComparison of(
      byte[] reported,
      byte[] rerun,
      byte @Nullable [] unmasked,
      @Nullable String otherRelease,
      boolean fromCounts) {
    JsonNode theirs;
    try {
      theirs = read(reported, fromCounts);
    } catch (JacksonException e) {
      ResultsComparison failed = new ResultsComparison(true, false, field -> true);
      failed.differences.add(new Difference("", "the file is not valid JSON, or repeats a key"));
      return failed;
    }
    Place root = new Place("", "", "", "");
    boolean sameBuild = otherRelease == null;
    Predicate<String> owed =
        otherRelease == null ? field -> true : ResultFields.owedBy(otherRelease, theirs);
    ResultsComparison comparison = new ResultsComparison(sameBuild, unmasked != null, owed);
    comparison.compare(root, theirs, read(rerun, fromCounts));
    if (unmasked != null && !sameBuild && !comparison.agrees()) {
      ResultsComparison open = new ResultsComparison(false, true, owed);
      open.compare(root, theirs, read(unmasked, fromCounts));
      comparison.differences.removeIf(each -> open.differences.stream().noneMatch(each::touches));
    }
    return comparison;
  }

  private static JsonNode read(byte[] results, boolean fromCounts) {
    JsonNode json = JSON.readTree(results);
    return fromCounts && json.isObject() ? json.asObject().without(ROW_ACCOUNT) : json;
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
    differences.sort(Comparator.comparingLong(Difference::depth));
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
                differences.stream().map(Difference::line).toList()));
    if (!passedOver.isEmpty()) {
      checks.add(
          Check.unchecked(
              "Another build made the report, and this one writes these otherwise.",
              List.copyOf(passedOver)));
    }
    return checks;
  }

  private void compare(Place place, JsonNode theirs, JsonNode ours) {
    if (!sameBuild && WORDING.contains(place.key()) && !holdsNumber(theirs)) {
      if (!theirs.equals(ours)) {
        passedOver.add(place.field() + ": worded otherwise");
      }
    } else if (theirs.isObject() && ours.isObject()) {
      Set<String> keys = new LinkedHashSet<>(ours.propertyNames());
      keys.addAll(theirs.propertyNames());
      keys.forEach(key -> compareField(place.below(key), theirs.path(key), ours.path(key)));
    } else if (theirs.isArray() && ours.isArray()) {
      compareLists(place, theirs, ours);
    } else if (agree(place, theirs, ours)) {
      compared++;
    } else if (sameBuild) {
      differ(place, theirs, ours);
    } else {
      excuseOrDiffer(place, theirs, ours);
    }
  }

  private void excuseOrDiffer(Place place, JsonNode theirs, JsonNode ours) {
    if (isSentence(place, theirs) && isSentence(place, ours)) {
      passedOver.add(place.field() + ": worded otherwise");
    } else if (masked && theirs.isNull() && MASKABLE.contains(place.key())) {
      passedOver.add(place.field() + ": masked in the report");
    } else {
      differ(place, theirs, ours);
    }
  }

  private void compareField(Place place, JsonNode theirs, JsonNode ours) {
    if (theirs.isMissingNode() && !owed.test(place.field())) {
      passedOver.add(place.field() + ": not in the report");
    } else {
      compare(place, theirs, ours);
    }
  }

  private void compareLists(Place list, JsonNode theirs, JsonNode ours) {
    for (Members.Pair pair : Members.pair(theirs, ours)) {
      JsonNode reported = theirs.path(pair.reported());
      JsonNode rerun = ours.path(pair.rerun());
      if (pair.reported() != Members.ABSENT) {
        compare(list.member(pair.reported(), reported), reported, rerun);
      } else if (!sameBuild && isAddition(list, rerun)) {
        passedOver.add(list.field() + ": the rerun lists more");
      } else {
        differ(list.member(pair.rerun(), rerun), reported, rerun);
      }
    }
  }

  /** A further check, or a kind of sensitivity analysis that the report's release did not have. */
  private boolean isAddition(Place list, JsonNode member) {
    Place variant = list.below("variant");
    return OPEN_LISTS.contains(list.key())
        || member.path("variant").propertyNames().stream()
            .anyMatch(key -> !owed.test(variant.below(key).field()));
  }

  private void differ(Place place, JsonNode theirs, JsonNode ours) {
    String values = ": reported " + shown(theirs) + ", rerun " + shown(ours);
    differences.add(new Difference(place.path(), place.path() + place.label() + values));
  }

  private boolean agree(Place place, JsonNode theirs, JsonNode ours) {
    if (!theirs.isNumber() || !ours.isNumber()) {
      return theirs.equals(ours);
    }
    double reported = Double.parseDouble(theirs.asString());
    double rerun = ours.doubleValue();
    exact &= reported == rerun;
    double floor = P_VALUES.contains(place.key()) ? 0 : CANCELLATION;
    return Math.abs(reported - rerun) <= ROUNDING * Math.abs(rerun) + floor;
  }

  private static boolean isSentence(Place place, JsonNode value) {
    return value.isString()
        && value.asString().contains(" ")
        && !Members.NAMING_KEYS.contains(place.key());
  }

  private static boolean holdsNumber(JsonNode node) {
    return node.isNumber() || node.valueStream().anyMatch(ResultsComparison::holdsNumber);
  }

  private static String shown(JsonNode value) {
    String text = value.isMissingNode() ? "nothing" : value.toString();
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "…";
  }
}
