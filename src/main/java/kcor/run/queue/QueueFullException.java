package kcor.run.queue;

/** The queue has no room. Nothing was recorded, and the same request may be made again later. */
public final class QueueFullException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public QueueFullException() {
    super("Too many runs are waiting. Nothing was recorded; try again in a moment.");
  }
}
