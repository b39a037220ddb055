package kcor.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kcor.input.cell.Conventions;
import kcor.input.container.Content;
import kcor.input.container.CountedStream;
import kcor.input.container.Expansion;
import kcor.input.container.FileLimits;
import kcor.input.container.Origin;
import kcor.input.container.Signature;
import kcor.input.container.ZipArchive;
import kcor.input.text.CodePages;
import kcor.input.workbook.Workbook;
import kcor.input.workbook.XlsWorkbook;
import kcor.input.workbook.XlsxWorkbook;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.protocol.FileFormat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * A data file, opened by its content: delimited text or a workbook, compressed or not. The files of
 * a zip that holds several count as its sheets.
 */
public final class TableFile implements AutoCloseable {
  private static final String ONLY = "";

  /** Opens one of the file's tables, given the column names to look for. */
  @FunctionalInterface
  private interface Opener {
    /** The table; null if it has no rows. */
    @Nullable Table open(Collection<String> wanted) throws IOException;
  }

  private final Origin origin;
  private final FileFormat format;
  private final Expansion expansion;
  private final Map<String, Opener> tables = new LinkedHashMap<>();
  private final Deque<Closeable> held = new ArrayDeque<>();

  private TableFile(Origin origin, FileFormat format, long size) {
    this.origin = origin;
    this.format = format;
    this.expansion = new Expansion(origin, size);
  }

  /** Opens the file, or refuses it with an {@link InputException}. */
  public static TableFile open(DataFile file, FileFormat format) {
    Origin origin = new Origin(file.name(), null);
    long size = sizeOf(file.path(), origin);
    TableFile opened = new TableFile(origin, format, size);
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
    if (size > FileLimits.FILE_BYTES) {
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
    Signature.refuseIf(layers > FileLimits.LAYERS, "compressed more than three times over", origin);
    Signature signature = Signature.of(content.first(Signature.BYTES), origin);
    switch (signature) {
      case GZIP, XZ, BZIP2 -> unpack(expansion.of(content, signature), null, member, layers + 1);
      case ZIP -> unzip(channel(content, path), member, layers);
      case OLE -> add(new XlsWorkbook(channel(content, path), origin), member);
      case TEXT ->
          add(member, wanted -> DelimitedText.table(content, originOf(member), format, wanted));
    }
  }

  private void unzip(FileChannel channel, String member, int layers) throws IOException {
    ZipArchive zip = new ZipArchive(channel, origin);
    held.push(zip);
    zip.checkWithin(expansion);
    Signature.refuseIf(zip.has("META-INF/manifest.xml"), "an OpenDocument file", origin);
    Signature.refuseIf(zip.has("xl/workbook.bin"), "a binary workbook (xlsb)", origin);
    Signature.refuseIf(zip.has("word/document.xml"), "a Word document", origin);
    if (zip.has("[Content_Types].xml")) {
      add(new XlsxWorkbook(zip, origin), member);
      return;
    }
    List<ZipArchiveEntry> files = zip.dataMembers();
    for (ZipArchiveEntry file : files) {
      String name = files.size() == 1 ? member : within(member, file.getName());
      unpack(zip.content(file), null, name, layers + 1);
    }
  }

  private FileChannel channel(Content content, @Nullable Path path) throws IOException {
    FileChannel channel = path != null ? FileChannel.open(path) : expansion.spool(content);
    held.push(channel);
    return channel;
  }

  private void add(Workbook workbook, String member) {
    held.push(workbook);
    Conventions conventions = new Conventions(format, false, workbook.countsDaysFrom1904());
    for (String sheet : workbook.sheets()) {
      Origin inSheet = originOf(within(member, sheet));
      add(
          within(member, sheet),
          wanted -> {
            RowSource rows = rowsOf(workbook, sheet, inSheet);
            Head head = Head.of(rows, Head.ROWS);
            if (head.rows().isEmpty()) {
              return null;
            }
            Header header = Header.find(head, wanted, new CodePages());
            return new Table(inSheet, rows, head, header, conventions, List.of());
          });
    }
  }

  private static RowSource rowsOf(Workbook workbook, String sheet, Origin inSheet) {
    return (threads, readers, progress) -> {
      BitSet numberCells = new BitSet();
      Row row = new Row(inSheet, new CodePages(), numberCells);
      workbook.read(sheet, inSheet, numberCells, row.showingTo(readers.get()), progress);
    };
  }

  private void add(String name, Opener opener) {
    if (tables.size() == FileLimits.SHEETS) {
      throw origin.tooManySheets();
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
    // Each table holds its first rows, so only the counts are kept.
    Map<String, Long> found = new LinkedHashMap<>();
    tables.forEach(
        (name, opener) -> {
          Table table = open(opener, wanted);
          if (table != null) {
            found.put(name, namesFound(table, wanted));
          }
        });
    if (found.isEmpty()) {
      throw origin.refuse("", "The file holds no table.", "Check that this is the right data.");
    }
    long most = Collections.max(found.values());
    found.values().removeIf(names -> names < most);
    if (found.size() == 1) {
      return table(found.keySet().iterator().next(), wanted);
    }
    throw origin.refuse(
        "",
        "The file has several sheets.",
        "Set data.sheet to one of "
            + Table.listed(sheets())
            + ". If they are parts that add up, give each as a data file of its own.");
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

  /** The first table that has rows and meets the test. */
  public Optional<Table> firstTable(Collection<String> wanted, Predicate<Table> test) {
    return tables(wanted).filter(test).findFirst();
  }

  /** Every table that has rows, opened one at a time. */
  Stream<Table> tables(Collection<String> wanted) {
    return tables.values().stream().flatMap(opener -> Stream.ofNullable(open(opener, wanted)));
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
