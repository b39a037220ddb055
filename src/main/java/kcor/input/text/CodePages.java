package kcor.input.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kcor.input.cell.CellText;
import kcor.model.Internal;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Decodes cells of a file that does not declare its encoding. UTF-8 proves itself; a legacy code
 * page does not, so it is never guessed. It is known when it spells the protocol's column names,
 * and it matters only in the cells that the analysis reads.
 */
@Internal
public final class CodePages {
  public static final String CURE =
      "Set data.encoding to the file's code page, or save the file as UTF-8.";

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CENTRAL = Charset.forName("windows-1250");
  private static final List<String> OTHERS =
      List.of(
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "ISO-8859-2",
          "IBM852",
          "IBM850",
          "x-MacRoman",
          "Shift_JIS",
          "GBK",
          "EUC-KR",
          "Big5");

  private List<Charset> possible = List.of(WESTERN, CENTRAL);
  private boolean known;

  public static List<Charset> candidates() {
    return Stream.concat(
            Stream.of(WESTERN, CENTRAL),
            OTHERS.stream().filter(Charset::isSupported).map(Charset::forName))
        .toList();
  }

  /** Keeps to the code pages that were found to spell the header rightly. */
  public void narrowTo(List<Charset> pages) {
    List<Charset> usual = pages.stream().filter(possible::contains).toList();
    possible = usual.isEmpty() ? pages : usual;
    known = true;
  }

  public List<String> notes() {
    return known
        ? List.of(
            "The text was read as %s, in which the header spells the protocol's column names."
                .formatted(possible.get(0).name()))
        : List.of();
  }

  /** The text; null where the possible code pages disagree. */
  public @Nullable String decode(byte[] cell) {
    String unicode = utf8(cell);
    if (unicode != null) {
      return unicode;
    }
    String text = likeliest(cell);
    boolean agreed = possible.stream().allMatch(page -> new String(cell, page).equals(text));
    return agreed && (known || !isOtherScript(cell)) ? text : null;
  }

  public String likeliest(byte[] cell) {
    return new String(cell, possible.get(0));
  }

  public String doubt(byte[] cell) {
    return "The cell is not UTF-8, and could be %s (windows-1252), %s (windows-1250) or other text."
        .formatted(
            Problem.quote(CellText.unquote(new String(cell, WESTERN))),
            Problem.quote(CellText.unquote(new String(cell, CENTRAL))));
  }

  /** The text, if the bytes are well-formed UTF-8. */
  public static @Nullable String utf8(byte[] cell) {
    String text = new String(cell, StandardCharsets.UTF_8);
    boolean sound =
        text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), cell);
    return sound ? text : null;
  }

  /** Latin words seldom have three accented letters in a row; Greek and Cyrillic ones always do. */
  private static boolean isOtherScript(byte[] cell) {
    for (int i = 2; i < cell.length; i++) {
      if (cell[i] < 0 && cell[i - 1] < 0 && cell[i - 2] < 0) {
        return true;
      }
    }
    return false;
  }
}
