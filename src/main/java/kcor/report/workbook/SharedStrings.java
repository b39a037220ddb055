package kcor.report.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import kcor.report.markup.Markup;

/** A workbook's texts, each stored once. A cell holds the index of one, so none is a formula. */
final class SharedStrings {
  /** Excel's limit for a cell. */
  private static final int LONGEST = 32_767;

  /** Excel would read _x0041_ as the letter A. */
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Map<Object, Integer> indexes = new HashMap<>();
  private final StringBuilder items = new StringBuilder();

  /** The index of a value's text. */
  int indexOf(Object value) {
    Integer index = indexes.get(value);
    if (index == null) {
      index = indexes.size();
      indexes.put(value, index);
      String text = Markup.escape(SheetNames.shortened(value.toString(), LONGEST));
      items.append("<si><t xml:space=\"preserve\">");
      items.append(LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_")).append("</t></si>");
    }
    return index;
  }

  /** The content of the {@code sst} element. */
  String items() {
    return items.toString();
  }
}
