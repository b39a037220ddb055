package kcor.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A zip file whose members are held to their stated sizes and checksums. */
final class ZipArchive implements Closeable {
  private static final int MOST_MEMBERS = 10 * Limits.SHEETS;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> members;
  private final Origin origin;

  ZipArchive(Path path, Origin origin) throws IOException {
    this.origin = origin;
    this.zip = ZipFile.builder().setPath(path).get();
    this.members =
        Collections.list(zip.getEntries()).stream().filter(each -> !each.isDirectory()).toList();
  }

  /** Refuses the archive before anything is unpacked, if it is locked or too large. */
  void checkWithin(long expandedBytes) {
    if (members.size() > MOST_MEMBERS) {
      throw origin.refuse(
          "", "The archive has more than the limit of 10,000 files.", "Give the data file alone.");
    }
    if (members.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > expandedBytes) {
      throw TableFile.expandsTooFar(origin, expandedBytes);
    }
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

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  List<ZipArchiveEntry> members() {
    return members;
  }

  /** The members that may hold data: not a system's hidden files, nor documents beside a table. */
  List<ZipArchiveEntry> dataMembers() {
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

  Content content(ZipArchiveEntry member) {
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
  void verify() throws IOException {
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
