package kcor.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.model.IsoWeek;
import kcor.report.chart.Axis.Scale;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static List<String> labels(Scale scale, double from, double to, double width) {
    return Tick.labels(Ticks.across(new Ruler(scale, from, to), width));
  }

  @Test
  void ratiosGetRoundTicksThatIncludeOne() {
    assertThat(labels(Scale.LOG, 0.78, 1.25, 120))
        .containsExactly("0.8", "0.9", "1.0", "1.1", "1.2");
    assertThat(labels(Scale.LOG, 0.15, 6, 140)).containsExactly("0.2", "0.5", "1", "2", "5");
    assertThat(labels(Scale.LOG, 0.001, 1000, 400))
        .containsExactly("0.001", "0.01", "0.1", "1", "10", "100", "1000");
  }

  @Test
  void sharesAreLabelledAsPercentages() {
    assertThat(labels(Scale.PERCENT, 0, 1, 400))
        .containsExactly("0%", "20%", "40%", "60%", "80%", "100%");
  }

  @Test
  void calendarsShowMonthsWhereThereIsRoomAndYearsElsewhere() {
    double from = IsoWeek.of(2021, 24).index();
    double to = IsoWeek.of(2023, 10).index();
    assertThat(labels(Scale.CALENDAR, from, to, 200))
        .containsExactly("Jul 2021", "Jan 2022", "Jul 2022", "Jan 2023");
    assertThat(labels(Scale.CALENDAR, from, to, 80)).containsExactly("2022", "2023");
    assertThat(labels(Scale.CALENDAR, from, from + 1, 200))
        .containsExactly("14 Jun 2021", "21 Jun 2021");
  }

  @Test
  void survivalTicksAreRoundAndEndWithinFollowUp() {
    assertThat(SurvivalChart.ticksUpTo(0.35)).endsWith(0.25, 0.3, 0.35);
    assertThat(SurvivalChart.ticksUpTo(87.4)).containsExactly(0.0, 20.0, 40.0, 60.0, 80.0);
    assertThat(SurvivalChart.ticksUpTo(0)).containsExactly(0.0);
  }
}
