package kcor.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.model.InputException;
import kcor.model.Problem;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML, and so JSON, keeping each value's line and its text as written. */
final class YamlReader {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_VALUES = 20_000;

  private final Faults faults;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private record Anchored(Written value, int size) {}

  private YamlReader(String text, Faults faults) {
    this.faults = faults;
    this.events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
  }

  static Written.Entries read(String text, Faults faults) {
    try {
      return new YamlReader(text, faults).document();
    } catch (MarkedYamlEngineException e) {
      throw syntaxFault(e, faults);
    } catch (ReaderException e) {
      int line =
          1
              + (int)
                  text.chars().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw faults.fatal(
          line, "The line holds a control character.", "Retype it, and save the file as UTF-8.");
    } catch (YamlEngineException e) {
      throw faults.fatal(
          1, "The file cannot be read as YAML or JSON.", "Start from one of the examples.");
    }
  }

  private static InputException syntaxFault(MarkedYamlEngineException e, Faults faults) {
    int line = e.getProblemMark().map(YamlReader::lineOf).orElse(1);
    if (String.valueOf(e.getProblem()).contains("(TAB)")) {
      return faults.fatal(
          line,
          "The line has a tab where YAML allows only spaces.",
          "Replace its tabs with spaces.");
    }
    int start = e.getContextMark().map(YamlReader::lineOf).orElse(line);
    return faults.fatal(
        line,
        "This is not valid YAML or JSON: "
            + e.getProblem()
            + (start < line ? ", in the part that starts on line " + start : "")
            + ".",
        "Indent with spaces, close each bracket and quote, and put quotes around text that holds a"
            + " colon.");
  }

  private Written.Entries document() {
    events.next();
    if (events.next().getEventId() != Event.ID.DocumentStart) {
      throw faults.fatal(1, "The protocol is empty.", "Start from one of the examples.");
    }
    Written root = value(events.next(), 1);
    if (!(root instanceof Written.Entries entries)) {
      throw faults.fatal(
          root.line(),
          "The file holds no keys, so it is not a protocol.",
          "Give a YAML or JSON file that starts with format: 1.");
    }
    events.next();
    while (events.next().getEventId() == Event.ID.DocumentStart) {
      Written next = value(events.next(), 1);
      if (!(next instanceof Written.Scalar scalar && scalar.text().isEmpty())) {
        throw faults.fatal(
            next.line(), "A second document starts here.", "Keep one protocol to a file.");
      }
      events.next();
    }
    return entries;
  }

  private Written value(Event event, int depth) {
    int line = lineOf(event);
    if (depth > MAX_DEPTH) {
      throw faults.fatal(
          line,
          "Values are nested more than " + MAX_DEPTH + " deep.",
          "Remove the nesting: no key needs it.");
    }
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), line);
    }
    int before = values;
    count(1, line);
    Written value;
    if (event instanceof ScalarEvent scalar) {
      value = new Written.Scalar(line, scalar.getValue(), !scalar.isPlain());
    } else {
      value =
          event.getEventId() == Event.ID.SequenceStart ? items(line, depth) : entries(line, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(value, values - before)));
    return value;
  }

  private Written aliased(String name, int line) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw faults.fatal(
          line,
          "No earlier value is named " + Problem.quote(name) + ".",
          "Put quotes around text that starts with *.");
    }
    count(anchored.size(), line);
    return anchored.value();
  }

  private void count(int more, int line) {
    values += more;
    if (values > MAX_VALUES) {
      throw faults.fatal(line, "The protocol holds more than 20,000 values.", "Shorten its lists.");
    }
  }

  private Written items(int line, int depth) {
    List<Written> items = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.SequenceEnd;
        next = events.next()) {
      items.add(value(next, depth + 1));
    }
    return new Written.Items(line, items);
  }

  private Written entries(int line, int depth) {
    Map<String, Written> entries = new LinkedHashMap<>();
    Map<String, Integer> keyLines = new HashMap<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      if (!(value(next, depth + 1) instanceof Written.Scalar key)) {
        throw faults.fatal(
            lineOf(next), "A list or a mapping stands where a key should.", "Write key: value.");
      }
      entries.putIfAbsent(key.text(), value(events.next(), depth + 1));
      Integer first = keyLines.putIfAbsent(key.text(), key.line());
      if (first != null) {
        faults.add(
            key.line(),
            "",
            "The key "
                + Problem.quote(key.text())
                + " is repeated; it first stands on line "
                + first
                + ".",
            "Keep one of the two.");
      }
    }
    return new Written.Entries(line, entries, keyLines);
  }

  private static int lineOf(Event event) {
    return event.getStartMark().map(YamlReader::lineOf).orElse(1);
  }

  private static int lineOf(Mark mark) {
    return mark.getLine() + 1;
  }
}
