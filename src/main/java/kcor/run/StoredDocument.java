package kcor.run;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import kcor.model.InputException;
import kcor.report.chart.Chart;
import kcor.report.chart.ForestChart;
import kcor.report.chart.Layer;
import kcor.report.chart.Points;
import kcor.report.document.Block;
import kcor.report.document.Document;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A report's document, kept so that its figures can be drawn at print resolution when someone asks,
 * rather than in every run. It is a convenience and no stored format: a release whose documents
 * have another shape says that it cannot draw them.
 */
final class StoredDocument {
  static final String NAME = "document.json.gz";

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .addMixIn(Block.class, Sealed.class)
          .addMixIn(Chart.class, Sealed.class)
          .addMixIn(Layer.class, Sealed.class)
          .addMixIn(ForestChart.Row.class, Sealed.class)
          .addMixIn(Points.class, PointsAsArrays.class)
          .build();

  /** A name picks among a sealed type's own subtypes, never any other class. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  private interface Sealed {}

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @SuppressWarnings("unused") // Jackson reads the annotations only.
  private abstract static class PointsAsArrays {
    @JsonCreator
    PointsAsArrays(@JsonProperty("x") double[] x, @JsonProperty("y") double[] y) {}
  }

  private StoredDocument() {}

  /** Without the workbook's long series, which are neither tables nor figures. */
  static byte[] bytes(Document document) {
    Document printed =
        Document.of(document.title(), document.kind(), document.created())
            .summary(document.summary())
            .sections(document.sections())
            .build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(JSON.writeValueAsBytes(printed));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Document read(byte[] bytes) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return JSON.readValue(in, Document.class);
    } catch (IOException | JacksonException e) {
      throw new InputException(
          "",
          "",
          "This release cannot draw the figures of a report made by another.",
          "Take them as SVG from report.html, or run the protocol again.");
    }
  }
}
