package kcor.web.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.protocol.Protocol;
import kcor.report.document.Numbers;
import kcor.report.kcor.GroupNames;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Reads a run's estimates from its results.json, which every release writes alike. */
final class Estimates {
  /**
   * One estimate.
   *
   * @param key the same in any run that estimates the same thing
   * @param kind such as "anchored ratio"
   * @param value with its interval; empty if it is withheld
   * @param passed whether it passed its gates. An exploratory run has values that did not
   * @param flags the gates and checks that warned or failed
   * @param curve its course over time in results.json; a missing node for none
   */
  record Estimate(
      String key,
      String name,
      String kind,
      String value,
      boolean passed,
      List<Flag> flags,
      boolean headline,
      JsonNode curve) {}

  /** A gate's verdict, with the glossary's entry for it. */
  record Flag(String gate, boolean failed, String topic) {}

  private static final Set<String> IN_GLOSSARY =
      Set.of(
          "fixedCohort",
          "sharedEnvironment",
          "linearity",
          "drift",
          "stability",
          "timeAxis",
          "identified",
          "referenceCheck");

  private Estimates() {}

  /** The primary one comes first. A plan without data has none. */
  static List<Estimate> of(Protocol protocol, JsonNode results) {
    List<Estimate> estimates = new ArrayList<>(kcor(protocol, results.path("kcor")));
    if (protocol.kcor() == null) {
      estimates.addAll(cox(results.path("weightedCox")));
    }
    for (JsonNode family : results.at("/frailtyAdjustment/families")) {
      String name =
          "Adjusted for "
              + spaced(family.path("family").asString())
                  .replace("gaussian", "Gaussian")
                  .replace("poisson", "Poisson")
                  .replace("hougaard", "Hougaard")
              + " frailty"
              + Stream.of("m", "nonSusceptible")
                  .filter(family::has)
                  .map(key -> " (" + family.path(key) + ")")
                  .collect(Collectors.joining());
      estimates.add(
          new Estimate(
              name,
              name,
              "hazard ratio",
              interval(family.path("simulated")),
              family.path("simulated").isObject(),
              flags(family.path("gates")),
              false,
              MissingNode.getInstance()));
    }
    return estimates;
  }

  private static List<Estimate> kcor(Protocol protocol, JsonNode kcor) {
    String estimand = kcor.path("estimand").asString("");
    String kind =
        (estimand.equals("ratio") ? "plain" : spaced(estimand).replace(' ', '-'))
            + " ratio at "
            + kcor.path("horizon").asString("");
    List<JsonNode> comparisons = kcor.path("comparisons").valueStream().toList();
    String headline =
        comparisons.stream().anyMatch(each -> text(each, "band").equals("pooled"))
            ? "pooled"
            : "all";
    boolean severalEnrollments =
        comparisons.stream().map(each -> text(each, "enrollment")).distinct().count() > 1;
    List<Estimate> estimates = new ArrayList<>();
    for (JsonNode each : comparisons) {
      String band = band(protocol, text(each, "band"));
      String pair =
          GroupNames.of(protocol)
              .pair(new GroupPair(text(each, "numerator"), text(each, "denominator")));
      List<Flag> flags = new ArrayList<>(flags(each.path("gates")));
      if (each.at("/referenceCheck/verdict").asString("").equals("fail")) {
        flags.add(flag("referenceCheck", true));
      }
      estimates.add(
          new Estimate(
              String.join(
                  "\n",
                  text(each, "enrollment"),
                  band,
                  text(each, "numerator"),
                  text(each, "denominator")),
              pair
                  + ", "
                  + band
                  + (severalEnrollments ? ", enrolled " + text(each, "enrollment") : ""),
              kind,
              interval(each.path(estimand)),
              each.path("reported").asBoolean(),
              flags,
              text(each, "band").equals(headline),
              each.path("curves").path(estimand)));
    }
    estimates.sort(Comparator.comparing(estimate -> !estimate.headline()));
    return estimates;
  }

  private static String band(Protocol protocol, String band) {
    KcorSettings kcor = protocol.kcor();
    if (kcor == null || !band.matches("\\d{1,4}")) {
      return band.equals("all") ? "all ages" : band;
    }
    return "born "
        + band
        + "–"
        + Math.min(Integer.parseInt(band) + kcor.bandWidth() - 1, kcor.birthYears().to());
  }

  private static List<Estimate> cox(JsonNode cox) {
    Map<String, JsonNode> ratios = new LinkedHashMap<>();
    if (cox.path("maxCombo").isObject()) {
      ratios.put("Max-combo", cox.at("/maxCombo/hazardRatio"));
    }
    cox.path("estimates")
        .forEach(each -> ratios.put("Weight " + text(each, "weight"), each.path("hazardRatio")));
    List<Estimate> estimates = new ArrayList<>();
    ratios.forEach(
        (name, ratio) ->
            estimates.add(
                new Estimate(
                    name,
                    name,
                    "hazard ratio",
                    interval(ratio),
                    cox.path("reported").asBoolean(),
                    flags(cox.path("gates")),
                    false,
                    MissingNode.getInstance())));
    return estimates;
  }

  private static List<Flag> flags(JsonNode gates) {
    return gates
        .propertyStream()
        .filter(gate -> gate.getValue().asString("").matches("warn|fail"))
        .map(gate -> flag(gate.getKey(), gate.getValue().asString().equals("fail")))
        .toList();
  }

  private static Flag flag(String key, boolean failed) {
    String topic =
        key.equals("quietWindow")
            ? "quiet-window-gate"
            : IN_GLOSSARY.contains(key) ? spaced(key).replace(' ', '-') : "gates";
    return new Flag(spaced(key), failed, topic);
  }

  private static String interval(JsonNode ratio) {
    if (!ratio.path("estimate").isNumber()) {
      return "";
    }
    String estimate = Numbers.ratio(ratio.path("estimate").asDouble());
    return ratio.path("lower").isNumber() && ratio.path("upper").isNumber()
        ? estimate
            + " ("
            + Numbers.ratio(ratio.path("lower").asDouble())
            + " to "
            + Numbers.ratio(ratio.path("upper").asDouble())
            + ")"
        : estimate;
  }

  private static String text(JsonNode node, String field) {
    return node.path(field).asString("");
  }

  /** The words of a key such as timeAxis. */
  private static String spaced(String key) {
    return key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
