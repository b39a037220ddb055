package kcor.input.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.input.table.Limits;

/** Numbers the groups that one thread meets, so that strata can be kept in arrays. */
final class Groups {
  private final Study study;
  private final int maxDose;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** A count of doses is its own number, up to the protocol's highest. */
  Groups(Study study, int doseColumns) {
    this.study = study;
    Integer stated = study.spec().maxDose();
    this.maxDose = stated == null ? Integer.MAX_VALUE : stated;
    for (int doses = 0; doseColumns > 0 && doses <= doseColumns; doses++) {
      labels.add(Integer.toString(doses));
    }
  }

  int ofDoses(int doses) {
    return Math.min(doses, maxDose);
  }

  int ofLabel(String label) {
    Integer known = numbers.get(label);
    if (known != null) {
      return known;
    }
    requireFew(numbers.size() + 1, study);
    String group = study.spec().groupOf(label);
    if (!labels.contains(group)) {
      labels.add(group);
    }
    numbers.put(label, labels.indexOf(group));
    return labels.indexOf(group);
  }

  static void requireFew(long groups, Study study) {
    if (groups > Limits.GROUPS) {
      throw study.refuse(
          "data.columns.group",
          "The column has more than the limit of " + Limits.GROUPS + " different values.",
          "Name a column of groups, such as the number of doses.");
    }
  }

  String label(int number) {
    return labels.get(number);
  }
}
