package kcor.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kcor.model.InputException;
import kcor.model.Problem;

/** Gathers everything that is wrong with one protocol, so that it can all be said at once. */
final class Faults {
  private static final int MOST_SHOWN = 50;

  private final String file;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> spoiledKeys = new HashSet<>();

  private record Fault(int line, Problem problem) {}

  /** Thrown on reading a value whose fault is already known. */
  static final class Spoiled extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Faults(String file) {
    this.file = file;
  }

  static Problem problem(String file, int line, String key, String cause, String cure) {
    return new Problem(file, "line " + line + (key.isEmpty() ? "" : ", " + key), cause, cure);
  }

  void add(int line, String key, String cause, String cure) {
    faults.add(new Fault(line, problem(file, line, key, cause, cure)));
  }

  /** Marks a value as unreadable, so that checks which need it are passed over. */
  void spoil(String key) {
    spoiledKeys.add(key);
  }

  boolean isSpoiled(String key) {
    return spoiledKeys.contains(key);
  }

  /** Abandons the check under way if the value is unreadable. */
  void requireSound(String key) {
    if (isSpoiled(key)) {
      throw new Spoiled();
    }
  }

  /** Runs each check as far as the values that it needs can be read. */
  void check(Runnable... checks) {
    for (Runnable check : checks) {
      try {
        check.run();
      } catch (Spoiled expected) {
        // Its fault is already on the list.
      }
    }
  }

  /** A fault after which nothing more can be read. */
  InputException fatal(int line, String cause, String cure) {
    add(line, "", cause, cure);
    return exception();
  }

  void throwIfAny() {
    if (!faults.isEmpty()) {
      throw exception();
    }
  }

  private InputException exception() {
    List<Problem> all =
        faults.stream()
            .sorted(Comparator.comparingInt(Fault::line))
            .map(Fault::problem)
            .distinct()
            .toList();
    List<Problem> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_SHOWN)));
    if (all.size() > MOST_SHOWN) {
      shown.add(
          new Problem(
              file,
              "",
              "There are " + (all.size() - MOST_SHOWN) + " more faults.",
              "Mend these first."));
    }
    return new InputException(shown);
  }
}
