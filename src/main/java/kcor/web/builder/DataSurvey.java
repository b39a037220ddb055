package kcor.web.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kcor.input.records.RecordFormat;
import kcor.input.table.Column;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import kcor.protocol.Layout;
import kcor.report.document.Words;

/** Looks through a data file for what a form can offer. It counts nothing. */
final class DataSurvey {
  private static final int MOST_GROUPS = 30;

  private final ProtocolForm form;
  private final Answers answers;
  private final Map<String, List<String>> recognized = new HashMap<>();

  DataSurvey(ProtocolForm form, Answers answers) {
    this.form = form;
    this.answers = answers;
  }

  DataOutline outline(DataFile file, Progress progress) {
    FileFormat format = FileFormatStep.format(answers);
    try (TableFile opened = TableFile.open(file, format)) {
      Map<String, String> notes = new LinkedHashMap<>();
      Table table = table(opened, format);
      if (opened.sheets().size() > 1) {
        notes.put("Sheet read", String.valueOf(table.sheet()));
      }
      if (form == ProtocolForm.RECORDS) {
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
      if (extent.labels().isEmpty() && form != ProtocolForm.SURVIVAL) {
        notes.put(
            "Groups",
            "Name the columns below, then choose the file and read it again to see its groups and dates.");
      }
      return new DataOutline(
          file.name(),
          opened.sheets(),
          table.columns().stream().map(Column::name).toList(),
          extent.labels(),
          extent.weeks(),
          extent.birthYears(),
          notes);
    }
  }

  /** Of several sheets, the first that has the group column stands for them all. */
  private Table table(TableFile file, FileFormat format) {
    List<String> wanted = names("week", "birthYear", "age", "group", "doses", "time", "arm");
    if (format.sheet() == null && file.sheets().size() > 1) {
      Optional<Table> first =
          file.firstTable(wanted, sheet -> !columns(sheet, "group", "arm").isEmpty())
              .or(() -> file.firstTable(wanted, sheet -> true));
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
      // Which columns are the arm and the event is not yet known; both have two values.
      table.columns().forEach(column -> extent.watchLabels(column, 2));
      return extent;
    }
    List<Column> groups = new ArrayList<>(columns(table, "group"));
    groups.removeAll(columns(table, "deaths", "atRisk", "death"));
    groups.forEach(column -> extent.watchLabels(column, MOST_GROUPS));
    columns(table, "doses").forEach(extent::watchDose);
    columns(table, "week", "death", "censor").forEach(extent::watchDates);
    columns(table, "birthYear").forEach(extent::watchBirths);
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
