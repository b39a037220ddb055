package kcor.web.site;

import java.text.Normalizer;
import java.util.Locale;

/** Names a download after its study and its run or registration, so that two never collide. */
final class DownloadNames {
  private static final int LONGEST_TITLE = 48;
  private static final int SHORT_ID = 8;

  private DownloadNames() {}

  /**
   * A name such as czech-cohorts-1a2b3c4d-report.pdf.
   *
   * @param title empty for an anonymous file, since a title may name the authors
   */
  static String of(String title, String id, String file) {
    String words =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    if (words.length() > LONGEST_TITLE) {
      words = words.substring(0, LONGEST_TITLE + 1).replaceFirst("(?<=.)-[^-]*$", "");
    }
    words = words.replaceAll("^-|-$", "");
    String study = title.isEmpty() ? "anonymous" : words.isEmpty() ? "study" : words;
    return study
        + "-"
        + id.substring(0, Math.min(SHORT_ID, id.length()))
        + "-"
        + file.substring(file.lastIndexOf('/') + 1);
  }
}
