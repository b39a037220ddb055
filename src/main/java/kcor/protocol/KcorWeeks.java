package kcor.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.NamedPeriod;
import kcor.method.kcor.WaveCorrection;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * Checks and reads the weeks that {@code kcor} names: windows, periods, the wave and the horizon.
 */
final class KcorWeeks {
  private static final List<String> OWN_PERIODS = List.of("anchor", "between", "window");

  private final Value root;
  private final Value kcor;

  KcorWeeks(Value root) {
    this.root = root;
    this.kcor = root.child("kcor");
  }

  void check() {
    kcor.check(
        () ->
            windowValues()
                .forEach(
                    each -> each.check(() -> followsEnrollment(each, "quiet window", "window"))),
        this::windowsAreApart,
        this::periodsAreSound,
        this::waveFollowsEnrollment,
        this::horizonFollowsAnchor,
        this::horizonIsNotItsOwnReference,
        this::followUpReachesHorizon);
  }

  List<IsoWeek> enrollments() {
    return kcor.get("enrollment").each(Value::week);
  }

  List<WeekRange> quietWindows() {
    return windowValues().stream().map(Rules::window).toList();
  }

  /** Why the windows are quiet. Of several, each reason follows its window's weeks. */
  @Nullable String justification() {
    List<Value> windows = windowValues();
    List<String> reasons = new ArrayList<>();
    for (Value window : windows) {
      String reason = window.get("justification").ifGiven(Value::text);
      if (reason != null) {
        reasons.add(windows.size() == 1 ? reason : Rules.window(window).inProse() + ": " + reason);
      }
    }
    return reasons.isEmpty() ? null : String.join(" · ", reasons);
  }

  List<NamedPeriod> periods() {
    return kcor.get("periods")
        .each(each -> new NamedPeriod(each.get("name").text(), Rules.window(each)));
  }

  @Nullable WaveCorrection waveCorrection() {
    return kcor.get("waveCorrection")
        .implying("none")
        .ifGiven(wave -> new WaveCorrection(Rules.window(wave), wave.get("alpha").number()));
  }

  private List<Value> windowValues() {
    Value window = kcor.get("quietWindow");
    return window.isGiven() && !window.isMapping() ? window.items() : List.of(window);
  }

  private void windowsAreApart() {
    List<Value> values = windowValues();
    List<WeekRange> windows = quietWindows();
    for (int i = 0; i < windows.size(); i++) {
      for (int earlier = 0; earlier < i; earlier++) {
        WeekRange other = windows.get(earlier);
        if (other.contains(windows.get(i).from()) || windows.get(i).contains(other.from())) {
          values
              .get(i)
              .fault(
                  "This window overlaps " + values.get(earlier).key() + " (" + other + ").",
                  "Join the two, or give each week to one of them.");
        }
      }
    }
  }

  private void periodsAreSound() {
    Rules.distinct(kcor.get("periods"), KcorWeeks::periodName);
    for (Value period : kcor.get("periods").items()) {
      period.check(() -> followsEnrollment(period, "period", "period"));
    }
  }

  private static String periodName(Value period) {
    String name = period.get("name").text().toLowerCase(Locale.ROOT);
    if (OWN_PERIODS.contains(name)) {
      throw period
          .get("name")
          .unreadable(
              "Every report already has a period named " + name + ".", "Choose another name.");
    }
    return name;
  }

  private void waveFollowsEnrollment() {
    if (kcor.get("waveCorrection").isGiven()) {
      followsEnrollment(kcor.get("waveCorrection"), "wave", "wave");
    }
  }

  private void followsEnrollment(Value value, String name, String shortName) {
    WeekRange weeks = Rules.window(value);
    IsoWeek firstFitted = Collections.min(enrollments()).plus(kcor.get("skipWeeks").integer());
    if (weeks.to().isBefore(firstFitted)) {
      value.fault(
          "The "
              + name
              + " ("
              + weeks
              + ") is over before "
              + firstFitted
              + ", the first week after enrollment and the skip.",
          "Give a " + shortName + " within follow-up.");
    }
  }

  private void horizonIsNotItsOwnReference() {
    List<WeekRange> windows = quietWindows();
    IsoWeek firstFitted = Collections.max(enrollments()).plus(kcor.get("skipWeeks").integer());
    if (kcor.get("estimand").choice(Estimand.class) == Estimand.WINDOW_REFERENCED
        && windows.size() == 1
        && !windows.get(0).from().isAfter(firstFitted)
        && windows.get(0).to().equals(kcor.get("horizon").week())) {
      kcor.get("horizon")
          .fault(
              "The quiet window holds every week up to the horizon, so the window-referenced ratio is 1 by definition.",
              "Give a window that leaves out the weeks in which an effect may act.");
    }
  }

  private void horizonFollowsAnchor() {
    IsoWeek last = enrollments().stream().max(IsoWeek::compareTo).orElseThrow();
    IsoWeek horizon = kcor.get("horizon").week();
    IsoWeek anchor =
        last.plus(kcor.get("skipWeeks").integer() + kcor.get("anchorWeeks").integer() - 1);
    if (horizon.isBefore(anchor)) {
      kcor.get("horizon")
          .fault(
              "The horizon "
                  + horizon
                  + " comes before "
                  + anchor
                  + ", the anchor week of enrollment "
                  + last
                  + ".",
              "Give a later horizon.");
    } else if (horizon.equals(anchor)
        && kcor.get("estimand").choice(Estimand.class) == Estimand.ANCHORED) {
      kcor.get("horizon")
          .fault(
              "The horizon is the anchor week of enrollment "
                  + last
                  + ", where the anchored ratio is 1 by definition.",
              "Give a later horizon.");
    }
  }

  private void followUpReachesHorizon() {
    Value end = root.get("data").get("followUpEnd");
    IsoWeek horizon = kcor.get("horizon").week();
    if (end.isGiven() && end.week().isBefore(horizon)) {
      end.fault(
          "Follow-up ends in " + end.week() + ", before the horizon " + horizon + ".",
          "End it later, or give an earlier horizon.");
    }
  }
}
