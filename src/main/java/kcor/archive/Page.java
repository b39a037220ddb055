package kcor.archive;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, newest first.
 *
 * @param next what to pass as {@code before} for the following page; null on the last
 */
public record Page<T>(List<T> items, @Nullable Long next) {}
