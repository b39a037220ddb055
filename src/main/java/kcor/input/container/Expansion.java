package kcor.input.container;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import kcor.model.Internal;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks what lies inside one compressed file, within the limit for that file's size. */
@Internal
public final class Expansion {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Origin origin;
  private final long fileBytes;
  private long spooledBytes;
  private int spooledFiles;

  public Expansion(Origin origin, long fileBytes) {
    this.origin = origin;
    this.fileBytes = fileBytes;
  }

  /** Refuses a size that is known before anything is unpacked. */
  void requireWithinLimit(double expandedBytes) {
    requireWithinLimit(expandedBytes, fileBytes);
  }

  private void requireWithinLimit(double expandedBytes, long fromBytes) {
    if (expandedBytes > FileLimits.expandedBytes(fromBytes)) {
      throw origin.refuse(
          "",
          "The file expands past the limit: 250 times its size (but at least 256 MB), and 32 GB.",
          "If it is a real table, give it as uncompressed CSV, or in several files.");
    }
  }

  /** The content of a gzip, xz or bzip2 stream. Its ratio is checked as it goes, to stop early. */
  public Content of(Content packed, Signature signature) {
    return progress -> {
      AtomicLong used = new AtomicLong();
      InputStream in =
          new BufferedInputStream(
              packed.open(
                  share -> {
                    used.set((long) (share * (double) fileBytes));
                    progress.accept(share);
                  }),
              BUFFER_BYTES);
      try {
        return new CountedStream(
            switch (signature) {
              case XZ -> new XZInputStream(in, FileLimits.XZ_MEMORY_KIB);
              case BZIP2 -> new BZip2CompressorInputStream(in, true);
              default -> new GzipCompressorInputStream(in, true);
            },
            (bytes, ended) -> requireWithinLimit((double) bytes, used.get()));
      } catch (IOException e) {
        in.close();
        throw e;
      }
    };
  }

  /**
   * Copies out an inner workbook or zip, since it is read out of order. The copy may hold people's
   * records, so the system deletes it when it is closed or the process ends, however that happens.
   */
  public FileChannel spool(Content content) throws IOException {
    if (++spooledFiles > FileLimits.SHEETS) {
      throw origin.tooManySheets();
    }
    FileChannel copy = temporary();
    try (InputStream in = content.open(Content.UNWATCHED)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        spooledBytes += read;
        requireWithinLimit((double) spooledBytes);
        write(ByteBuffer.wrap(buffer, 0, read), copy);
      }
      return copy.position(0);
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  /** A failure here, or in writing, is the disk's and must not be blamed on the user's file. */
  private static FileChannel temporary() {
    try {
      return FileChannel.open(
          Files.createTempFile("kcor-", ".tmp"),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(ByteBuffer bytes, FileChannel copy) {
    try {
      while (bytes.hasRemaining()) {
        copy.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
