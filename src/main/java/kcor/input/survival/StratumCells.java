package kcor.input.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.method.cox.Strata;

/** Each row's combination of the strata columns. Capitals tell no two values apart. */
final class StratumCells {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private final List<String> names;
  private final Combination root = new Combination(List.of());
  private final List<Combination> found = new ArrayList<>();
  private final IntStream.Builder codes = IntStream.builder();

  /** The values of the first few columns, and the combinations that go on from them. */
  private static final class Combination {
    private final List<String> values;
    private final Map<String, Combination> bySpelling = new HashMap<>(2);
    private int code = -1;

    Combination(List<String> values) {
      this.values = values;
    }

    Combination and(String value) {
      Combination next = bySpelling.get(value);
      if (next == null) {
        next =
            bySpelling.computeIfAbsent(
                value.toLowerCase(Locale.ROOT),
                key -> new Combination(Stream.concat(values.stream(), Stream.of(value)).toList()));
        bySpelling.put(value, next);
      }
      return next;
    }
  }

  StratumCells(List<String> names) {
    this.names = names;
  }

  Consumer<Row> readerOf(Table table) {
    List<Column> columns = names.stream().map(name -> table.find(name).orElseThrow()).toList();
    List<LabelColumn> labels = columns.stream().map(table::labels).toList();
    return row -> {
      Combination combination = root;
      for (int c = 0; c < columns.size(); c++) {
        String value = labels.get(c).read(row);
        if (value == null) {
          throw row.refuse(
              columns.get(c),
              "gives no stratum.",
              "Fill it in, or write a word such as \"unrecorded\" to make a stratum of such rows.");
        }
        combination = combination.and(value);
      }
      if (combination.code < 0) {
        combination.code = found.size();
        found.add(combination);
      }
      codes.add(combination.code);
    };
  }

  /**
   * In order of their values, so that the order of the rows changes nothing. It can be asked for
   * once.
   */
  Strata strata() {
    List<Combination> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparing(
            each -> each.values.toArray(String[]::new),
            (one, other) -> Arrays.compare(one, other, StratumCells::compare)));
    int[] recoded = new int[sorted.size()];
    for (int place = 0; place < recoded.length; place++) {
      recoded[sorted.get(place).code] = place;
    }
    return new Strata(
        sorted.stream().map(this::name).toList(),
        codes.build().map(code -> recoded[code]).toArray());
  }

  /** Numbers come first, by size. */
  private static int compare(String one, String other) {
    int bySize = Double.compare(size(one), size(other));
    return bySize != 0 ? bySize : one.compareToIgnoreCase(other);
  }

  private static double size(String value) {
    return NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.POSITIVE_INFINITY;
  }

  private String name(Combination combination) {
    return IntStream.range(0, names.size())
        .mapToObj(c -> names.get(c) + " = " + combination.values.get(c))
        .collect(Collectors.joining(", "));
  }
}
