package kcor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kcor.report.pdf.PdfAttachments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  @TempDir Path folder;

  private final StringWriter err = new StringWriter();

  private int validate(String arguments) {
    String[] all =
        Stream.concat(
                Stream.of("validate", "--out", folder.toString()), Stream.of(arguments.split(" ")))
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), all);
  }

  @Test
  void beingMisledIsAFindingAndNoFailure() throws IOException {
    assertThat(validate("--scenario mixture,harm --data-sets 30 --replicates 50")).isZero();

    assertThat(err.toString()).contains("2 claims were tested", "misled", "harm");
    assertThat(folder.resolve("validation.html")).content().contains("The validation passed");
    byte[] pdf = Files.readAllBytes(folder.resolve("validation.pdf"));
    assertThat(folder.resolve("validation.json"))
        .hasBinaryContent(PdfAttachments.read("", pdf).get("validation.json"));
  }

  /** The extremes of ten replicates hold the truth in at most 9 of 11 data sets, not in 92%. */
  @Test
  void intervalsThatCoverTooSeldomFailTheValidation() {
    assertThat(validate("--scenario gamma-null --fit cumulative --data-sets 200 --replicates 10"))
        .isEqualTo(3);

    assertThat(err.toString()).contains("failed", "gamma-null (accumulation): Coverage");
    assertThat(folder.resolve("validation.html")).content().contains("The validation failed");
    assertThat(folder.resolve("validation.json")).content().contains("\"passed\": false");
  }

  @ParameterizedTest
  @CsvSource({
    "--scenario leek, Did you mean leak?",
    "'--scenario ,', No scenario is named",
    "--fit widow, 'Choose from cumulative, window, kcor7'",
    "--data-sets 0, Give from 10 to"
  })
  void faultyInputIsExplained(String arguments, String says) {
    assertThat(validate(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(says);
    assertThat(folder).isEmptyDirectory();
  }
}
