package kcor.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CountMaskTest {
  private final CountMask mask = new CountMask(10);

  @Test
  void oneSmallPartTakesTheNextSmallestWithIt() {
    assertThat(mask.hidesAmong(List.of(500L, 3L, 0L, 40L)))
        .containsExactly(false, true, false, true);
  }

  @Test
  void smallPartsCoverEachOtherOnceTheirSumIsNotSmall() {
    assertThat(mask.hidesAmong(List.of(500L, 6L, 7L))).containsExactly(false, true, true);
    assertThat(mask.hidesAmong(List.of(500L, 1L, 1L))).containsExactly(true, true, true);
  }

  @Test
  void theMinimumItselfAndZeroAreShown() {
    assertThat(mask.hidesAmong(List.of(10L, 0L))).containsExactly(false, false);
  }
}
