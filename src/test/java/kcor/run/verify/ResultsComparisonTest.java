package kcor.run.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kcor.model.Resources;
import kcor.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsComparisonTest {
  private static final String FIRST =
      "{'band':'1940','k':0.5,'deaths':30,'reason':'Too few.','gates':{'linearity':'fail'},'checks':[{'gate':'a','value':1},{'gate':'b','value':2}]}";
  private static final String SECOND = "{'band':'1950','k':0.7,'periods':[{'estimate':1.1}]}";
  private static final String RERUN =
      "{'kcor':{'fits':["
          + FIRST
          + ","
          + SECOND
          + "],'comparisons':["
          + "{'band':'1940','extra':3,'sensitivity':[{'variant':{'skipWeeks':1},'ratio':1.2},{'variant':{'novel':1},'ratio':1.3}]},"
          + "{'band':'1950','extra':4}]},"
          + "'data':{'notes':['One note.'],'flows':[{'kept':9,'leftOut':[{'reason':'No year','count':5},{'reason':'No group','count':6}]}]}}";

  @Test
  void namesTheValueAndItsRow() {
    assertThat(compare("0.5", "0.6", null, false).get(0).details())
        .containsExactly("kcor.fits[0].k (band 1940): reported 0.6, rerun 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.5                              | 0.50                             | PASS | PASS | PASS
          0.5                              | 0.5000000000001                  | PASS | PASS | PASS
          0.5                              | 0.50000001                       | FAIL | FAIL | FAIL
          0.5                              | null                             | FAIL | FAIL | FAIL
          0.5                              | '0.5'                            | FAIL | FAIL | FAIL
          0.5                              | 1e999                            | FAIL | FAIL | FAIL
          0.5                              | 0.9,'k':0.5                      | FAIL | FAIL | FAIL
          0.5                              | 0.5,'invented':1                 | FAIL | FAIL | FAIL
          'deaths':30                      | 'deaths':null                    | FAIL | FAIL | FAIL
          'fail'                           | 'pass'                           | FAIL | FAIL | FAIL
          'k':0.5,                         | ""                               | FAIL | FAIL | FAIL
          'band':'1940','k'                | 'band':'1930','k'                | FAIL | FAIL | FAIL
          ,{'band':'1950','extra':4}       | ""                               | FAIL | FAIL | FAIL
          'extra':4}                       | 'extra':4},{'band':'1950'}       | FAIL | FAIL | FAIL
          ,'extra':4                       | ""                               | FAIL | FAIL | FAIL
          ,'periods':[{'estimate':1.1}]    | ""                               | FAIL | FAIL | NOT_EVALUATED
          {'estimate':1.1}                 | ""                               | FAIL | FAIL | FAIL
          {'gate':'a','value':1},          | ""                               | FAIL | NOT_EVALUATED | NOT_EVALUATED
          'value':2}                       | 'value':2},{'gate':'c'}          | FAIL | FAIL | FAIL
          {'variant':{'skipWeeks':1},'ratio':1.2}, | ""                       | FAIL | FAIL | FAIL
          ,{'variant':{'novel':1},'ratio':1.3} | ""                           | FAIL | FAIL | NOT_EVALUATED
          Too few.                         | Not enough.                      | FAIL | NOT_EVALUATED | NOT_EVALUATED
          'One note.'                      | 'Two.','Three.'                  | FAIL | NOT_EVALUATED | NOT_EVALUATED
          'One note.'                      | {'estimate':2}                   | FAIL | FAIL | FAIL
          No year                          | Year unknown                     | FAIL | NOT_EVALUATED | NOT_EVALUATED
          'No year','count':5              | 'Year unknown','count':7         | FAIL | FAIL | FAIL
          """)
  void excusesAnotherBuildItsWordsAndAnEarlierReleaseWhatItLacked(
      String from, String to, Verdict sameBuild, Verdict sameRelease, Verdict firstRelease) {
    assertThat(verdict(compare(from, to, null, false))).isEqualTo(sameBuild);
    assertThat(verdict(compare(from, to, Resources.version(), false))).isEqualTo(sameRelease);
    assertThat(verdict(compare(from, to, "1.0.0", false))).isEqualTo(firstRelease);
  }

  @Test
  void noiseNearZeroIsExcusedButNotInAPValue() {
    assertThat(
            ResultsComparison.of(
                    json("{'trend':2e-16}"), json("{'trend':-1e-16}"), null, "1.0.0", false)
                .agrees())
        .isTrue();
    assertThat(
            ResultsComparison.of(
                    json("{'pTwoSided':2e-30}"), json("{'pTwoSided':1e-16}"), null, "1.0.0", false)
                .agrees())
        .isFalse();
  }

  @Test
  void theOrderOfNamedMembersDoesNotMatter() {
    assertThat(verdict(compare(FIRST + "," + SECOND, SECOND + "," + FIRST, "1.0.0", false)))
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aCountThatOnlyTheRerunMasksIsStillCompared() {
    byte[] masked = json(RERUN.replace("'deaths':30", "'deaths':null"));
    byte[] edited = json(RERUN.replace("'deaths':30", "'deaths':31"));

    assertThat(ResultsComparison.of(json(RERUN), masked, json(RERUN), "1.0.0", false).agrees())
        .isTrue();
    assertThat(
            ResultsComparison.of(edited, masked, json(RERUN), "1.0.0", false)
                .checks()
                .get(0)
                .details())
        .containsExactly("kcor.fits[0].deaths (band 1940): reported 31, rerun null");
  }

  @Test
  void onlyARerunFromCountsPassesOverTheRows() {
    assertThat(verdict(compare("'kept':9", "'kept':8", null, false))).isEqualTo(Verdict.FAIL);
    assertThat(verdict(compare("'kept':9", "'kept':8", null, true))).isEqualTo(Verdict.PASS);
  }

  private static Verdict verdict(List<Check> checks) {
    Verdict values = checks.get(0).verdict();
    return values == Verdict.FAIL ? values : checks.get(checks.size() - 1).verdict();
  }

  private static List<Check> compare(String from, String to, String release, boolean counts) {
    assertThat(RERUN).contains(from);
    return ResultsComparison.of(json(RERUN.replace(from, to)), json(RERUN), null, release, counts)
        .checks();
  }

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }
}
