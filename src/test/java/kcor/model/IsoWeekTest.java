package kcor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IsoWeekTest {
  @Property(seed = "1", tries = 2000)
  void agreesWithThePlatformsIsoCalendar(@ForAll @IntRange(min = -60_000, max = 80_000) int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    String label = DateTimeFormatter.ISO_WEEK_DATE.format(date).substring(0, 8);

    assertThat(IsoWeek.parse(label)).contains(IsoWeek.of(date));
    assertThat(IsoWeek.of(date)).hasToString(label.replace("W", ""));
    assertThat(IsoWeek.of(date).monday()).isEqualTo(date.with(DayOfWeek.MONDAY));
  }

  @Test
  void onlyLongYearsHaveAWeek53() {
    assertThat(IsoWeek.of(2021, 1).weeksSince(IsoWeek.of(2020, 52))).isEqualTo(2);
    assertThat(IsoWeek.parse("2020-53")).isPresent();
    assertThat(IsoWeek.parse("2021-53")).isEmpty();
    assertThat(IsoWeek.parse("2021-00")).isEmpty();
  }
}
