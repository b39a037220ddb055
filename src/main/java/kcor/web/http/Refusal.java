package kcor.web.http;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import kcor.archive.ArchiveException;
import kcor.model.InputException;
import kcor.run.queue.QueueFullException;

/** A request that is not carried out. The message says why and what to do, one line a problem. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  public Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  public static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  public static Refusal notFound(String thing) {
    return new Refusal(
        HttpStatus.NOT_FOUND,
        "There is no such " + thing + ". Check that the address is complete.");
  }

  /** The refusal that an exception stands for; empty if the fault is ours. */
  static Optional<Refusal> behind(Exception cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof Refusal refusal) {
      return Optional.of(refusal);
    } else if (cause instanceof InputException) {
      return Optional.of(badRequest(message));
    } else if (cause instanceof QueueFullException) {
      return Optional.of(new Refusal(HttpStatus.TOO_MANY_REQUESTS, message));
    } else if (cause instanceof ArchiveException) {
      return Optional.of(new Refusal(HttpStatus.SERVICE_UNAVAILABLE, message));
    }
    return Optional.empty();
  }

  /** For a form that shows refusals itself. Throws the exception again if the fault is ours. */
  public static Refusal of(RuntimeException cause) {
    return behind(cause).orElseThrow(() -> cause);
  }

  HttpStatus status() {
    return status;
  }

  public String message() {
    return String.valueOf(getMessage());
  }
}
