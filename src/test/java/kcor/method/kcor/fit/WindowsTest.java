package kcor.method.kcor.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private static final Windows TWO = new Windows(List.of(new Window(10, 13), new Window(20, 29)));

  @Test
  void aShiftMovesTheFirstStartOrTheLastEnd() {
    assertThat(TWO.moved(-4, 2).runs()).containsExactly(new Window(6, 13), new Window(20, 31));
    assertThat(TWO.moved(5, 0).runs()).containsExactly(new Window(20, 29));
    assertThat(TWO.moved(12, -1).runs()).containsExactly(new Window(22, 28));
    assertThat(TWO.moved(0, -17).runs()).containsExactly(new Window(10, 12));
  }

  @Test
  void windowsThatTouchAreOneRun() {
    assertThat(new Windows(List.of(new Window(1, 3), new Window(4, 6))))
        .isEqualTo(Windows.of(1, 6));
  }

  @Test
  void timeRunsOverTheCalendar() {
    Windows weeks = new Windows(List.of(new Window(0, 1), new Window(4, 4)));

    assertThat(weeks.scaledTimes()).containsExactly(-0.5, -0.25, 0.5);
  }

  @Test
  void aRiseLeavesOutTheGaps() {
    assertThat(TWO.rise(t -> t * t, 30)).isEqualTo(13 * 13 - 9 * 9 + 29 * 29 - 19 * 19);
    assertThat(TWO.rise(t -> t * t, 29)).isNaN();
  }
}
