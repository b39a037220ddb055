package kcor.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kcor.model.Sha256;

/** The content security policy: this server's own script and styles, and nothing from elsewhere. */
public final class ContentPolicy {
  private static final Pattern STYLE = Pattern.compile("<style[^>]*>(.*?)</style>", Pattern.DOTALL);

  private ContentPolicy() {}

  public static void set(Context request) {
    setFor(request, "");
  }

  /** A report is one self-contained file, so its styles stand in it. They are named by hash. */
  public static void setFor(Context request, String report) {
    String hashes =
        STYLE
            .matcher(report)
            .results()
            .map(style -> hash(style.group(1)))
            .distinct()
            .collect(Collectors.joining());
    request.header(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'"
            + hashes
            + "; img-src 'self' data:; font-src data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'");
  }

  /** A browser hashes a style after it has made the line ends alike. */
  private static String hash(String style) {
    byte[] hash = Sha256.newDigest().digest(style.replaceAll("\r\n?", "\n").getBytes(UTF_8));
    return " 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
  }
}
