package kcor.archive;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A read-only link to one report and its registration.
 *
 * @param id names the link to its owner, who may revoke it; it does not open the link
 * @param run the id of the run that it shows
 * @param anonymous whether it shows the form without the authors' names
 * @param name for whom it was made, as its owner put it; empty if it has none
 */
public record ReviewerLink(
    String id,
    String run,
    boolean anonymous,
    Instant createdAt,
    @Nullable Instant revokedAt,
    String name) {
  /** A link without a name. */
  public ReviewerLink(
      String id, String run, boolean anonymous, Instant createdAt, @Nullable Instant revokedAt) {
    this(id, run, anonymous, createdAt, revokedAt, "");
  }
}
