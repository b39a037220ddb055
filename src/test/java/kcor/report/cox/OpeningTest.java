package kcor.report.cox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import kcor.simulation.LateSeparationTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first page's sentences and table. */
class OpeningTest {
  private static final String CLAIMS = "(?i)\\b(caus|safe|effective)";
  private static final String COMBINED =
      "weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 1, gamma: 0}, {scheme: fh, rho: 0, gamma: 1}], maxCombo: ['fh(0,0)', 'fh(1,0)', 'fh(0,1)']";

  @TempDir Path folder;

  private Analysed trial(int subjects, double ratio, String reference, String cox)
      throws IOException {
    StringWriter csv = new StringWriter();
    new LateSeparationTrial(subjects, ratio).writeCsv(3, csv);
    return Analysed.of(
        folder,
        """
        format: 1
        title: A trial
        data:
          layout: survival
          columns: {time: months, event: event, arm: arm}
          reference: %s
          labels: {control: Usual care, treatment: New drug}
        weightedCox: {%s}
        """
            .formatted(reference, cox),
        csv.toString());
  }

  @ParameterizedTest
  @CsvSource({"0.5, lower, higher", "2, higher, lower"})
  void swappingTheArmsTurnsTheSentenceRound(double ratio, String drug, String care)
      throws IOException {
    for (String cox : new String[] {"", COMBINED}) {
      assertThat(trial(800, ratio, "control", cox).finding())
          .contains(
              "the rate was " + drug + " in “New drug”", "unless subjects were assigned at random")
          .doesNotContainPattern(CLAIMS);
      assertThat(trial(800, ratio, "treatment", cox).finding())
          .contains(
              "the rate was " + care + " in “Usual care”",
              "unless subjects were assigned at random")
          .doesNotContainPattern(CLAIMS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", COMBINED})
  void anIntervalAcrossOneClaimsNeitherADifferenceNorNone(String cox) throws IOException {
    assertThat(trial(800, 1, "control", cox).finding())
        .contains(
            "a lower, an equal or a higher rate in “New drug”",
            "does not show that the arms are alike")
        .doesNotContainPattern(CLAIMS);
  }

  @Test
  void aWithheldStudyStillSaysWhoWasCompared() throws IOException {
    assertThat(trial(8, 1, "control", "").finding())
        .contains("“New drug” (4 subjects", "is withheld (too few events)", "no evidence")
        .doesNotContainPattern(CLAIMS);
  }

  @Test
  void maxComboShowsTheWeightBehindASmallPForHarm() throws IOException {
    assertThat(trial(800, 2, "control", COMBINED).summary().subList(0, 2))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("Hazard ratio, max-combo: fh(1,0)"),
            row -> assertThat(row).startsWith("Hazard ratio, least favourable weight: fh(0,1)"));
  }

  @Test
  void aWarningIsMarkedOnTheRowsThatItBearsOn() throws IOException {
    assertThat(trial(3000, 0.4, "control", "rmst: {horizon: 20}").summary().subList(0, 2))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("Hazard ratio").endsWith("Changes over time"),
            row -> assertThat(row).startsWith("Difference in mean").endsWith("None"));
  }
}
