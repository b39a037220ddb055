package kcor.input.survival;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.NumberColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.method.cox.CoxSettings;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/** Checks each subject's cells, and gathers them by column across files. */
final class SubjectCells {
  private static final long MOST_SUBJECT_ROWS = 20_000_000;
  private static final long MOST_COVARIATE_CELLS = 100_000_000;

  private static final double HEAVIEST = 1e9;

  private final Layout.Survival layout;
  private final List<String> covariateNames;
  private final List<String> strataNames;
  private final TimeCells times;
  private final StratumCells strata;
  private final @Nullable IdCells ids;
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private final Labels events = new Labels();
  private final Labels arms = new Labels();
  private final List<CovariateCells> covariates;
  private final long mostRows;
  private long kept;
  private long weightless;

  SubjectCells(Layout.Survival layout, CoxSettings settings) {
    this.layout = layout;
    covariateNames = settings.propensityCovariates();
    strataNames = settings.strata();
    times = new TimeCells(layout);
    strata = new StratumCells(strataNames);
    ids = layout.id() == null ? null : new IdCells(layout.id());
    covariates = covariateNames.stream().map(CovariateCells::new).toList();
    mostRows = Math.min(MOST_SUBJECT_ROWS, MOST_COVARIATE_CELLS / Math.max(1, covariates.size()));
  }

  /** The columns that are read, by the protocol key that names each. */
  Map<String, String> columnNames() {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("data.columns.start", layout.start());
    names.put(layout.start() == null ? "data.columns.time" : "data.columns.end", layout.time());
    names.put("data.columns.event", layout.event());
    names.put("data.columns.arm", layout.arm());
    names.put("data.columns.weight", layout.weight());
    names.put("data.columns.entry", layout.entry());
    names.put("data.columns.id", layout.id());
    names.values().removeIf(Objects::isNull);
    for (int i = 0; i < covariateNames.size(); i++) {
      names.put("weightedCox.propensity.covariates[" + (i + 1) + "]", covariateNames.get(i));
    }
    for (int i = 0; i < strataNames.size(); i++) {
      names.put("weightedCox.strata[" + (i + 1) + "]", strataNames.get(i));
    }
    return names;
  }

  /** The table must have all of {@link #columnNames}. */
  Consumer<Row> readerOf(Table table, UnreadColumns unread) {
    List<Consumer<Row>> cells = new ArrayList<>();
    if (ids != null) {
      cells.add(ids.readerOf(table));
    }
    cells.add(times.readerOf(table));
    cells.add(row -> unread.add(row, times.latest()));
    if (!strataNames.isEmpty()) {
      cells.add(strata.readerOf(table));
    }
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

  private static Consumer<Row> labelReader(Table table, Column column, Labels labels, String key) {
    LabelColumn texts = table.labels(column);
    return row -> {
      String text = key.equals("event") ? texts.read(row) : texts.require(row);
      if (text == null) {
        throw row.refuse(
            column,
            "gives no value.",
            "Fill it in: if a blank means no event, write the value for a censoring. Leaving such people out would bias the result.");
      } else if (!labels.add(text, table, column, row)) {
        throw row.refuse(
            column,
            "is one of over " + Labels.MOST + " values in a column that should have few.",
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

  /** The stays of the subjects, once the two values are settled. It can be asked for once. */
  Stays stays(String eventValue, String comparedArm) {
    SubjectRows rows =
        new SubjectRows(
            times.times(),
            times.entries(),
            weights.build().toArray(),
            Coding.rowsWith(events, eventValue),
            Coding.rowsWith(arms, comparedArm),
            strataNames.isEmpty() ? null : strata.strata(),
            covariates.stream().map(CovariateCells::covariate).toList());
    return Stays.of(rows, ids);
  }

  Labels events() {
    return events;
  }

  Labels arms() {
    return arms;
  }
}
