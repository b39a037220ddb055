package kcor.input.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.protocol.FileFormat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * A data file, opened by its content: delimited text or a workbook, compressed or not. The files of
 * a zip that holds several count as its sheets.
 */
public final class TableFile implements AutoCloseable {
  private static final int MOST_LAYERS = 3;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String ONLY = "";

  /** Opens one of the file's tables, given the column names to look for. */
  @FunctionalInterface
  private interface Opener {
    /** The table; null if it has no rows. */
    @Nullable Table open(Collection<String> wanted) throws IOException;
  }

  private final Origin origin;
  private final FileFormat format;
  private final long expandedBytes;
  private final Map<String, Opener> tables = new LinkedHashMap<>();
  private final Deque<Closeable> held = new ArrayDeque<>();

  private TableFile(Origin origin, FileFormat format, long expandedBytes) {
    this.origin = origin;
    this.format = format;
    this.expandedBytes = expandedBytes;
  }

  /** Opens the file, or refuses it with an {@link InputException}. */
  public static TableFile open(DataFile file, FileFormat format) {
    Origin origin = new Origin(file.name(), null);
    long size = sizeOf(file.path(), origin);
    TableFile opened = new TableFile(origin, format, Limits.expandedBytes(size));
    Content content =
        progress ->
            new CountedStream(
                Files.newInputStream(file.path()),
                (bytes, ended) -> progress.accept(Math.min(1, (double) bytes / size)));
    try {
      opened.unpack(content, file.path(), ONLY, 0);
      return opened;
    } catch (IOException e) {
      opened.close();
      throw origin.unreadable(e);
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private static long sizeOf(Path path, Origin origin) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw origin.refuse(
          "",
          Files.exists(path) ? "This is not a file that can be read." : "There is no such file.",
          "Give the path of a saved data file that you may read.");
    }
    long size = path.toFile().length();
    if (size == 0) {
      throw origin.refuse("", "The file is empty.", "Check that it was saved or copied in full.");
    }
    if (size > Limits.FILE_BYTES) {
      throw origin.refuse(
          "", "The file is larger than the limit of 8 GB.", "Compress it, or split it into files.");
    }
    return size;
  }

  /**
   * Finds the tables in some content.
   *
   * @param path where the content lies as a file of its own; null inside a compressed file
   * @param member its name in a zip of several files
   */
  private void unpack(Content content, @Nullable Path path, String member, int layers)
      throws IOException {
    Signature.refuseIf(layers > MOST_LAYERS, "compressed more than three times over", origin);
    Signature signature = Signature.of(content.first(Signature.BYTES), origin);
    switch (signature) {
      case GZIP, XZ, BZIP2 -> unpack(expanded(content, signature), null, member, layers + 1);
      case ZIP -> unzip(path != null ? path : spool(content), member, layers);
      case OLE -> add(new XlsWorkbook(path != null ? path : spool(content), origin), member);
      case TEXT ->
          add(member, wanted -> DelimitedText.table(content, originOf(member), format, wanted));
    }
  }

  private Content expanded(Content packed, Signature signature) {
    return progress -> {
      InputStream in = new BufferedInputStream(packed.open(progress), BUFFER_BYTES);
      try {
        return new CountedStream(
            switch (signature) {
              case XZ -> new XZInputStream(in, Limits.XZ_MEMORY_KIB);
              case BZIP2 -> new BZip2CompressorInputStream(in, true);
              default -> new GzipCompressorInputStream(in, true);
            },
            (bytes, ended) -> {
              if (bytes > expandedBytes) {
                throw expandsTooFar(origin, expandedBytes);
              }
            });
      } catch (IOException e) {
        in.close();
        throw e;
      }
    };
  }

  static InputException expandsTooFar(Origin origin, long limit) {
    return origin.refuse(
        "",
        "The file expands to more than the limit for its size, " + (limit >> 20) + " MB.",
        "If it is a real table, give it as uncompressed CSV, or in several files.");
  }

  private void unzip(Path path, String member, int layers) throws IOException {
    ZipArchive zip = new ZipArchive(path, origin);
    held.push(zip);
    zip.checkWithin(expandedBytes);
    Signature.refuseIf(zip.has("META-INF/manifest.xml"), "an OpenDocument file", origin);
    Signature.refuseIf(zip.has("xl/workbook.bin"), "a binary workbook (xlsb)", origin);
    Signature.refuseIf(zip.has("word/document.xml"), "a Word document", origin);
    if (zip.has("[Content_Types].xml")) {
      add(new XlsxWorkbook(path, zip, origin), member);
      return;
    }
    List<ZipArchiveEntry> files = zip.dataMembers();
    for (ZipArchiveEntry file : files) {
      String name = files.size() == 1 ? member : within(member, file.getName());
      unpack(zip.content(file), null, name, layers + 1);
    }
  }

  /** Copies out a workbook or zip that lies inside another file, since it is read out of order. */
  private Path spool(Content content) throws IOException {
    Path copy = Files.createTempFile("kcor-", ".tmp");
    held.push(() -> Files.deleteIfExists(copy));
    try (InputStream in = content.open(Content.UNWATCHED);
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private void add(Workbook workbook, String member) {
    held.push(workbook);
    Conventions conventions = new Conventions(format, false, workbook.countsDaysFrom1904());
    for (String sheet : workbook.sheets()) {
      Origin inSheet = originOf(within(member, sheet));
      add(
          within(member, sheet),
          wanted -> {
            RowSource rows = workbook.rows(sheet, inSheet);
            Head head = Head.of(rows, Head.ROWS);
            if (head.rows().isEmpty()) {
              return null;
            }
            Header header = Header.find(head, wanted, new CodePages());
            return new Table(inSheet, rows, head, header, conventions, List.of());
          });
    }
  }

  private void add(String name, Opener opener) {
    if (tables.size() == Limits.SHEETS) {
      throw origin.refuse(
          "",
          "The file has more than the limit of 1,000 sheets.",
          "Keep those that hold the data.");
    }
    tables.put(name, opener);
  }

  private static String within(String member, String name) {
    return member.equals(ONLY) ? name : member + "/" + name;
  }

  private Origin originOf(String table) {
    return table.equals(ONLY) ? origin : new Origin(origin.file(), table);
  }

  /** The sheets' names in order; empty for a text file. */
  public List<String> sheets() {
    return tables.containsKey(ONLY) ? List.of() : List.copyOf(tables.keySet());
  }

  /**
   * The table of a text file, or the sheet that {@code data.sheet} names, or the only sheet, or the
   * one with more of the wanted columns than any other.
   *
   * @param wanted column names by which to know the header; any that are missing do no harm
   */
  public Table table(Collection<String> wanted) {
    if (format.sheet() != null && !tables.containsKey(ONLY)) {
      return table(format.sheet(), wanted);
    }
    if (tables.size() == 1) {
      return table(tables.keySet().iterator().next(), wanted);
    }
    List<Table> filled = tables(wanted);
    long most = filled.stream().mapToLong(table -> namesFound(table, wanted)).max().orElse(0);
    List<Table> fitting =
        filled.stream().filter(table -> namesFound(table, wanted) == most).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (filled.isEmpty()) {
      throw origin.refuse("", "The file holds no table.", "Check that this is the right data.");
    }
    throw origin.refuse(
        "",
        "The file has several sheets.",
        "Set data.sheet to one of " + Table.listed(sheets()) + ".");
  }

  private static long namesFound(Table table, Collection<String> wanted) {
    return wanted.stream()
        .filter(name -> table.columns().stream().anyMatch(column -> column.isNamed(name)))
        .count();
  }

  /** The table on a sheet, whose name is matched ignoring case and spaces. */
  public Table table(String sheet, Collection<String> wanted) {
    Opener opener = tables.get(sheet);
    for (Map.Entry<String, Opener> other : tables.entrySet()) {
      if (opener == null && Column.comparable(other.getKey()).equals(Column.comparable(sheet))) {
        opener = other.getValue();
      }
    }
    if (opener == null) {
      throw origin.refuse(
          "",
          "There is no sheet " + Problem.quote(sheet) + ".",
          "Set data.sheet to one of " + Table.listed(sheets()) + ".");
    }
    Table table = open(opener, wanted);
    if (table == null) {
      throw originOf(sheet).refuse("", "There are no rows.", "Check that this is the right data.");
    }
    return table;
  }

  /** Every table that has rows. */
  public List<Table> tables(Collection<String> wanted) {
    List<Table> filled = new ArrayList<>();
    forEachTable(wanted, filled::add);
    return filled;
  }

  void forEachTable(Collection<String> wanted, Consumer<Table> action) {
    for (Opener opener : tables.values()) {
      Table table = open(opener, wanted);
      if (table != null) {
        action.accept(table);
      }
    }
  }

  private @Nullable Table open(Opener opener, Collection<String> wanted) {
    try {
      return opener.open(wanted);
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  @Override
  public void close() {
    try {
      while (!held.isEmpty()) {
        held.pop().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
