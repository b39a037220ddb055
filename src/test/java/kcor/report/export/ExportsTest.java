package kcor.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Document;
import kcor.report.document.SampleDocuments;
import kcor.report.document.Table;
import kcor.report.document.Text;
import org.junit.jupiter.api.Test;

class ExportsTest {
  private static final Document SAMPLE = SampleDocuments.everything().build();
  private static final Map<String, byte[]> FILES = Exports.files(SAMPLE);

  @Test
  void filesAreNamedByNumberAndListedAsExhibits() {
    assertThat(FILES.keySet())
        .containsExactly(
            "tables/table-01-estimates.csv",
            "tables/table-02-long.csv",
            "figures/figure-01-curves.svg",
            "figures/figure-01-curves.png")
        .containsExactlyElementsOf(
            Exports.exhibits(SAMPLE).stream().flatMap(each -> each.names().stream()).toList());
  }

  @Test
  void oneFileCanBeHadAloneByItsName() {
    String png = "figures/figure-01-curves.png";

    assertThat(Exports.file(SAMPLE, png).orElseThrow()).isEqualTo(FILES.get(png));
    assertThat(Exports.file(SAMPLE, "../" + png)).isEmpty();
  }

  @Test
  void aVerdictOnANumberIsNotLost() {
    Cell failed = new Cell(Text.of("1.5"), Interval.withoutLimits(1.5), Verdict.FAIL);
    Table table = Table.of("t", "T").columns("Ratio").row(failed).row(2).build();
    byte[] csv = Exports.files(SampleDocuments.holding(table)).get("tables/table-01-t.csv");

    assertThat(new String(csv, UTF_8).lines())
        .containsExactly("\uFEFFRatio,Ratio: verdict", "1.5,Fail", "2,");
  }

  @Test
  void aCsvFileHasFullPrecisionAndNoFormula() {
    assertThat(new String(FILES.get("tables/table-01-estimates.csv"), UTF_8).lines())
        .containsExactly(
            "\uFEFFGroup,Ratio (95% CI),Ratio (95% CI): lower limit,Ratio (95% CI): upper limit,Deaths,Verdict",
            "Pooled,1.3333333333333333,1.25,1.5,12345,Pass",
            "\"'=1+1 <script>alert(\"\"x\"\")</script>\",withheld,,,-2.5,Fail",
            "\"Other, small\",,,,7,Not evaluated");
    assertThat(new String(FILES.get("tables/table-02-long.csv"), UTF_8))
        .contains("Subheading,Cohort,", "Enrollment 3,row89,");
  }

  @Test
  void usersWordsCanNeitherLeaveTheFolderNorStartAFormula() {
    Table table = Table.of("../Č/x", "T").columns("@a").row("+b").row(" -c").row("\t=d").build();
    Map<String, byte[]> files = Exports.files(SampleDocuments.holding(table));

    assertThat(new String(files.get("tables/table-01-x.csv"), UTF_8).lines())
        .containsExactly("\uFEFF'@a", "'+b", "' -c", "'\t=d");
  }

  @Test
  void figuresOpenInOtherPrograms() throws Exception {
    var svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(FILES.get("figures/figure-01-curves.svg")));
    var png = ImageIO.read(new ByteArrayInputStream(FILES.get("figures/figure-01-curves.png")));

    assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(png.getWidth()).as("480 points at 300 dots an inch").isEqualTo(2000);
  }
}
