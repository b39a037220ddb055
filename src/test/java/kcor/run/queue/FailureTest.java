package kcor.run.queue;

import static org.assertj.core.api.Assertions.assertThat;

import kcor.run.Studies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          No "born". Add it.                  | No "born". Add it.
          No "born"; there are "a", "b". Fix. | No "born"; there are [value not kept]. Fix.
          Bad "say "Ann" twice". Fix.         | Bad [value not kept]. Fix.
          Bad "born"Ann"". Fix.               | Bad [value not kept]. Fix.
          Nothing quoted.                     | Nothing quoted.
          """)
  void theRecordKeepsTheProtocolsWordsAndNoCell(String message, String recorded) {
    assertThat(new Failure(message).forTheRecord(Studies.protocol(Studies.RECORDS)))
        .isEqualTo(recorded);
  }
}
