package kcor.input.table;

import java.text.Normalizer;
import java.util.Locale;
import kcor.input.cell.CellText;

/**
 * A named column of a table.
 *
 * @param index its place in a row, from 0
 * @param name as the header spells it
 */
public record Column(int index, String name) {
  /** Whether this is the column's name, ignoring case, spaces and underscores. */
  public boolean isNamed(String wanted) {
    return comparable(name).equals(comparable(wanted));
  }

  static String comparable(String name) {
    StringBuilder kept = new StringBuilder();
    // By way of capitals, so that the Turkish dotless i meets its I.
    String folded = name.replace('İ', 'I').toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    for (char letter : Normalizer.normalize(folded, Normalizer.Form.NFKC).toCharArray()) {
      if (!CellText.isSpace(letter) && letter != '_') {
        kept.append(letter);
      }
    }
    return kept.toString();
  }
}
