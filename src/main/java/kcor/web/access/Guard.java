package kcor.web.access;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.Set;
import kcor.web.http.ContentPolicy;
import kcor.web.http.Refusal;

/** What every request passes first: the Host check, the cross-site check and the safety headers. */
public final class Guard {
  private static final Set<String> READING = Set.of("GET", "HEAD");
  private static final Set<String> OWN_SITE = Set.of("same-origin", "none");

  private final Address address;

  public Guard(Address address) {
    this.address = address;
  }

  public static String host(Context request) {
    return Objects.requireNonNullElse(request.header("Host"), "");
  }

  public void check(Context request) {
    ContentPolicy.set(request);
    request.header("X-Content-Type-Options", "nosniff");
    // With no-referrer, browsers would send our own forms with a null Origin.
    request.header("Referrer-Policy", "same-origin");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    request.header("X-Robots-Tag", "noindex");
    request.header("Cache-Control", "private, no-cache");
    if (!address.answersTo(host(request))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "This server does not answer to that host name. Use the address that it printed, or start it with --public-url.");
    }
    if (!READING.contains(request.req().getMethod()) && isCrossSite(request)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "This request came from another site, so nothing was done. Use this server's own pages; behind a proxy, start it with --public-url.");
    }
  }

  /** A script sends neither header, and a browser cannot be made to leave out both. */
  private boolean isCrossSite(Context request) {
    String site = request.header("Sec-Fetch-Site");
    String origin = request.header("Origin");
    return (site != null && !OWN_SITE.contains(site))
        || (origin != null && !address.isOwnOrigin(origin, host(request)));
  }
}
