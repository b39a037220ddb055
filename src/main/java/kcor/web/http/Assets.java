package kcor.web.http;

import java.util.Map;
import kcor.model.Resources;
import kcor.protocol.ProtocolSchema;

/** What anyone may fetch: the pages' own styles and script, the schema, and a sign of life. */
public final class Assets {
  private static final Map<String, String> TYPES =
      Map.of(
          "frame.css",
          "text/css; charset=utf-8",
          "pages.css",
          "text/css; charset=utf-8",
          "help.css",
          "text/css; charset=utf-8",
          "pages.js",
          "text/javascript; charset=utf-8",
          "icon.svg",
          "image/svg+xml");

  private Assets() {}

  public static void addTo(Routes routes) {
    TYPES.forEach(
        (name, type) -> {
          byte[] bytes = Resources.bytes("/static/" + name);
          routes.openGet("/static/" + name, request -> request.contentType(type).result(bytes));
        });
    routes.openGet(
        "/protocol.schema.json",
        request ->
            request
                .contentType("application/schema+json; charset=utf-8")
                .result(ProtocolSchema.text()));
    routes.openGet("/health", request -> Json.answer(request, Map.of("status", "ok")));
  }
}
