package kcor.web.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kcor.input.records.RecordFormat;
import kcor.input.table.Column;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import kcor.protocol.Layout;
import kcor.report.document.Words;

/** Looks through a data file for what a form can offer. It counts nothing. */
final class DataSurvey {
  private static final int MOST_GROUPS = 30;
  private static final int MOST_EVENT_CODES = 8;

  private final ProtocolForm form;
  private final Answers answers;
  private final Map<String, List<String>> recognized = new HashMap<>();

  DataSurvey(ProtocolForm form, Answers answers) {
    this.form = form;
    this.answers = answers;
  }

  /** What can be seen of a file. A doubt that the form can settle ends the look with a question. */
  DataOutline outline(DataFile file, Progress progress) {
    DataOutline seen = DataOutline.of(file.name(), List.of(), List.of());
    FileFormat format = FileFormatStep.format(form, answers);
    try (TableFile opened = TableFile.open(file, format)) {
      seen = DataOutline.of(file.name(), opened.sheets(), List.of());
      Table table = table(opened, format);
      seen =
          DataOutline.of(
              file.name(), opened.sheets(), table.columns().stream().map(Column::name).toList());
      return withRows(seen, table, progress);
    } catch (InputException e) {
      List<Question> questions =
          e.problems().stream()
              .flatMap(problem -> Question.of(form, problem).stream())
              .limit(1)
              .toList();
      if (questions.isEmpty() && seen.columns().isEmpty()) {
        throw e;
      }
      // Cells that cannot be read mean a wrong column, which a trial reading will name.
      return seen.asking(questions);
    }
  }

  /** What the header suggests; empty if it cannot be read yet. */
  <T> Optional<T> fromHeader(DataFile file, Function<Table, T> guess) {
    FileFormat format = FileFormatStep.format(form, answers);
    try (TableFile opened = TableFile.open(file, format)) {
      return Optional.of(guess.apply(table(opened, format)));
    } catch (InputException e) {
      // The outline meets the same fault, and asks about it or reports it.
      return Optional.empty();
    }
  }

  private DataOutline withRows(DataOutline header, Table table, Progress progress) {
    Map<String, String> notes = new LinkedHashMap<>();
    if (header.sheets().size() > 1) {
      notes.put("Sheet read", String.valueOf(table.sheet()));
    }
    if (form == ProtocolForm.COUNTS) {
      Map.of(
              "week",
              "ISOweekDied",
              "birthYear",
              "YearOfBirth",
              "group",
              "Dose",
              "atRisk",
              "Alive",
              "deaths",
              "Dead",
              "enrollment",
              "Enrollment")
          .forEach((role, name) -> recognized.put(role, List.of(name)));
    } else if (form == ProtocolForm.RECORDS) {
      RecordFormat.recognize(table)
          .ifPresent(
              known -> {
                notes.put(
                    "Recognized as",
                    Words.capitalized(known.title()) + ", whose columns you need not name");
                recognize(known.layout(table));
              });
    }
    Extent extent = extent(table);
    table.forEach(progress, extent::add);
    if (extent.passedOverCells()) {
      notes.put("Passed over", "Some cells could not be read. A run will name any that matter.");
    }
    return new DataOutline(
        header.file(),
        header.sheets(),
        header.columns(),
        extent.labels(),
        extent.weeks(),
        extent.birthYears(),
        notes,
        enrollments(table, extent),
        List.of());
  }

  /** Counts start in the week that a column or the sheet names, or else in their first. */
  private List<String> enrollments(Table table, Extent extent) {
    if (form != ProtocolForm.COUNTS) {
      return List.of();
    } else if (!extent.enrollments().isEmpty()) {
      return extent.enrollments();
    }
    return Stream.concat(
            Stream.ofNullable(table.sheet())
                .flatMap(
                    sheet ->
                        IsoWeek.parse(sheet.replaceFirst("^(\\d{4}[-_]W?\\d\\d)\\D.*", "$1"))
                            .stream())
                .map(IsoWeek::toString),
            extent.weeks().stream())
        .limit(1)
        .toList();
  }

  /** Of several sheets, the first that holds data stands for them all. */
  private Table table(TableFile file, FileFormat format) {
    List<String> wanted = names("week", "birthYear", "age", "group", "doses", "time", "arm");
    if (wanted.isEmpty()) {
      wanted = ColumnGuess.USUAL_NAMES;
    }
    if (format.sheet() == null && file.sheets().size() > 1) {
      List<String> names = wanted;
      Optional<Table> first =
          file.firstTable(
                  names,
                  sheet ->
                      names.stream().filter(name -> sheet.find(name).isPresent()).count()
                          >= Math.min(3, names.size()))
              .or(() -> file.firstTable(names, sheet -> true));
      if (first.isPresent()) {
        return first.get();
      }
    }
    return file.table(wanted);
  }

  private void recognize(Layout.Records layout) {
    recognized.put("birthYear", Stream.ofNullable(layout.birthYear()).toList());
    recognized.put("death", Stream.ofNullable(layout.death()).toList());
    recognized.put("censor", Stream.ofNullable(layout.censor()).toList());
    recognized.put("doses", names("group").isEmpty() ? layout.doses() : List.of());
  }

  private Extent extent(Table table) {
    Extent extent = new Extent(table);
    if (form == ProtocolForm.SURVIVAL) {
      // The arm and the event may not be named yet. Each has few values.
      List<Column> event = columns(table, "event");
      table
          .columns()
          .forEach(
              column -> extent.watchLabels(column, event.contains(column) ? MOST_EVENT_CODES : 2));
      return extent;
    }
    List<Column> groups = new ArrayList<>(columns(table, "group"));
    groups.removeAll(columns(table, "deaths", "atRisk", "death", "died"));
    groups.forEach(column -> extent.watchLabels(column, MOST_GROUPS));
    columns(table, "doses").forEach(extent::watchDose);
    columns(table, "death", "censor", "exit", "doseDate").forEach(extent::watchDates);
    Optional<Column> year = columns(table, "year").stream().findFirst();
    for (Column week : columns(table, "week")) {
      year.ifPresentOrElse(
          years -> extent.watchWeekNumbers(week, years), () -> extent.watchDates(week));
    }
    columns(table, "enrollment").forEach(extent::watchEnrollments);
    columns(table, "birthYear").forEach(column -> extent.watchBirths(table.births(column)));
    answers
        .number("data.ageYear")
        .ifPresent(
            ageYear ->
                columns(table, "age")
                    .forEach(column -> extent.watchBirths(table.ages(column, ageYear.intValue()))));
    return extent;
  }

  private List<Column> columns(Table table, String... roles) {
    return names(roles).stream().flatMap(name -> table.find(name).stream()).toList();
  }

  private List<String> names(String... roles) {
    List<String> names = new ArrayList<>();
    for (String role : roles) {
      String typed = answers.text("data.columns." + role);
      names.addAll(
          typed.isEmpty()
              ? recognized.getOrDefault(role, List.of())
              : typed.lines().map(String::strip).toList());
    }
    return names;
  }
}
