package kcor.analysis.kcor;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import kcor.method.kcor.GroupPair;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Uncertainty;
import kcor.protocol.Protocol;

/**
 * A small study of group 1 against group 0, born in the 1950s. Its window is weeks 52 to 148 and
 * its horizon week 80. It uses the settings under which exact model data give exact answers.
 */
public final class Study {
  public static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);
  public static final GroupPair PAIR = new GroupPair("1", "0");

  private final Map<String, String> keys = new LinkedHashMap<>();
  private final Map<Stratum, CohortCounts> strata = new HashMap<>();
  private String gates = "";
  private int replicates;

  public Study() {
    set("enrollment", ENROLLMENT.toString()).set("comparisons", "[{numerator: 1, denominator: 0}]");
    set("estimand", "anchored").set("hazard", "exact").set("timeOrigin", "accumulation");
    set("sensitivity", "{enabled: false}").born(1950, 1959, 10).window(52, 148).horizon(80);
  }

  public static Study of(CohortCounts numerator, CohortCounts denominator) {
    return new Study().band(1950, numerator, denominator);
  }

  public Study band(int year, CohortCounts numerator, CohortCounts denominator) {
    return cohort(ENROLLMENT, year, "1", numerator).cohort(ENROLLMENT, year, "0", denominator);
  }

  public Study cohort(IsoWeek enrollment, int year, String group, CohortCounts counts) {
    strata.put(new Stratum(enrollment, year, group), counts);
    return this;
  }

  /** Sets a key of the protocol's {@code kcor} section. */
  public Study set(String key, Object yaml) {
    keys.put(key, yaml.toString());
    return this;
  }

  public Study without(String key) {
    keys.remove(key);
    return this;
  }

  /** Only the cumulative fit has a time origin. */
  public Study fit(String fit) {
    return fit.equals("cumulative") ? this : set("fit", fit).without("timeOrigin");
  }

  public Study born(int from, int to, int band) {
    return set("birthYears", "{from: " + from + ", to: " + to + ", band: " + band + "}");
  }

  public Study window(int from, int to) {
    return set("quietWindow", weeks(from, to));
  }

  static String weeks(int from, int to) {
    return "{from: " + ENROLLMENT.plus(from) + ", to: " + ENROLLMENT.plus(to) + "}";
  }

  public Study horizon(int week) {
    return set("horizon", ENROLLMENT.plus(week));
  }

  public Study gates(String yaml) {
    gates = yaml;
    return this;
  }

  public Study replicates(int count) {
    replicates = count;
    return this;
  }

  Protocol protocol() {
    StringBuilder text = new StringBuilder("format: 1\ntitle: Test\ndata: {layout: counts}\n");
    text.append("gates: {").append(gates).append("}\nkcor:\n");
    keys.forEach((key, value) -> text.append("  " + key + ": " + value + "\n"));
    return Protocol.read("test.yaml", text.toString().getBytes(StandardCharsets.UTF_8));
  }

  CountTable counts() {
    return CountTable.of(strata);
  }

  Uncertainty uncertainty() {
    return new Uncertainty(replicates, 42, 0.95);
  }

  public KcorResults run() {
    return KcorAnalysis.run(protocol().kcor(), uncertainty(), counts(), Progress.NONE);
  }

  Comparison comparison(String band) {
    return run().comparison(ENROLLMENT, band, PAIR);
  }

  Comparison.Reported reported(String band) {
    return (Comparison.Reported) comparison(band);
  }
}
