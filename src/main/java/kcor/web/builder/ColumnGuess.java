package kcor.web.builder;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kcor.input.records.RecordFormat;
import kcor.input.table.Column;
import kcor.input.table.Table;

/**
 * Guesses a file's layout and columns from its header alone. The form shows each guess to confirm.
 */
final class ColumnGuess {
  /** Names by which a header is told from the title lines above it. */
  static final List<String> USUAL_NAMES =
      List.of(
          "ISOweekDied",
          "week",
          "YearOfBirth",
          "birth_year",
          "Dose",
          "doses",
          "Alive",
          "at_risk",
          "Dead",
          "deaths",
          "DeathDate",
          "time",
          "event",
          "status",
          "arm");

  // Each is matched against a name in lower case, without spaces or marks. Earlier choices win.
  private static final String WEEK =
      "isoweekdied|(iso|year|epi|mmwr|calendar)?week(start|end|beginn)?(ing)?(date|number|no)?|weekofdeath";
  private static final String BIRTH =
      "yearofbirth|birth(year|date|cohort|band)?|yob|born|dateofbirth|dob";
  private static final String AGE = "age(group|band|range|years)?";
  private static final String GROUP =
      "doses?|(dose|exposure)?group|vaccinationstatus|vaccinated|exposure|exposed|cohort";
  private static final String AT_RISK = "alive|(n|people)?atrisk|population|pop|persons|people";
  private static final String DEATHS = "dead|n?deaths|died";
  private static final String ID = "(person|patient|subject)?id|usubjid";
  private static final String DOSE =
      "(dateof|date)?((v|dose|vax|vaccine|vaccination)\\d+|(first|second|third|fourth|fifth)dose)(date)?";
  private static final String TIME_UNIT = "days|weeks|months|years";

  private final Table table;
  private final Map<String, String> answers = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  private ColumnGuess(Table table) {
    this.table = table;
  }

  /** The form for the layout whose columns the header has, or else has most of. */
  static ProtocolForm layout(Table table) {
    ColumnGuess counts = of(ProtocolForm.COUNTS, table);
    ColumnGuess records = of(ProtocolForm.RECORDS, table);
    ColumnGuess survival = of(ProtocolForm.SURVIVAL, table);
    if (counts.has("week")
        && (counts.has("atRisk") || counts.answers.containsKey("_groupColumns[1].group"))) {
      return ProtocolForm.COUNTS;
    } else if (RecordFormat.recognize(table).isPresent()
        || records.has("doses")
        || records.has("doseDate")) {
      return ProtocolForm.RECORDS;
    } else if (survival.has("event")
        && (survival.has("time") || (survival.has("start") && survival.has("end")))) {
      return ProtocolForm.SURVIVAL;
    }
    int most = Math.max(records.taken.size(), survival.taken.size());
    return counts.taken.size() >= most
        ? ProtocolForm.COUNTS
        : records.taken.size() == most ? ProtocolForm.RECORDS : ProtocolForm.SURVIVAL;
  }

  static ColumnGuess of(ProtocolForm form, Table table) {
    ColumnGuess guess = new ColumnGuess(table);
    if (form == ProtocolForm.COUNTS) {
      guess.counts();
    } else if (form == ProtocolForm.SURVIVAL) {
      guess.survival();
    } else if (RecordFormat.recognize(table).isEmpty()) {
      guess.records();
    }
    return guess;
  }

  /** By the name of their field. */
  Map<String, String> answers() {
    return answers;
  }

  private void counts() {
    if (guess("week", "(iso|mmwr|epi)?week(number|no)?") && named(WEEK).isEmpty()) {
      guess("year", "(iso|mmwr|epi)?year");
    } else {
      taken.clear();
      guess("week", WEEK, "(iso|mmwr|epi)?week(number|no)?", "datedied|date");
    }
    birthOrAge();
    if (!guess("atRisk", AT_RISK) && groupColumns()) {
      return;
    }
    guess("deaths", DEATHS, "events");
    guess("group", GROUP, "arm|status");
  }

  /** Pairs such as vaccinated_population and vaccinated_deaths. */
  private boolean groupColumns() {
    Map<String, String> atRisk = byGroup(AT_RISK);
    Map<String, String> deaths = byGroup(DEATHS);
    List<String> groups = atRisk.keySet().stream().filter(deaths::containsKey).toList();
    for (int i = 0; i < groups.size() && groups.size() > 1; i++) {
      String row = "_groupColumns[" + (i + 1) + "].";
      answers.put(row + "group", groups.get(i));
      answers.put(row + "atRisk", atRisk.get(groups.get(i)));
      answers.put(row + "deaths", deaths.get(groups.get(i)));
    }
    return groups.size() > 1;
  }

  private Map<String, String> byGroup(String role) {
    String marked = role.replace("atrisk", "at[ _]?risk");
    Pattern part = Pattern.compile("(?i)^(" + marked + ")[ _.-]+|[ _.-]+(" + marked + ")$");
    Map<String, String> columns = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      String group = part.matcher(column.name()).replaceFirst("");
      if (!group.equals(column.name()) && !group.isEmpty()) {
        columns.put(group, column.name());
      }
    }
    return columns;
  }

  private void records() {
    birthOrAge();
    String died = "died|dead|death|status|event";
    String exit = "exit(date)?|enddate|lastfollowup(date)?";
    if (!guess("death", "(death|died)(date|week)|dateofdeath|datedied|dod")
        && !named(exit).isEmpty()
        && !named(died).isEmpty()) {
      guess("exit", exit);
      guess("died", died);
    } else {
      if (!has("death")) {
        guess("death", "death|died");
      }
      guess("censor", "censor(ing|ed)?date|censor|emigration(date)?");
    }
    List<String> doses = named(DOSE);
    if (!doses.isEmpty()) {
      taken.addAll(doses);
      answers.put("data.columns.doses", String.join("\n", doses));
    } else if (guess("doseDate", "(dose|vaccination|vax)date|dateof(dose|vaccination)")) {
      guess("id", ID);
    } else {
      guess("group", GROUP);
    }
  }

  private void survival() {
    guess("event", "event|status|cnsr|fustat", "died|dead|death|outcome");
    guess(
        "arm", "arm|trt|treat(ment)?|trt0?\\d*p|rx", "(treatment)?group|therapy|exposure|exposed");
    if (guess(
        "time",
        "(fu|surv|survival|followup|os)?time|aval|t?stop",
        "(time|os|followup)?(" + TIME_UNIT + ")")) {
      String name = plain(answers.getOrDefault("data.columns.time", ""));
      Pattern.compile(TIME_UNIT)
          .matcher(name)
          .results()
          .findFirst()
          .ifPresent(unit -> answers.put("data.timeUnit", unit.group()));
      if (guess("entry", "t?start|entry(time)?")) {
        guess("id", ID);
      }
    } else {
      guess("start", "(entry|start)(date)?|startdt");
      guess("end", "(exit|end)(date)?|adt");
    }
  }

  private void birthOrAge() {
    if (!guess("birthYear", BIRTH)) {
      guess("age", AGE);
    }
  }

  /** Gives a role the first free column that matches, trying the patterns in turn. */
  private boolean guess(String role, String... patterns) {
    Optional<String> column =
        Stream.of(patterns).flatMap(pattern -> named(pattern).stream()).findFirst();
    column.ifPresent(
        name -> {
          answers.put("data.columns." + role, name);
          taken.add(name);
        });
    return column.isPresent();
  }

  private List<String> named(String pattern) {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> !taken.contains(name) && plain(name).matches(pattern))
        .toList();
  }

  private boolean has(String role) {
    return answers.containsKey("data.columns." + role);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
