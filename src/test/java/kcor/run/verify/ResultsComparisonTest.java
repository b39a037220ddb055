package kcor.run.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsComparisonTest {
  private static final String RERUN =
      "{'fits':[{'band':'1940','k':0.5,'why':'Too few.','gates':{'a':'fail'}}],'data':{'rows':9}}";

  @Test
  void namesTheValueAndItsRow() {
    assertThat(compare("0.5", "0.6", true, false).get(0).details())
        .containsExactly("fits[0].k (band 1940): reported 0.6, rerun 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.5                  | 0.50              | PASS | PASS
          0.5                  | 0.5000000000001   | PASS | PASS
          0.5                  | 0.50000001        | FAIL | FAIL
          0.5                  | null              | FAIL | FAIL
          0.5                  | '0.5'             | FAIL | FAIL
          0.5                  | 1e999             | FAIL | FAIL
          0.5                  | 0.9,'k':0.5       | FAIL | FAIL
          0.5                  | 0.5,'extra':1     | FAIL | NOT_EVALUATED
          0.5                  | 0.5,'theta':1     | FAIL | FAIL
          'fail'               | 'pass'            | FAIL | FAIL
          }}]                  | }},{}]            | FAIL | FAIL
          ,'gates':{'a':'fail'}| ""                | FAIL | FAIL
          'k':0.5,             | ""                | FAIL | FAIL
          'why':'Too few.',    | ""                | FAIL | NOT_EVALUATED
          Too few.             | Not enough.       | FAIL | NOT_EVALUATED
          """)
  void holdsAnotherBuildToTheNumbersButNotTheWords(
      String from, String to, Verdict sameBuild, Verdict anotherBuild) {
    assertThat(last(compare(from, to, true, false))).isEqualTo(sameBuild);
    assertThat(last(compare(from, to, false, false))).isEqualTo(anotherBuild);
  }

  @Test
  void onlyARerunFromCountsPassesOverTheRows() {
    assertThat(last(compare("9}", "8}", true, false))).isEqualTo(Verdict.FAIL);
    assertThat(last(compare("9}", "8}", true, true))).isEqualTo(Verdict.PASS);
  }

  private static Verdict last(List<Check> checks) {
    return checks.get(checks.size() - 1).verdict();
  }

  private static List<Check> compare(String from, String to, boolean sameBuild, boolean counts) {
    assertThat(RERUN).contains(from);
    return ResultsComparison.of(json(RERUN.replace(from, to)), json(RERUN), sameBuild, counts)
        .checks();
  }

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }
}
