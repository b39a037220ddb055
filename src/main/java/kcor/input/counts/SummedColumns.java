package kcor.input.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kcor.input.table.Column;
import kcor.input.table.Limits;
import kcor.model.InputException;
import kcor.model.Problem;

/**
 * The columns over whose values rows are summed. Each is followed through all the tables, since
 * copies and subtotals often come a file each.
 */
final class SummedColumns {
  private final CountsRequest request;
  private final List<StackedColumn> columns = new ArrayList<>();
  private final StackedColumn joinedGroups;
  private final StackedColumn joinedBirths;

  SummedColumns(CountsRequest request) {
    this.request = request;
    this.joinedGroups =
        new StackedColumn(
            new Column(
                0,
                request.layout().groups().isEmpty()
                    ? request.layout().group()
                    : request.layout().week()));
    this.joinedBirths = new StackedColumn(new Column(0, request.layout().birthYear()));
  }

  /** The watch on a column that has no role, shared with earlier tables' columns of its name. */
  StackedColumn watch(Column column) {
    for (StackedColumn known : columns) {
      if (column.isNamed(known.name())) {
        return known;
      }
    }
    StackedColumn added = new StackedColumn(column);
    columns.add(added);
    return added;
  }

  /**
   * Groups that maxDose joins are summed, as are births without bands, so either may hide a total.
   */
  void addGroup(CountRow row) {
    String group = row.stratum().group();
    if (request.spec().maxDose() != null && group.chars().allMatch(Character::isDigit)) {
      joinedGroups.add(group, row);
    }
    if (!request.kcor().hasBirthYears()) {
      int year = row.stratum().birthYear();
      joinedBirths.add(year == CountsWriter.UNKNOWN_YEAR ? "NA" : Integer.toString(year), row);
    }
  }

  /** Whether a column tells apart the rows of one cohort and week. */
  boolean haveStrata() {
    return !request.layout().strata().isEmpty()
        || columns.stream().anyMatch(StackedColumn::holdsStrata);
  }

  /** Whether such a column surely divides people: the protocol lists one, or it holds the sexes. */
  boolean haveKnownStrata() {
    return !request.layout().strata().isEmpty()
        || columns.stream()
            .anyMatch(each -> each.holdsStrata() && each.name().matches("(?i)sex|gender"));
  }

  /** Refuses columns whose values stack the same people. */
  void requireSummable() {
    List<Problem> problems =
        Stream.concat(
                columns.stream().map(StackedColumn::fault),
                Stream.of(joinedGroups.sumOfOthers(), joinedBirths.sumOfOthers()))
            .flatMap(Optional::stream)
            .limit(Limits.PROBLEMS)
            .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }
}
