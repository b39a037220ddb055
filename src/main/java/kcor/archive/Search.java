package kcor.archive;

import java.sql.SQLException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToLongFunction;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * A search for rows that hold every word given, whatever its case and accents. Pages are cut by
 * position in the chain, not by offset, so a late page costs what the first does.
 */
record Search(String words, @Nullable Long before, int size) {
  private static final int MOST_WORDS = 12;

  Search {
    if (size < 1) {
      throw new IllegalArgumentException("A page holds at least one item");
    }
  }

  /** The text by which a protocol is found. */
  static String textOf(Protocol protocol) {
    return fold(
        String.join(
            " ",
            protocol.title(),
            String.join(" ", protocol.authors()),
            Objects.toString(protocol.question(), ""),
            protocol.fileName()));
  }

  /** Text in the form in which it is searched. */
  static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  /**
   * The rows that match. Six or more hexadecimal digits also match the start of an id or a hash.
   *
   * @param select a query that may end in a condition, and whose main table is named {@code r}
   * @param id the column of ids
   */
  <T> Page<T> page(
      Session session, String select, String id, Session.RowReader<T> reader, ToLongFunction<T> seq)
      throws SQLException {
    StringBuilder sql =
        new StringBuilder(select)
            .append(select.contains("WHERE") ? " AND" : " WHERE")
            .append(" r.seq < ?");
    List<Object> values = new ArrayList<>(List.of(before == null ? Long.MAX_VALUE : before));
    Arrays.stream(fold(words).split("\\s+", -1))
        .filter(word -> !word.isEmpty())
        .limit(MOST_WORDS)
        .forEach(
            word -> {
              sql.append(" AND (instr(r.search_text, ?)");
              values.add(word);
              if (word.matches("[0-9a-f]{6,}")) {
                sql.append(" OR instr(" + id + ", ?) = 1 OR instr(r.protocol_sha256, ?) = 1");
                values.addAll(List.of(word, word));
              }
              sql.append(")");
            });
    values.add(size + 1L);
    List<T> found = session.list(sql + " ORDER BY r.seq DESC LIMIT ?", reader, values.toArray());
    return found.size() <= size
        ? new Page<>(found, null)
        : new Page<>(found.subList(0, size), seq.applyAsLong(found.get(size - 1)));
  }
}
