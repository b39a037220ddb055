package kcor.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Takes the clock's time out of a workbook, so that a verifier can print the same bytes again, and
 * adds the default style that fastexcel leaves out. The result is a plain zip, without the
 * streaming form of Zip64 that some readers refuse.
 */
final class Repacking {
  private static final String PROPERTIES = "docProps/core.xml";
  private static final String STYLES = "xl/styles.xml";
  private static final LocalDateTime TIME_OF_PARTS = LocalDateTime.of(2000, 1, 1, 12, 0);

  private Repacking() {}

  static byte[] dated(byte[] xlsx, Instant created) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(xlsx.length);
    try (ZipFile in =
            ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(xlsx)).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        ZipArchiveEntry copy = new ZipArchiveEntry(part.getName());
        // A zip holds local times.
        copy.setTime(TIME_OF_PARTS.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        if (part.getName().equals(PROPERTIES) || part.getName().equals(STYLES)) {
          String xml = text(in.getInputStream(part));
          out.putArchiveEntry(copy);
          out.write(
              (part.getName().equals(STYLES) ? withDefaultStyle(xml) : redated(xml, created))
                  .getBytes(UTF_8));
          out.closeArchiveEntry();
        } else {
          copy.setMethod(part.getMethod());
          copy.setCrc(part.getCrc());
          copy.setSize(part.getSize());
          copy.setCompressedSize(part.getCompressedSize());
          out.addRawArchiveEntry(copy, in.getRawInputStream(part));
        }
      }
    }
    return bytes.toByteArray();
  }

  private static String text(InputStream part) throws IOException {
    try (part) {
      return new String(part.readAllBytes(), UTF_8);
    }
  }

  private static String redated(String properties, Instant created) {
    return properties.replaceFirst(
        "[^>]*(?=</dcterms:created>)", created.truncatedTo(ChronoUnit.SECONDS).toString());
  }

  private static String withDefaultStyle(String styles) {
    return styles.replace(
        "</cellXfs>",
        "</cellXfs><cellStyles count=\"1\">"
            + "<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>");
  }
}
