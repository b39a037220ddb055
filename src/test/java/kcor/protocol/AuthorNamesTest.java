package kcor.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthorNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Author Čtyři                 | Čtyři, Ctyri and ČTYŘI | [author], [author] and [author]
          Author Five                  | by author five         | by [author]
          Author Five                  | five Fiver             | five Fiver
          Five, A. (Some Institute)    | A. Five’s window       | A. [author]’s window
          Five (Some Institute)        | Some of Some Institute | Some of [author]
          Five <five@example.org>      | Ask five@example.org   | Ask [author]
          The Mortality Study Group    | The Mortality gap      | The Mortality gap
          The Mortality Study Group    | the mortality study group | [author]
          '(.*'                        | Any text               | Any text
          """)
  void hidesNamesAndLeavesOtherWords(String author, String text, String hidden) {
    assertThat(AuthorNames.of(List.of(author)).hiddenIn(text)).isEqualTo(hidden);
  }

  @Test
  void redactionChangesProseButNoColumnOrValue() {
    String text =
        """
        format: 1
        title: Five and after
        authors: [Author Five]
        data:
          layout: survival
          source: Five
          columns: {time: t, event: e, arm: Five}
          exclude: [{column: site, equals: Five, reason: Five doubts it}]
        weightedCox: {weights: [{scheme: xo}]}
        """;
    Protocol redacted = Protocol.read("plan.yaml", text.getBytes(UTF_8)).redacted();

    assertThat(redacted.title()).isEqualTo("[author] and after");
    assertThat(redacted.text())
        .contains("source: \"[author]\"", "[author] doubts it", "arm: Five", "equals: Five");
  }
}
