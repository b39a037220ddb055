package kcor.archive;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run that the archive accepted.
 *
 * @param entry its position in the chain: from here on, the archive has seen its data
 * @param registration the id of the registration that was run; null for a loose protocol
 * @param sha256 of the protocol
 * @param queued whether a queue took it, and so keeps what is needed to finish it after a restart
 * @param error why it failed, without the values that the message quoted from the data
 */
public record RunRecord(
    String id,
    long entry,
    Instant acceptedAt,
    @Nullable String registration,
    String sha256,
    String fileName,
    String title,
    List<Sighting> data,
    boolean queued,
    RunStatus status,
    @Nullable Instant endedAt,
    @Nullable String error) {}
