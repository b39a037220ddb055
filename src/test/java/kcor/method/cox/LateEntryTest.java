package kcor.method.cox;

import static kcor.method.cox.Trials.subjects;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class LateEntryTest {
  /** Three enter at 1 and twelve at 5. Two are left at the other arm's event, at 3. */
  @Test
  void anArmIsThinnestAtAnEventOfEitherArmWhileItFills() {
    double[] entries = new double[27];
    Arrays.fill(entries, 0, 3, 1);
    Arrays.fill(entries, 3, 15, 5);
    RiskSets sets =
        RiskSets.of(
            subjects("2" + " 20+".repeat(14), "3" + " 20+".repeat(11))
                .enteringAt(entries, new BitSet()));

    assertThat(LateEntry.of(sets, 0)).isEqualTo(new LateEntry(1, 2, null, null));
    assertThat(LateEntry.of(sets, 1)).isEqualTo(new LateEntry(0, 12, null, null));
  }

  @Test
  void anArmThatCensoringEmptiesBeforeALaterEntryHasAGap() {
    RiskSets sets =
        RiskSets.of(
            subjects("2+ 6 8+", "5 9+").enteringAt(new double[] {1, 3, 3, 0, 0}, new BitSet()));

    assertThat(LateEntry.of(sets, 0)).isEqualTo(new LateEntry(1, 0, 2.0, null));
  }
}
