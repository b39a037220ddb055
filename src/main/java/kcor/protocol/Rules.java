package kcor.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;

/** Rules between keys that several sections share. */
final class Rules {
  private Rules() {}

  static void required(Value value, String by) {
    if (!value.isGiven() && !value.isSpoiled()) {
      value.reject("This key is required by " + by + ".", "Add it. " + value.description());
    }
  }

  static void notBoth(Value one, Value other) {
    if (one.isGiven() && other.isGiven()) {
      other.fault(
          "This key takes the place of " + one.key() + ", which is given too.",
          "Keep one of the two.");
    }
  }

  static void exactlyOne(Value one, Value other) {
    notBoth(one, other);
    if (!one.isGiven() && !other.isGiven() && !one.isSpoiled() && !other.isSpoiled()) {
      one.reject(
          "This key, or " + other.key() + " in its place, is required.",
          "Add it. " + one.description());
    }
  }

  static void together(Value one, Value other) {
    if (one.isGiven()) {
      required(other, one.key());
    } else if (other.isGiven()) {
      required(one, other.key());
    }
  }

  /** An item has the parameters of its kind, and no others beside the key that names the kind. */
  static void parameters(Value item, String kindKey, List<String> needed) {
    String kind = item.get(kindKey).text();
    needed.forEach(name -> required(item.get(name), kind));
    for (String name : item.names()) {
      if (!name.equals(kindKey) && !needed.contains(name) && !item.get(name).isSpoiled()) {
        item.get(name).fault("This key has no meaning for " + kind + ".", "Remove it.");
      }
    }
  }

  /** No two items mean the same, however they are spelled. */
  static void distinct(Value list, Function<Value, Object> meaning) {
    Map<Object, Value> seen = new HashMap<>();
    for (Value item : list.items()) {
      item.check(
          () -> {
            Value first = seen.putIfAbsent(meaning.apply(item), item);
            if (first != null) {
              item.fault("This repeats " + first.key() + ".", "Give each once.");
            }
          });
    }
  }

  static WeekRange window(Value window) {
    IsoWeek from = window.get("from").week();
    IsoWeek to = window.get("to").week();
    if (to.isBefore(from)) {
      throw window.unreadable(
          "The window ends in " + to + ", before it starts in " + from + ".",
          "Make from the earlier week, and to the later.");
    }
    return new WeekRange(from, to);
  }
}
