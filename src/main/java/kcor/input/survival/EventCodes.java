package kcor.input.survival;

import java.util.List;
import java.util.regex.Pattern;
import kcor.input.survival.Labels.Label;
import kcor.protocol.Layout;

/** What the protocol and CDISC's convention say about the values of the event column. */
record EventCodes(Layout.Survival layout, Labels events) {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d+");

  boolean isNamedCnsr() {
    return layout.event().strip().equalsIgnoreCase("CNSR");
  }

  /** In CDISC's time-to-event data 0 is the event, and a positive value a reason for censoring. */
  boolean followsCdisc() {
    return isNamedCnsr()
        && (layout.eventValue() == null || layout.eventValue().equals("0"))
        && layout.censoredValues().isEmpty()
        && events.distinct().stream().allMatch(each -> WHOLE_NUMBER.matcher(each.text()).matches());
  }

  boolean isDeclaredCensored(String value) {
    return layout.censoredValues().stream().anyMatch(value::equalsIgnoreCase);
  }

  /** The values that data.censoredValues leaves, the commonest first. */
  List<Label> notDeclaredCensored() {
    return events.byFrequency().stream().filter(each -> !isDeclaredCensored(each.text())).toList();
  }
}
