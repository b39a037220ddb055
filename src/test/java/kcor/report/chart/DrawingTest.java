package kcor.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DrawingTest {
  private static final String MARKUP = "</text><b a=\"1\">&amp;\u0000\n\ud800 漢 Žluťoučký θ";

  static Stream<Named<SampleCharts>> samples() {
    IntToDoubleFunction ordinary = SampleCharts.ORDINARY.value();
    return Stream.of(
        Named.of("ordinary", SampleCharts.ORDINARY),
        Named.of("empty", new SampleCharts("", 0, ordinary)),
        Named.of("one point", new SampleCharts("A", 1, ordinary)),
        Named.of("all zero", new SampleCharts("A", 20, i -> 0)),
        Named.of("all unknown", new SampleCharts("A", 20, i -> Double.NaN)),
        Named.of("nearly constant", new SampleCharts("A", 20, i -> 1 + i * 1e-15)),
        Named.of("tiny", new SampleCharts("A", 20, i -> i * 1e-12)),
        Named.of("negative", new SampleCharts("A", 20, i -> -1e6 * i)),
        Named.of("huge range", new SampleCharts("A", 62, i -> Math.pow(10, 10 * i - 300))),
        Named.of("markup", new SampleCharts(MARKUP, 20, ordinary)),
        Named.of("long words", new SampleCharts("W".repeat(5000), 20, ordinary)),
        Named.of("long labels", new SampleCharts("Two doses or more ".repeat(9), 20, ordinary)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void labelsStayInsideAndApart(SampleCharts samples) {
    for (Chart chart : samples.all()) {
      Drawing drawing = Drawing.of(chart);
      Rectangle2D page = new Rectangle2D.Double(-0.1, -0.1, Drawing.WIDTH + 0.2, drawing.height());
      List<Mark.Label> labels = drawing.labels();
      for (int i = 0; i < labels.size(); i++) {
        Rectangle2D box = box(labels.get(i));
        assertThat(page.contains(box)).as("%s inside %s", labels.get(i), page).isTrue();
        assertThat(labels.subList(0, i))
            .as("%s of %s", labels.get(i), chart.getClass())
            .noneMatch(other -> box(other).intersects(box));
      }
    }
  }

  private static Rectangle2D box(Mark.Label label) {
    double width = label.lettering().width(label.text());
    double lead = width * label.anchor().share;
    return label.upright()
        ? new Rectangle2D.Double(label.x() - 6, label.y() - lead, 7.5, width)
        : new Rectangle2D.Double(label.x() - lead, label.y() - 6, width, 7.5);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void svgIsWellFormedAndSafeToInline(SampleCharts samples) throws Exception {
    for (Chart chart : samples.all()) {
      String svg = Drawing.of(chart).svg(MARKUP);
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
      List<Element> elements = Jsoup.parse(svg).select("body *");
      assertThat(elements)
          .extracting(Element::tagName)
          .isSubsetOf("svg", "rect", "path", "g", "text");
      assertThat(elements).noneMatch(each -> each.hasAttr("style") || each.hasAttr("id"));
      assertThat(svg).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void svgIsTheSameInAnyLocaleTimeZoneAndThread() {
    List<Chart> charts = SampleCharts.ORDINARY.all();
    List<String> expected = charts.stream().map(each -> Drawing.of(each).svg("")).toList();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(charts.parallelStream().map(each -> Drawing.of(each).svg("")).toList())
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void curvesOfAMillionSubjectsStaySmall() {
    SampleCharts million = new SampleCharts("Arm", 1_000_000, i -> Math.exp(-i / 5e5));
    assertThat(Drawing.of(million.survival()).svg("").length()).isLessThan(20_000);
  }

  @Test
  void numbersAtRiskStandUnderTheirTicks() {
    List<Mark.Label> labels = Drawing.of(SampleCharts.ORDINARY.survival()).labels();
    double[] ticks = placesOf(labels, text -> text.matches("\\d+"));
    assertThat(ticks).hasSize(8);
    assertThat(Arrays.copyOf(placesOf(labels, "1,000,000"::equals), 8))
        .containsExactly(ticks, within(1e-9));
  }

  private static double[] placesOf(List<Mark.Label> labels, Predicate<String> text) {
    return labels.stream()
        .filter(each -> text.test(each.text()))
        .mapToDouble(Mark.Label::x)
        .toArray();
  }

  @Test
  void tallChartsAreShrunkToAPage() {
    List<ForestChart.Row> rows = Collections.nCopies(200, new ForestChart.Note("Band", "Withheld"));
    assertThat(Drawing.of(new ForestChart(Axis.log(""), 1, "", rows)).height())
        .isEqualTo(Drawing.MAX_HEIGHT);
  }

  @Test
  void pngHasPrintResolutionAndPutsAPointWhereTheAxesSay() throws IOException {
    Layer dot = new Layer.Dots(new Series("", 0), Points.of(1, i -> 6, i -> 2));
    Drawing drawing =
        Drawing.of(
            PanelChart.of(
                Axis.linear("").between(0, 14), Axis.log("").between(0.1, 5), List.of(dot)));
    double x = placesOf(drawing.labels(), "6"::equals)[0];
    Mark.Label two =
        drawing.labels().stream()
            .filter(each -> each.text().equals("2") && each.anchor() == Mark.Anchor.END)
            .findFirst()
            .orElseThrow();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(drawing.png()));
    assertThat(image.getWidth()).isEqualTo(480 * 300 / 72);
    assertThat(image.getRGB((int) (x * 300 / 72), (int) ((two.y() - 2.6) * 300 / 72)))
        .isEqualTo(Pen.of(new Series("", 0)).color().getRGB());
  }
}
