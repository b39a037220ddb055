package kcor.report.kcor;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.PeriodRatio;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.gate.Gate;
import kcor.report.document.Words;

/** What the report calls groups, bands, weeks and estimands. */
public final class Names {
  /** The method’s source, as the list of references gives it. */
  public static final String KCOR_PAPER =
      "KCOR manuscript. KCOR: depletion-neutralized cohort comparison via gamma-frailty normalization under"
          + " selection-induced hazard curvature. With its supplement and specification, version"
          + " 6. https://github.com/skirsch/KCOR";

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private Names() {}

  /** A label that is a bare number would not read as a name. Any other is left as it was given. */
  public static String group(String label) {
    return NUMBER.matcher(label).matches() ? "Group " + label : label;
  }

  public static String groupInSentence(String label) {
    return "group " + quoted(label);
  }

  private static String quoted(String label) {
    return NUMBER.matcher(label).matches() ? label : "“" + label + "”";
  }

  public static String pair(GroupPair pair) {
    return group(pair.numerator()) + " against " + pair.denominator();
  }

  static String shortPair(GroupPair pair) {
    return pair.numerator() + " against " + pair.denominator();
  }

  /** What follows a name or a number that is shown only because the gates are not enforced. */
  static String ifFailed(Comparison shown) {
    return shown.passesGates() ? "" : ", failed gates";
  }

  public static String pairInSentence(GroupPair pair) {
    return "group " + quoted(pair.numerator()) + " against " + quoted(pair.denominator());
  }

  public static String band(Band band) {
    return switch (band.kind()) {
      case BIRTH_YEARS -> band.years().toString();
      case ALL -> "All ages (crude)";
      case POOLED -> "Pooled";
    };
  }

  /** For narrow tables that show no ratio. */
  static String shortBand(Band band) {
    return band.kind() == Band.Kind.ALL ? "All ages" : band(band);
  }

  public static String bandInSentence(Band band) {
    return switch (band.kind()) {
      case BIRTH_YEARS -> "born " + band.years();
      case ALL -> "all ages";
      case POOLED -> "pooled";
    };
  }

  public static String estimand(Estimand estimand) {
    return switch (estimand) {
      case RATIO -> "plain ratio";
      case ANCHORED -> "anchored ratio";
      case WINDOW_REFERENCED -> "window-referenced ratio";
    };
  }

  static String period(PeriodRatio period) {
    return switch (period.kind()) {
      case ANCHOR -> "Anchor weeks";
      case BETWEEN -> "Between";
      case WINDOW -> "Quiet window";
      case NAMED, BIN -> period.name();
    };
  }

  /** In lower case, for a sentence. */
  public static String gate(Gate gate) {
    return GateWording.of(gate).name().toLowerCase(Locale.ROOT);
  }

  static String estimandTitle(Estimand estimand) {
    return Words.capitalized(estimand(estimand));
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items, int most) {
    return items.size() <= most
        ? String.join("; ", items)
        : String.join("; ", items.subList(0, most)) + "; and " + (items.size() - most) + " more";
  }
}
