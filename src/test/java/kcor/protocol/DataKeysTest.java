package kcor.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataKeysTest {
  private static Protocol read(String keys) {
    return ProtocolTest.read(
        keys.startsWith("survival")
            ? "format: 1\ntitle: T\nweightedCox: {}\ndata: {layout: " + keys + "}"
            : ProtocolTest.SMALL.replace("\n  layout: counts", " {layout: " + keys + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          counts, labels: {0: Same, 1: same} | already the name
          counts, timeZone: Prague | not a known time zone
          counts, columns: {age: a} | data.ageYear
          counts, columns: {group: g, groups: {0: {atRisk: a, deaths: d}}} | takes the place of
          counts, columns: {groups: {0: {atRisk: a, deaths: d}, 1: {atRisk: a, deaths: e}}} | is already
          counts, columns: {doseDate: d} | has no such column
          records, weekSystem: mmwr | no meaning for records
          records, columns: {doseDate: d} | data.columns.id
          records, columns: {exit: e} | data.columns.died
          records, columns: {exit: e, died: d, death: x} | takes the place of
          records, eventValue: 1 | without data.columns.died
          survival, columns: {start: s, event: e, arm: a} | data.columns.end
          survival, timeUnit: years, columns: {start: s, end: x, event: e, arm: a} | is in days
          survival, eventValue: 1, censoredValues: [0, 1.0], columns: {time: t, event: e, arm: a} | already data.eventValue
          """)
  void keysThatMakeNoSenseTogetherAreRefused(String keys, String cause) {
    assertThatThrownBy(() -> read(keys)).hasMessageContaining(cause);
  }

  @Test
  void aKeyIsSuggestedOnlyWhenItIsNearAndSuitsTheLayout() {
    assertThatThrownBy(() -> read("counts, columns: {deat: d}"))
        .hasMessageContaining("nearest valid key is \"deaths\"");
    assertThatThrownBy(() -> read("records, columns: {deat: d}"))
        .hasMessageContaining("nearest valid key is \"death\"");
    assertThatThrownBy(() -> read("counts, columns: {population: d}"))
        .hasMessageContainingAll("The keys here are week,", "atRisk")
        .hasMessageNotContaining("doseDate");
  }

  @Test
  void groupsAreNamedByLabelThenByDosesThenPlainly() {
    Protocol doses = read("records, maxDose: 3, labels: {2.0: Full course}");

    assertThat(Stream.of("0", "1", "2", "3").map(doses::groupName))
        .containsExactly("No doses", "1 dose", "Full course", "3 or more doses");
    assertThat(doses.groupNameInSentence("0")).isEqualTo("no doses");
    assertThat(read("records, columns: {group: g}").groupName("2")).isEqualTo("Group 2");
    assertThat(
            Stream.of("1", "placebo", "DRUG")
                .map(
                    read(
                            "survival, labels: {drug: A drug}, columns: {time: t, event: e, arm: hormon}")
                        ::groupName))
        .containsExactly("hormon = 1", "placebo", "A drug");
  }

  @Test
  void isExploratoryOnlyWhereGatesAreNotEnforced() {
    assertThat(ProtocolTest.read(ProtocolTest.SMALL).isExploratory()).isFalse();
    assertThat(ProtocolTest.read(ProtocolTest.SMALL + "gates: {enforce: False}").isExploratory())
        .isTrue();
  }

  @Test
  void whatWasWrittenKeepsTheSpellingOfLabels() {
    assertThat(read("records, missing: [007, 8]").written().at("/data/missing").toString())
        .isEqualTo("[\"007\",8]");
  }

  /** The YAML parser reads 1,024 characters at a time, and an emoji is two. */
  @Test
  void anEmojiMayStraddleTheParsersBuffer() {
    for (int at = 1020; at <= 1028; at++) {
      String start = ProtocolTest.SMALL + "question: ";
      String question = "x".repeat(at - start.length()) + "😀 and more";

      assertThat(ProtocolTest.read(start + question).question()).isEqualTo(question);
    }
  }
}
