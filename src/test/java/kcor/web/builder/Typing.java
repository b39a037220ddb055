package kcor.web.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills in forms as a browser would. */
final class Typing {
  static final String[] KCOR = {
    "title=A study",
    "kcor.enrollment=2021-06-14",
    "kcor.birthYears.from=1930",
    "kcor.birthYears.to=1969",
    "kcor.comparisons[1].numerator=1",
    "kcor.comparisons[1].denominator=0",
    "kcor.quietWindow.from=2022-24",
    "kcor.quietWindow.to=2024-16",
    "kcor.horizon=2023-01",
    "kcor.estimand=anchored"
  };
  static final String[] COX = {
    "title=A trial",
    "data.columns.time=months",
    "data.columns.event=status",
    "data.columns.arm=hormon"
  };

  static final String[] FRAILTY = {
    "title=Statins",
    "frailtyAdjustment.hazardRatio.estimate=0.8",
    "frailtyAdjustment.twinRecurrence.estimate=1.15",
    "frailtyAdjustment.survival.estimate=0.65"
  };

  private Typing() {}

  static FilledForm filled(ProtocolForm form, String[] answers, String... changes) {
    return form.filled(sent(form, answers, changes));
  }

  /** What a browser sends for a new form after these answers, each written name=value. */
  static Map<String, List<String>> sent(ProtocolForm form, String[] answers, String... changes) {
    Map<String, List<String>> sent = new HashMap<>();
    form.blank().view("").inputs().forEach(input -> sent.put(input.field().name(), input.values()));
    for (String[] pairs : List.of(answers, changes)) {
      for (String pair : pairs) {
        sent.put(pair.split("=", 2)[0], List.of(pair.split("=", 2)[1]));
      }
    }
    return sent;
  }

  /** The form as it comes back when a browser sends its page, after these changes. */
  static FilledForm resent(FilledForm shown, String... changes) {
    FormView view = shown.view("");
    Map<String, List<String>> sent = new HashMap<>();
    view.inputs().forEach(input -> sent.put(input.field().name(), input.values()));
    sent.put(KeptSetting.FIELD, view.kept().stream().map(KeptSetting::carried).toList());
    sent.put(DataOutline.FIELD, List.of(view.carriedOutline()));
    for (String pair : changes) {
      sent.put(pair.split("=", 2)[0], List.of(pair.split("=", 2)[1]));
    }
    return view.form().filled(sent);
  }
}
