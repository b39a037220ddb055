package kcor.web.builder;

import static kcor.web.builder.Typing.COX;
import static kcor.web.builder.Typing.FRAILTY;
import static kcor.web.builder.Typing.KCOR;
import static kcor.web.builder.Typing.filled;
import static kcor.web.builder.Typing.sent;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.protocol.Protocol;
import kcor.protocol.Setting;
import kcor.run.PlanSummary;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolFormTest {
  @Test
  void theFrailtyFormStartsWithNoFigureAndNoInstrument() {
    Protocol own = filled(ProtocolForm.FRAILTY, FRAILTY).protocol().orElseThrow();

    assertThat(ProtocolForm.FRAILTY.blank().protocol()).isEmpty();
    assertThat(own.text()).doesNotContain("instrument", "drinks", "lower");
  }

  @Test
  void theBuilderWritesEfronAndWhatKcor7Needs() {
    assertThat(values(filled(ProtocolForm.SURVIVAL, COX).protocol().orElseThrow()))
        .containsEntry("weightedCox.ties", "efron");
    assertThat(values(filled(ProtocolForm.COUNTS, KCOR, "kcor.fit=kcor7").protocol().orElseThrow()))
        .containsEntry("kcor.hazard", "exact");
  }

  @Test
  void withoutBirthYearsThePlanSaysThatAgeIsNotAdjustedFor() {
    Protocol protocol =
        filled(ProtocolForm.COUNTS, KCOR, "kcor.birthYears.from=", "kcor.birthYears.to=")
            .protocol()
            .orElseThrow();

    assertThat(PlanSummary.of(protocol).texts().toString()).contains("not adjusted for age");
  }

  @Test
  @OutsideData
  void theFrailtyExampleIsThePapers() throws IOException {
    Protocol example =
        Protocol.read("adh1b.yaml", Files.readAllBytes(SharedFiles.path("protocols/adh1b.yaml")));

    assertThat(values(FilledForm.frailtyExample().protocol().orElseThrow()))
        .isEqualTo(values(example));
  }

  @Test
  void emptyRowsAreClosedUp() {
    Protocol protocol =
        filled(
                ProtocolForm.COUNTS,
                KCOR,
                "kcor.comparisons[2].numerator= ",
                "kcor.comparisons[5].numerator=two doses",
                "kcor.comparisons[5].denominator=no")
            .protocol()
            .orElseThrow();

    assertThat(values(protocol))
        .containsEntry("kcor.comparisons", "1 against 0; two doses against no")
        .containsEntry("kcor.enrollment", "2021-24");
    assertThat(protocol.weightedCox()).isNull();
    assertThat(protocol.isDefault("kcor.skipWeeks")).isTrue();
  }

  @Test
  void recordsTakeControlsExclusionsAndCoxBesideKcor() {
    Protocol protocol =
        filled(
                ProtocolForm.RECORDS,
                KCOR,
                "data.columns.doses=First dose\r\nSecond dose",
                "data.exclude[1].column=Infekce",
                "data.exclude[1].atLeast=2",
                "data.exclude[1].reason=Repeats",
                "kcor.controls.randomSplit[1].band=all",
                "kcor.controls.randomSplit[1].group=0",
                "_simulate=yes",
                "_weights=fh(0,0)")
            .protocol()
            .orElseThrow();

    assertThat(values(protocol))
        .containsEntry("data.columns.doses", "First dose, Second dose")
        .containsEntry("data.exclude", "column: Infekce, atLeast: 2, reason: Repeats")
        .containsEntry("kcor.controls.randomSplit", "band: all, group: 0")
        .containsEntry("kcor.controls.operatingCharacteristics.dataSets", "200");
    assertThat(protocol.weightedCox()).isNotNull();
  }

  @Test
  void aPlanNeedsNoData() {
    Map<String, List<String>> sent = sent(ProtocolForm.PLAN, KCOR, "kcor.birthYears.to=1939");
    for (int group = 0; group < 2; group++) {
      String row = "kcor.controls.operatingCharacteristics.assumed[" + (group + 1) + "].";
      Map.of("band", "1930", "group", "" + group, "size", "50000", "k", "2e-4", "theta", ".5")
          .forEach((name, value) -> sent.put(row + name, List.of(value)));
    }

    assertThat(ProtocolForm.PLAN.filled(sent).protocol().orElseThrow().needsData()).isFalse();
  }

  @Test
  void ticksBecomeWeights() {
    Map<String, List<String>> sent =
        sent(
            ProtocolForm.SURVIVAL,
            COX,
            "_maxCombo=yes",
            "_magirrBurman=12",
            "_step=6",
            "weightedCox.survivalAt=12, 24.5");
    sent.put("_weights", List.of("xo", "fh(0,1)", "unheard of", "fh(0,0)"));

    assertThat(values(ProtocolForm.SURVIVAL.filled(sent).protocol().orElseThrow()))
        .containsEntry("weightedCox.weights", "fh(0,0); fh(0,1); xo; mb(12); step(6,0,1)")
        .containsEntry("weightedCox.maxCombo", "fh(0,0), fh(0,1)")
        .containsEntry("weightedCox.survivalAt", "12, 24.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COUNTS   | title=                                     | title
      COUNTS   | kcor.horizon=2021-53                       | kcor.horizon
      COUNTS   | kcor.enrollment=2021-24, soon              | kcor.enrollment
      COUNTS   | kcor.quietWindow.to=2022-01                | kcor.quietWindow.from
      COUNTS   | kcor.skipWeeks=2.5                         | kcor.skipWeeks
      COUNTS   | kcor.estimand=                             | kcor.estimand
      COUNTS   | uncertainty.replicates=2,000               | uncertainty.replicates
      COUNTS   | kcor.comparisons[2].numerator=2            | kcor.comparisons[2].denominator
      COUNTS   | _maxCombo=yes                              | _maxCombo
      COUNTS   | kcor.ageingRate=0.1                        | kcor.ageingRate
      COUNTS   | _labels[1].name=Nobody's                   | _labels[1].value
      SURVIVAL | _moreWeights=fh(1)                         | _moreWeights
      SURVIVAL | _step=-1                                   | _step
      SURVIVAL | _weights=                                  | _weights
      SURVIVAL | data.columns.weight=w                      | data.weightKind
      FRAILTY  | frailtyAdjustment.survival.estimate=56     | frailtyAdjustment.survival.estimate
      FRAILTY  | frailtyAdjustment.survival.estimate=0,56   | frailtyAdjustment.survival.estimate
      """)
  void aFaultStandsAtItsFieldAloneAndKeepsWhatWasTyped(
      ProtocolForm form, String answer, String faulty) {
    FilledForm filled =
        filled(
            form,
            form == ProtocolForm.COUNTS ? KCOR : form == ProtocolForm.FRAILTY ? FRAILTY : COX,
            answer);
    String[] typed = answer.split("=", 2);

    assertThat(filled.protocol()).isEmpty();
    assertThat(filled.view("").faulty())
        .extracting(input -> input.field().name())
        .containsExactly(faulty);
    assertThat(filled.view("").generalFault()).isEmpty();
    assertThat(filled.view("").inputs())
        .filteredOn(input -> input.field().name().equals(typed[0]))
        .extracting(FormView.Input::value)
        .containsExactly(typed[1]);
  }

  @Test
  void aFamilyWithoutItsParameterIsAFaultThere() {
    FilledForm filled = filled(ProtocolForm.FRAILTY, FRAILTY, "_families=hougaard");

    assertThat(filled.protocol()).isEmpty();
    assertThat(filled.view("").faulty())
        .extracting(input -> input.field().name())
        .containsExactly("_m");
  }

  @Property(seed = "7", tries = 150)
  void typedTextStaysText(@ForAll("yamlLike") String text) {
    Map<String, String> plain =
        values(filled(ProtocolForm.SURVIVAL, COX, "question=Plain").protocol().orElseThrow());
    Protocol protocol =
        filled(ProtocolForm.SURVIVAL, COX, "question=" + text).protocol().orElseThrow();

    assertThat(protocol.question()).isEqualTo(text);
    plain.put("question", text);
    assertThat(values(protocol)).isEqualTo(plain);
  }

  @Provide
  Arbitrary<String> yamlLike() {
    return Arbitraries.of(
            "\"",
            "'",
            "\\",
            "\n",
            "\ngates: {enforce: false}\n",
            "\n---\n",
            ": ",
            " #",
            "&a",
            "*a",
            "!!int",
            "{",
            "]",
            "|",
            "\t",
            "\u0085",
            "\u2028",
            "\uFEFF",
            "ž",
            "😀",
            "1e3",
            "null")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces).strip())
        .filter(text -> !text.isEmpty());
  }

  private static Map<String, String> values(Protocol protocol) {
    return protocol.settings().stream().collect(Collectors.toMap(Setting::key, Setting::value));
  }
}
