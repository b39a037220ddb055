package kcor.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.method.kcor.GroupPair;
import kcor.model.IsoWeek;
import kcor.model.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
  static final String SMALL =
      """
      format: 1
      title: Úvod
      data:
        layout: counts
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1930, to: 1949, band: 10}
        comparisons:
          - {numerator: 1, denominator: 0}
        horizon: 2023-01
        estimand: anchored
      """;

  static Protocol read(String text) {
    return Protocol.read("plan.yaml", text.getBytes(UTF_8));
  }

  @OutsideData
  @ParameterizedTest
  @ValueSource(
      strings = {
        "czech-national",
        "gbsg-stratified",
        "adh1b",
        "czech-counts",
        "czech-records",
        "gbsg",
        "positive-control",
        "rotterdam"
      })
  void redactingAReferenceProtocolChangesNoSetting(String name) throws IOException {
    Protocol protocol =
        Protocol.read(name, Files.readAllBytes(SharedFiles.path("protocols/" + name + ".yaml")));

    assertThat(protocol.redacted().settings()).isEqualTo(protocol.settings());
  }

  /** Registered protocols lean on these, so this list may grow but never change. */
  @Test
  void formatOneKeepsItsDefaults() {
    String everyMethod =
        SMALL
            + """
              controls: {controlOutcome: {column: Covid}, operatingCharacteristics: {}}
            weightedCox: {}
            frailtyAdjustment:
              hazardRatio: {estimate: 0.7}
              frailtyVariance: 1
              survival: {estimate: 0.5}
              instrument: {effectOnExposure: 2}
            """;

    assertThat(
            read(everyMethod).settings().stream()
                .filter(Setting::isDefault)
                .map(each -> each.key() + " = " + each.value()))
        .containsAll(Resources.text("/kcor/protocol/format-1-defaults.txt").lines().toList());
  }

  @Test
  void listsOnlyTheThresholdsOfItsOwnMethods() {
    assertThat(read(SMALL).settings())
        .extracting(Setting::key)
        .contains("gates.driftFail")
        .doesNotContain("gates.balanceWarn");
  }

  @Test
  void aValueThatEqualsItsDefaultWasStillChosen() {
    Protocol protocol = read(SMALL + "  skipWeeks: 2\n  quietWindow: {to: 2024-10}\n");

    assertThat(protocol.isDefault("kcor.skipWeeks")).isFalse();
    assertThat(protocol.isDefault("kcor.quietWindow")).isFalse();
    assertThat(protocol.isDefault("kcor.quietWindow.from")).isTrue();
    assertThat(protocol.isDefault("kcor.anchorWeeks")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[2021-W24]",
        "[2021_24]",
        "[2021W24]",
        "[202124]",
        "['2021-06-20']",
        "2021-06-14",
        "2021_24"
      })
  void everySpellingOfAWeekIsTheSameSetting(String enrollment) {
    Protocol protocol = read(SMALL.replace("[2021-24]", enrollment));

    assertThat(protocol.kcor().enrollments()).containsExactly(IsoWeek.of(2021, 24));
    assertThat(protocol.settings()).isEqualTo(read(SMALL).settings());
  }

  @Test
  void labelsKeepTheirText() {
    Protocol protocol =
        read(
            SMALL.replace(
                "{numerator: 1, denominator: 0}",
                "{numerator: 007, denominator: no}\n    - {numerator: 2.0, denominator: 1.50}"));

    assertThat(protocol.kcor().comparisons())
        .containsExactly(new GroupPair("007", "no"), new GroupPair("2", "1.5"));
  }

  @Test
  void aCopyFromAWebPageChangesNothing() {
    String pasted =
        "```yaml\n"
            + SMALL.replaceAll("(?m)^  ", "\u00A0\u00A0").replaceAll("(?m)^(\\w+:) ", "$1\u00A0")
            + "```\n";

    assertThat(read(pasted).settings()).isEqualTo(read(SMALL).settings());
  }

  @Test
  void jsonMayHaveCommentLines() {
    String json =
        "{\"format\": 1, \"title\": \"a // b\",\n\t// Note\n\"frailtyAdjustment\": {\"frailtyVariance\": 1, \"hazardRatio\": {\"estimate\": 2}, \"survival\": {\"estimate\": 0.5}}}";

    assertThat(read("// A plan\n" + json).title()).isEqualTo("a // b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1250"})
  void encodingAndLineEndsChangeNothing(String encoding) {
    for (String lineEnd : List.of("\r\n", "\r")) {
      byte[] bytes = SMALL.replace("\n", lineEnd).getBytes(Charset.forName(encoding));

      Protocol protocol = Protocol.read("plan.yaml", bytes);

      assertThat(protocol.settings()).isEqualTo(read("\uFEFF" + SMALL).settings());
      assertThat(protocol.bytes()).isEqualTo(bytes);
    }
  }

  @Test
  void readsJsonIndentedWithTabs() {
    String json =
        """
        {
        \t"format":1,"title":"\\u00davod","data":{"layout":"counts"},
        \t"kcor": {"enrollment": ["2021-24"], "birthYears": {"from": 1930, "to": 1949, "band": 10},
        \t\t"comparisons": [{"numerator": 1, "denominator": 0}], "horizon": "2023-01", "estimand": "anchored"}
        }
        """;

    assertThat(read(json).settings()).isEqualTo(read(SMALL).settings());
  }

  @Test
  void redactionDropsAuthorsAndComments() {
    Protocol protocol =
        read(
            "# By Author One\nauthors: [Author One]\nquestion: \"Is: it \\\"so\\\"?\\n# No\"\n"
                + SMALL);

    assertThat(protocol.authors()).containsExactly("Author One");
    assertThat(protocol.redacted().text()).doesNotContain("Author");
    assertThat(protocol.redacted().question()).isEqualTo("Is: it \"so\"?\n# No");
    assertThat(protocol.redacted().kcor()).isEqualTo(protocol.kcor());
  }

  @Test
  void placesALaterProblemAtItsKey() {
    assertThat(read(SMALL).problem("kcor.comparisons[1].numerator", "Cause.", "Cure."))
        .hasToString("plan.yaml, line 9, kcor.comparisons[1].numerator: Cause. Cure.");
  }
}
