package kcor.input.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.input.account.CountData;
import kcor.input.account.Flow;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.DataFile;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Expected values are from expected/czech-records.csv, made by an independent implementation. */
@OutsideData
class CzechRecordsTest {
  private static final IsoWeek ENROLLMENT = IsoWeek.of(2021, 24);

  @TempDir Path folder;

  private static String mapped() throws IOException {
    return Files.readString(SharedFiles.path("protocols/czech-records.yaml"));
  }

  private static String unmapped() throws IOException {
    return mapped().replaceAll("(?s)  columns:.*  maxDose", "  maxDose");
  }

  private static Path sample() {
    return SharedFiles.path("data/czech-records-sample.csv");
  }

  private static CountData read(String protocol, Path... files) {
    return RecordsReader.read(
        Protocol.read("protocol.yaml", protocol.getBytes(UTF_8)),
        Stream.of(files).map(DataFile::of).toList(),
        Progress.NONE);
  }

  private static void assertExpected(CountData data) {
    long enrolled = 0;
    for (Map<String, String> row : SharedFiles.rows("expected/czech-records.csv")) {
      int band = Integer.parseInt(row.get("band"));
      CohortCounts cohort =
          data.counts().cohort(ENROLLMENT, new BirthYears(band, band + 9), row.get("group"));
      assertThat(cohort.enrolled()).as("%s", row).isEqualTo(Long.parseLong(row.get("enrolled")));
      assertThat(cohort.totalDeaths()).as("%s", row).isEqualTo(Long.parseLong(row.get("deaths")));
      enrolled += cohort.enrolled();
    }
    Flow flow = data.account().flows().get(0);
    assertThat(flow.rowsRead()).isEqualTo(9_999);
    assertThat(flow.kept().count()).isEqualTo(enrolled);
  }

  @Test
  void reproducesTheExpectedCohortsWithAColumnMap() throws IOException {
    CountData data = read(mapped(), sample());
    assertExpected(data);
    assertThat(data.account().warnings()).isEmpty();
  }

  @Test
  void aWholeRunGivesThoseCohortsAndWithholdsEveryComparison() {
    Path protocol = SharedFiles.path("protocols/czech-records.yaml");
    assertThat(kcor("run", "--protocol", protocol, "--data", sample(), "--out", folder).status())
        .isZero();
    JsonNode results = JsonMapper.shared().readTree(folder.resolve("results.json")).get("kcor");
    List<String> columns = List.of("band", "group", "enrolled", "deaths");
    assertThat(results.get("fits").values())
        .filteredOn(fit -> !fit.get("band").asString().equals("all"))
        .map(fit -> columns.stream().map(name -> fit.get(name).asString()).toList())
        .containsExactlyInAnyOrderElementsOf(
            SharedFiles.rows("expected/czech-records.csv").stream()
                .map(row -> columns.stream().map(row::get).toList())
                .toList());
    // Two pairs, in nine bands, in all ages and pooled.
    assertThat(results.get("comparisons").values())
        .hasSize(22)
        .allMatch(each -> !each.get("reported").asBoolean())
        .allMatch(each -> each.get("ratio").isNull() && each.get("anchored").isNull());
  }

  @Test
  void recognizesTheRegistryAndSaysWhatThatImplied() throws IOException {
    assertThat(unmapped()).doesNotContain("RokNarozeni", "Infekce");
    CountData data = read(unmapped(), sample());
    assertExpected(data);
    assertThat(String.join(" ", data.account().notes()))
        .contains("Czech national registry", "DatumUmrtiLPZ (any cause", "Infekce of 2 or more");
  }

  @Test
  void warnsOfCovidDeathsAndOfReinfectionsLeftIn() throws IOException {
    String careless =
        mapped()
            .replace("DatumUmrtiLPZ", "Umrti")
            .replaceAll("(?s)  exclude:.*  maxDose", "  maxDose");
    assertThat(String.join(" ", read(careless, sample()).account().warnings()))
        .contains("COVID-19 deaths only", "more than once");
  }

  @Test
  void severalFilesAddUp() throws IOException {
    List<String> lines = Files.readAllLines(sample());
    List<String> rest = new ArrayList<>(lines.subList(4_000, lines.size()));
    rest.add(0, lines.get(0));
    Path one = Files.write(folder.resolve("one.csv"), lines.subList(0, 4_000));
    Path two = Files.write(folder.resolve("two.csv"), rest);
    CountData parts = read(mapped(), one, two);
    assertThat(parts).isEqualTo(read(mapped(), sample()));
  }

  @Test
  void readsTheSampleAfterASpreadsheetTurnedItsWeeksIntoMonths() throws IOException {
    String text = Files.readString(sample());
    String[] months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ", -1);
    String asMonths = text;
    String asUsDates = text;
    for (int week = 1; week <= months.length; week++) {
      String label = String.format(Locale.ROOT, "\"20(\\d\\d)-%02d\"", week);
      asMonths = asMonths.replaceAll(label, months[week - 1] + "-$1");
      asUsDates = asUsDates.replaceAll(label, week + "/1/20$1");
    }
    CountTable clean = read(mapped(), sample()).counts();
    for (String mangled : List.of(asMonths, asUsDates)) {
      assertThat(mangled).doesNotContain("2022-03");
      Path file = Files.writeString(folder.resolve("mangled.csv"), mangled);
      assertThat(read(mapped(), file).counts()).isEqualTo(clean);
    }
  }

  @Test
  void refusesTheSamplePastedOrGivenTwice() throws IOException {
    String text = Files.readString(sample());
    Path twice =
        Files.writeString(
            folder.resolve("twice.csv"), text + text.substring(text.indexOf('\n') + 1));
    assertThatThrownBy(() -> read(mapped(), twice))
        .hasMessageContainingAll("stands twice", "data.allowRepeatedRows");
    assertThatThrownBy(() -> read(mapped(), sample(), sample()))
        .hasMessageContaining("the same as");
    String allowing = mapped().replace("  maxDose", "  allowRepeatedRows: true\n  maxDose");
    assertThat(read(allowing, twice).account().flows().get(0).rowsRead()).isEqualTo(19_998);
  }
}
