package kcor.input.counts;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.protocol.DataSpec;
import kcor.protocol.FileFormat;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What a protocol wants from files of counts.
 *
 * @param outcomeColumn the control outcome's column, if there is one
 * @param groups those that a comparison or a control names
 */
record CountsRequest(
    DataSpec spec,
    Layout.Counts layout,
    KcorSettings kcor,
    @Nullable String outcomeColumn,
    Set<String> groups) {

  static CountsRequest of(
      DataSpec spec, Layout.Counts layout, KcorSettings kcor, ControlSettings controls) {
    Set<String> groups = new HashSet<>(kcor.groups());
    controls.ageShift().forEach(control -> groups.add(control.group()));
    controls.randomSplit().forEach(control -> groups.add(control.group()));
    return new CountsRequest(
        spec,
        layout,
        kcor,
        controls.controlOutcome() == null ? null : controls.controlOutcome().column(),
        groups);
  }

  /**
   * For a file from {@link CountsWriter}, to which the protocol's columns and rules no longer
   * apply.
   */
  static CountsRequest ofWritten(DataSpec spec, KcorSettings kcor, ControlSettings controls) {
    DataSpec plain =
        new DataSpec(
            CountsWriter.LAYOUT,
            spec.source(),
            FileFormat.DETECT,
            List.of(),
            spec.maxDose(),
            spec.followUpEnd(),
            spec.allowRepeatedRows());
    CountsRequest asked = of(plain, CountsWriter.LAYOUT, kcor, controls);
    return new CountsRequest(
        plain,
        CountsWriter.LAYOUT,
        kcor,
        asked.outcomeColumn == null ? null : CountsWriter.OUTCOME,
        asked.groups);
  }

  /** Whether the protocol names the group that this label in the data stands for. */
  boolean names(String label) {
    return groups.contains(spec.groupOf(label));
  }

  /** The columns that every table must have, by the protocol key that names each. */
  Map<String, String> columns() {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("data.columns.week", layout.week());
    if (layout.year() != null) {
      columns.put("data.columns.year", layout.year());
    }
    if (layout.ageYear() != null) {
      columns.put("data.columns.age", layout.birthYear());
    } else if (kcor.hasBirthYears()
        || !layout.birthYear().equals(CountsWriter.LAYOUT.birthYear())) {
      columns.put("data.columns.birthYear", layout.birthYear());
    }
    if (layout.groups().isEmpty()) {
      columns.put("data.columns.group", layout.group());
      columns.put("data.columns.atRisk", layout.atRisk());
      columns.put("data.columns.deaths", layout.deaths());
    }
    for (Layout.GroupColumns group : layout.groups()) {
      columns.put("data.columns.groups." + group.label() + ".atRisk", group.atRisk());
      columns.put("data.columns.groups." + group.label() + ".deaths", group.deaths());
    }
    if (layout.enrollment() != null) {
      columns.put("data.columns.enrollment", layout.enrollment());
    }
    if (outcomeColumn != null) {
      columns.put("kcor.controls.controlOutcome.column", outcomeColumn);
    }
    for (int i = 0; i < layout.strata().size(); i++) {
      columns.put("data.strata[" + (i + 1) + "]", layout.strata().get(i));
    }
    return columns;
  }
}
