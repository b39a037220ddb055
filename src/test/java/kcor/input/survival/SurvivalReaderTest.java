package kcor.input.survival;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.method.cox.Covariate;
import kcor.method.cox.Subjects;
import kcor.model.DataFile;
import kcor.model.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivalReaderTest extends SurvivalFiles {
  @ParameterizedTest
  @CsvSource({"1,0", "TRUE,FALSE", "true,False", "1.0,0.0"})
  void zeroAndOneOrTrueAndFalseNeedNoDeclaration(String on, String off) throws IOException {
    SurvivalData data = read(PLAIN, "", "t,e,a 1,%s,%s 2,%s,%s".formatted(off, on, on, off));

    assertThat(described(data)).isEqualTo("1:1.0+ 0:2.0");
    assertThat(data.account().notes()).anyMatch(note -> note.contains("follows from the coding"));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "1,2", "dead,alive", "yes,no", "0,2", "1,-1", "1,false"})
  void anyOtherCodingOfEventsMustBeDeclared(String event, String censored) throws IOException {
    String file = "t,e,a 1,%s,0 2,%s,1".formatted(event, censored);

    refusal(PLAIN, "", file)
        .hasMessageContainingAll("data.eventValue", '"' + event + '"', '"' + censored + '"');
    assertThat(described(read(PLAIN + ", eventValue: " + event, "", file)))
        .isEqualTo("0:1.0 1:2.0+");
  }

  @Test
  void declaredValuesOverruleTheUsualCoding() throws IOException {
    SurvivalData data = read(PLAIN + ", eventValue: 0, reference: 1", "", "t,e,a 1,0,0 2,1,1");

    assertThat(described(data)).isEqualTo("1:1.0 0:2.0+");
    assertThat(data.arms()).containsExactly("1", "0");
  }

  @Test
  void declaredValueThatNoRowHasIsRefusedUnlessAllArePlainlyCensored() throws IOException {
    refusal(PLAIN + ", eventValue: died", "", "t,e,a 1,dead,0 2,alive,1")
        .hasMessageContainingAll("data.eventValue", "\"died\"", "\"dead\"");
    refusal(PLAIN + ", reference: placebo", "", "t,e,a 1,1,A 2,1,B")
        .hasMessageContainingAll("data.reference", "\"placebo\"");
    assertThat(described(read(PLAIN + ", eventValue: 1", "", "t,e,a 1,0,0 2,0,1")))
        .isEqualTo("0:1.0+ 1:2.0+");
  }

  @Test
  void namedArmsNeedAReferenceAndBothQuestionsComeAtOnce() {
    refusal(PLAIN, "", "t,e,a 1,1,drug 2,2,placebo")
        .hasMessageContainingAll("data.reference", "data.eventValue", "\"placebo\"");
  }

  @Test
  void capitalsMakeNoThirdArm() throws IOException {
    SurvivalData data =
        read(PLAIN + ", reference: placebo", "", "t,e,a 1,1,Drug 2,1,Placebo 3,0,DRUG");

    assertThat(described(data)).isEqualTo("1:1.0 0:2.0 1:3.0+");
    assertThat(data.arms()).containsExactly("Placebo", "Drug");
    assertThat(data.account().notes()).anyMatch(note -> note.contains("only in capitals"));
  }

  @Test
  void suspiciousInferenceIsWarnedOf() throws IOException {
    String columns = "columns: {time: t, event: cens, arm: a}";

    assertThat(read(columns, "", "t,cens,a 1,1,0 2,0,1").account().warnings())
        .singleElement()
        .asString()
        .contains("cens", "data.eventValue");
    assertThat(read(columns + ", eventValue: 0", "", "t,cens,a 1,1,0 2,0,1").account().warnings())
        .isEmpty();
    assertThat(read(PLAIN, "", "t,e,a 1,1,0 2,1,1").account().warnings())
        .singleElement()
        .asString()
        .contains("Every subject");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5,2,0     | "2" is a third value of the event column
          5,1,7     | "7" is a third arm
          -5,1,0    | "-5" is a negative time
          1e30,1,0  | is too large to be a time
          ,1,0      | is not a number
          NA,1,0    | is not a number
          Inf,1,0   | is not a number
          soon,1,0  | "soon" is not a number
          5,,0      | gives no value
          5,1,NA    | gives no value
          """)
  void strayCellIsNamedWithItsFileAndRow(String row, String fault) {
    refusal(PLAIN + ", eventValue: 1, reference: 0", "", "t,e,a" + rows(4, "") + " " + row)
        .hasMessageContainingAll("trial1.csv", "row 6,", fault);
  }

  @Test
  void everyFaultyRowComesInOneMessage() {
    refusal(PLAIN, "", "t,e,a -1,1,0 2,1,1 ,0,1").hasMessageContainingAll("row 2,", "row 4,");
  }

  @Test
  void oneArmNoRowsOrWrongColumnsAreRefused() {
    refusal(PLAIN, "", "t,e,a 1,1,0 2,0,0").hasMessageContaining("one arm only");
    refusal(PLAIN, "", "t,e,a").hasMessageContainingAll("trial1.csv", "no rows");
    refusal(PLAIN, "", "t,e,group 1,1,0").hasMessageContainingAll("data.columns.arm", "group");
    refusal("columns: {time: t, event: e, arm: e}", "", "t,e 1,1")
        .hasMessageContaining("data.columns.event");
    refusal("columns: {time: t, event: x, arm: a}", "", "t,e,a,x" + rows(120, ",#"))
        .hasMessageContaining("should have few");
  }

  @Test
  void excludedRowsAreCountedAndReadNoFurther() throws IOException {
    String rule = ", exclude: [{column: a, equals: 2, reason: Third arm}]";
    SurvivalData data = read(PLAIN + rule, "", "t,e,a 1,1,0 -1,9,2 2,0,1");

    Flow flow = data.account().flows().get(0);
    assertThat(described(data)).isEqualTo("0:1.0 1:2.0+");
    assertThat(flow.rowsRead()).isEqualTo(3);
    assertThat(flow.leftOut()).extracting(Tally::count).containsExactly(1L);
  }

  @Test
  void timeZeroIsKeptAndShown() throws IOException {
    SurvivalData data = read(PLAIN, "", "t,e,a 0,1,0 -0,1,1 0.0,0,1 2,0,0");

    assertThat(described(data)).isEqualTo("0:0.0 1:0.0 1:0.0+ 0:2.0+");
    assertThat(data.account().doubtful())
        .containsExactly(
            new Tally("An event at time zero", 2), new Tally("A censoring at time zero", 1));
  }

  @Test
  void kindOfWeightIsNeverGuessed() throws IOException {
    String file = "t,e,a,w 1,1,0,3 2,0,1,2";
    Subjects counted = read(WEIGHTED + "frequency", "", file).subjects();
    Subjects sampled = read(WEIGHTED + "sampling", "", file).subjects();

    assertThat(List.of(counted.frequency(0), counted.samplingWeight(0))).containsExactly(3.0, 1.0);
    assertThat(List.of(sampled.frequency(0), sampled.samplingWeight(0))).containsExactly(1.0, 3.0);
    refusal("columns: {time: t, event: e, arm: a, weight: w}", "", file)
        .hasMessageContaining("weightKind");
    refusal(WEIGHTED + "frequency", "", file + " 3,1,1,1.5")
        .hasMessageContainingAll("row 4,", "whole number", "sampling");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "", "1e12", "heavy"})
  void impossibleWeightIsNamed(String weight) {
    refusal(WEIGHTED + "sampling", "", "t,e,a,w 1,1,0,1 2,0,1," + weight)
        .hasMessageContaining("row 3,");
  }

  @Test
  void weightOfZeroLeavesTheRowOutOpenly() throws IOException {
    SurvivalData data = read(WEIGHTED + "frequency", "", "t,e,a,w 1,1,0,1 5,1,0,0 2,0,1,4");

    assertThat(described(data)).isEqualTo("0:1.0 1:2.0+");
    assertThat(data.subjects().frequency(1)).isEqualTo(4);
    assertThat(data.account().flows().get(0).leftOut())
        .containsExactly(new Tally("A weight of zero", 1));
    refusal(WEIGHTED + "frequency", "", "t,e,a,w 1,1,0,0 2,0,1,0")
        .hasMessageContaining("weight of zero");
  }

  @Test
  void textMakesACovariateAFactor() throws IOException {
    Covariate number = read(PLAIN, COVARIATE, "t,e,a,x 1,1,0,4 2,0,1,2.5").covariates().get(0);
    Covariate factor =
        read(PLAIN, COVARIATE, "t,e,a,x 1,1,0,3 2,0,1,4+ 3,0,1,1").covariates().get(0);

    assertThat(number.isFactor()).isFalse();
    assertThat(number.value(1)).isEqualTo(2.5);
    assertThat(factor.levels()).containsExactly("1", "3", "4+");
    assertThat(IntStream.range(0, 3).mapToDouble(factor::value)).containsExactly(1.0, 2.0, 0.0);
  }

  @Test
  void faultyCovariateIsNamed() {
    refusal(PLAIN, COVARIATE, "t,e,a,x 1,1,0,4 2,0,1,NA").hasMessageContaining("row 3,");
    refusal(PLAIN, COVARIATE, "t,e,a,x" + rows(20, ",#") + " 9,1,1,4O")
        .hasMessageContainingAll("row 22,", "text in a column of numbers");
    refusal(PLAIN, COVARIATE, "t,e,a,x" + rows(150, ",#") + " 9,1,1,4O")
        .hasMessageContainingAll("row 152,", "\"4O\"");
    refusal(PLAIN, COVARIATE, "t,e,a,x" + rows(150, ",id#")).hasMessageContaining("100 levels");
  }

  @Test
  void filesAreJoinedWhateverTheirOrderOfColumns() throws IOException {
    assertThat(described(read(PLAIN, "", "t,e,a 1,1,0", "a,t,e 1,2,0"))).isEqualTo("0:1.0 1:2.0+");
    refusal(PLAIN, "", "t,e,a" + rows(4, ""), "t,e,a 3,1,2")
        .hasMessageContainingAll("trial2.csv", "third arm");
  }

  @Test
  void copiesAreRefusedUnlessTheProtocolAllowsThem() throws IOException {
    String once = rows(12, "");
    String numbered = "t,e,a,mc_id" + rows(4, ",1") + rows(4, ",2");

    refusal(PLAIN, "", "t,e,a" + once + once).hasMessageContaining("stand twice");
    refusal(PLAIN, "", "t,e,a" + once, "t,e,a" + once).hasMessageContaining("trial2.csv");
    refusal(PLAIN, "", "t,e,a" + once, "t;e;a" + once.replace(',', ';'))
        .hasMessageContainingAll("trial2.csv", "stand twice");
    String indexed =
        IntStream.range(0, 24)
            .mapToObj(i -> " " + i + "," + i % 12 + ",1," + i % 2)
            .collect(Collectors.joining());
    refusal(PLAIN, "", ",t,e,a" + indexed).hasMessageContaining("stand twice");
    refusal(PLAIN, "", numbered).hasMessageContainingAll("mc_id", "data.exclude");
    assertThat(read(PLAIN, "", "t,e,a" + once + once + once).account().warnings())
        .singleElement()
        .asString()
        .contains("exact copies");
    String allowed = PLAIN + ", allowRepeatedRows: true";
    assertThat(read(allowed, "", "t,e,a" + once + once).subjects().rows()).isEqualTo(24);
    assertThat(read(allowed, "", numbered).subjects().rows()).isEqualTo(8);
  }

  @Test
  void continentalSpreadsheetExportIsRead() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("export.csv"), "T;E;A\r\n1,5;1;0\r\n12,25;0;1\r\n;;\r\n", UTF_16);

    SurvivalData data =
        SurvivalReader.read(protocol(PLAIN, ""), List.of(DataFile.of(file)), Progress.NONE);

    assertThat(described(data)).isEqualTo("0:1.5 1:12.25+");
  }
}
