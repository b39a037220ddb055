package kcor.archive;

/**
 * A data file that a run was given. The archive keeps this much of it, and never its content.
 *
 * @param name what the user called it
 * @param sha256 of its bytes
 */
public record Sighting(String name, String sha256) {}
