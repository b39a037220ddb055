package kcor.input.survival;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.NumberColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.protocol.Layout;

/** Checks each subject's cells, and gathers them by column across files. */
final class SubjectCells {
  private static final long MOST_SUBJECT_ROWS = 20_000_000;
  private static final long MOST_COVARIATE_CELLS = 100_000_000;
  private static final double LONGEST_TIME = 1e15;
  private static final double HEAVIEST = 1e9;

  private final Layout.Survival layout;
  private final List<String> covariateNames;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private final Labels events = new Labels();
  private final Labels arms = new Labels();
  private final List<CovariateCells> covariates;
  private final long mostRows;
  private long kept;
  private long weightless;

  SubjectCells(Layout.Survival layout, List<String> covariateNames) {
    this.layout = layout;
    this.covariateNames = covariateNames;
    covariates = covariateNames.stream().map(CovariateCells::new).toList();
    mostRows = Math.min(MOST_SUBJECT_ROWS, MOST_COVARIATE_CELLS / Math.max(1, covariates.size()));
  }

  /** The columns that are read, by the protocol key that names each. */
  Map<String, String> columnNames() {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("data.columns.time", layout.time());
    names.put("data.columns.event", layout.event());
    names.put("data.columns.arm", layout.arm());
    if (layout.weight() != null) {
      names.put("data.columns.weight", layout.weight());
    }
    for (int i = 0; i < covariateNames.size(); i++) {
      names.put("weightedCox.propensity.covariates[" + (i + 1) + "]", covariateNames.get(i));
    }
    return names;
  }

  /** The table must have all of {@link #columnNames}. */
  Consumer<Row> readerOf(Table table) {
    List<Consumer<Row>> cells = new ArrayList<>();
    cells.add(timeReader(table, column(table, layout.time())));
    cells.add(labelReader(table, column(table, layout.event()), events, "event"));
    cells.add(labelReader(table, column(table, layout.arm()), arms, "arm"));
    for (int i = 0; i < covariates.size(); i++) {
      cells.add(covariates.get(i).readerOf(table, column(table, covariateNames.get(i))));
    }
    Consumer<Row> subject =
        row -> {
          if (++kept > mostRows) {
            throw row.refuse(
                "There are more than the limit of " + mostRows + " rows of subjects.",
                "Merge identical rows, and count them in a weight column of kind frequency.");
          }
          for (int i = 0; i < cells.size(); i++) {
            cells.get(i).accept(row);
          }
        };
    return layout.weight() == null
        ? subject
        : weightReader(table, column(table, layout.weight()), subject);
  }

  private static Column column(Table table, String name) {
    return table.find(name).orElseThrow();
  }

  private Consumer<Row> timeReader(Table table, Column column) {
    NumberColumn numbers = table.numbers(column);
    return row -> {
      double time = numbers.require(row);
      if (time < 0 || time > LONGEST_TIME) {
        throw row.refuse(
            column,
            time < 0 ? "is a negative time." : "is too large to be a time.",
            "Correct it, or leave the row out by data.exclude.");
      }
      times.add(time);
    };
  }

  private static Consumer<Row> labelReader(Table table, Column column, Labels labels, String key) {
    LabelColumn texts = table.labels(column);
    return row -> {
      if (!labels.add(texts.require(row), table, column, row)) {
        throw row.refuse(
            column,
            "is one of over " + Labels.MOST + " values in a column that should have two.",
            "Check data.columns." + key + ".");
      }
    };
  }

  /** A row of weight zero stands for nobody, so it is counted and read no further. */
  private Consumer<Row> weightReader(Table table, Column column, Consumer<Row> subject) {
    NumberColumn numbers = table.numbers(column);
    boolean frequencies = layout.weightKind() == Layout.WeightKind.FREQUENCY;
    return row -> {
      double weight = numbers.require(row);
      if (weight == 0) {
        weightless++;
        return;
      } else if (weight < 1 / HEAVIEST || weight > HEAVIEST) {
        throw row.refuse(column, "is not a weight.", "Give 0, or a number from 1e-9 to 1e9.");
      } else if (frequencies && weight != Math.rint(weight)) {
        throw row.refuse(
            column,
            "is not a whole number of subjects, as a frequency must be.",
            "If the weights are inverse probabilities, set data.weightKind to sampling.");
      }
      weights.add(weight);
      subject.accept(row);
    };
  }

  long kept() {
    return kept;
  }

  long weightless() {
    return weightless;
  }

  double[] times() {
    return times.build().toArray();
  }

  double[] weights() {
    return weights.build().toArray();
  }

  Labels events() {
    return events;
  }

  Labels arms() {
    return arms;
  }

  List<CovariateCells> covariates() {
    return covariates;
  }
}
