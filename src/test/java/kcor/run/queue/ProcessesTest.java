package kcor.run.queue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kcor.archive.Archive;
import kcor.archive.Audit;
import kcor.archive.Backup;
import kcor.archive.Plans;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.run.Downloads;
import kcor.run.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/** Real processes on one archive: side by side, killed outright, and out of room. */
@Timeout(600)
class ProcessesTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  private final List<Process> started = new ArrayList<>();
  private final List<String> acknowledged = new ArrayList<>();
  private final List<String> options = new ArrayList<>();

  @AfterEach
  void killAll() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void killsAtRandomMomentsLoseNothingAcknowledged() throws Exception {
    Random moments = new Random(4);
    for (String task : List.of("serve", "flood", "serve", "flood")) {
      Process process = start(task);
      acknowledged.add(process.inputReader(UTF_8).readLine());
      Thread.sleep(moments.nextInt(task.equals("serve") ? 1500 : 150));
      assertThat(process.isAlive()).isTrue();
      // Through the handle, which leaves the pipe open for what is still in it.
      process.toHandle().destroyForcibly();
      readRest(process);

      assertThat(Audit.of(folder, null).faults()).isEmpty();
    }

    assertRegistrationsAreThere();
    try (Archive archive = Archive.open(folder, Plans.CLOCK);
        RunQueue queue = RunQueue.start(archive, 1, 1)) {
      assertThat(ids("run")).hasSize(2);
      for (String run : ids("run")) {
        while (!queue.state(run).orElseThrow().status().hasEnded()) {
          Thread.sleep(10);
        }
        assertThat(queue.state(run)).contains(RunState.of(RunStatus.DONE, null));
        assertThat(new Downloads(archive).get(run, "report.pdf", false)).isPresent();
      }
    }
    assertThat(Studies.contents(folder.resolve("pending"))).containsOnlyKeys("locks");
  }

  @Test
  void aRunThatKillsItsServerThreeTimesIsGivenUpAndAnyCommandClearsWhatWasLeft() throws Exception {
    for (int death = 1; death <= 3; death++) {
      Process server = start("die");
      assertThat(server.waitFor()).isEqualTo(ArchiveUser.DIED);
      assertThat(Studies.contents(folder).keySet()).anyMatch(name -> name.endsWith("/data-1"));
    }
    assertThat(folder.resolve("incoming")).isNotEmptyDirectory();
    // Each server cleared its forerunner's copy of SQLite's library.
    assertThat(Studies.contents(scratch).keySet())
        .filteredOn(name -> name.matches("kcor-[\\d-]+"))
        .hasSize(1);

    assertThat(Studies.kcor("list", "--runs", "--archive", folder).out()).contains("failed");

    assertThat(Studies.contents(folder.resolve("pending"))).containsOnlyKeys("locks");
    assertThat(folder.resolve("incoming")).isEmptyDirectory();
    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      assertThat(archive.runs().list("", null, 9).items())
          .singleElement()
          .extracting(RunRecord::error)
          .asString()
          .contains("three times");
    }
  }

  /** With no room at all, SQLite cannot make the index of its log. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullArchiveCanStillBeChecked() throws Exception {
    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      archive.registrations().register(Plans.titled("Plan"), null);
    }
    try (InputStream library =
        SQLiteJDBCLoader.class.getResourceAsStream(
            LibraryLoaderUtil.getNativeLibResourcePath()
                + "/"
                + LibraryLoaderUtil.getNativeLibName())) {
      Files.copy(library, scratch.resolve(LibraryLoaderUtil.getNativeLibName()));
    }
    options.add("-Dorg.sqlite.lib.path=" + scratch);
    readRest(start("audit", "sh", "-c", "ulimit -f 0; exec \"$@\"", "sh"));

    assertThat(acknowledged).containsExactly("entries 1, faults []");
  }

  @Test
  void twoProcessesShareANewArchiveWhileItIsBackedUp() throws Exception {
    Process one = start("register");
    Process two = start("register");
    acknowledged.add(one.inputReader(UTF_8).readLine());
    Audit backup = Backup.copy(folder, scratch.resolve("backup"));
    readRest(one);
    readRest(two);

    assertThat(ids("registration")).hasSize(120).doesNotHaveDuplicates();
    assertRegistrationsAreThere();
    assertThat(backup.faults()).isEmpty();
    assertThat(Audit.of(folder, backup.head().hash()).faults()).isEmpty();
  }

  @Test
  void aCommandsRunIsLeftAloneWhileItLivesAndClosedWhenItIsKilled() throws Exception {
    Process command = start("direct");
    acknowledged.add(command.inputReader(UTF_8).readLine());
    String run = ids("run").get(0);

    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      try (RunQueue queue = RunQueue.start(archive, 1, 1)) {
        assertThat(queue.state(run).orElseThrow().status()).isEqualTo(RunStatus.RUNNING);
      }
      command.destroyForcibly().waitFor();
      try (RunQueue queue = RunQueue.start(archive, 1, 1)) {
        assertThat(queue.state(run).orElseThrow().error()).contains("was stopped");
      }
    }
  }

  /** A limit on file size makes the system refuse a write, as a full disk does. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runningOutOfRoomGivesAClearErrorAndASoundArchive() throws Exception {
    readRest(start("flood", "sh", "-c", "ulimit -f 4096; exec \"$@\"", "sh"));

    assertThat(acknowledged.get(acknowledged.size() - 1)).contains("disk is full", "intact");
    assertRegistrationsAreThere();
    assertThat(Audit.of(folder, null).head().entries()).isEqualTo(ids("registration").size());
  }

  @Test
  void aDriverThatCannotBeUnpackedIsNotTakenForDamage() throws Exception {
    options.add("-Dorg.sqlite.tmpdir=" + scratch.resolve("absent"));
    options.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=off");
    options.add("-Djava.library.path=" + scratch);
    readRest(start("register"));

    assertThat(acknowledged).singleElement().asString().contains("absent", "-Dorg.sqlite.tmpdir");
  }

  private void assertRegistrationsAreThere() {
    assertThat(Audit.of(folder, null).faults()).isEmpty();
    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      assertThat(ids("registration"))
          .isNotEmpty()
          .allMatch(id -> archive.registrations().find(id).isPresent());
    }
  }

  private List<String> ids(String kind) {
    return acknowledged.stream()
        .filter(line -> line.startsWith(kind + " "))
        .map(line -> line.substring(kind.length() + 1))
        .toList();
  }

  private void readRest(Process process) throws IOException, InterruptedException {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      lines.lines().forEach(acknowledged::add);
    }
    process.waitFor();
  }

  private Process start(String task, String... before) throws IOException {
    List<String> command = new ArrayList<>(List.of(before));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + scratch,
            "-cp",
            System.getProperty("java.class.path"),
            ArchiveUser.class.getName(),
            task,
            folder.toString(),
            scratch.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    started.add(process);
    return process;
  }
}
