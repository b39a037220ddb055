package kcor.input.survival;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are well formed and could mean something else. */
class SurvivalShapesTest extends SurvivalFiles {
  @Test
  void cnsrIsZeroForTheEventAndAnyPositiveValueForACensoring() throws IOException {
    String cdisc = "columns: {time: t, event: CNSR, arm: a}";
    SurvivalData data = read(cdisc, "", "t,CNSR,a 1,0,0 2,1,1 3,2,1");

    assertThat(described(data)).isEqualTo("0:1.0 1:2.0+ 1:3.0+");
    assertThat(data.account().notes()).anyMatch(note -> note.contains("CDISC"));
    assertThat(read(cdisc + ", eventValue: 1", "", "t,CNSR,a 1,0,0 2,1,1").account().warnings())
        .singleElement()
        .asString()
        .contains("CDISC");
    refusal(cdisc, "", "t,CNSR,a 1,true,0 2,false,1").hasMessageContaining("data.eventValue");
  }

  @Test
  void censoredValuesAccountForEveryOtherValue() throws IOException {
    String file = "t,e,a 1,0,0 2,1,1 3,2,1 4,1,0 5,0,0";
    SurvivalData data = read(PLAIN + ", censoredValues: [0, 2]", "", file);

    assertThat(described(data)).isEqualTo("0:1.0+ 1:2.0 1:3.0+ 0:4.0 0:5.0+");
    assertThat(data.account().notes()).anyMatch(note -> note.contains("cause-specific"));
    refusal(PLAIN + ", eventValue: 1, censoredValues: [0]", "", file)
        .hasMessageContainingAll("row 4", "\"2\" is neither");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,2,1", "3,,1", ",0,1", "-9,0,1"})
  void noAdviceDropsSomebodyWhoMayBeCensored(String row) {
    refusal(PLAIN, "", "t,e,a 1,0,0 2,1,1 4,1,0 5,0,1 " + row)
        .hasMessageContaining("row 6")
        .hasMessageNotContaining("data.exclude");
  }

  @Test
  void datesGiveDaysAndAreNeverReadAsTimes() throws IOException {
    String dates = "columns: {start: s, end: t, event: e, arm: a}";
    String file = "s,t,e,a 20200227,20200301,1,0 20191231,20201231,0,1";

    SurvivalData data = read(dates, "", file);

    assertThat(described(data)).isEqualTo("0:3.0 1:366.0+");
    assertThat(data.account().dates()).hasSize(2);
    refusal(PLAIN, "", file).hasMessageContaining("data.columns.start");
    refusal(dates, "", file + " 20200301,20200227,1,1").hasMessageContaining("is before the start");
    refusal(dates, "", file + " 20200301,,0,1")
        .hasMessageContaining("end of their follow-up")
        .hasMessageNotContaining("data.exclude");
  }

  @Test
  void rowsThatFollowOnAreOneStayAndAGapMakesTwo() throws IOException {
    SurvivalData data =
        read(
            STRETCHES,
            "",
            "i,s,t,e,a A,0.3,2,1,0 B,0,1,0,1 A,0,0.30000000000000004,0,0",
            "i,s,t,e,a B,4,5,1,1");

    assertThat(described(data)).isEqualTo("0:2.0 1:1.0+ 1:5.0");
    assertThat(data.subjects().isReturn(2)).isTrue();
    assertThat(data.account().people()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A,0,2,0,0,x A,1,3,0,0,x | overlap
      A,0,2,1,0,x A,2,3,0,0,x | ends in an event
      A,0,2,0,0,x A,2,3,0,1,x | in the other arm
      A,0,2,0,0,x A,2,3,0,0,y | another stratum
      A,0,2,0,0,x C,3,3,0,0,x | never at risk
      A,0,2,0,0,x ,2,3,0,0,x  | gives no id
      A,0,2,0,0,x C,2,3,0,0,  | gives no stratum
      """)
  void rowsThatAreNoStretchesOfOneFollowUpAreRefused(String rows, String cause) {
    refusal(STRETCHES, "strata: [x]", "i,s,t,e,a,x B,0,1,1,1,x " + rows)
        .hasMessageContainingAll("row 4", cause);
  }

  @Test
  void aRepeatedIdNeedsAnEntry() {
    String file = "id,t,e,a 7,1,0,0 8,2,1,1 7,3,1,0 9,4,0,1";

    refusal("columns: {id: id, time: t, event: e, arm: a}", "", file)
        .hasMessageContainingAll("row 4", "same subject as in row 2", "data.columns.entry");
    refusal(PLAIN, "", file).hasMessageContaining("data.columns.entry");
  }

  @Test
  void strataAreCombinationsInOrderOfTheirValues() throws IOException {
    SurvivalData data =
        read(
            PLAIN,
            "strata: [x, y], " + COVARIATE,
            "t,e,a,x,y 1,1,0,10,F 2,1,1,9,m 3,0,0,10,f 4,0,1,9,F");

    assertThat(data.strata().names())
        .containsExactly("x = 9, y = F", "x = 9, y = m", "x = 10, y = F");
    assertThat(IntStream.range(0, 4).map(data.strata()::of)).containsExactly(2, 1, 2, 0);
    refusal(PLAIN, "strata: [a]", "t,e,a 1,1,0 2,1,1").hasMessageContaining("data.columns.arm");
  }

  @Test
  void dataThatMayMeanSomethingElseAreWarnedOf() throws IOException {
    String ages =
        IntStream.range(0, 30)
            .mapToObj(i -> " " + (60 + i) + "," + i / 2 % 2 + "," + i % 2)
            .collect(Collectors.joining());

    assertWarns(PLAIN, "t,e,a" + ages, "as when times are ages");
    assertWarns(PLAIN, "t,e,a" + rows(30, "") + " 9999,0,1", "all nines");
    assertWarns(PLAIN, "t,e,a,tstart" + rows(30, ",#"), "looks like a time of entry");
    assertWarns(PLAIN, "t,e,a,PARAMCD" + rows(30, ",OS") + " 2,1,1,PFS", "more than one endpoint");
    assertWarns(
        "columns: {time: t, event: alive, arm: a}", "t,alive,a" + rows(30, ""), "named “alive”");
    assertWarns(
        PLAIN + ", exclude: [{column: e, equals: 2, reason: Other}]",
        "t,e,a" + rows(30, "") + " 2,2,1",
        "by how they ended");
    assertThat(read(PLAIN, "", "t,e,a,start" + rows(30, ",2020")).account().warnings()).isEmpty();
  }

  private void assertWarns(String data, String file, String warning) throws IOException {
    assertThat(read(data, "", file).account().warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }
}
