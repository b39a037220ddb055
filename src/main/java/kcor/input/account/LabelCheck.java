package kcor.input.account;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;

/** Checks {@code data.labels} against the groups or arms that the data have. */
@Internal
public final class LabelCheck {
  private LabelCheck() {}

  /**
   * A warning for each label that names no group. It is no refusal, since a plan may be registered
   * before anyone knows which groups the data will have.
   *
   * @throws InputException if a label is the name that another group has without one
   */
  public static List<String> warnings(Protocol protocol, Collection<String> groups) {
    DataSpec data = Objects.requireNonNull(protocol.data());
    requireDistinct(protocol, data, groups);
    return data.labels().keySet().stream()
        .filter(key -> groups.stream().noneMatch(group -> names(data, key, group)))
        .map(
            key ->
                "data.labels gives the name "
                    + Problem.quote(protocol.groupName(key))
                    + " to "
                    + Problem.quote(key)
                    + ", but the data have no such group. Check that the other names are on the right groups.")
        .toList();
  }

  private static boolean names(DataSpec data, String key, String group) {
    return data.layout() instanceof Layout.Survival
        ? key.equalsIgnoreCase(group)
        : key.equals(group);
  }

  private static void requireDistinct(Protocol protocol, DataSpec data, Collection<String> groups) {
    Map<String, String> byName = new HashMap<>();
    for (String group : groups) {
      String name = protocol.groupName(group);
      String other = byName.putIfAbsent(name.toLowerCase(Locale.ROOT), group);
      if (other != null && data.labels().values().stream().anyMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            List.of(
                protocol.problem(
                    "data.labels",
                    "The groups "
                        + Problem.quote(other)
                        + " and "
                        + Problem.quote(group)
                        + " would both be called "
                        + Problem.quote(name)
                        + ".",
                    "Give each a name of its own.")));
      }
    }
  }
}
