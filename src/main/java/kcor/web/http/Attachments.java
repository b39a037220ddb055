package kcor.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import kcor.run.files.FileNames;

/** Sends a file under a name of ours. */
public final class Attachments {
  private Attachments() {}

  /** A web page is shown, and anything else is saved. */
  public static void send(Context request, String name, byte[] bytes) {
    String fileName = name.substring(name.lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
    boolean isPage = fileName.endsWith(".html");
    if (isPage) {
      ContentPolicy.setFor(request, new String(bytes, UTF_8));
    }
    request.header(
        "Content-Disposition",
        (isPage ? "inline" : "attachment") + "; filename=\"" + fileName + "\"");
    request.res().setContentLength(bytes.length);
    request.contentType(FileNames.mediaType(fileName)).result(bytes);
  }
}
