package kcor.input.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import kcor.model.Internal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.IOUtils;

/** A zip file whose members are held to their stated sizes and checksums. */
@Internal
public final class ZipArchive implements Closeable {
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int ZIP64_END_SIGNATURE = 0x06064b50;
  private static final int END_BYTES = 22;

  /** The zip64 end record and its locator, which come just before the plain end record. */
  private static final int ZIP64_END_BYTES = 56 + 20;

  /** Both end records, and the longest comment. */
  private static final int END_RECORDS_BYTES = ZIP64_END_BYTES + END_BYTES + 0xffff;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> members;
  private final Origin origin;

  public ZipArchive(FileChannel channel, Origin origin) throws IOException {
    this.origin = origin;
    // The library reads the whole directory into memory.
    requireFew(statedMembers(channel));
    this.zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    this.members =
        Collections.list(zip.getEntries()).stream().filter(each -> !each.isDirectory()).toList();
  }

  /** The count in the zip64 end record, or else in the plain one; 0 where there is neither. */
  private static long statedMembers(FileChannel channel) throws IOException {
    int length = (int) Math.min(channel.size(), END_RECORDS_BYTES);
    ByteBuffer tail = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    IOUtils.readFully(channel.position(channel.size() - length), tail);
    for (int at = length - END_BYTES; at >= 0; at--) {
      if (tail.getInt(at) == END_SIGNATURE) {
        int wide = at - ZIP64_END_BYTES;
        return wide >= 0 && tail.getInt(wide) == ZIP64_END_SIGNATURE
            ? tail.getLong(wide + 32)
            : tail.getChar(at + 10);
      }
    }
    return 0;
  }

  private void requireFew(long count) {
    if (count > FileLimits.ZIP_MEMBERS) {
      throw origin.refuse(
          "", "The archive has more than the limit of 10,000 files.", "Give the data file alone.");
    }
  }

  /** Refuses the archive before anything is unpacked, if it is locked or too large. */
  public void checkWithin(Expansion expansion) {
    requireFew(members.size());
    expansion.requireWithinLimit(members.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
    for (ZipArchiveEntry member : members) {
      if (member.getGeneralPurposeBit().usesEncryption()) {
        throw origin.refuse("", "The archive has a password.", "Unpack it, and give its file.");
      }
      Signature.refuseIf(
          !zip.canReadEntryData(member) || member.getMethod() > ZipMethod.BZIP2.getCode(),
          "a zip with an unusual compression method",
          origin);
    }
  }

  public boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  /** The opened file, for a library that finds members by itself. Call {@link #verify} first. */
  public ZipFile file() {
    return zip;
  }

  public List<ZipArchiveEntry> members() {
    return members;
  }

  /** The members that may hold data: not a system's hidden files, nor documents beside a table. */
  public List<ZipArchiveEntry> dataMembers() {
    List<ZipArchiveEntry> visible =
        members.stream()
            .filter(
                each -> !matches(each, "(.*/)?(__macosx/.*|\\.[^/]*|thumbs\\.db|desktop\\.ini)"))
            .toList();
    List<ZipArchiveEntry> tables =
        visible.stream()
            .filter(
                each ->
                    !matches(
                        each,
                        "(.*/)?(readme|licen[cs]e)[^/]*|.*\\.(pdf|docx?|md|html?|json|ya?ml)"))
            .toList();
    return tables.isEmpty() ? visible : tables;
  }

  private static boolean matches(ZipArchiveEntry member, String pattern) {
    return member.getName().toLowerCase(Locale.ROOT).matches(pattern);
  }

  public Content content(ZipArchiveEntry member) {
    return progress -> {
      CRC32 checksum = new CRC32();
      return new CountedStream(
          new CheckedInputStream(zip.getInputStream(member), checksum),
          (bytes, ended) -> {
            if (bytes > member.getSize() || (ended && checksum.getValue() != member.getCrc())) {
              throw new ZipException("A member is not what the directory says");
            }
            progress.accept(bytes / Math.max(1.0, (double) member.getSize()));
          });
    };
  }

  /** Reads every member to its end, which finds damage that still unpacks to something. */
  public void verify() throws IOException {
    for (ZipArchiveEntry member : members) {
      try (InputStream in = content(member).open(Content.UNWATCHED)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
