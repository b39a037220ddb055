package kcor.report.chart;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kcor.model.IsoWeek;

/** Chooses the finest round ticks whose labels stay clear of one another. */
final class Ticks {
  private static final int MOST = 9;
  private static final double GAP_ACROSS = 9;
  private static final double STEP_UPWARDS = 12;
  private static final double[][] WITHIN_A_DECADE = {
    {1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}, {1},
  };
  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200};
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final double FURTHEST_WEEK = 50_000;

  private final Ruler ruler;
  private final double length;
  private final boolean across;

  private Ticks(Ruler ruler, double length, boolean across) {
    this.ruler = ruler;
    this.length = length;
    this.across = across;
  }

  static List<Tick> across(Ruler ruler, double width) {
    return new Ticks(ruler, width, true).choose();
  }

  static List<Tick> upwards(Ruler ruler, double height) {
    return new Ticks(ruler, height, false).choose();
  }

  private List<Tick> choose() {
    List<Tick> ticks =
        switch (ruler.scale()) {
          case LOG -> ratios();
          case CALENDAR -> dates();
          case LINEAR, PERCENT -> List.of();
        };
    return ticks.isEmpty() ? even() : ticks;
  }

  private List<Tick> even() {
    List<Tick> ticks = List.of();
    for (int most = MOST; most > 0; most--) {
      ticks =
          Tick.evenly(
              RoundNumbers.between(ruler.from(), ruler.to(), most),
              ruler.scale() == Axis.Scale.PERCENT);
      if (fit(ticks)) {
        break;
      }
    }
    return ticks;
  }

  /**
   * Over a narrow range a log axis is nearly linear, and even ticks read best, unless they are too
   * few.
   */
  private List<Tick> ratios() {
    double decades = Math.log10(ruler.to()) - Math.log10(ruler.from());
    if (decades < Math.log10(3)) {
      List<Tick> even = even();
      List<Tick> uneven = powersOfTen(WITHIN_A_DECADE[0], 1);
      return uneven.size() > even.size() && fit(uneven) ? uneven : even;
    }
    for (double[] digits : WITHIN_A_DECADE) {
      List<Tick> ticks = decades > MOST ? List.of() : powersOfTen(digits, 1);
      if (ticks.size() > 1 && fit(ticks)) {
        return ticks;
      }
    }
    for (int stride = 1; stride <= decades; stride++) {
      List<Tick> ticks =
          decades / stride > MOST ? List.of() : powersOfTen(new double[] {1}, stride);
      if (!ticks.isEmpty() && fit(ticks)) {
        return ticks;
      }
    }
    return List.of();
  }

  private List<Tick> powersOfTen(double[] digits, int stride) {
    List<Tick> ticks = new ArrayList<>();
    int first = stride * (int) Math.floor(Math.log10(ruler.from()) / stride);
    for (int power = first; power <= Math.log10(ruler.to()) + 1e-9; power += stride) {
      for (double digit : digits) {
        double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue();
        if (ruler.shows(value)) {
          ticks.add(Tick.at(value));
        }
      }
    }
    return ticks;
  }

  private List<Tick> dates() {
    if (Math.max(-ruler.from(), ruler.to()) > FURTHEST_WEEK) {
      return List.of();
    }
    if (ruler.to() - ruler.from() < 10) {
      return mondays();
    }
    for (int step : MONTH_STEPS) {
      List<Tick> ticks = firstsOfMonths(step);
      if (fit(ticks)) {
        return ticks;
      }
    }
    return List.of();
  }

  private List<Tick> mondays() {
    for (int step = 1; ; step++) {
      List<Tick> ticks = new ArrayList<>();
      for (int week = (int) Math.ceil(ruler.from()); week <= ruler.to(); week += step) {
        LocalDate monday = new IsoWeek(week).monday();
        ticks.add(new Tick(week, monday.getDayOfMonth() + " " + month(monday)));
      }
      if (fit(ticks)) {
        return ticks;
      }
    }
  }

  private List<Tick> firstsOfMonths(int step) {
    int year = new IsoWeek((int) Math.floor(ruler.from())).monday().getYear();
    List<Tick> ticks = new ArrayList<>();
    LocalDate date = LocalDate.of(year - year % Math.max(1, step / 12), 1, 1);
    for (; ticks.size() <= MOST; date = date.plusMonths(step)) {
      double week = IsoWeek.of(date).index() + (date.getDayOfWeek().getValue() - 1) / 7.0;
      if (week > ruler.to()) {
        break;
      }
      if (week >= ruler.from()) {
        ticks.add(new Tick(week, step < 12 ? month(date) : Integer.toString(date.getYear())));
      }
    }
    return ticks;
  }

  private static String month(LocalDate date) {
    int end = 3 * date.getMonthValue();
    return MONTHS.substring(end - 3, end) + " " + date.getYear();
  }

  private boolean fit(List<Tick> ticks) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick one = ticks.get(i - 1);
      Tick next = ticks.get(i);
      double needed =
          across
              ? Lettering.SMALL.width(one.label() + next.label()) / 2 + GAP_ACROSS
              : STEP_UPWARDS;
      if (length * (ruler.share(next.value()) - ruler.share(one.value())) < needed) {
        return false;
      }
    }
    return ticks.size() <= MOST;
  }
}
