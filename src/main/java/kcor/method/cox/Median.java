package kcor.method.cox;

import org.jspecify.annotations.Nullable;

/** A median survival time and its limits. Each is null where it is not reached in follow-up. */
public record Median(@Nullable Double estimate, @Nullable Double lower, @Nullable Double upper) {}
