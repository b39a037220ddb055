package kcor.web;

import java.nio.file.Path;
import kcor.archive.TimestampAuthority;
import kcor.web.access.Address;
import org.jspecify.annotations.Nullable;

/**
 * How a server is set up.
 *
 * @param maxUploadBytes the largest request, all its files together
 * @param workers how many runs go on at once
 * @param queueCapacity how many runs may be waiting or going on
 */
public record ServerSettings(
    Address address,
    Path archive,
    @Nullable TimestampAuthority timestampAuthority,
    long maxUploadBytes,
    int workers,
    int queueCapacity) {}
