package kcor.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.model.IsoWeek;
import kcor.protocol.DataSpec;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;
import kcor.report.document.Words;

/** A plan's data section in words. */
record DataInWords(DataSpec data, UnsaidSettings settings) {
  private static final Map<String, String> ROLES =
      Map.ofEntries(
          Map.entry("birthYear", "birth year"),
          Map.entry("atRisk", "people at risk"),
          Map.entry("doses", "dose dates"),
          Map.entry("doseDate", "each row’s dose date"),
          Map.entry("censor", "censoring"),
          Map.entry("exit", "last date of follow-up"),
          Map.entry("died", "whether that was a death"),
          Map.entry("entry", "delayed entry"),
          Map.entry("start", "start date"),
          Map.entry("end", "end date"),
          Map.entry("weight", "case weight"));

  /** By heading. Some are empty. */
  Map<String, String> lines() {
    settings.said("data.layout");
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Data", kind() + settings.say("data.source", " Source: %s"));
    lines.put("Columns", columns());
    lines.put("Reading them", (coding() + format()).strip());
    lines.put(
        "Names",
        String.join(
            "; ",
            settings.takeUnder("data.labels").entrySet().stream()
                .map(label -> label.getKey() + " is “" + label.getValue() + "”")
                .toList()));
    lines.put(
        "Exclusions",
        String.join("; ", data.exclude().stream().map(DataInWords::exclusion).toList()));
    settings.said("data.exclude");
    return lines;
  }

  private String kind() {
    if (data.layout() instanceof Layout.Counts) {
      return "Weekly counts of people at risk and of deaths.";
    }
    return (data.layout() instanceof Layout.Records
            ? "Person-level records"
            : "Subjects’ survival times")
        + ", which the archive never keeps.";
  }

  private String columns() {
    List<String> columns =
        settings.takeUnder("data.columns").entrySet().stream()
            .map(column -> role(column.getKey()) + " in “" + column.getValue() + "”")
            .toList();
    return columns.isEmpty() ? "" : Words.capitalized(String.join("; ", columns)) + ".";
  }

  private static String role(String key) {
    if (key.startsWith("groups.")) {
      int dot = key.lastIndexOf('.');
      return role(key.substring(dot + 1)) + " of group " + key.substring("groups.".length(), dot);
    }
    return ROLES.getOrDefault(key, key);
  }

  private String coding() {
    return settings.say("data.ageYear", " Ages are those of %s.")
        + settings.say("data.maxDose", " Higher dose counts join group %s.")
        + settings.say(
            "data.followUpEnd",
            week ->
                " Follow-up ends in "
                    + IsoWeek.parse(week).map(IsoWeek::inProse).orElse(week)
                    + ".")
        + settings.say("data.timeUnit", " Times are in %s.")
        + settings.say("data.eventValue", " The value “%s” marks an event.")
        + settings.say("data.censoredValues", " These values count as censored: %s.")
        + settings.say("data.reference", " The reference arm is “%s”.")
        + settings.say("data.weightKind", " Case weights are %s weights.")
        + settings.say("data.strata", " Counts are summed over %s.")
        + settings.say(
            "data.allowRepeatedRows",
            allowed -> allowed.equals("true") ? " Repeated rows are counted." : "");
  }

  private String format() {
    return settings.say("data.sheet", " The sheet is “%s”.")
        + settings.say(
            "data.dateOrder",
            order -> " Dates have the " + (order.equals("dayFirst") ? "day" : "month") + " first.")
        + settings.say(
            "data.dateOrigin",
            origin ->
                " Day numbers count from "
                    + Map.of("excel", "1900", "sas", "1960").getOrDefault(origin, "1970")
                    + ".")
        + settings.say(
            "data.missing",
            dates ->
                dates.matches("|none")
                    ? " No date is a placeholder."
                    : " These stand for no date: " + dates + ".")
        + settings.say("data.timeZone", " Time stamps stand for dates in %s.")
        + settings.say(
            "data.weekSystem",
            system ->
                " Weeks run from "
                    + (system.equals("iso") ? "Monday to Sunday." : "Sunday to Saturday."))
        + settings.say("data.decimalMark", " The decimal mark is a %s.");
  }

  private static String exclusion(ExcludeRule rule) {
    String test =
        switch (rule.condition()) {
          case EQUALS -> " is ";
          case AT_LEAST -> " is at least ";
          case AT_MOST -> " is at most ";
        };
    return "Rows where “" + rule.column() + "”" + test + rule.value() + " (" + rule.reason() + ")";
  }
}
