package kcor.model;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SpreadsheetTextTest {
  @Test
  void guardsFormulasButNotNumbers() {
    assertThat(SpreadsheetText.guard("=1+1")).isEqualTo("'=1+1");
    assertThat(SpreadsheetText.guard("-1+1")).isEqualTo("'-1+1");
    assertThat(SpreadsheetText.guard("-1")).isEqualTo("-1");
  }

  @Property(seed = "1", tries = 1000)
  void losesNothing(
      @ForAll @Chars({'\'', '=', '-', '1', 'a', ' '}) @StringLength(max = 5) String text) {
    assertThat(SpreadsheetText.unguard(SpreadsheetText.guard(text))).isEqualTo(text);
  }
}
