package kcor.protocol;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What readers are to call the groups or arms. */
final class GroupNames {
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern CODE = Pattern.compile("(?i)[-+]?[\\d.]+|true|false|yes|no|y|n");

  private GroupNames() {}

  static String alone(@Nullable DataSpec data, String group) {
    return label(data, group).orElseGet(() -> unlabelled(data, group, true));
  }

  static String inSentence(@Nullable DataSpec data, String group) {
    return label(data, group).orElseGet(() -> unlabelled(data, group, false));
  }

  /** The arms of survival data are matched ignoring case, as they are read. */
  private static Optional<String> label(@Nullable DataSpec data, String group) {
    if (data == null) {
      return Optional.empty();
    }
    boolean anyCase = data.layout() instanceof Layout.Survival;
    return data.labels().entrySet().stream()
        .filter(
            each -> anyCase ? each.getKey().equalsIgnoreCase(group) : each.getKey().equals(group))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String unlabelled(@Nullable DataSpec data, String group, boolean capital) {
    if (data != null && data.layout() instanceof Layout.Survival survival) {
      return CODE.matcher(group).matches() ? survival.arm() + " = " + group : group;
    } else if (!WHOLE.matcher(group).matches()) {
      return group;
    } else if (data != null
        && data.layout() instanceof Layout.Records records
        && records.group() == null) {
      return doses(Integer.parseInt(group), data.maxDose(), capital);
    }
    return (capital ? "Group " : "group ") + group;
  }

  private static String doses(int doses, @Nullable Integer maxDose, boolean capital) {
    if (maxDose != null && doses == maxDose) {
      return doses + " or more doses";
    } else if (doses == 0) {
      return capital ? "No doses" : "no doses";
    }
    return doses == 1 ? "1 dose" : doses + " doses";
  }
}
