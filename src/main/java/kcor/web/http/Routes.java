package kcor.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.security.RouteRole;

/** The table of routes. A route needs the access token, if there is one, unless it is open. */
public final class Routes {
  private enum Access implements RouteRole {
    OPEN
  }

  private final RoutesConfig config;

  public Routes(RoutesConfig config) {
    this.config = config;
  }

  /** Left alone, Javalin would answer any HEAD with 200 and ask no handler. */
  public void get(String path, Handler handler) {
    config.get(path, surviving(handler));
    config.head(path, surviving(handler));
  }

  public void post(String path, Handler handler) {
    config.post(path, surviving(handler));
  }

  public void openGet(String path, Handler handler) {
    config.get(path, surviving(handler), Access.OPEN);
    config.head(path, surviving(handler), Access.OPEN);
  }

  public void openPost(String path, Handler handler) {
    config.post(path, surviving(handler), Access.OPEN);
  }

  /** Javalin gives its exception handlers no Error, and would answer one with an empty 500. */
  private static Handler surviving(Handler handler) {
    return request -> {
      try {
        handler.handle(request);
      } catch (OutOfMemoryError e) {
        throw new Refusal(
            HttpStatus.SERVICE_UNAVAILABLE,
            "The server ran out of memory. Try again when it is less busy, or start it with more, such as JAVA_OPTS=-Xmx4g.");
      } catch (Error e) {
        throw new IllegalStateException(e);
      }
    };
  }

  /** Runs a check before every route that is not open. */
  public void protect(Handler check) {
    config.beforeMatched(
        request -> {
          if (!request.routeRoles().contains(Access.OPEN)) {
            check.handle(request);
          }
        });
  }

  /** Sends the browser on with a GET, so that reloading repeats nothing. */
  public static void seeOther(Context request, String path) {
    request.redirect(path, HttpStatus.SEE_OTHER);
  }
}
