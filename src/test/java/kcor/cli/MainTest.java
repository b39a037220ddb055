package kcor.cli;

import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import kcor.run.Studies.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"serve", "run", "counts", "register", "verify", "simulate", "validate"})
  void everyCommandIsListedAndHasHelp(String command) {
    Answer help = kcor(command, "--help");

    assertThat(kcor("--help").out()).containsPattern("(?m)^  " + command + " ");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Usage: kcor " + command);
  }

  @Test
  void faultyUsageIsTheUsersFaultAndPointsTheWay() {
    assertThat(kcor()).extracting(Answer::status, Answer::out).containsExactly(2, "");
    assertThat(kcor().err()).contains("Commands:");
    assertThat(kcor("verfy").err()).contains("kcor verify");
    assertThat(kcor("counts").err())
        .contains("--protocol", "kcor counts --help")
        .doesNotContain("Exception");
  }

  @Test
  void progressIsSilentForShortWorkAndALineASecondAfterThat() {
    StringWriter lines = new StringWriter();
    AtomicLong clock = new AtomicLong();
    TerminalProgress progress = new TerminalProgress(new PrintWriter(lines), clock::get);

    for (int tenths = 1; tenths <= 25; tenths++) {
      clock.set(TimeUnit.MILLISECONDS.toNanos(100L * tenths));
      progress.report("Reading", tenths / 40.0);
    }

    assertThat(lines.toString().lines()).containsExactly("Reading: 25%", "Reading: 50%");
  }
}
