package kcor.protocol;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.InputException;

/** A protocol's bytes as text, however an editor saved them. */
final class ProtocolText {
  /**
   * Text that is not Unicode is accepted only where both of these common code pages read it alike.
   */
  private static final List<Charset> CODE_PAGES =
      List.of(Charset.forName("windows-1252"), Charset.forName("windows-1250"));

  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+ *+$");
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*+//.*$");

  /** The indentation, any list mark, and any key with the spaces after it. */
  private static final Pattern LINE_START =
      Pattern.compile("(?m)^[- \\u00A0]*+(?:\\w++:[ \\u00A0]*+)?");

  private ProtocolText() {}

  static String decode(String file, byte[] bytes) {
    if (bytes.length > Protocol.MAX_BYTES) {
      throw new InputException(
          file,
          "",
          "The file is larger than a protocol may be (1 MB).",
          "Check that the protocol and the data have not changed places.");
    }
    String text = characters(file, bytes).replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw notText(file);
    }
    // A DOS end-of-file mark, and the byte-order mark, are not content.
    text = text.replaceFirst("^\uFEFF+", "").replaceFirst("\u001A\\s*\\z", "");
    return Normalizer.normalize(asYaml(unpasted(text)), Normalizer.Form.NFC);
  }

  /** Undoes what a copy from a web page adds. Lines keep their numbers. */
  private static String unpasted(String text) {
    return LINE_START
        .matcher(CODE_FENCE.matcher(text).replaceAll(""))
        .replaceAll(start -> Matcher.quoteReplacement(start.group().replace('\u00A0', ' ')));
  }

  /** JSON may be indented with tabs, and editors allow it comment lines. YAML allows neither. */
  private static String asYaml(String text) {
    String bare = COMMENT_LINE.matcher(text).replaceAll("");
    return bare.stripLeading().startsWith("{") ? bare.replace('\t', ' ') : text;
  }

  private static String characters(String file, byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    if (!StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), decoded, true)
        .isError()) {
      return decoded.flip().toString();
    }
    return codePageText(file, bytes);
  }

  private static String codePageText(String file, byte[] bytes) {
    String one = new String(bytes, CODE_PAGES.get(0));
    String other = new String(bytes, CODE_PAGES.get(1));
    if (one.indexOf('\0') >= 0) {
      throw notText(file);
    }
    int line = 1;
    for (int i = 0; i < bytes.length; i++) {
      // Runs of three high bytes are words of another script, which both pages would garble.
      boolean otherScript = i >= 2 && bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0;
      if (one.charAt(i) != other.charAt(i) || one.charAt(i) == '\uFFFD' || otherScript) {
        throw new InputException(
            file,
            "line " + line,
            "The text is in a legacy encoding, and its accented letters differ between code pages.",
            "Save the protocol as UTF-8.");
      }
      line += bytes[i] == '\n' ? 1 : 0;
    }
    return one;
  }

  private static InputException notText(String file) {
    return new InputException(
        file,
        "",
        "The file is not plain text.",
        "Give a YAML or JSON protocol, saved as UTF-8; a workbook belongs with the data.");
  }
}
