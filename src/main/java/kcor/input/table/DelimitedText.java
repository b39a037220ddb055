package kcor.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.input.cell.Conventions;
import kcor.input.container.Content;
import kcor.input.container.Origin;
import kcor.input.text.ChunkedScan;
import kcor.input.text.CodePages;
import kcor.input.text.TextEncoding;
import kcor.model.InputException;
import kcor.protocol.FileFormat;
import org.jspecify.annotations.Nullable;

/** A CSV file or one of its kin, with its encoding and delimiter found. */
record DelimitedText(
    Content content, TextEncoding encoding, char delimiter, Origin origin, CodePages codePages)
    implements RowSource {
  /** Small enough for a chunk and its cell bounds to stay in a core's cache. */
  private static final int CHUNK_BYTES = 1 << 17;

  private static final String DELIMITERS = ",;\t| ";
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\"?sep=([\\t -~])\"?[,;\\t]*[\\r\\n]", Pattern.CASE_INSENSITIVE);

  /** How well a delimiter does on the first rows. */
  private record Trial(DelimitedText text, long wantedNames, double names) {}

  /** The text's table; null if it has no rows. */
  static @Nullable Table table(
      Content content, Origin origin, FileFormat format, Collection<String> wanted)
      throws IOException {
    TextEncoding encoding =
        TextEncoding.of(content.first(TextEncoding.SAMPLE_BYTES), format.encoding());
    CodePages codePages = new CodePages();
    Character stated = format.delimiter();
    if (stated == null) {
      stated = separatorLine(content, encoding);
    }
    if (stated != null && (stated > '~' || stated == '"')) {
      throw origin.refuse(
          "", "Cells cannot be split at " + stated + ".", "Set data.delimiter to an ASCII mark.");
    }
    List<DelimitedText> candidates = new ArrayList<>();
    for (char each : (stated == null ? DELIMITERS : stated.toString()).toCharArray()) {
      candidates.add(new DelimitedText(content, encoding, each, origin, codePages));
    }
    DelimitedText text = best(candidates, wanted);
    Head head = Head.of(text, Head.ROWS);
    if (head.rows().isEmpty() && !head.isWhole()) {
      throw origin.refuse(
          "", "The first 2 MB hold only blank rows.", "Check that this is the right data.");
    }
    if (head.rows().isEmpty()) {
      return null;
    }
    Header header = Header.find(head, wanted, codePages);
    List<String> notes = new ArrayList<>(encoding.notes());
    notes.addAll(codePages.notes());
    if (text.delimiter != ',') {
      notes.add("Cells are separated by " + text.delimiterName() + ".");
    }
    Conventions conventions = new Conventions(format, text.delimiter == ',', false);
    return new Table(origin, text, head, header, conventions, notes);
  }

  private static @Nullable Character separatorLine(Content content, TextEncoding encoding)
      throws IOException {
    Content text = progress -> encoding.splittable(content.open(progress));
    Matcher line = SEPARATOR_LINE.matcher(new String(text.first(256), StandardCharsets.ISO_8859_1));
    return line.lookingAt() ? line.group(1).charAt(0) : null;
  }

  /** The delimiter that shows the wanted names, or else the most names over the most rows. */
  private static DelimitedText best(List<DelimitedText> candidates, Collection<String> wanted) {
    List<Trial> trials = new ArrayList<>();
    List<InputException> failures = new ArrayList<>();
    for (DelimitedText candidate : candidates) {
      try {
        trials.add(candidate.tryOut(wanted));
      } catch (InputException e) {
        failures.add(e);
      }
    }
    Trial best =
        trials.stream()
            .max(Comparator.comparingLong(Trial::wantedNames).thenComparingDouble(Trial::names))
            .orElseThrow(() -> failures.get(0));
    if (best.wantedNames() == 0 && best.names() < 1 && !failures.isEmpty()) {
      throw failures.get(0);
    }
    return best.text();
  }

  private Trial tryOut(Collection<String> wanted) {
    List<Row> rows = Head.of(this, Header.ROWS_SEARCHED).rows();
    double split = rows.stream().filter(row -> row.width() > 1).count();
    long words = rows.stream().mapToLong(Header::words).max().orElse(0);
    // Titles and names hold spaces too, so a space wins only where nothing else splits the rows.
    double weight = delimiter == ' ' ? 1e-6 : 1;
    return new Trial(
        this,
        Header.mostNamesFound(rows, wanted),
        weight * words * split / Math.max(1, rows.size()));
  }

  private String delimiterName() {
    return switch (delimiter) {
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case ' ' -> "spaces";
      default -> "the mark " + delimiter;
    };
  }

  @Override
  public void scan(int threads, Supplier<Predicate<Row>> readers, DoubleConsumer progress) {
    try (InputStream bytes = content.open(progress)) {
      new ChunkedScan(encoding.splittable(bytes), (byte) delimiter, CHUNK_BYTES, origin)
          .run(threads, () -> new Row(origin, codePages, null).showingTo(readers.get()));
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }
}
