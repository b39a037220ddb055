package kcor.protocol;

/**
 * One setting in force.
 *
 * @param key its full name, such as {@code kcor.quietWindow.from}
 * @param value as text, spelled the same way however the protocol wrote it
 * @param isDefault whether the protocol left it unsaid
 */
public record Setting(String key, String value, boolean isDefault) {}
