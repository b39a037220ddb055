package kcor.input.survival;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import kcor.input.survival.Labels.Label;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.NumberColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.method.cox.Covariate;
import kcor.model.InputException;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One covariate's cells. It is a number until a cell with text makes it a factor, so both readings
 * are kept for as long as both are possible.
 */
final class CovariateCells {
  /** Text among more different numbers than this is a slip, not a level such as "4+". */
  private static final int MOST_NUMBERS_IN_A_FACTOR = 10;

  private static final double LARGEST = 1e100;

  private final String name;
  private final Labels labels = new Labels();
  private final DoubleStream.Builder numbers = DoubleStream.builder();
  private boolean tooManyLevels;
  private @Nullable Label firstText;

  CovariateCells(String name) {
    this.name = name;
  }

  Consumer<Row> readerOf(Table table, Column column) {
    LabelColumn asLabels = table.labels(column);
    NumberColumn asNumbers = table.numbers(column);
    return row -> {
      if (!tooManyLevels) {
        String text = asLabels.require(row);
        tooManyLevels = !labels.add(text, table, column, row);
        if (!tooManyLevels && firstText == null && !isNumber(asNumbers, row)) {
          firstText = labels.find(text).orElseThrow();
        }
      }
      if (firstText == null) {
        double number = asNumbers.require(row);
        if (Math.abs(number) > LARGEST) {
          throw row.refuse(column, "is too large to compute with.", "Check its exponent.");
        }
        numbers.add(number);
      }
    };
  }

  private static boolean isNumber(NumberColumn column, Row row) {
    try {
      return !Double.isNaN(column.read(row));
    } catch (InputException e) {
      return false;
    }
  }

  /** It can be asked for once. */
  Covariate covariate() {
    if (firstText == null) {
      return Covariate.numeric(name, numbers.build().toArray());
    }
    List<String> found = labels.distinct().stream().map(Label::text).toList();
    if (found.stream().filter(text -> text.matches("[-+]?[\\d.,]+")).count()
        > MOST_NUMBERS_IN_A_FACTOR) {
      throw refusal(
          firstText.problem(
              "is text in a column of numbers, which would make each number a level of a factor.",
              "Write a number, or leave the row out by data.exclude."));
    } else if (tooManyLevels) {
      throw refusal(
          firstText.problem(
              "makes this covariate a factor, and it has more than " + Labels.MOST + " levels.",
              "Merge levels, or take it out of weightedCox.propensity.covariates."));
    }
    // In order of spelling, so that the order of the rows changes nothing.
    List<String> levels = found.stream().sorted().toList();
    int[] recoded = found.stream().mapToInt(levels::indexOf).toArray();
    return Covariate.factor(
        name, levels, Arrays.stream(labels.codes()).map(code -> recoded[code]).toArray());
  }

  private static InputException refusal(Problem problem) {
    return new InputException(List.of(problem));
  }
}
