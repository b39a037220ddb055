package kcor.input.workbook;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import kcor.input.container.FileLimits;
import kcor.input.container.Origin;

/** A workbook's table of texts, packed end to end so that a million ids take little memory. */
final class SharedStrings {
  private final Origin origin;
  private byte[] bytes = new byte[1 << 12];
  private int[] starts = new int[1 << 8];
  private int count;

  SharedStrings(Origin origin) {
    this.origin = origin;
  }

  void add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    int end = starts[count] + encoded.length;
    if (count == FileLimits.SHARED_STRINGS || end > FileLimits.SHARED_STRING_BYTES) {
      throw tooLarge();
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(FileLimits.SHARED_STRING_BYTES, 2 * end));
    }
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(encoded, 0, bytes, starts[count], encoded.length);
    starts[++count] = end;
  }

  private RuntimeException tooLarge() {
    return origin.refuse(
        "",
        "The workbook holds more text than the limit: 4 million different texts, or 48 MB.",
        "Save the sheet as CSV.");
  }

  String get(int index) {
    if (index < 0 || index >= count) {
      throw origin.damaged();
    }
    return new String(
        bytes, starts[index], starts[index + 1] - starts[index], StandardCharsets.UTF_8);
  }
}
