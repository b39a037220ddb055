package kcor.run.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kcor.model.InputException;
import kcor.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path out;

  @Test
  void aRerunLeavesNothingStaleAndKeepsTheUsersFiles() throws Exception {
    Map<String, byte[]> first =
        run("one", "protocol.yaml", "KCOR_summary.log", "figures/a.svg", "tables/a.csv");
    first.put("bundle.zip", Bundle.zip(first));
    write(first);
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("tables/mine.csv"), "mine");

    assertThat(write(run("two", "protocol.yaml"))).isEmpty();

    assertThat(Studies.contents(out))
        .containsOnlyKeys(
            "manifest.json", "protocol.yaml", "notes.txt", "tables", "tables/mine.csv");
    assertThat(out.resolve("protocol.yaml")).hasContent("two");
  }

  @Test
  void aFileThatTheUserMadeOrEditedIsKeptAside() throws Exception {
    Files.writeString(out.resolve("manifest.json"), "{\"name\": \"my web app\"}");
    assertThat(write(run("one", "results.xlsx", "KCOR_summary.log"))).hasSize(1);
    Files.writeString(out.resolve("results.xlsx"), "annotated");
    Files.writeString(out.resolve("KCOR_summary.log"), "annotated too");

    assertThat(write(run("two", "results.xlsx"))).hasSize(2);

    assertThat(out.resolve("kept-1-manifest.json")).content().contains("my web app");
    assertThat(out.resolve("kept-1-results.xlsx")).hasContent("annotated");
    assertThat(out.resolve("kept-1-KCOR_summary.log")).hasContent("annotated too");
    assertThat(out.resolve("KCOR_summary.log")).doesNotExist();
    assertThat(out.resolve("results.xlsx")).hasContent("two");
  }

  @Test
  void aProtocolThatWasRunInPlaceStaysTheUsers() throws Exception {
    Path own = Files.writeString(out.resolve("protocol.yaml"), "one");
    Files.setLastModifiedTime(own, FileTime.from(Instant.EPOCH));
    assertThat(write(run("one", "protocol.yaml"), own)).isEmpty();

    assertThatThrownBy(() -> write(run("redacted", "protocol.yaml"), own))
        .hasMessageContaining("The run reads this file");
    write(run("two", "protocol.yaml"));

    assertThat(out.resolve("kept-1-protocol.yaml")).hasContent("one");
  }

  @Test
  void anEarlierOutputThatIsNowAnInputStays() throws Exception {
    write(run("one", "counts.csv"));

    write(run("two", "report.html"), out.resolve("counts.csv"));

    assertThat(out.resolve("counts.csv")).hasContent("one");
  }

  @Test
  void aFailureHalfWayIsUndone() throws Exception {
    write(run("one", "report.html", "results.json"));
    Files.writeString(out.resolve("report.pdf"), "mine");
    Files.writeString(out.resolve("tables"), "a file where a folder is needed");
    Map<String, String> before = Studies.contents(out);

    assertThatThrownBy(
            () -> write(run("two", "figures/a.svg", "report.html", "report.pdf", "tables/a.csv")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("tables");

    assertThat(Studies.contents(out)).isEqualTo(before);
  }

  @Test
  void aManifestCannotNameAFileOutsideTheFolder() throws Exception {
    Path outside = Files.writeString(out.resolve("thesis.txt"), "one");
    Path inner = Files.createDirectory(out.resolve("inner"));
    Files.write(inner.resolve("manifest.json"), run("one", "../thesis.txt").get("manifest.json"));

    OutputFolder.at(inner, List.of()).write(run("two", "report.html"));

    assertThat(outside).hasContent("one");
  }

  @Test
  void refusesAFileForAFolderBeforeAnyWork() throws Exception {
    Path file = Files.writeString(out.resolve("file"), "");

    assertThatThrownBy(() -> OutputFolder.at(file.resolve("below"), List.of()))
        .hasMessageContaining("is a file, not a folder");
  }

  private List<String> write(Map<String, byte[]> files, Path... inputs) {
    return OutputFolder.at(out, List.of(inputs)).write(files);
  }

  private static Map<String, byte[]> run(String content, String... names) {
    Map<String, byte[]> files = new TreeMap<>();
    List.of(names).forEach(name -> files.put(name, content.getBytes(UTF_8)));
    Manifest facts =
        new Manifest(
            1,
            "1",
            "b",
            "platform",
            Instant.EPOCH,
            Instant.EPOCH,
            null,
            List.of(),
            null,
            null,
            new TreeMap<>());
    files.put("manifest.json", facts.listing(files).bytes());
    return files;
  }
}
