package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kcor.model.Sha256;
import kcor.run.files.FileNames;

/** Sends a file under a name of ours. */
final class Attachments {
  private static final Pattern STYLE = Pattern.compile("<style[^>]*>(.*?)</style>", Pattern.DOTALL);

  private Attachments() {}

  /** A web page is shown, and anything else is saved. */
  static void send(Context request, String name, byte[] bytes) {
    String fileName = name.substring(name.lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
    boolean isPage = fileName.endsWith(".html");
    if (isPage) {
      allowOwnStyles(request, new String(bytes, UTF_8));
    }
    request.header(
        "Content-Disposition",
        (isPage ? "inline" : "attachment") + "; filename=\"" + fileName + "\"");
    request.res().setContentLength(bytes.length);
    request.contentType(FileNames.mediaType(fileName)).result(bytes);
  }

  /**
   * A report is one self-contained file, so its styles stand in it. The policy names them by hash.
   */
  static void allowOwnStyles(Context request, String report) {
    String hashes =
        STYLE
            .matcher(report)
            .results()
            .map(
                style ->
                    Sha256.newDigest()
                        .digest(style.group(1).replaceAll("\r\n?", "\n").getBytes(UTF_8)))
            .map(hash -> " 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'")
            .distinct()
            .collect(Collectors.joining());
    request.header(Guard.POLICY_HEADER, Guard.policy(hashes));
  }
}
