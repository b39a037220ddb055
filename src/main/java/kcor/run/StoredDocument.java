package kcor.run;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import kcor.model.InputException;
import kcor.protocol.Protocol;
import kcor.report.chart.Chart;
import kcor.report.chart.Points;
import kcor.report.document.Document;
import kcor.report.document.Facts;
import kcor.report.document.Figure;
import kcor.report.document.Text;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.introspect.MixInResolver;
import tools.jackson.databind.json.JsonMapper;

/**
 * A report's document, kept so that its figures and its Word file can be made when someone asks,
 * rather than in every run. Archives hold these, so a component that the document model gains must
 * allow for its absence.
 */
final class StoredDocument {
  static final String NAME = "document.json.gz";

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .mixInOverrides(new SealedTypes())
          .addMixIn(Figure.class, FigureWithoutDrawing.class)
          .addMixIn(Points.class, PointsAsArrays.class)
          .build();

  /** A name picks among a sealed type's own subtypes, never any other class. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  private interface Sealed {}

  private static final class SealedTypes implements MixInResolver {
    @Override
    public @Nullable Class<?> findMixInClassFor(Class<?> type) {
      return type.isSealed() && type.isInterface() && type.getName().startsWith("kcor.")
          ? Sealed.class
          : null;
    }

    @Override
    public boolean hasMixIns() {
      return true;
    }

    @Override
    public MixInResolver snapshot() {
      return this;
    }
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @SuppressWarnings("unused") // Jackson reads the annotations only.
  private abstract static class PointsAsArrays {
    @JsonCreator
    PointsAsArrays(@JsonProperty("x") double[] x, @JsonProperty("y") double[] y) {}
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  @JsonIgnoreProperties("drawing")
  @SuppressWarnings("unused") // Jackson reads the annotations only.
  private abstract static class FigureWithoutDrawing {
    @JsonCreator
    FigureWithoutDrawing(
        @JsonProperty("id") String id,
        @JsonProperty("title") String title,
        @JsonProperty("caption") Text caption,
        @JsonProperty("alternative") String alternative,
        @JsonProperty("chart") Chart chart) {}
  }

  private StoredDocument() {}

  /** Without the workbook's long series, which are neither tables nor figures. */
  static byte[] bytes(Document document) {
    Document printed =
        new Document(
            document.title(),
            document.kind(),
            document.authors(),
            document.facts(),
            document.letterPaper(),
            document.created(),
            document.label(),
            document.summary(),
            document.sections(),
            List.of());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GzipParameters fast = new GzipParameters();
    fast.setCompressionLevel(Deflater.BEST_SPEED);
    try (OutputStream gzip = new GzipCompressorOutputStream(bytes, fast)) {
      gzip.write(JSON.writeValueAsBytes(printed));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Release 1.0.0 kept nothing of what stands around the title, and the protocol has it. */
  static Document withFrontMatter(Document stored, Protocol protocol) {
    if (!stored.facts().equals(Facts.NONE)) {
      return stored;
    }
    Document.Builder whole =
        Document.of(stored.title(), stored.kind(), stored.created())
            .authors(protocol.authors())
            .letterPaper(protocol.report().letterPaper())
            .label(protocol.isExploratory() ? "Exploratory" : stored.label())
            .summary(stored.summary())
            .sections(stored.sections());
    return (protocol.question() == null ? whole : whole.fact("Question", protocol.question()))
        .build();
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
