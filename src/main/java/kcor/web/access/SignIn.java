package kcor.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import kcor.model.Sha256;
import kcor.web.http.Pages;
import kcor.web.http.Refusal;
import kcor.web.http.Routes;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** Asks for the access token: of a script with each request, and of a browser once a session. */
public final class SignIn {
  private static final String COOKIE = "kcor-session";
  private static final String BEARER = "Bearer ";
  private static final Duration SESSION = Duration.ofHours(12);
  private static final int SESSION_BYTES = 32;
  private static final Pattern OWN_PATH = Pattern.compile("/(\\w[\\w./-]*)?");

  private final Address address;
  private final Pages pages;
  private final Incoming incoming;
  private final Clock clock;

  /** When each session ends, by the hash of its cookie. */
  private final Map<String, Instant> sessions = new ConcurrentHashMap<>();

  public SignIn(Address address, Pages pages, Incoming incoming, Clock clock) {
    this.address = address;
    this.pages = pages;
    this.incoming = incoming;
    this.clock = clock;
  }

  public void addTo(Routes routes) {
    if (address.token() != null) {
      routes.protect(this::require);
      routes.openGet("/sign-in", request -> pages.show(request, "sign-in", Map.of("next", "/")));
      routes.openPost("/sign-in", this::signIn);
      routes.openPost("/sign-out", this::signOut);
    }
  }

  private void require(Context request) {
    String authorization = request.header("Authorization");
    boolean bearsToken =
        authorization != null
            && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
            && isToken(authorization.substring(BEARER.length()));
    if (!bearsToken
        && !clock.instant().isBefore(sessions.getOrDefault(session(request), Instant.MIN))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "This server needs its access token. Send it in the header Authorization: Bearer TOKEN.");
    }
  }

  /** Compares hashes, so that the time taken tells nothing, not even the token's length. */
  private boolean isToken(String given) {
    String token = address.token();
    return token != null
        && MessageDigest.isEqual(hash(given.strip()).getBytes(UTF_8), hash(token).getBytes(UTF_8));
  }

  private void signIn(Context request) {
    try (Submission form = incoming.form(request)) {
      String next = OWN_PATH.matcher(form.field("next")).matches() ? form.field("next") : "/";
      if (!isToken(form.field("token"))) {
        Refusal wrong =
            new Refusal(
                HttpStatus.UNAUTHORIZED,
                "That is not this server's access token. Ask whoever runs the server for it.");
        pages.showAgain(request, "sign-in", Map.of("next", next), wrong);
        return;
      }
      byte[] secret = new byte[SESSION_BYTES];
      new SecureRandom().nextBytes(secret);
      String value = HexFormat.of().formatHex(secret);
      sessions.values().removeIf(clock.instant()::isAfter);
      sessions.put(hash(value), clock.instant().plus(SESSION));
      request.cookie(cookie(value, SESSION));
      Routes.seeOther(request, next);
    }
  }

  private void signOut(Context request) {
    sessions.remove(session(request));
    request.cookie(cookie("", Duration.ZERO));
    Routes.seeOther(request, "/sign-in");
  }

  private Cookie cookie(String value, Duration life) {
    return new Cookie(
        COOKIE,
        value,
        "/",
        (int) life.toSeconds(),
        address.isBehindTls(),
        true,
        null,
        SameSite.LAX);
  }

  private static String session(Context request) {
    String value = request.cookie(COOKIE);
    return value == null ? "" : hash(value);
  }

  private static String hash(String secret) {
    return Sha256.of(secret.getBytes(UTF_8));
  }
}
