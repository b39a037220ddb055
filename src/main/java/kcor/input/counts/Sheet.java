package kcor.input.counts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;

/**
 * A table of counts to read.
 *
 * @param enrollments those that its rows may belong to
 */
record Sheet(Table table, List<IsoWeek> enrollments) {

  /**
   * The sheet that the protocol names, or each enrollment's own, or the only one.
   *
   * @param onlyFile whether every enrollment must be found in this file
   */
  static List<Sheet> choose(
      TableFile file, String fileName, CountsRequest request, boolean onlyFile) {
    Collection<String> wanted = request.columns().values();
    List<IsoWeek> enrollments = request.kcor().enrollments();
    List<String> dated = file.sheets().stream().filter(name -> weekOf(name).isPresent()).toList();
    boolean onlySheet = onlyFile && file.sheets().size() == 1 && enrollments.size() == 1;
    if (request.spec().format().sheet() != null || dated.isEmpty() || onlySheet) {
      return List.of(new Sheet(file.table(wanted), enrollments));
    }
    List<Sheet> sheets = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (IsoWeek enrollment : enrollments) {
      List<String> named =
          dated.stream().filter(name -> weekOf(name).equals(Optional.of(enrollment))).toList();
      if (named.size() > 1) {
        throw new InputException(
            fileName,
            "",
            "Sheets " + quoted(named) + " are both named after enrollment " + enrollment + ".",
            "Set data.sheet to one of them.");
      }
      if (named.isEmpty()) {
        missing.add(enrollment.toString());
      } else {
        sheets.add(new Sheet(file.table(named.get(0), wanted), List.of(enrollment)));
      }
    }
    if (sheets.isEmpty() || (onlyFile && !missing.isEmpty())) {
      throw new InputException(
          fileName,
          "",
          "No sheet is named after enrollment "
              + String.join(" or ", missing)
              + "; there are "
              + quoted(dated)
              + ".",
          "Set kcor.enrollment to those weeks, or name a sheet in data.sheet.");
    }
    return sheets;
  }

  /** The week after which the sheet is named, if it is. */
  Optional<IsoWeek> namedWeek() {
    return Optional.ofNullable(table.sheet()).flatMap(Sheet::weekOf);
  }

  /** The week in a name such as 2021_24 or 2021-06-14, or 2021_24.csv in a zip. */
  private static Optional<IsoWeek> weekOf(String name) {
    return IsoWeek.parseLabelOrDate(name.strip().replaceFirst("(?i)\\.(csv|tsv|txt)$", ""));
  }

  private static String quoted(List<String> names) {
    return names.stream().map(Problem::quote).collect(Collectors.joining(", "));
  }
}
