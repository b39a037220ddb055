package kcor.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Objects;
import kcor.archive.Page;
import kcor.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a list page was asked for.
 *
 * @param before where in the list to start; null for the newest
 */
record Listing(String words, @Nullable Long before) {
  static final int PAGE_SIZE = 25;

  static Listing of(Context request) {
    String before = Objects.requireNonNullElse(request.queryParam("before"), "");
    if (!before.matches("\\d{0,18}")) {
      throw Refusal.notFound("page");
    }
    return new Listing(
        Objects.requireNonNullElse(request.queryParam("q"), "").strip(),
        before.isEmpty() ? null : Long.valueOf(before));
  }

  /** The page's items, with the addresses of the newest and the next page, or empty for none. */
  Map<String, Object> values(String path, Page<?> page) {
    String first = path + "?q=" + URLEncoder.encode(words, UTF_8);
    return Map.of(
        "items",
        page.items(),
        "query",
        words,
        "newest",
        before == null ? "" : first,
        "older",
        page.next() == null ? "" : first + "&before=" + page.next());
  }
}
