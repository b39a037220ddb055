package kcor.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Bytes, compressed. */
final class Packed {
  private Packed() {}

  private interface Packer {
    OutputStream around(OutputStream out) throws IOException;
  }

  static byte[] gzip(byte[] bytes) {
    return pack(bytes, GZIPOutputStream::new);
  }

  static byte[] xz(byte[] bytes) {
    return pack(bytes, out -> new XZOutputStream(out, new LZMA2Options(0)));
  }

  static byte[] bzip2(byte[] bytes) {
    return pack(bytes, out -> new BZip2CompressorOutputStream(out, 1));
  }

  static byte[] zip(byte[] bytes) {
    return zip(Map.of("data", bytes));
  }

  static byte[] zip(Map<String, byte[]> files) {
    return pack(
        new byte[0],
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue());
          }
          return zip;
        });
  }

  private static byte[] pack(byte[] bytes, Packer packer) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = packer.around(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
