package kcor.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers whatever a handler threw: with a page for a browser, and with JSON for a script. */
public final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
  private static final long MOST_DRAINED = 256L << 20;

  private final Pages pages;

  public Failures(Pages pages) {
    this.pages = pages;
  }

  public void addTo(RoutesConfig routes) {
    routes.exception(HttpResponseException.class, (e, request) -> answer(request, unrouted(e)));
    routes.exception(
        Exception.class,
        (e, request) -> answer(request, Refusal.behind(e).orElseGet(() -> ours(e))));
  }

  private static boolean isFromBrowser(Context request) {
    String accepted = request.header("Accept");
    return !request.path().startsWith("/api/")
        && accepted != null
        && accepted.contains("text/html");
  }

  private static Refusal unrouted(HttpResponseException e) {
    HttpStatus status = HttpStatus.forStatus(e.getStatus());
    return status == HttpStatus.NOT_FOUND
        ? Refusal.notFound("page")
        : new Refusal(
            status,
            "This address does not take that kind of request. Start again from the first page, or see the list of routes in the manual.");
  }

  /** The path stays out of the log, since a reviewer's link is a secret. */
  private static Refusal ours(Exception e) {
    LOG.error("A request failed", e);
    return new Refusal(
        HttpStatus.INTERNAL_SERVER_ERROR,
        "The fault lies in this program, not in your files. The server's log has the details; please report them.");
  }

  private void answer(Context request, Refusal refusal) {
    Pages.setStatus(request, refusal);
    if (refusal.status() == HttpStatus.UNAUTHORIZED && isFromBrowser(request)) {
      // After signing in, go back to a page that was asked for, but never to a post.
      String next = request.req().getMethod().equals("GET") ? request.path() : "/";
      pages.show(request, "sign-in", Map.of("next", next));
    } else if (isFromBrowser(request)) {
      pages.show(
          request,
          "error",
          Map.of(
              "heading",
              heading(refusal.status()),
              "lines",
              refusal.message().lines().toList(),
              "visitor",
              request.path().startsWith("/review/")));
    } else {
      Json.answer(request, Map.of("error", refusal.message()));
    }
    sendAndDrain(request);
  }

  private static String heading(HttpStatus status) {
    return switch (status) {
      case NOT_FOUND -> "Not found";
      case FORBIDDEN -> "Not allowed";
      case CONTENT_TOO_LARGE -> "The upload is too large";
      case TOO_MANY_REQUESTS -> "The server is busy";
      case INTERNAL_SERVER_ERROR -> "Something went wrong";
      default -> "That could not be done";
    };
  }

  /**
   * Many clients send a whole upload before they read, and would see a broken connection in place
   * of an early answer. So the answer goes first, and then the upload is read and dropped.
   */
  private static void sendAndDrain(Context request) {
    try (InputStream result = request.resultInputStream()) {
      byte[] answer = result == null ? new byte[0] : result.readAllBytes();
      request.result(new byte[0]);
      request.res().setContentLength(answer.length);
      request.res().getOutputStream().write(answer);
      request.res().flushBuffer();
      if (request.header("Expect") == null) {
        request.req().getInputStream().skip(MOST_DRAINED);
      }
    } catch (IOException e) {
      LOG.debug("The client left before its refusal was complete", e);
    }
  }
}
