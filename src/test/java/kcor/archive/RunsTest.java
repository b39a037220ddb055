package kcor.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kcor.model.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsTest {
  private static final byte[] REPORT = {1, 2, 3};

  private Archive archive;
  private RunRecord run;

  @BeforeEach
  void open(@TempDir Path folder) {
    archive = Archive.open(folder, Plans.CLOCK);
    run = accept("bytes", "cells");
  }

  @AfterEach
  void close() {
    archive.close();
  }

  @Test
  void aRunEndsOnce() {
    assertThat(archive.runs().unfinished()).containsExactly(run);

    assertThat(archive.runLog().cancel(run.id())).isTrue();
    assertThat(archive.runLog().complete(run.id(), Map.of("report.pdf", REPORT))).isFalse();
    assertThat(archive.runLog().cancel("no such run")).isFalse();

    assertThat(archive.runs().find(run.id()).orElseThrow().status()).isEqualTo(RunStatus.CANCELLED);
    assertThat(archive.runs().fileNames(run.id())).isEmpty();
    assertThat(archive.runs().unfinished()).isEmpty();
  }

  @Test
  void keepsFilesByName() {
    archive.runLog().complete(run.id(), Map.of("report.pdf", REPORT, "empty.log", new byte[0]));

    assertThat(archive.runs().file(run.id(), "report.pdf")).contains(REPORT);
    assertThat(archive.runs().file(run.id(), "empty.log")).contains(new byte[0]);
    assertThat(archive.runs().file(run.id(), "../archive.db")).isEmpty();
    assertThat(Audit.of(archive.folder(), null).faults()).isEmpty();
  }

  @Test
  void knowsDataByTheirBytesOrTheirCells() {
    RunRecord resaved = accept("other bytes", "cells");
    RunRecord readOtherwise = accept("bytes", "other cells");
    accept("unrelated bytes", "unrelated cells");

    assertThat(archive.runs().onSameData(run)).containsExactly(run, resaved, readOtherwise);
    assertThat(archive.runs().list("DATA.csv", null, 3).next()).isEqualTo(resaved.entry());
    assertThat(archive.runs().list(run.id(), null, 3).items()).containsExactly(run);
  }

  @Test
  void aLinkOpensUntilItIsRevoked() throws Exception {
    assertThatThrownBy(() -> archive.links().create(run.id(), false))
        .isInstanceOf(InputException.class);
    archive.runLog().complete(run.id(), Map.of("report.pdf", REPORT));
    String token = archive.links().create(run.id(), true);
    String other = archive.links().create(run.id(), false);
    ReviewerLink link = archive.links().open(token).orElseThrow();

    assertThat(token).matches("[\\w-]{43}");
    assertThat(link.anonymous()).isTrue();
    assertThat(archive.links().open(link.id())).isEmpty();
    assertThat(archive.links().revoke(link.id())).isTrue();
    assertThat(archive.links().revoke(link.id())).isFalse();
    assertThat(archive.links().open(token)).isEmpty();
    assertThat(archive.links().open(other)).isPresent();
    assertThat(archive.links().of(run.id()))
        .extracting(ReviewerLink::revokedAt)
        .containsExactly(Plans.CLOCK.instant(), null);
    archive.close();
    assertThat(
            Files.readString(archive.folder().resolve("archive.db"), StandardCharsets.ISO_8859_1))
        .contains(run.id())
        .doesNotContain(token, other);
  }

  private RunRecord accept(String bytes, String cells) {
    return Plans.accept(archive, Plans.titled("Plan"), null, bytes, cells);
  }
}
