package kcor.run.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.archive.Archive;
import kcor.archive.Audit;
import kcor.archive.Plans;
import kcor.archive.Registration;
import kcor.archive.RunLog;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Outline;
import kcor.run.DataFiles;
import kcor.run.Studies;
import kcor.run.status.Standing;
import kcor.run.status.StatusReport;
import kcor.run.verify.Verification;
import kcor.run.verify.Verifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which data the archive knows again. The runs are read but not analysed. */
class RecorderTest {
  private static final String BANDS = Studies.COUNTS.replace("to: 1939", "to: 1949");

  @TempDir Path folder;
  private Archive archive;

  @BeforeEach
  void open() {
    archive = Archive.open(folder.resolve("archive"), Plans.CLOCK);
  }

  @AfterEach
  void close() {
    archive.close();
  }

  @Test
  void aTrialIsKnownThroughEveryDisguise() throws IOException {
    List<String> rows = trial(1, 200);
    read(
        Studies.SURVIVAL,
        null,
        "months,event,arm,unused",
        rows.stream().map(row -> row + ",x").toList());
    List<String> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(1));
    String header = "months,event,arm";

    assertThat(overlap(Studies.SURVIVAL, header, shuffled))
        .contains("order of events", "times and events of arm 0");
    assertThat(overlap(Studies.SURVIVAL, header, rows.subList(3, 200)))
        .contains("times and events");
    assertThat(
            overlap(
                Studies.SURVIVAL,
                header,
                rows.stream().map(row -> row.replaceAll(".$", "" + row.length() % 2)).toList()))
        .contains("times and events");
    assertThat(
            overlap(
                Studies.SURVIVAL,
                header,
                rows.stream().map(row -> row.replaceFirst(",", "0,")).toList()))
        .contains("order of events");
  }

  @Test
  void unrelatedTrialsStayApartEvenWithCoarseOrRegularTimes() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      assertThat(
              overlap(Studies.SURVIVAL, "months,event,arm", trial(seed, seed % 2 == 0 ? 30 : 400)))
          .isEmpty();
    }
    for (int size : new int[] {30, 35}) {
      List<String> oneADay =
          IntStream.rangeClosed(1, size).mapToObj(day -> day + ",1," + day % 2).toList();
      assertThat(overlap(Studies.SURVIVAL, "months,event,arm", oneADay)).isEmpty();
    }
  }

  @Test
  void countsAreKnownWithFewerBirthYearsOrWeeksAndUnderOtherLabels() throws IOException {
    List<String> lines = Studies.counts().lines().toList();
    List<String> rows = lines.subList(1, lines.size());
    read(BANDS, null, lines.get(0), rows);
    List<String> oneBand = rows.stream().filter(row -> row.contains(",1930,")).toList();

    assertThat(overlap(Studies.COUNTS, lines.get(0), oneBand))
        .contains("the weekly deaths of group 0 born 1930–1939")
        .doesNotContain("1940");
    List<String> disguised =
        oneBand.stream()
            .filter(row -> !row.startsWith("2024"))
            .map(row -> row.replace(",1930,1,", ",1931,7,"))
            .filter(row -> row.contains(",1931,"))
            .flatMap(row -> Stream.of(row, row.replaceAll(",7,.*", ",0,500,0,simulated")))
            .toList();
    assertThat(
            overlap(
                Studies.COUNTS
                    .replace("numerator: 1", "numerator: 7")
                    .replace("  horizon", "  quietWindow: {from: 2022-24, to: 2023-40}\n  horizon"),
                lines.get(0),
                disguised))
        .contains("weekly deaths of group 7");
  }

  @Test
  void emptyAndTinySeriesTieNothingTogether() throws IOException {
    for (int size : new int[] {500, 600}) {
      List<String> rows = new ArrayList<>();
      for (int week = 0; week < 150; week++) {
        IsoWeek when = IsoWeek.of(2021, 24).plus(week);
        rows.add(when + ",1930,0," + size + ",0");
        rows.add(when + ",1930,1," + (size - (week + 9) / 10) + "," + (week % 10 == 0 ? 1 : 0));
      }
      assertThat(overlap(Studies.COUNTS, "ISOweekDied,YearOfBirth,Dose,Alive,Dead", rows))
          .isEmpty();
    }
  }

  @Test
  void aMistypedColumnIsNoLookButAFaultAmongTheRowsIs() throws IOException {
    List<String> rows = trial(1, 50);
    assertThatThrownBy(
            () ->
                read(
                    Studies.SURVIVAL.replace("time: months", "time: monts"),
                    null,
                    "months,event,arm",
                    rows))
        .isInstanceOf(InputException.class);
    assertThat(overlap(Studies.SURVIVAL, "months,event,arm", rows)).isEmpty();

    List<String> others = trial(2, 50);
    assertThatThrownBy(
            () ->
                read(
                    Studies.SURVIVAL.replace("  layout", "  eventValue: 7\n  layout"),
                    null,
                    "months,event,arm",
                    others))
        .isInstanceOf(InputException.class);
    assertThat(overlap(Studies.SURVIVAL, "months,event,arm", others)).isEqualTo("the same file");
  }

  @Test
  void aVerificationOnRecordIsALookButNoRun() throws IOException {
    Path release = Path.of("src/test/resources/kcor/format-1/release-1.0.0");
    List<String> rows = trial(3, 120);
    DataFile data = file("months,event,arm", rows);

    assertThat(
            Verifier.verifyOnRecord(
                    DataFile.of(release.resolve("masked-trial.pdf")),
                    List.of(data),
                    archive,
                    Progress.NONE)
                .outcome())
        .isEqualTo(Verification.Outcome.FAILED);

    assertThat(archive.runs().list("", null, 9).items()).isEmpty();
    assertThat(archive.runs().unfinished()).isEmpty();
    Standing standing = standing(Studies.SURVIVAL, "months,event,arm", rows);
    assertThat(standing.priorLooks())
        .isEqualTo(new Standing.PriorLooks(0, 0, 1, "the same file", List.of()));
    assertThat(new Outline(StatusReport.of(standing)).plain())
        .contains("Registered or amended after", "1 rerun on its verify page");
    assertThat(Audit.of(archive.folder(), null).faults()).isEmpty();
  }

  /** Registers a protocol and reads these data for it. Empty if it is "registered before". */
  private String overlap(String protocol, String header, List<String> rows) throws IOException {
    Standing standing = standing(protocol, header, rows);
    return standing.kind() == Standing.Kind.REGISTERED_BEFORE
        ? ""
        : standing.priorLooks().overlap() + String.join("; ", standing.priorLooks().parts());
  }

  private Standing standing(String protocol, String header, List<String> rows) throws IOException {
    Registration made = archive.registrations().register(Studies.protocol(protocol), null);
    return Standing.of(archive, read(protocol, made, header, rows));
  }

  private RunRecord read(String text, Registration registration, String header, List<String> rows)
      throws IOException {
    Protocol protocol = Studies.protocol(text);
    List<DataFile> data = List.of(file(header, rows));
    Recorder recorder = new Recorder(archive, protocol);
    String id = Recorder.newId();
    archive
        .runLog()
        .accept(
            new RunLog.Acceptance(
                id,
                protocol,
                registration,
                DataFiles.sightings(data),
                recorder.cells(data, Progress.NONE),
                false));
    RunRecord run = archive.runs().find(id).orElseThrow();
    recorder.readForRun(run, data, Progress.NONE);
    return run;
  }

  private DataFile file(String header, List<String> rows) throws IOException {
    return DataFile.of(
        Files.writeString(
            folder.resolve("data.csv"), header + "\n" + String.join("\n", rows) + "\n"));
  }

  /** Times are whole numbers, so that trials have many in common. */
  private static List<String> trial(int seed, int size) {
    Random random = new Random(seed);
    return IntStream.range(0, size)
        .mapToObj(
            i -> (1 + random.nextInt(120)) + "," + (random.nextInt(4) == 0 ? 0 : 1) + "," + i % 2)
        .toList();
  }
}
