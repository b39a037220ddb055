package kcor.archive;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frozen protocol.
 *
 * @param id the hash of its entry in the chain, which vouches for every entry before it too
 * @param entry its position in the chain. This, and not any clock, says what came first
 * @param sha256 of the protocol's exact bytes
 * @param amends the id of the registration that this one amends
 * @param reason why it amends that one
 */
public record Registration(
    String id,
    long entry,
    Instant registeredAt,
    String sha256,
    String fileName,
    String title,
    List<String> authors,
    @Nullable String amends,
    @Nullable String reason,
    @Nullable Withdrawal withdrawal,
    @Nullable Timestamp timestamp) {

  /** The tombstone of a withdrawn registration. */
  public record Withdrawal(Instant withdrawnAt, String reason) {}
}
