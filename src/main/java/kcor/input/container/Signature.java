package kcor.input.container;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import kcor.model.Internal;

/** What a file is, by its first bytes and never by its name. */
@Internal
public enum Signature {
  GZIP,
  XZ,
  BZIP2,
  ZIP,
  /** The container of xls, and of any Office file with a password. */
  OLE,
  TEXT;

  public static final int BYTES = 512;

  private static final int TAR_MARK_OFFSET = 257;
  private static final Map<String, Signature> READ =
      Map.of("1f8b", GZIP, "fd377a585a00", XZ, "504b0304", ZIP, "504b0506", ZIP, "d0cf11e0", OLE);
  private static final Map<String, String> OTHERS =
      Map.of(
          "25504446", "a PDF",
          "377abcaf", "a 7z archive",
          "526172211a", "a RAR archive",
          "28b52ffd", "compressed with zstd",
          "53514c69746520", "an SQLite database",
          "89504e47", "an image",
          "ffd8ff", "an image");

  /** Refuses formats that are known not to be read, by name. */
  public static Signature of(byte[] first, Origin origin) {
    String hex = HexFormat.of().formatHex(first, 0, Math.min(first.length, 10));
    for (Map.Entry<String, Signature> known : READ.entrySet()) {
      if (hex.startsWith(known.getKey())) {
        return known.getValue();
      }
    }
    if (hex.matches("425a683.314159265359")) {
      return BZIP2;
    }
    PackageFormat.refuseIfOne(first, origin);
    OTHERS.forEach((start, kind) -> refuseIf(hex.startsWith(start), kind, origin));
    String text = new String(first, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    refuseIf(text.startsWith("ustar", TAR_MARK_OFFSET), "a tar archive", origin);
    refuseIf(
        text.matches("(?s)\\W{0,9}<(\\?xml|!doctype|html|table).*"),
        "a web page or other markup",
        origin);
    return TEXT;
  }

  public static void refuseIf(boolean isSo, String kind, Origin origin) {
    if (isSo) {
      throw origin.refuse(
          "",
          "The file is " + kind + ", which cannot be read.",
          "Save the table as CSV, xlsx or xls; it may be compressed with gzip, xz or zip.");
    }
  }
}
