package kcor.report.mask;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * Works counts back from a results.json of records, by every linear identity there is. Each count
 * is a sum over the kinds of row that records can hold, so it follows from those printed exactly
 * when its vector lies in their span. It shares no code with the masks.
 */
final class Solver {
  private static final String DIED_BEFORE = "Died before enrollment";
  private static final int MOST_DOSES = 2;

  /**
   * Rows that every count treats alike.
   *
   * @param band or the reason for which such rows are left out of every enrollment
   * @param doses at each enrollment that they lived to see
   * @param fate for those who saw them all: 0 died by the horizon, 1 died later, 2 survived
   */
  private record Kind(String band, boolean leftOut, List<Integer> doses, int fate) {}

  private record Figure(Predicate<Kind> rows, Long value) {}

  private final List<Kind> kinds = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final List<String> enrollments;
  private final boolean fixedGroups;
  private final Map<String, Figure> printed;

  /** Groups are fixed where the data state them, and otherwise rise with the doses. */
  Solver(JsonNode results, boolean fixedGroups) {
    this.fixedGroups = fixedGroups;
    JsonNode fits = results.at("/kcor/fits");
    enrollments = fits.findValuesAsString("enrollment").stream().distinct().toList();
    fits.findValuesAsString("band").stream()
        .distinct()
        .filter(band -> !band.equals("all"))
        .forEach(band -> addKinds(band, List.of()));
    results.at("/data/flows").findValuesAsString("reason").stream()
        .distinct()
        .filter(reason -> !reason.equals(DIED_BEFORE))
        .forEach(reason -> kinds.add(new Kind(reason, true, List.of(), 0)));
    printed = figures(results);
    // No count is negative, so a sum of zero empties all its parts.
    printed.values().stream()
        .filter(figure -> figure.value != null && figure.value == 0)
        .forEach(figure -> kinds.removeIf(figure.rows));
    printed.values().stream().filter(figure -> figure.value != null).forEach(this::learn);
  }

  private void addKinds(String band, List<Integer> doses) {
    if (doses.size() == enrollments.size()) {
      IntStream.range(0, 3).forEach(fate -> kinds.add(new Kind(band, false, doses, fate)));
      return;
    }
    kinds.add(new Kind(band, false, doses, 0));
    int least = doses.isEmpty() ? 0 : doses.get(doses.size() - 1);
    for (int dose = least; dose <= (fixedGroups && !doses.isEmpty() ? least : MOST_DOSES); dose++) {
      List<Integer> longer = new ArrayList<>(doses);
      longer.add(dose);
      addKinds(band, longer);
    }
  }

  /** Those masked or small counts, of the same results unmasked, that can be worked back. */
  Map<String, Long> workedBack(JsonNode unmasked, int minimum) {
    Map<String, Long> found = new LinkedHashMap<>();
    figures(unmasked)
        .forEach(
            (name, truth) -> {
              boolean masked = name.matches(".*(enrolled|deaths|flow.*)") && isMasked(name);
              boolean secret = truth.value != null && truth.value > 0;
              if (secret && (masked || truth.value < minimum) && norm(residual(truth)) < 1e-7) {
                found.put(name, truth.value);
              }
            });
    return found;
  }

  private boolean isMasked(String name) {
    return printed.get(name).value == null;
  }

  long masked() {
    return printed.keySet().stream()
        .filter(name -> name.matches(".*(enrolled|deaths)") && isMasked(name))
        .count();
  }

  private Map<String, Figure> figures(JsonNode results) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    results.at("/kcor/fits").forEach(fit -> addCohort(figures, fit));
    for (int e = 0; e < enrollments.size(); e++) {
      addFlow(figures, e, results.at("/data/flows").get(e));
    }
    return figures;
  }

  private void addCohort(Map<String, Figure> figures, JsonNode fit) {
    int e = enrollments.indexOf(fit.get("enrollment").asString());
    String band = fit.get("band").asString();
    int group = Integer.parseInt(fit.get("group").asString());
    Predicate<Kind> in =
        kind ->
            kind.doses.size() > e
                && kind.doses.get(e) == group
                && (band.equals("all") || kind.band.equals(band));
    String name = enrollments.get(e) + " " + band + " " + group + " ";
    Long enrolled = count(fit.get("enrolled"));
    Long deaths = count(fit.get("deaths"));
    figures.put(name + "enrolled", new Figure(in, enrolled));
    figures.put(name + "deaths", new Figure(in.and(kind -> kind.fate < 2), deaths));
    figures.put(
        name + "survivors", new Figure(in.and(kind -> kind.fate == 2), less(enrolled, deaths)));
    // Nobody is lost, so the risk is the share that died.
    JsonNode risk = fit.at("/risk/estimate");
    Long early =
        risk.isNumber() && enrolled != null ? (Long) Math.round(risk.asDouble() * enrolled) : null;
    figures.put(name + "early", new Figure(in.and(kind -> kind.fate == 0), early));
    figures.put(name + "late", new Figure(in.and(kind -> kind.fate == 1), less(deaths, early)));
  }

  private void addFlow(Map<String, Figure> figures, int e, JsonNode flow) {
    String name = enrollments.get(e) + " flow ";
    figures.put(name + "read", new Figure(kind -> true, count(flow.get("rowsRead"))));
    figures.put(name + "kept", new Figure(kind -> kind.doses.size() > e, count(flow.get("kept"))));
    Predicate<Kind> diedBefore = kind -> !kind.leftOut && kind.doses.size() <= e;
    figures.put(name + DIED_BEFORE, new Figure(diedBefore, 0L));
    for (JsonNode line : flow.get("leftOut")) {
      String reason = line.get("reason").asString();
      Predicate<Kind> rows =
          reason.equals(DIED_BEFORE) ? diedBefore : kind -> kind.band.equals(reason);
      figures.put(name + reason, new Figure(rows, count(line.get("count"))));
    }
  }

  private static Long count(JsonNode node) {
    return node.isNull() ? null : node.asLong();
  }

  private static Long less(Long whole, Long part) {
    return whole == null || part == null ? null : whole - part;
  }

  /** Gram and Schmidt's orthogonalization. */
  private void learn(Figure figure) {
    double[] news = residual(figure);
    double norm = norm(news);
    if (norm > 1e-7) {
      basis.add(IntStream.range(0, news.length).mapToDouble(i -> news[i] / norm).toArray());
    }
  }

  private double[] residual(Figure figure) {
    double[] vector = kinds.stream().mapToDouble(kind -> figure.rows.test(kind) ? 1 : 0).toArray();
    for (double[] known : basis) {
      double along = dot(vector, known);
      for (int i = 0; i < vector.length; i++) {
        vector[i] -= along * known[i];
      }
    }
    return vector;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
