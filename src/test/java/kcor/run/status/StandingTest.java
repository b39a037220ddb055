package kcor.run.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.stream.IntStream;
import kcor.archive.Archive;
import kcor.archive.Plans;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.protocol.Protocol;
import kcor.report.document.Outline;
import kcor.report.document.ReportPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The clock stands still here, so only the chain can tell what came first. */
class StandingTest {
  private static final Protocol PLAN = Plans.titled("Plan");
  private static final Protocol LATER_WINDOW =
      Plans.plan("Another try", "  quietWindow: {from: 2022-30, to: 2024-16}");

  private Archive archive;

  @BeforeEach
  void open(@TempDir Path folder) {
    archive = Archive.open(folder, Plans.CLOCK);
  }

  @AfterEach
  void close() {
    archive.close();
  }

  @Test
  void registeredBeforeTheDataAndStillSoOnASecondRun() {
    Registration made = register(PLAN);
    run(made, "bytes");

    assertThat(firstPage(run(made, "bytes")))
        .contains(
            "Registered before this archive first saw these data",
            made.id().substring(0, 8),
            "this server’s clock",
            "cannot know whether the analyst saw the data elsewhere")
        .doesNotContain("other data", made.id())
        .hasSizeLessThan(260);
    ReportPart part = StatusReport.of(Standing.of(archive, run(made, "bytes")));
    assertThat(part.warnings()).isEmpty();
    assertThat(new Outline(part).plain()).contains(made.id(), made.sha256(), "this server’s word");
  }

  @Test
  void aCancelledRunOnAResavedFileIsASight() {
    archive.runLog().cancel(Plans.accept(archive, LATER_WINDOW, null, "as xlsx", "cells").id());

    RunRecord run = run(register(PLAN), "as csv");

    assertThat(firstPage(run))
        .contains(
            "Registered or amended after this archive saw these data",
            "“Another try”",
            "a table with the same cells, in 1 run that gave no results");
    assertThat(new Outline(StatusReport.of(Standing.of(archive, run))).plain())
        .contains("kcor.quietWindow.from: 2022-30");
  }

  @Test
  void settingTheClockBackChangesNothing() {
    Plans.accept(archive, PLAN, null, "bytes", "cells");
    Clock lastYear = Clock.offset(Plans.CLOCK, Duration.ofDays(-365));
    try (Archive backdated = Archive.open(archive.folder(), lastYear)) {
      Registration made = backdated.registrations().register(PLAN, null);

      assertThat(Standing.of(archive, run(made, "bytes")).kind())
          .isEqualTo(Standing.Kind.REGISTERED_AFTER);
    }
  }

  @Test
  void anAmendmentAfterTheDataTaintsItselfAndShowsOnTheOriginal() {
    Registration first = register(PLAN);
    run(first, "bytes");
    Registration second = archive.registrations().amend(first.id(), LATER_WINDOW, "A wave", null);

    assertThat(firstPage(run(second, "bytes")))
        .contains("Registered or amended after", "Amendment 1", "A wave")
        .contains("had seen the same file, in 1 run", "Original (kcor.quietWindow.from: 2022-24");
    assertThat(firstPage(run(first, "bytes")))
        .contains("Registered before", "after the archive saw these data. Reason: “A wave”");
  }

  @Test
  void aLongReasonIsCutOnTheFirstPageAndWholeBehindIt() {
    String reason = "Word ".repeat(300) + "end.";
    RunRecord run =
        run(archive.registrations().amend(register(PLAN).id(), LATER_WINDOW, reason, null), "b");

    assertThat(firstPage(run)).contains("Word…").hasSizeLessThan(900);
    assertThat(new Outline(StatusReport.of(Standing.of(archive, run))).plain()).contains(reason);
  }

  @Test
  void changingACellDoesNotHideTheEarlierRun() {
    Registration first = register(PLAN);
    run(first, "bytes");
    Registration second = archive.registrations().amend(first.id(), LATER_WINDOW, "A wave", null);

    assertThat(firstPage(Plans.accept(archive, LATER_WINDOW, second, "edited", "edited cells")))
        .contains(
            "Registered before", "had accepted 1 run of this registration or its other versions");
  }

  @Test
  void aLooseRunOfTheSameBytesOnOtherDataCountsToo() {
    Plans.accept(archive, PLAN, null, "a subset", "its cells");

    assertThat(firstPage(run(register(PLAN), "bytes"))).contains("had accepted 1 run of this");
  }

  @Test
  void aLooseProtocolIsNotRegisteredEvenIfItsBytesAre() {
    Registration made = register(PLAN);

    assertThat(firstPage(Plans.accept(archive, PLAN, null, "bytes", "cells")))
        .contains("Not registered", "bytes are registered as " + made.id().substring(0, 8));
    assertThat(new Outline(StatusReport.of(null)).plain()).contains("Not registered", "no archive");
  }

  @Test
  void everyOtherProtocolIsListed() {
    Registration made = register(PLAN);
    IntStream.range(0, 8)
        .forEach(i -> Plans.accept(archive, Plans.titled("Try " + i), null, "bytes", "cells"));
    Plans.accept(archive, Plans.titled("Try 0"), null, "bytes", "cells");
    Plans.accept(archive, Plans.titled("Elsewhere"), null, "other bytes", "other cells");
    RunRecord run = run(made, "bytes");
    Standing standing = Standing.of(archive, run);

    assertThat(standing.otherProtocols())
        .extracting(Standing.OtherProtocol::runs)
        .containsExactly(2, 1, 1, 1, 1, 1, 1, 1);
    assertThat(firstPage(run)).contains("8 other protocols", "“Try 1”", "6 more");
    assertThat(new Outline(StatusReport.of(standing)).plain())
        .contains("Try 7", Plans.titled("Try 7").sha256().substring(0, 8))
        .doesNotContain("Elsewhere");
  }

  @Test
  void blindingRemovesPresentAndFormerAuthors() {
    Registration first = register(Plans.plan("Plan", "authors: [Author Čtyři]"));
    Protocol amended = Plans.plan("Plan", "authors: [Writer Five]");
    Registration second =
        archive.registrations().amend(first.id(), amended, "Čtyři left; WRITER FIVE joined", null);
    Plans.accept(archive, Plans.plan("Six’s try", "authors: [Reader Six]"), null, "b", "cells");
    RunRecord run = run(second, "bytes");

    Standing blind = Blinding.of(archive, run).apply(Standing.of(archive, run));

    assertThat(blind.toString())
        .contains("[author] left; [author] joined", "[author]’s try")
        .doesNotContainIgnoringCase("Čtyři", "Five", "Six", "Writer", "Reader");
  }

  private Registration register(Protocol protocol) {
    return archive.registrations().register(protocol, null);
  }

  private RunRecord run(Registration registration, String bytes) {
    return Plans.accept(
        archive, archive.registrations().protocol(registration), registration, bytes, "cells");
  }

  private String firstPage(RunRecord run) {
    ReportPart part = StatusReport.of(Standing.of(archive, run));
    Outline outline = new Outline(part);
    return String.join(
        "\n",
        part.firstPage().stream()
            .flatMap(each -> each.texts().stream())
            .map(outline::plain)
            .toList());
  }
}
